// Looks at shapes as a person would: what they say, what is written near them, and what they lie in.

import type { Diagram, Scene, Shape } from '../api';
import { areaOf, around, encloses, gapBetween, heightOf, holdsMiddleOf, keyOf } from './boxes';
import { padded, widthOf, type Sides } from './boxes';
import { boxOf, NOT_DRAWN, onScreen, outlinedWordingOf, textsIn, type DrawnText } from './measure';
import { givenName, isMadeUp } from './names';
import type { Surroundings } from './room';
import { readingIn } from './wording';
import { withWholeWords } from './words';

export interface Look {
  shape: Shape;
  /** What the setting `shape` calls it. */
  name: string;
  /** The name that its author gave it. */
  ownName?: string;
  /** The name that its author gave to the nearest group around it. */
  groupName?: string;
  /** What a field's box covers, unless it has an `inset`. */
  frame: Sides;
  /** What is written on it. */
  label?: DrawnText;
  /** Whether the label is a part of the shape, and so can be bound. */
  ownsLabel: boolean;
  /** Whether it is a text and nothing more. */
  isText: boolean;
  /** Its label's words, or the nearest ones, leaving aside drawn values. */
  caption?: string;
  /** The height of a line of text that suits it. */
  line: number;
}

/** In lines, how far away a label may be and still be a shape's. */
const REACH = 4;
/** Telling outlined text takes long, so only so many figures on a shape are tried. */
const MOST_TRIED = 30;
const USUAL_LINES_IN_VIEW = 32;
const LINE_TO_CAPITAL = 1.6;
/** A shape with more texts on it is a backdrop, and none of them names it. */
const MOST_TEXTS = 4;
/** In lines. */
const HIGHEST_HOLDER = 10;

const isCaption = ({ wording }: DrawnText): boolean => Boolean(wording && !readingIn(wording));

/** It measures the screen, so it lasts only until the view moves. */
export class Survey {
  private readonly texts: DrawnText[];
  private readonly view: Sides;
  private knownFigures?: Map<Shape, Sides>;

  constructor(
    readonly scene: Scene,
    private readonly diagram: Diagram,
    /** The fields whose boxes are about to move, and so are in nobody's way. */
    private readonly moving: ReadonlySet<string | undefined> = new Set(),
  ) {
    const { root } = scene.stage;
    const drawn = root.viewBox.baseVal;
    this.texts = textsIn(root);
    this.view = drawn?.width ? onScreen(drawn, root.getScreenCTM()!) : root.getBoundingClientRect();
  }

  /** One look for each thing that a person means by these shapes. A box and its label are one. */
  looksAt(names: readonly string[]): Look[] {
    const shapes = names.flatMap((name) => this.scene.shapeNamed(name) ?? []);
    const looks = withWholeWords(shapes, this.scene).map((shape) => this.lookAt(shape));
    const labels = new Set(looks.map(({ isText, label }) => (isText ? undefined : label?.element)));
    const meant = looks.filter(({ isText, label }) => !isText || !labels.has(label?.element));
    // Some tools draw each text twice.
    return [
      ...new Map(meant.map((look) => [look.isText ? keyOf(look.frame) : look, look])).values(),
    ];
  }

  /** The box that a caption is written in, where a tool has drawn the two apart. */
  holderOf({ isText, label }: Look): Look | undefined {
    if (!isText || !label || !isCaption(label)) return undefined;
    const holds = ([{ element }, box]: [Shape, Sides]): boolean =>
      !element.matches('g') &&
      encloses(box, label.box) &&
      heightOf(box) < label.line * HIGHEST_HOLDER;
    const [smallest] = [...this.figures]
      .filter(holds)
      .sort(([, one], [, other]) => areaOf(one) - areaOf(other));
    const holder = smallest && this.lookAt(smallest[0]);
    return holder?.label?.element === label.element ? holder : undefined;
  }

  /** What a box beside a shape's label must keep clear of. */
  surroundingsOf({ frame, label, line }: Look): Surroundings {
    const fields = [...this.scene.stage.layer.querySelectorAll<SVGElement>('.sw-field')].filter(
      ({ dataset }) => !this.moving.has(dataset.fieldName),
    );
    const obstacles = [
      ...this.texts.map(({ box }) => box),
      ...fields.map((field) => field.getBoundingClientRect()),
    ];
    // Beside a headline, a box need not be as large as that.
    const usual = Math.min(line, this.usualLine * 2);
    return { frame, caption: label?.box ?? frame, line: usual, obstacles, view: this.view };
  }

  /** The names of a shape and of any like it in the very same place, as a liquid's bubbles are. */
  twinsOf({ shape: { element }, name, frame }: Look): string[] {
    const key = keyOf(frame);
    const isTwin = ([{ element: other }, box]: [Shape, Sides]): boolean =>
      other.localName === element.localName &&
      keyOf(box) === key &&
      !other.contains(element) &&
      !element.contains(other);
    const twins = [...this.figures].filter(isTwin).map(([twin]) => twin.element);
    const innermost = twins.filter((twin, index) => !twin.contains(twins[index + 1] ?? null));
    return [name, ...innermost.flatMap((twin) => this.diagram.nameOf(twin) ?? [])];
  }

  anatomyOf(shape: Shape): ReturnType<typeof SvgWire.anatomyOf> {
    return SvgWire.anatomyOf(shape, this.scene.stage);
  }

  /** All that is drawn but text, with its box. */
  get figures(): Map<Shape, Sides> {
    const isFigure = ({ element }: Shape): boolean =>
      element.matches('g,rect,path,polygon,ellipse,circle,use') && !element.closest(NOT_DRAWN);
    const { all } = this.scene.drawing.shapes;
    this.knownFigures ??= new Map(all.filter(isFigure).map((each) => [each, boxOf(each.element)]));
    return this.knownFigures;
  }

  lookAt(shape: Shape): Look {
    const { element, names, properties } = shape;
    const { body, outline, lines, images, texts } = this.anatomyOf(shape);
    const frame = around((shape.parts?.() ?? [element]).map(boxOf));
    const isOwn = (text: DrawnText): boolean =>
      text.element.contains(element) || texts.some((piece) => text.element.contains(piece.element));
    const own = this.texts.find(isOwn) ?? this.letteringOf(shape);
    const label = own ? this.withFollowingLines(own) : this.labelOver(shape, frame);
    const textsOn = this.texts.filter(({ box }) => holdsMiddleOf(frame, box));
    const near = label && isCaption(label) ? label : this.captionNear(label?.box ?? frame);

    return {
      shape,
      name: this.diagram.nameOf(element) ?? '',
      ownName: names.find(
        ({ value, attribute }) => !isMadeUp(value) && !(properties && near && attribute === 'id'),
      )?.value,
      groupName: this.groupNameOf(element),
      frame,
      label,
      ownsLabel: Boolean(own),
      isText: Boolean(own) && [body, outline, lines, images].every(({ length }) => length === 0),
      caption: own || textsOn.length <= MOST_TEXTS ? near?.wording : undefined,
      line: (label ?? near)?.line ?? this.usualLine,
    };
  }

  private get usualLine(): number {
    return Math.max(heightOf(this.view), widthOf(this.view) * 0.75) / USUAL_LINES_IN_VIEW;
  }

  /** A group that holds most of the drawing says nothing about one shape. */
  private groupNameOf(element: Element): string | undefined {
    const group = element.parentElement?.closest('g');
    if (!group || areaOf(boxOf(group)) > areaOf(this.view) / 2) return undefined;
    const shape = this.scene.drawing.shapes.all.find((each) => each.element === group);
    return (shape && !shape.properties && givenName(shape)) || this.groupNameOf(group);
  }

  private letteringOf(shape: Shape): DrawnText | undefined {
    const [lettering] = this.anatomyOf(shape).lettering;
    if (!lettering) return undefined;
    const toScreen = this.scene.stage.layer.getScreenCTM()!;
    const box = around(lettering.pieces.map((piece) => onScreen(piece.box, toScreen)));
    const tallest = Math.max(...lettering.rows.map(({ height }) => height));
    const line = tallest * Math.hypot(toScreen.c, toScreen.d) * LINE_TO_CAPITAL;
    const { element } = lettering.pieces[0]!;
    return { element, wording: outlinedWordingOf(element), box: padded(box, 0, line / 8), line };
  }

  /** Many tools draw a box and its label apart. */
  private labelOver({ element }: Shape, frame: Sides): DrawnText | undefined {
    const isOver = (other: Element): boolean =>
      Boolean(element.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING);
    const text = this.texts.find((each) => holdsMiddleOf(frame, each.box) && isOver(each.element));
    if (text) return this.withFollowingLines(text);
    const inside = [...this.figures].filter(
      ([other, box]) =>
        encloses(frame, box) && areaOf(box) < areaOf(frame) && isOver(other.element),
    );
    for (const [other] of inside.slice(0, MOST_TRIED)) {
      const lettering = this.letteringOf(other);
      if (lettering) return lettering;
    }
    return undefined;
  }

  /** Some tools write each line of a label as a text of its own. A drawn value is no such line. */
  private withFollowingLines(first: DrawnText): DrawnText {
    if (!isCaption(first) || !this.texts.includes(first)) return first;
    let label = first;
    for (const text of this.texts.slice(this.texts.indexOf(first) + 1)) {
      const { box, wording } = text;
      const isNext = box.top > label.box.top && gapBetween(box, label.box) < first.line / 3;
      if (!isNext || !isCaption(text)) break;
      label = { ...label, box: around([label.box, box]), wording: `${label.wording} ${wording}` };
    }
    return label;
  }

  /** A label comes before what it names, so one to the right or below counts as further away. */
  private captionNear(frame: Sides): DrawnText | undefined {
    const distanceOf = ({ box, line }: DrawnText): number => {
      const isAfter = box.left >= frame.right || box.top >= frame.bottom;
      return gapBetween(box, frame) * (isAfter ? 2 : 1) + (isAfter ? line / 2 : 0);
    };
    return this.texts
      .filter((text) => gapBetween(text.box, frame) < text.line * REACH && isCaption(text))
      .sort((one, other) => distanceOf(one) - distanceOf(other))[0];
  }
}
