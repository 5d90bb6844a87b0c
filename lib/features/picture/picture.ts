import { select } from 'd3-selection';
import { SvgWireError } from '../../base/errors';
import type { Parent } from '../../views/diagram/fields/control';
import type { Scene } from '../../views/diagram/scene/scene';
import { drawField, lookOf, type Look } from './field-picture';
import { inlineFiles } from './inline-files';

export interface PictureOptions {
  /** In pixels. By default, the drawing's own width. */
  width?: number;
}

export interface PngOptions extends PictureOptions {
  /** A CSS colour. By default the picture is transparent where the drawing is. */
  background?: string;
}

/** Of these, the page's own rules may have decided the state of a control or of an addition. */
const STATE = [
  'fill',
  'stroke',
  'stroke-width',
  'opacity',
  'display',
  'visibility',
  'font',
  'translate',
];
const STATEFUL =
  ':is(.sw-pressable,.sw-added,.sw-pressable *,.sw-added *):not(foreignObject *,.sw-layer *)';

export function pictureSize({ stage }: Scene, { width }: PictureOptions = {}): [number, number] {
  const [own, height] = stage.size ?? stage.whileLaidOut(() => stage.size) ?? [300, 150];
  return [width ?? own, (height * (width ?? own)) / own];
}

/** The drawing as it is now, as an SVG file that needs nothing else. */
export async function toSvg(
  scene: Scene,
  options: PictureOptions,
  warn: (problem: SvgWireError) => void,
): Promise<string> {
  const copy = scene.stage.whileLaidOut(() => snapshot(scene));
  const [width, height] = pictureSize(scene, options);
  select(copy).attr('width', width).attr('height', height).style('color-scheme', 'light');
  for (const file of await inlineFiles(copy)) {
    const message = `${file} could not be read, and is missing from the picture. Its server must allow this page (CORS).`;
    warn(new SvgWireError('resource-failed', message, { file }));
  }
  // A value may hold a character that XML cannot.
  return new XMLSerializer().serializeToString(copy).replace(/[^\t\n\r -\uFFFD]/g, '');
}

export async function toPng(
  svg: string,
  [width, height]: [number, number],
  background?: string,
): Promise<Blob> {
  const image = Object.assign(new Image(), {
    src: `data:image/svg+xml,${encodeURIComponent(svg)}`,
  });
  const canvas = Object.assign(document.createElement('canvas'), {
    width: Math.round(width),
    height: Math.round(height),
  });
  try {
    await image.decode();
    // Firefox and Safari call an SVG decoded before the images and fonts inside it are.
    if (svg.includes('data:')) await settled(image);
    const context = Object.assign(canvas.getContext('2d')!, {
      fillStyle: background ?? 'transparent',
    });
    context.fillRect(0, 0, canvas.width, canvas.height);
    context.drawImage(image, 0, 0, canvas.width, canvas.height);
    return await new Promise((resolve, reject) =>
      canvas.toBlob((blob) => (blob ? resolve(blob) : reject())),
    );
  } catch (cause) {
    const message = `The browser could not make a PNG of ${canvas.width} by ${canvas.height} pixels. Ask for a smaller width.`;
    throw new SvgWireError('picture-failed', message, {}, cause);
  }
}

/** Waits until the image has looked the same for three glances. */
async function settled(image: HTMLImageElement): Promise<void> {
  const glances: string[] = [];
  while (glances.length < 3 || (new Set(glances.slice(-3)).size > 1 && glances.length < 15)) {
    const canvas = document.createElement('canvas');
    canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
    glances.push(canvas.toDataURL());
    await new Promise((done) => setTimeout(done, 80));
  }
}

function snapshot({ stage, drawing, layout }: Scene): SVGSVGElement {
  const { root } = stage;
  // A document with no window, so that the copy loads nothing.
  const copy = document.implementation.createDocument(null, '').importNode(root, true);
  const copies = copy.querySelectorAll<SVGElement>(STATEFUL);
  root.querySelectorAll(STATEFUL).forEach((element, index) => {
    const style = getComputedStyle(element);
    for (const name of STATE) copies[index]?.style.setProperty(name, style.getPropertyValue(name));
  });
  select(copy).selectAll('.sw-layer,.sw-stand-in,.svg-drag-select-area-overlay').remove();
  for (const name of ['position', 'inset', 'width', 'height']) copy.style.removeProperty(name);
  for (const sheet of drawing.sheets.slice(1)) select(copy).append('style').text(sheet);

  const parent: Parent = select(copy).append<Element>('g');
  const looks = new Map<string, Look>();
  layout.framesOf(layout.placements).forEach((frame, placement) => {
    const { field } = placement;
    if (!frame) return;
    // Fields of a kind look alike, so one that is drawn speaks for those that are not.
    const kind = `${field.attributes.type} ${field.attributes.control}`;
    const view = placement.view ?? (looks.has(kind) ? undefined : layout.reach(placement));
    const control = view?.el.querySelector('.sw-input,.sw-output,.sw-custom');
    if (control) looks.set(kind, lookOf(control));
    drawField(parent, field, frame, looks.get(kind)!);
  });
  return copy;
}
