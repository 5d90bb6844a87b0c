// What is left over when a table is joined, and the means to mend it.

import { isMadeUp } from '../../defaults/names';
import { button, iconButton, make } from '../../ui/elements';
import { askForShape } from '../ask-for-shape';
import type { Needs } from '../needs';
import { rowsWithoutNumber } from './columns';
import { flatJoin, type Join } from './flat-join';
import type { Match } from './labels';
import { matchCount } from './trial-join';

/** A list shows this many, and counts the rest. */
const MOST_LISTED = 40;
const MOST_QUOTED = 3;

function listOf(
  title: string,
  names: readonly string[],
  item: (name: string) => HTMLElement,
): HTMLElement[] {
  if (names.length === 0) return [];
  const items = names.slice(0, MOST_LISTED).map((name) => make('li', {}, item(name)));
  const rest = names.length - items.length;
  if (rest > 0) items.push(make('li', { className: 'hint' }, `and ${rest} more`));
  return [make('h3', {}, title), make('ul', { className: 'data-list' }, ...items)];
}

function folded([title, list]: HTMLElement[]): HTMLElement[] {
  const summary = make('summary', { className: 'hint' }, title?.textContent);
  return list ? [make('details', {}, summary, list)] : [];
}

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

export class Misses {
  constructor(
    private readonly needs: Needs,
    private readonly join: Join,
    private readonly match: Match,
    private readonly onMatch: (match: Match) => void,
  ) {}

  summary(): HTMLElement {
    const found = matchCount(this.join);
    const all = found + this.join.rowsWithoutShape.length;
    const text = `${found.toLocaleString('en')} of ${counted(all, 'row')} found a shape.`;
    const className = `note table-summary ${found === all ? 'good' : 'warn'}`;
    return make('p', { className }, all > 0 ? text : 'No rows have come yet.');
  }

  /** A cell that is no number looks on the drawing as if it were missing. */
  unread(): HTMLElement[] {
    const { rows, key = '', formula = '' } = flatJoin(this.join);
    const odd = rowsWithoutNumber(rows, formula);
    if (odd.length === 0) return [];
    const quoted = odd.slice(0, MOST_QUOTED).map((row) => `${row[key]} has “${row[formula]}”`);
    const text = `No number, and so no colour, in ${counted(odd.length, 'row')}: ${quoted.join(', ')}`;
    const end = odd.length > MOST_QUOTED ? '…' : '.';
    return [make('p', { className: 'note warn table-unread' }, text + end)];
  }

  /** The rows that need a click. */
  strays(): HTMLElement[] {
    const title = 'Pick a row, and then click its shape';
    return listOf(title, this.join.rowsWithoutShape, (key) => this.stray(key));
  }

  /** What is worth a look, and needs nothing. */
  others(): HTMLElement[] {
    const { shapesWithoutRow, repeatedKeys } = this.join;
    const repeats = `${counted(repeatedKeys.length, 'key')} in more than one row. The last counts`;
    const bare = `${counted(shapesWithoutRow.length, 'shape')} with no row`;
    const mended = Object.keys(this.match);
    const matched = `${counted(mended.length, 'row')} matched by a label or a click`;
    return [
      ...listOf(repeats, repeatedKeys, (key) => make('span', {}, key)),
      ...folded(listOf(matched, mended, (key) => this.mended(key))),
      ...folded(listOf(bare, shapesWithoutRow, (name) => this.shape(name))),
    ];
  }

  private stray(key: string): HTMLElement {
    const ask = (): void =>
      askForShape(this.needs.selection, row, `Click the shape that is “${key}”`, (shape) =>
        this.mend(key, this.meantBy(shape)),
      );
    const row = button(key, ask, { icon: 'target', className: 'miss', title: key });
    row.setAttribute('aria-pressed', 'false');
    row.dataset.key = key;
    this.outlines(
      row,
      Object.entries(this.join.ambiguousKeys).find(([each]) => each === key)?.[1] ?? [],
    );
    return row;
  }

  private mended(key: string): HTMLElement {
    const shape = this.match[key]!;
    const rest = Object.fromEntries(Object.entries(this.match).filter(([each]) => each !== key));
    const undo = iconButton('close', `Unmatch ${key}`, () => this.onMatch(rest));
    const text = make('span', { className: 'grow' }, isMadeUp(shape) ? key : `${key} → ${shape}`);
    return this.outlines(make('div', { className: 'row' }, text, undo), [shape]);
  }

  private shape(name: string): HTMLElement {
    const select = (): void => this.needs.selection.select([name]);
    return this.outlines(button(name, select, { className: 'quiet' }), [name]);
  }

  private outlines(element: HTMLElement, shapes: readonly string[]): HTMLElement {
    const { selection } = this.needs;
    element.onpointerenter = element.onfocus = () => selection.hover(shapes);
    element.onpointerleave = element.onblur = () => selection.hover([]);
    return element;
  }

  /** A click on a room's label means the room. So does one on its furniture, if it lacks a row. */
  private meantBy(clicked: string): string {
    const { stage } = this.needs;
    const { diagram } = stage;
    const peers = new Set<unknown>(this.join.shapesWithoutRow.map((name) => diagram.shape(name)));
    const isText = (name: string): boolean => Boolean(diagram.shape(name)?.closest('text'));
    const element = diagram.shape(clicked);
    if (!element || peers.has(element) || !(isText(clicked) || isMadeUp(clicked))) return clicked;
    const { x, y, width, height } = element.getBoundingClientRect();
    const under = stage.shapesAt(x + width / 2, y + height / 2);
    const isFigure = (name: string): boolean =>
      !isText(name) && !diagram.shape(name)?.contains(element);
    const peer = under.find((name) => peers.has(diagram.shape(name)));
    return peer ?? (isText(clicked) ? under.find(isFigure) : undefined) ?? clicked;
  }

  private mend(key: string, shape: string): void {
    const { diagram } = this.needs.stage;
    const isSame = (name: string): boolean => diagram.shape(name) === diagram.shape(shape);
    const [owner] = Object.entries(this.join.matches).find(([, name]) => isSame(name)) ?? [];
    if (owner === undefined) this.onMatch({ ...this.match, [key]: shape });
    else this.needs.session.complain(`That shape already shows the row “${owner}”.`);
  }
}
