// Looks at shapes as a person would: what they say, what is written near them, and what they lie in.

import type { Diagram, Scene, Shape } from '../api';
import { areaOf, around, encloses, gapBetween, heightOf, holdsMiddleOf } from './boxes';
import { padded, widthOf, type Sides } from './boxes';
import { boxOf, NOT_DRAWN, onScreen, textsIn, type DrawnText } from './measure';
import { isMadeUp } from './names';
import type { Surroundings } from './room';
import { drawnShare } from './vessel';
import { readingIn } from './wording';
import { withWholeWords } from './words';

export interface Look {
  shape: Shape;
  /** What the setting `shape` calls it. */
  name: string;
  /** The name that its author gave it. */
  ownName?: string;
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
const GEOMETRY = ['x', 'y', 'width', 'height', 'd', 'points', 'transform'];

const isCaption = ({ wording }: DrawnText): boolean => Boolean(wording && !readingIn(wording));

/** It measures the screen, so it lasts only until the view moves. */
export class Survey {
  private readonly texts: DrawnText[];
  private readonly view: Sides;
  private knownFigures?: Map<Shape, Sides>;

  constructor(
    private readonly scene: Scene,
    private readonly diagram: Diagram,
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
    const isLabelOn = ({ isText, label }: Look, other: Look): boolean =>
      isText && !other.isText && label?.element === other.label?.element;
    const texts = looks.filter((look) => looks.some((other) => isLabelOn(look, other)));
    return looks.filter((look) => !texts.includes(look));
  }

  /** What a box beside a shape's label must keep clear of. */
  surroundingsOf({ frame, label, line }: Look): Surroundings {
    const fields = [...this.scene.stage.layer.querySelectorAll('.sw-field')];
    const obstacles = [
      ...this.texts.map(({ box }) => box),
      ...fields.map((field) => field.getBoundingClientRect()),
    ];
    // Beside a headline, a box need not be as large as that.
    const usual = Math.min(line, this.usualLine * 2);
    return { frame, caption: label?.box ?? frame, line: usual, obstacles, view: this.view };
  }

  /** The names of a shape and of any drawn exactly over or under it, as a liquid's bubbles are. */
  twinsOf({ shape: { element }, name }: Look): string[] {
    const isTwin = (other: Element | null): other is Element =>
      other?.localName === element.localName &&
      element.localName !== 'g' &&
      GEOMETRY.every((each) => other.getAttribute(each) === element.getAttribute(each));
    const twins = [element.previousElementSibling, element.nextElementSibling].filter(isTwin);
    return [name, ...twins.flatMap((twin) => this.diagram.nameOf(twin) ?? [])];
  }

  /** The liquid that is drawn part full in a vessel, or behind a window that is only an outline. */
  liquidIn({ shape, frame }: Look): Look | undefined {
    const isFilled = (each: Shape): boolean => SvgWire.anatomyOf(each, this.scene.stage).body.length > 0;
    const isWindow = !isFilled(shape);
    if (!isWindow && this.drawnShareOf(frame) !== undefined) return undefined;
    const showsIn = (box: Sides): boolean =>
      box.top > frame.top && box.top < frame.bottom && encloses(box, { ...frame, top: box.top });
    const isLiquid = ([other, box]: [Shape, Sides]): boolean => {
      const isHeld = drawnShare(box, [frame]) !== undefined;
      const isBehind = isWindow && showsIn(box) && this.drawnShareOf(box) !== undefined;
      return (isHeld || isBehind) && !other.element.matches('g') && isFilled(other);
    };
    const [liquid] = [...this.figures].reverse().find(isLiquid) ?? [];
    return liquid && this.lookAt(liquid);
  }

  /** How full it was drawn, from 0 to 1, if it is a liquid in a vessel. */
  drawnShareOf(frame: Sides): number | undefined {
    return drawnShare(frame, [...this.figures.values()]);
  }

  private get usualLine(): number {
 return Math.max(heightOf(this.view), widthOf(this.view) * 0.75) / USUAL_LINES_IN_VIEW;
}

  private get figures(): Map<Shape, Sides> {
    const isFigure = ({ element }: Shape): boolean =>
      element.matches('g,rect,path,polygon,ellipse,circle,use') && !element.closest(NOT_DRAWN);
    const { all } = this.scene.drawing.shapes;
    this.knownFigures ??= new Map(all.filter(isFigure).map((each) => [each, boxOf(each.element)]));
    return this.knownFigures;
  }

  private lookAt(shape: Shape): Look {
    const { element, names, properties } = shape;
    const { body, outline, lines, images, texts } = SvgWire.anatomyOf(shape, this.scene.stage);
    const frame = around((shape.parts?.() ?? [element]).map(boxOf));
    const isOwn = (text: DrawnText): boolean =>
      text.element.contains(element) || texts.some((piece) => text.element.contains(piece.element));
    const own = this.texts.find(isOwn) ?? this.letteringOf(shape);
    const label = own ? this.withFollowingLines(own) : this.labelOver(shape, frame);
    const near = label && isCaption(label) ? label : this.captionNear(label?.box ?? frame);
    
    return {
      shape,
      name: this.diagram.nameOf(element) ?? '',
      ownName: names.find(
        ({ value, attribute }) => !isMadeUp(value) && !(properties && near && attribute === 'id'),
      )?.value,
      frame,
      label,
      ownsLabel: Boolean(own),
      isText: Boolean(own) && [body, outline, lines, images].every(({ length }) => length === 0),
      caption: near?.wording,
      line: (label ?? near)?.line ?? this.usualLine,
    };
  }

  private letteringOf(shape: Shape): DrawnText | undefined {
    const { stage } = this.scene;
    const [lettering] = SvgWire.anatomyOf(shape, stage).lettering;
    if (!lettering) return undefined;
    const toScreen = stage.layer.getScreenCTM()!;
    const box = around(lettering.pieces.map((piece) => onScreen(piece.box, toScreen)));
    const tallest = Math.max(...lettering.rows.map(({ height }) => height));
    const line = tallest * Math.hypot(toScreen.c, toScreen.d) * LINE_TO_CAPITAL;
    return { element: lettering.pieces[0]!.element, box: padded(box, 0, line / 8), line };
  }

  /** Many tools draw a box and its label apart. What lies in a smaller box is that one's. */
  private labelOver({ element }: Shape, frame: Sides): DrawnText | undefined {
    const isOver = (other: Element): boolean =>
      Boolean(element.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING);
    const text = this.texts.find((each) => holdsMiddleOf(frame, each.box) && isOver(each.element));
    if (text) return this.withFollowingLines(text);
    const inside = [...this.figures].filter(
      ([other, box]) =>
        isOver(other.element) && encloses(frame, box) && areaOf(box) < areaOf(frame),
    );
    for (const [other] of inside.slice(0, MOST_TRIED)) {
      const lettering = this.letteringOf(other);
      if (lettering) return lettering;
    }
    return undefined;
  }

  /** Some tools write each line of a label as a text of its own. */
  private withFollowingLines(first: DrawnText): DrawnText {
    let label = first;
    for (const { box, wording } of first.wording
      ? this.texts.slice(this.texts.indexOf(first) + 1)
      : []) {
      const isNext = box.top > label.box.top && gapBetween(box, label.box) < first.line / 3;
      if (!isNext) break;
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
