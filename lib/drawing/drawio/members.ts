// An export with no cell ids is one long row of outlines and labels. draw.io draws the cells in the
// order of the model, each as its outlines and then its label, so the row can be dealt out to them.

import { centreOf, encloses, padBox, type Box, type Point } from '../../base/geometry';
import { PAINTED } from '../names/shapes';
import { labelTest } from './labels';
import type { PageLocation } from './locate';
import type { Cell } from './model';
import { boxOfOutline, isDecoration, pointsIn } from './outlines';

/** What draws one cell. */
export interface Drawn {
  /** Its shadow is among them. */
  outlines: SVGGraphicsElement[];
  label?: SVGGraphicsElement;
}

/** An outline, which has a box, or a label. */
interface Mark {
  element: SVGGraphicsElement;
  box?: Box;
}

/** A picture may be written out as an inner SVG. */
const OUTLINES = `${PAINTED},svg`;

/** How many marks that belong to no known cell may be passed over. */
const REACH = 60;
/** How far a connector may end from its shape, and how large its heads may be, at scale 1. */
const GAP = 40;

export function dealOut(root: SVGSVGElement, location: PageLocation): Map<Cell, Drawn> {
  return new Dealer(marksIn(root), location).deal();
}

function marksIn(root: SVGSVGElement): Mark[] {
  const marks: Mark[] = [];
  for (const element of root.querySelectorAll<SVGGraphicsElement>(`${OUTLINES},switch,text`)) {
    const parent = element.parentNode as SVGGraphicsElement;
    if (parent.closest('svg,switch,defs,clipPath,marker,pattern') !== root) continue;
    // Plain text has a group for its lines and its backdrop.
    const holder = parent.hasAttribute('font-size') ? parent : element;
    if (holder === element && element.matches(OUTLINES)) {
      marks.push({ element, box: boxOfOutline(element) });
    } else if (marks[marks.length - 1]?.element !== holder) {
      const isWrapped =
        element.localName === 'switch' && parent !== root && parent.childElementCount === 1;
      marks.push({ element: isWrapped ? parent : holder });
    }
  }
  return marks;
}

const isConnector = ({ element }: Mark): boolean =>
  element.getAttribute('pointer-events') === 'stroke';

/** A curve's handles reach beyond its shape, and one that faces north is drawn on its side. */
function liesIn(box: Box, inner: Box | undefined): boolean {
  const { x, y } = centreOf(box);
  const { width: height, height: width } = box;
  const turned = { x: x - width / 2, y: y - height / 2, width, height };
  const slack = 2 + Math.min(width, height) / 3;
  return [box, turned].some((each) => inner && encloses(padBox(each, slack), inner));
}

function endsOf({ element }: Mark): Point[] {
  const points = [...pointsIn(element.getAttribute('d') ?? '')];
  return [...points.slice(0, 1), ...points.slice(-1)];
}

const isNear = (box: Box, points: Point[], gap: number): boolean =>
  points.some((point) => encloses(padBox(box, gap), { ...point, width: 0, height: 0 }));

class Dealer {
  /** The first mark that is yet to be dealt. */
  private next = 0;
  /** The first mark that is known to be a later cell's. */
  private limit = 0;
  private readonly shows = labelTest();
  private readonly boxes = new Map<string, Box>();
  private readonly gap: number;

  constructor(
    private readonly marks: Mark[],
    private readonly location: PageLocation,
  ) {
    const { page, toDrawing } = location;
    for (const { id, box } of page) if (box?.width) this.boxes.set(id, toDrawing(box));
    this.gap = toDrawing({ x: 0, y: 0, width: GAP, height: GAP }).width;
  }

  deal(): Map<Cell, Drawn> {
    const { page, found } = this.location;
    const places = new Map(this.marks.map(({ element }, place) => [element, place]));
    const cells = page.filter(({ kind }) => kind !== 'layer');
    const anchors = cells.map((cell) => places.get(found.get(cell)!));
    const limits: number[] = [];
    for (let index = cells.length - 1, least = this.marks.length; index >= 0; index--) {
      limits[index] = least;
      least = anchors[index] ?? least;
    }
    const dealt = cells.map((cell, index): [Cell, Drawn] => {
      const anchor = anchors[index];
      // Cells of one size and place may have been paired with each other's outlines.
      const from = anchor ?? this.next;
      this.limit = limits[index]! >= from ? limits[index]! : from + REACH;
      if (cell.kind === 'connector') return [cell, this.takeConnector(cell)];
      return [cell, this.takeShape(cell, anchor, cells[index + 1])];
    });
    return new Map(dealt);
  }

  private takeShape(cell: Cell, anchor: number | undefined, following?: Cell): Drawn {
    const box = this.boxes.get(cell.id);
    const fits = (mark: Mark): boolean => Boolean(box && liesIn(box, mark.box));
    const startsIt = (mark: Mark): boolean =>
      (fits(mark) && cell.kind !== 'group') || this.isLabelOf(cell, mark);
    let start = anchor ?? this.find(startsIt);
    if (start === undefined) return { outlines: [] };
    let end = anchor === undefined ? start : start + 1;
    while (
      start > this.next &&
      fits(this.marks[start - 1]!) &&
      !isConnector(this.marks[start - 1]!)
    ) {
      start--;
    }

    const first = end;
    while (end < this.limit && this.marks[end] && fits(this.marks[end]!)) end++;
    // With no label to end them, its outlines end where those of the next cell may begin.
    if (!this.isLabelOf(cell, this.marks[end])) {
      const inner = following && this.boxes.get(following.id);
      const isSmaller = inner && box && inner.width * inner.height < box.width * box.height;
      const isNext = (mark: Mark, offset: number): boolean =>
        first + offset > start &&
        (isConnector(mark) || Boolean(isSmaller && liesIn(inner, mark.box)));
      const cut = this.marks.slice(first, end).findIndex(isNext);
      if (cut >= 0) end = first + cut;
    }
    return this.take(cell, start, end);
  }

  private takeConnector(cell: Cell): Drawn {
    const joined = cell.ends.flatMap((id) => this.boxes.get(id) ?? []);
    const isItsLine = (mark: Mark): boolean =>
      mark.element.matches('path[fill=none]') &&
      joined.every((box) => isNear(box, endsOf(mark), this.gap));
    // Its shadow comes first, with a line and heads of its own.
    const shadow = this.next;
    while (this.marks[this.next]?.box && isDecoration(this.marks[this.next]!.element)) this.next++;
    const line = this.find(isItsLine, joined.length > 0 ? REACH : 1);
    const start = line === this.next ? shadow : line;
    this.next = shadow;
    if (start === undefined || line === undefined) return { outlines: [] };

    const ends = endsOf(this.marks[line]!);
    const isHead = ({ box }: Mark): boolean =>
      Boolean(box && Math.max(box.width, box.height) < this.gap && isNear(box, ends, this.gap / 8));
    const next = this.marks.slice(line + 1, Math.min(line + 3, this.limit));
    const heads = next.findIndex((mark) => isConnector(mark) || !isHead(mark));
    const end = line + 1 + (heads < 0 ? next.length : heads);
    return this.take(cell, start, end);
  }

  private find(isWanted: (mark: Mark) => boolean, reach = REACH): number | undefined {
    const last = Math.min(this.limit, this.next + reach);
    const offset = this.marks.slice(this.next, last).findIndex(isWanted);
    return offset < 0 ? undefined : this.next + offset;
  }

  private isLabelOf({ label }: Cell, mark: Mark | undefined): boolean {
    return Boolean(label && mark && !mark.box && this.shows(mark.element, label));
  }

  private take(cell: Cell, start: number, end: number): Drawn {
    const outlines = this.marks.slice(start, end).map(({ element }) => element);
    const label = this.isLabelOf(cell, this.marks[end]) ? this.marks[end]!.element : undefined;
    this.next = label ? end + 1 : end;
    return { outlines, label };
  }
}
