import { clamp, type Box, type Point } from '../../../base/geometry';
import type { End, NodeEnd } from '../../../engine/saved/saved';
import type { Path } from '../../../engine/program/term';
import type { Schema } from '../../../formats/schema/schema';
import type { Direction } from '../../../models/mapping/anchor';
import type { Container } from '../../../models/mapping/container';
import { Loader } from '../edits/loader';
import {
  add,
  addButton,
  addInput,
  openMenuAt,
  setAttributes,
  write,
  type Drawn,
} from '../elements';
import { drawRows } from '../tree/draw-rows';
import { foldedOutline, openAtFirst, setOpen } from '../tree/outline';
import { searchOutline } from '../tree/search';
import { isList } from '../tree/row-text';
import { Rows, type Row } from '../tree/rows';
import type { Terminal, Workspace } from '../workspace';
import { BoxView, type Pin, type Socket } from './box';
import type { Marks } from './marks';

export const ROW = 24;
/** The border, the title and the search above the first row, and the room below the last. */
export const TOP = 59;
const FOOT = 9;

/** A source or the target: a tree that scrolls, of which only the rows in view are drawn. */
export class ContainerView extends BoxView<Container> {
  readonly direction: Direction;
  readonly loader: Loader;
  declare rows: Rows;
  scroll = 0;
  /** The path that the keys act on. */
  cursor: Path = [];
  /** The nearest match of the search. */
  match: Path | undefined;
  private query = '';
  private note = '';
  private first: { schema?: Schema; open: Set<string> } = { open: new Set() };

  constructor(workspace: Workspace, container: Container) {
    super(workspace, container, 'sw-container');
    this.direction = container.get('side') === 'source' ? 'output' : 'input';
    this.drawn.attr('data-side', container.get('side')!);
    this.loader = new Loader(workspace, container, this.el);
  }

  get current(): Row | undefined {
    const row = this.rows.nearest(this.cursor);
    return row && row.index >= 0 ? row : this.rows.all[0];
  }

  /** The height that shows every row. */
  get fullHeight(): number {
    return this.frame.height - this.room + this.rows.all.length * ROW;
  }

  /** A search leaves the box as tall as it was, and an empty box has room to say what it is for. */
  get wantedHeight(): number {
    if (this.query) return this.frame.height;
    return this.rows.all.length > 0 ? this.fullHeight : 230;
  }

  /** The height of the window on the rows. */
  get room(): number {
    return this.frame.height - TOP - FOOT - (this.note ? ROW : 0);
  }

  endOf({ path }: Row): NodeEnd {
    return { operator: this.operator.id, path };
  }

  terminalOf(row: Row): Terminal {
    return { end: this.endOf(row), direction: this.direction };
  }

  refresh(): void {
    const { operator, query } = this;
    const { mapping, say } = this.workspace;
    const schema = operator.get('schema');
    const side = this.direction === 'output' ? 'from' : 'to';
    const own = mapping.connectors.models.filter((each) => each[side].operator === operator.id);
    const pathsOf = (list: typeof own): Path[] => list.map((each) => (each[side] as NodeEnd).path);
    const wired = pathsOf(own);
    if (schema && schema !== this.first.schema)
      this.first = { schema, open: openAtFirst(schema, wired) };
    const missing = own.filter((each) => each.attributes.broken && !mapping.spotOf(each[side]));
    const node = this.workspace.get('node');
    const kept = node?.operator === operator.id ? node.path : undefined;
    const search = schema && query ? searchOutline(operator, query, kept) : undefined;
    this.rows = new Rows(
      operator,
      pathsOf(missing),
      search ?? foldedOutline(operator, this.first.open),
    );
    this.match = search?.first;
    this.note = search && !search.first ? say('noMatch') : '';
    if (search?.first && !search.complete) this.note = say('moreMatches');
  }

  /** A connector that ends at a row marks it as wired. */
  override attach(end: End): Pin {
    const pin = this.pin(end);
    const row = this.rows.all[pin.place];
    if (row && !pin.tucked) row.wired = true;
    return pin;
  }

  pin(end: End): Pin {
    const { path } = end as NodeEnd;
    const row = this.rows.nearest(path);
    return { box: this, place: row?.index ?? -1, tucked: row?.path.length !== path.length };
  }

  heightOf({ place }: Pin): number {
    const y = (place + 0.5) * ROW - this.scroll;
    if (y < 0) return TOP - ROW / 2;
    return y > this.room ? this.frame.height - 2 : TOP + y;
  }

  terminalAt({ y }: Point): Terminal | undefined {
    const below = y - this.frame.y - TOP;
    const row = this.rows.all[Math.floor((below + this.scroll) / ROW)];
    return row && below >= 0 && below <= this.room + FOOT ? this.terminalOf(row) : undefined;
  }

  /** Tells whether it moved. */
  scrollTo(top: number): boolean {
    const before = this.scroll;
    this.scroll = this.within(top);
    if (this.scroll !== before) this.trigger('scroll');
    return this.scroll !== before;
  }

  /** Scrolls a row into the box, and gives its place on the canvas. */
  show({ index }: Row): Box {
    this.scrollTo(clamp(this.scroll, (index + 1) * ROW - this.room, index * ROW));
    return { ...this.frame, y: this.frame.y + TOP + index * ROW - this.scroll, height: ROW };
  }

  /** Opens all that hides a node. */
  uncover(path: Path): void {
    this.cursor = path;
    if (!this.pin({ operator: '', path }).tucked) return;
    this.drawn.select('.sw-search').property('value', (this.query = ''));
    setOpen(
      this.operator,
      path.map((_, length) => path.slice(0, length)),
      true,
    );
    this.trigger('rows');
  }

  toggle({ path, open }: Row): void {
    if (open === undefined) return;
    setOpen(this.operator, [path], !open);
    this.workspace.flush();
  }

  override focus(part = '.sw-tree'): void {
    const wanted = this.el.querySelector<HTMLElement>(`${part}:not([hidden])`);
    (wanted ?? this.el).focus({ preventScroll: true });
  }

  override remove(): this {
    this.loader.remove();
    return super.remove();
  }

  private within(top: number): number {
    return clamp(top, 0, this.fullHeight - this.frame.height);
  }

  private search(text: string): void {
    this.query = text.trim().toLowerCase();
    this.scroll = 0;
    this.trigger('rows');
    const node = this.workspace.get('node');
    if (!this.query && node?.operator === this.operator.id) this.uncover(node.path);
    if (!this.query && this.current) this.show(this.current);
  }

  protected build(body: Drawn): void {
    const { say, editable, isFree } = this.workspace;
    const head = add(body, 'xhtml:div', 'sw-head');
    for (const part of ['title sw-cut', 'format', 'spacer']) add(head, 'xhtml:span', `sw-${part}`);
    addButton(head, '', ({ currentTarget }) => openMenuAt(currentTarget as Element), 'more');
    addInput(body, '', 'sw-search')
      .attr('type', 'search')
      .attr('placeholder', say('search'))
      .on('input', ({ target }: Event) => this.search((target as HTMLInputElement).value));
    const tree = add(body, 'xhtml:div', 'sw-tree').attr('role', 'tree').attr('tabindex', 0);
    add(tree, 'xhtml:div', 'sw-rows').attr('role', 'none');
    add(body, 'xhtml:div', 'sw-note sw-cut').attr('role', 'status');
    if (isFree(this.operator)) {
      const empty = add(body, 'xhtml:div', 'sw-invitation').text(say('empty'));
      addButton(empty, say('browse'), () => this.loader.browse()).classed('sw-primary', true);
    }
    add(this.drawn, 'rect', 'sw-thumb').attr('width', 5).attr('rx', 2.5);
    if (!editable) return;
    const corner = add(this.drawn, 'g', 'sw-resize');
    corner.append('rect').attr('x', -20).attr('y', -10).attr('width', 28).attr('height', 18);
    corner.append('path').attr('d', 'M-10-3l7-7M-6-3l3-3');
  }

  protected fill(marks: Marks, view: Box): Socket[] {
    const { drawn, frame, workspace, current, room } = this;
    const { all } = this.rows;
    const scroll = (this.scroll = this.within(this.scroll));
    const above = view.y - frame.y - TOP;
    const first = Math.floor((scroll + Math.max(0, above)) / ROW);
    const last = Math.ceil((scroll + Math.min(room + FOOT, above + view.height)) / ROW);
    const shown = all.slice(first, Math.max(first, last));
    const idOf = ({ index }: Row): string => `sw-${workspace.token}-${this.cid}-${index}`;

    this.drawLabels();
    setAttributes(this.part('tree'), {
      hidden: all.length === 0 ? '' : null,
      'aria-activedescendant': current && shown.includes(current) ? idOf(current) : null,
    });
    const list = drawn
      .select<HTMLElement>('.sw-rows')
      .style('margin-top', `${first * ROW - scroll}px`);
    const endOf = (row: Row): NodeEnd => this.endOf(row);
    drawRows(list, shown, { workspace, marks, endOf, idOf, current, deepest: frame.width - 104 });

    this.drawThumb();
    drawn.selectChild('.sw-resize').attr('transform', `translate(${frame.width},${frame.height})`);

    return shown.flatMap((row) => {
      const y = TOP + (row.index + 0.5) * ROW - scroll;
      const inside = y === this.heightOf({ box: this, place: row.index });
      return inside ? { ...this.terminalOf(row), y, list: isList(row), wired: !!row.wired } : [];
    });
  }

  private drawLabels(): void {
    const { drawn } = this;
    const { say } = this.workspace;
    const schema = this.operator.get('schema');
    const name = this.workspace.titleOf(this.operator);
    const texts = { title: name, format: schema?.format ?? '', note: this.note };
    for (const [part, text] of Object.entries(texts)) {
      write(this.part(part), text);
      setAttributes(this.part(part), { title: text, hidden: text ? null : '' });
    }
    const menu = say('menuOf', { name });
    setAttributes(this.part('button'), { 'aria-label': menu, title: menu });
    setAttributes(this.part('search'), { 'aria-label': say('searchIn', { name }) });
    setAttributes(this.part('tree'), { 'aria-label': name });
    drawn.select('.sw-search').property('disabled', !schema);
    drawn.select('.sw-invitation').property('hidden', !!schema || this.rows.all.length > 0);
  }

  private drawThumb(): void {
    const { frame, room, scroll } = this;
    const hidden = this.fullHeight - frame.height;
    const length = Math.max(24, room ** 2 / (room + hidden));
    setAttributes(this.part('thumb'), {
      x: this.direction === 'output' ? 3 : frame.width - 8,
      y: hidden > 0 ? TOP + ((room - length) * scroll) / hidden : 0,
      height: hidden > 0 ? length : 0,
    });
  }
}
