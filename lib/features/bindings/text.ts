// The binding `text`. It rewords a shape's first label, in its place and style.

import { centreOf, invert, transformPoint } from '../../base/geometry';
import { SVG } from '../../base/namespaces';
import { anatomyOf, type Anatomy } from '../../drawing/anatomy/anatomy';
import { fontSizeFor, frameOf, measuredParts, spaceOf } from '../../drawing/anatomy/frame';
import { labelOf, labelsIn, wordingOf, type Label } from '../../drawing/anatomy/labels';
import { isSeen, type Piece } from '../../drawing/anatomy/pieces';
import { boxAroundAll } from '../../drawing/anatomy/space';
import { centringIn, type StandIn } from '../../drawing/anatomy/stand-in';
import type { Shape } from '../../drawing/names/shapes';
import { outputText } from '../../models/diagram/output-text';
import type { Binding } from '../../views/diagram/feature';
import { driven, failure, type Drive } from './drive';
import { LINE_HEIGHT, writerOf, type Setting } from './writer';

/** A label to write into, and how to set it. */
type Target = Setting & { label: Label };

const onLabel = driven('text', (drive) => {
  const { field, edits } = drive;
  const targets = targetsIn(drive);
  const holders = targets.map(({ label }) => label[0]!.parentElement!);
  if (!holders[0]) return 'Its text is clear or hidden. Give it a colour.';
  if (field.attributes.type === 'output') edits.attribute(holders[0], 'aria-live')('polite');
  const writers = targets.map((target) => writerOf(target.label, target, edits));
  const tints = holders.map((each) =>
    edits.style(each, each.namespaceURI === SVG ? 'fill' : 'color'),
  );
  return () => {
    const [wording, color] = [outputText(field), field.color()];
    for (const tint of tints) tint(color);
    for (const write of writers) write(wording);
  };
});

/** A shape with no label gets a box. Whether it has one in outlines takes measuring to tell. */
export const text: Binding = (shape, field, scene) => {
  const { stage } = scene;
  const mayBeOutlined = !shape.properties && shape.element.matches('g,a,svg,path,use,polygon');
  const hasLabel =
    labelsIn(shape).length > 0 ||
    (mayBeOutlined && stage.whileLaidOut(() => anatomyOf(shape, stage)).standIn);
  if (hasLabel) return onLabel(shape, field, scene);
  const reason = 'Its shape has no label, and is too thin to hold one. Bind a text beside it.';
  stage.measureLater(
    () => isSliver(shape, stage.layer),
    (isTooThin) => isTooThin && scene.warn(failure('text', field, reason)),
  );
  return undefined;
};

/** Whether a box on a shape would have letters of a few pixels, though the shape is long. */
function isSliver(shape: Shape, layer: SVGGraphicsElement): boolean {
  const space = spaceOf(layer);
  const frame = space && frameOf(measuredParts(shape), space);
  if (!frame) return false;
  const size = fontSizeFor(frame);
  return size < 4 && size < Math.max(frame.width, frame.height) / 15;
}

/** The first label, with any copies of it: a shadow, or draw.io's fallback. */
function targetsIn(drive: Drive): Target[] {
  const { anatomy, edits, shape } = drive;
  const labels = new Map(anatomy.texts.map((piece) => [piece, labelOf(piece.element)]));
  const written = anatomy.texts.filter((piece) => labels.get(piece)!.length > 0);
  const seen = written.filter(isSeen);
  const worded = seen.find((piece) => wordingOf(labels.get(piece)!));
  const first = worded ?? seen[0] ?? (anatomy.standIn ? undefined : written[0]);
  if (!first) {
    if (anatomy.standIn) return [replaceLettering(anatomy.standIn, drive)];
    return labelsIn(shape)
      .slice(0, 1)
      .map((label) => ({ label }));
  }

  const wording = wordingOf(labels.get(first)!);
  const choice = first.element.closest('switch');
  const isCopy = (piece: Piece): boolean =>
    piece === first ||
    (wording !== '' && wordingOf(labels.get(piece)!) === wording) ||
    piece.element.parentElement === choice;
  const lines = linesFrom(first, written);
  for (const { element } of lines.slice(1)) edits.style(element, 'display')('none');
  return written
    .filter((piece) => isCopy(piece) && lines.indexOf(piece) < 1)
    .map((piece) => ({ label: labels.get(piece)!, ...settingOf(piece, lines, anatomy) }));
}

function replaceLettering(standIn: StandIn, { anatomy, edits }: Drive): Target {
  const { mount, after, text: element, centredRows } = standIn;
  const twins = anatomy.texts.filter((piece) => !isSeen(piece));
  for (const piece of [...anatomy.lettering[0]!.pieces, ...twins]) {
    // The outlines stay in place, to be clicked and measured.
    for (const name of ['fill-opacity', 'stroke-opacity']) edits.style(piece.element, name)('0');
    edits.attribute(piece.element, 'aria-hidden')('true');
  }
  after.after(edits.added(mount.element));
  element.replaceChildren();
  return { label: labelOf(element), centredRows };
}

/** Some tools write each line of a label as a `text` of its own. */
function linesFrom(first: Piece, texts: Piece[]): Piece[] {
  const lines = [first];
  for (const next of texts.slice(texts.indexOf(first) + 1)) {
    const { box, font, fills } = lines[lines.length - 1]!;
    const step = (next.box.y - box.y) / box.height;
    const isUnder = next.box.x < box.x + box.width && box.x < next.box.x + next.box.width;
    const isAlike =
      font && next.font?.size === font.size && next.fills[0]?.value === fills[0]?.value;
    if (!isAlike || !isUnder || !(step > 0.6 && step < 1.45)) break;
    lines.push(next);
  }
  return lines;
}

/** Many tools centre a label by working out where it starts. It stays centred as it changes. */
function settingOf(piece: Piece, lines: Piece[], { body, outline }: Anatomy): Setting {
  const { font, toDrawing, box } = piece;
  if (!font || !box.width || piece.element.matches('tspan,switch>*')) return {};
  const size = font.size * Math.hypot(toDrawing.c, toDrawing.d);
  const whole = boxAroundAll(lines.map((line) => line.box));
  const figures = [...body, ...outline].map((figure) => figure.box);
  const centring = centringIn(whole, figures, size / 3);
  if (!centring.x) return {};
  const isUpright = Math.abs(toDrawing.b) < Math.abs(toDrawing.a) / 100;
  const rows = Math.max(1, Math.round(whole.height / size / LINE_HEIGHT));
  return {
    middle:
      font.anchor === 'middle' ? undefined : transformPoint(centreOf(box), invert(toDrawing)).x,
    centredRows: centring.y && isUpright ? rows : undefined,
  };
}
