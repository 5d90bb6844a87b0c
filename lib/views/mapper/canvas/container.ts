import { lastOf } from '../../../base/built-ins';
import { clamp, type Box, type Point } from '../../../base/geometry';
import type { Path } from '../../../engine/program/term';
import type { NodeEnd } from '../../../engine/saved/saved';
import type { Direction } from '../../../models/mapping/anchor';
import type { Container } from '../../../models/mapping/container';
import { add, setAttributes, uniqueId, type Drawn } from '../elements';
import type { Loader } from '../files/loader';
import type { AnchorRef } from '../state/anchors';
import { nowOrWhenFetched } from '../state/fetching';
import type { Messages } from '../state/messages';
import type { Selection } from '../state/selection';
import { drawRows } from '../tree/draw-rows';
import { ancestorsOf, collapse, expand } from '../tree/outline';
import { isList } from '../tree/row-text';
import type { Row } from '../tree/rows';
import { searchPart } from '../tree/search-part';
import { Tree } from '../tree/tree';
import { BoxView, type AnchorPlace, type BoxNeeds, type DrawnAnchor } from './box';
import { BUTTON_LANE, Chips, type ChipNeeds } from './chips';
import { Face } from './face';
import type { Marks } from './marks';
import { STUB } from './route';

export const ROW_HEIGHT = 24;
/** The border, the title and the search above the first row, and the room below the last. */
export const HEAD_HEIGHT = 59;
const FOOT_HEIGHT = 9;
/** An empty box has room to say what it is for. */
const EMPTY_HEIGHT = 230;
/** However deep a row lies, this much of its width is left for its name. */
const NAME_ROOM = 104;
const SHORTEST_THUMB = 24;

interface ContainerNeeds extends BoxNeeds, ChipNeeds {
  selection: Selection;
  messages: Messages;
  loaderFor(container: Container, element: Element): Loader;
}

/**
 * A source or the target: a tree that scrolls, of which only the rows in view are drawn. It
 * triggers `scroll`, and `rows` when a search has changed which rows there are.
 */
export class ContainerView extends BoxView<Container> {
  readonly direction: Direction;
  readonly tree: Tree;
  readonly loader: Loader;
  scroll = 0;
  private readonly selection: Selection;
  private readonly messages: Messages;
  private readonly marks: Marks;
  private readonly rowIdStart = uniqueId();
  /** Only the target has them. */
  private readonly chips: Chips | undefined;
  private face: Face | undefined;

  constructor(container: Container, needs: ContainerNeeds) {
    super(container, 'sw-container', needs);
    this.selection = needs.selection;
    this.messages = needs.messages;
    this.marks = needs.marks;
    this.direction = container.get('side') === 'source' ? 'output' : 'input';
    this.tree = new Tree(container, needs.edits.mapping);
    this.chips = this.direction === 'input' ? new Chips(this.drawn, needs) : undefined;
    this.drawn.attr('data-side', container.get('side')!);
    this.loader = needs.loaderFor(container, this.el);
    this.listenTo(needs.marks, 'problems', () => {
      if (this.tree.filter === 'faulty') this.trigger('rows');
    });
  }

  /** The height of the window on the rows. */
  get room(): number {
    const noteHeight = this.tree.note ? ROW_HEIGHT : 0;
    return this.frame.height - HEAD_HEIGHT - FOOT_HEIGHT - noteHeight;
  }

  /** How far the rows can scroll. It is negative where they leave room. */
  get overflow(): number {
    return this.tree.rows.length * ROW_HEIGHT - this.room;
  }

  /** The height that shows every row, though a search leaves the box as tall as it was. */
  get wantedHeight(): number {
    if (this.tree.isNarrowed) return this.frame.height;
    return this.tree.rows.length > 0 ? this.frame.height + this.overflow : EMPTY_HEIGHT;
  }

  /** The length of the scroll bar's thumb. */
  get thumbLength(): number {
    const { room, overflow } = this;
    return overflow > 0 ? Math.max(SHORTEST_THUMB, (room * room) / (room + overflow)) : 0;
  }

  endOf({ path }: Row): NodeEnd {
    return { operator: this.model.id, path };
  }

  anchorOf(row: Row): AnchorRef {
    return { end: this.endOf(row), direction: this.direction };
  }

  refresh(): void {
    const faulty = this.tree.filter === 'faulty' ? this.marks.faultyIn(this.model) : [];
    this.tree.refresh(this.selectedPath(), faulty);
    this.chips?.refresh();
  }

  placeOf({ end }: AnchorRef): AnchorPlace {
    const { path } = end as NodeEnd;
    const row = this.tree.nearest(path);
    const isTucked = row?.path.length !== path.length;
    const isLeftOut = !row || (isTucked && row.isOpen && this.tree.isNarrowed);
    return { box: this, place: isLeftOut ? -1 : row.index, isTucked };
  }

  override attach(anchor: AnchorRef): AnchorPlace {
    const found = this.placeOf(anchor);
    const row = this.tree.rows[found.place];
    if (row && !found.isTucked) row.isConnected = true;
    return found;
  }

  /** A row that is scrolled out counts as at the search, or at the bottom edge. */
  heightOf({ place }: AnchorPlace): number {
    const y = this.middleOf(place);
    if (y < 0) return HEAD_HEIGHT - ROW_HEIGHT / 2;
    return y > this.room ? this.frame.height - 2 : HEAD_HEIGHT + y;
  }

  /** A row that a search leaves out counts as above. */
  beyond({ place }: Pick<AnchorPlace, 'place'>): -1 | 0 | 1 {
    const y = this.middleOf(place);
    if (y < 0) return -1;
    return y > this.room ? 1 : 0;
  }

  anchorAt({ y }: Point): AnchorRef | undefined {
    const belowHead = y - this.frame.y - HEAD_HEIGHT;
    if (belowHead < 0 || belowHead > this.room + FOOT_HEIGHT) return undefined;
    const row = this.tree.rows[Math.floor((belowHead + this.scroll) / ROW_HEIGHT)];
    return row && this.anchorOf(row);
  }

  /** Tells whether it moved. */
  scrollTo(top: number): boolean {
    const next = clamp(top, 0, this.overflow);
    if (next === this.scroll) return false;
    this.scroll = next;
    this.trigger('scroll');
    return true;
  }

  /** Scrolls a row into the box, and gives its place on the canvas. */
  scrollToRow({ index }: Row): Box {
    const top = index * ROW_HEIGHT;
    this.scrollTo(clamp(this.scroll, top + ROW_HEIGHT - this.room, top));
    const y = this.frame.y + HEAD_HEIGHT + top - this.scroll;
    return { ...this.frame, y, height: ROW_HEIGHT };
  }

  /**
   * Opens what hides some nodes, and scrolls unless they all show. The first then comes as near to
   * the height `level` as the rest allow.
   */
  bringIntoView(ends: NodeEnd[], level: number): void {
    const tucked = ends.filter(({ path }) => this.tree.isInClosedRow(path));
    if (tucked.length > 0 && !this.tree.isNarrowed) {
      expand(this.model, ancestorsOf(tucked.map(({ path }) => path)));
      this.edits.flush();
    }
    const { direction } = this;
    const places = ends
      .map((end) => this.placeOf({ end, direction }))
      .filter(({ place }) => place >= 0);
    if (!places.some((place) => this.beyond(place))) return;
    const tops = places.map(({ place }) => place * ROW_HEIGHT).sort((a, b) => a - b);
    const first = tops[0]!;
    const last = lastOf(tops.filter((top) => top + ROW_HEIGHT - first <= this.room)) ?? first;
    const levelled = first + ROW_HEIGHT / 2 - (level - this.frame.y - HEAD_HEIGHT);
    this.scrollTo(clamp(levelled, last + ROW_HEIGHT - this.room, first));
  }

  /** Makes a node the current one, and opens all that hides it. */
  uncover(path: Path): void {
    const { tree } = this;
    tree.cursor = path;
    if (tree.nearest(path)?.path.length === path.length) return;
    tree.query = '';
    tree.filter = undefined;
    this.face?.finder.clear();
    expand(this.model, ancestorsOf([path]));
    this.trigger('rows');
  }

  toggle({ path, isOpen }: Row): void {
    if (isOpen === undefined) return;
    if (isOpen) collapse(this.model, [path]);
    else expand(this.model, [path]);
    this.edits.flush();
  }

  override focus(selector = '.sw-tree'): void {
    const wanted = this.el.querySelector<HTMLElement>(`${selector}:not([hidden])`);
    (wanted ?? this.el).focus({ preventScroll: true });
  }

  override remove(): this {
    this.loader.remove();
    return super.remove();
  }

  protected build(body: Drawn): void {
    const fail = (error: unknown): void => this.messages.fail(error);
    this.face = new Face(body, this.wording.say, {
      narrow: () => nowOrWhenFetched(() => this.narrow(), fail),
      browse: this.edits.isSchemaEditable(this.model) ? () => this.loader.browse() : undefined,
    });
    add(this.drawn, 'rect', 'sw-thumb').attr('width', 5).attr('rx', 2.5);
    if (!this.edits.editable) return;
    const corner = add(this.drawn, 'g', 'sw-resize');
    corner.append('rect').attr('x', -20).attr('y', -10).attr('width', 28).attr('height', 18);
    corner.append('path').attr('d', 'M-10-3l7-7M-6-3l3-3');
  }

  protected fill(marks: Marks, view: Box): DrawnAnchor[] {
    const { width, height } = this.frame;
    this.scroll = clamp(this.scroll, 0, this.overflow);
    const rows = this.rowsIn(view);
    this.drawTree(rows, marks);
    this.drawThumb();
    this.drawn.selectChild('.sw-resize').attr('transform', `translate(${width},${height})`);
    const anchored = rows.filter(({ index }) => !this.beyond({ place: index }));
    this.drawChips(anchored);
    return anchored.map((row) => ({
      ...this.anchorOf(row),
      y: HEAD_HEIGHT + this.middleOf(row.index),
      isList: isList(this.tree.modelOf(row)),
      isConnected: row.isConnected,
    }));
  }

  private drawChips(rows: Row[]): void {
    const width = Math.max(this.lane, BUTTON_LANE);
    const y = HEAD_HEIGHT + (rows[0]?.index ?? 0) * ROW_HEIGHT - this.scroll;
    this.chips?.draw(rows, { x: -width - STUB, y, width, height: rows.length * ROW_HEIGHT });
  }

  /** How far the middle of a row is below the top of the window on the rows. */
  private middleOf(index: number): number {
    return (index + 0.5) * ROW_HEIGHT - this.scroll;
  }

  private selectedPath(): Path | undefined {
    const { node } = this.selection;
    return node?.operator === this.model.id ? node.path : undefined;
  }

  private narrow(): void {
    const { tree } = this;
    // The rows are listed where nothing can wait for this code.
    searchPart.get();
    tree.query = this.face!.finder.query;
    tree.filter = this.face!.finder.filter;
    this.scroll = 0;
    this.trigger('rows');
    if (tree.isNarrowed) return;
    // What was chosen among the matches stays in view when the search ends.
    const selected = this.selectedPath();
    if (selected) this.uncover(selected);
    if (tree.current) this.scrollToRow(tree.current);
  }

  /** The rows that are both inside the box and in the part of the canvas that is seen. */
  private rowsIn(view: Box): Row[] {
    const viewTop = view.y - this.frame.y - HEAD_HEIGHT;
    const top = this.scroll + Math.max(0, viewTop);
    const bottom = this.scroll + Math.min(this.room + FOOT_HEIGHT, viewTop + view.height);
    const first = Math.floor(top / ROW_HEIGHT);
    return this.tree.rows.slice(first, Math.max(first, Math.ceil(bottom / ROW_HEIGHT)));
  }

  private drawTree(rows: Row[], marks: Marks): void {
    const { model, tree, wording } = this;
    const { current } = tree;
    const face = this.face!;
    const idOf = ({ index }: Row): string => `${this.rowIdStart}-${index}`;
    const currentId = current && rows.includes(current) ? idOf(current) : undefined;
    const offset = (rows[0]?.index ?? 0) * ROW_HEIGHT - this.scroll;
    face.draw(wording.titleOf(model), model.get('schema'), tree, currentId);
    drawRows(face.rows.style('margin-top', `${offset}px`), rows, {
      wording,
      marks,
      idOf,
      current,
      modelOf: (row) => tree.modelOf(row),
      formulaOf: (row) => this.chips?.formulaOf(row),
      endOf: (row) => this.endOf(row),
      deepestIndent: this.frame.width - NAME_ROOM,
    });
  }

  /** The scroll bar is on the side that has no anchors. */
  private drawThumb(): void {
    const { room, overflow, thumbLength } = this;
    const travelled = overflow > 0 ? this.scroll / overflow : 0;
    setAttributes(this.part('.sw-thumb'), {
      x: this.direction === 'output' ? 3 : this.frame.width - 8,
      y: HEAD_HEIGHT + travelled * (room - thumbLength),
      height: thumbLength,
    });
  }
}
