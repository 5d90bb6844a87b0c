import { View } from '../../base/view';
import type { Field } from '../api';
import type { Selection } from '../models/selection';
import type { Stage } from '../stage/stage';
import { make } from '../ui/elements';
import { icon } from '../ui/icons';
import { LayerList } from './layer-list';
import { flatten, lineOf, type Layer } from './layers';
import { foundRows, treeRows, type Row } from './rows';
import { kindOf, titleOf, wordsOf } from './titles';

/** The searchable tree of a drawing's layers. */
export class LayersPanel extends View {
  private readonly search = make('input', {
    id: 'find',
    type: 'search',
    className: 'input',
    placeholder: 'Find a shape',
    autocomplete: 'off',
    'aria-label': 'Find a shape',
  });
  private readonly found = make('p', { className: 'hint', role: 'status' });
  private readonly list = new LayerList((row) => this.drawRow(row));
  /** Whether a group is open, by its name, where that is not as it began. */
  private readonly opened = new Map<string, boolean>();
  private selected = new Set<Layer>();
  private isPicking = false;

  constructor(
    private readonly stage: Stage,
    private readonly selection: Selection,
  ) {
    super({ className: 'layers' });
    const { search, list } = this;
    this.el.append(make('div', { className: 'find' }, search, this.found), list.el);
    search.oninput = () => this.render().list.activate(0);
    search.onkeydown = (event) => this.onSearchKey(event);
    list.el.onclick = (event) => this.onClick(event);
    list.el.onkeydown = (event) => this.onKey(event);
    list.el.ondblclick = () => stage.zoomToSelection();
    list.el.onpointerover = (event) => selection.hover(this.namesAt(list.rowAt(event)));
    list.el.onpointerleave = () => selection.hover([]);
    this.listenTo(stage, 'show', () => {
      this.render();
      if (!stage.scene!.isRebuilt) list.activate(0);
    });
    this.listenTo(selection, 'select', this.follow);
  }

  /** With a layer, its row is brought into view. */
  override render(target?: Layer): this {
    const roots = this.stage.layers?.roots ?? [];
    const query = this.search.value.trim();
    const rows = query
      ? foundRows(roots, query, (layer) => this.textOf(layer))
      : treeRows(roots, (layer) => this.isOpen(layer));
    this.selected = new Set(this.stage.selectedLayers);
    this.found.textContent = query && `${rows.length.toLocaleString('en')} found`;
    this.list.show(
      rows,
      rows.findIndex(({ layer }) => layer === target),
    );
    return this;
  }

  /** Shows the row of a shape that was selected in the drawing. */
  private follow(): void {
    const [first] = this.isPicking ? [] : this.stage.selectedLayers;
    for (const group of lineOf(first?.parent)) this.opened.set(this.nameOf(group), true);
    this.render(first);
  }

  private nameOf(layer: Layer): string {
    return this.stage.layers!.nameOf(layer);
  }

  private namesAt(at: number): string[] {
    const row = this.list.rows[at];
    return row ? [this.nameOf(row.layer)] : [];
  }

  private isOpen(layer: Layer): boolean {
    const { all, roots } = this.stage.layers!;
    const isAlone = (layer.parent?.children ?? roots).length === 1;
    const holdsMost = (): boolean =>
      !layer.parent && flatten(layer.children).length > all.length / 2;
    return this.opened.get(this.nameOf(layer)) ?? (isAlone || holdsMost());
  }

  private fieldOn({ shape: { element } }: Layer): Field | undefined {
    const { diagram } = this.stage;
    const field = diagram.fieldAt(element);
    return field && diagram.shapesOf(field).includes(element) ? field : undefined;
  }

  private textOf(layer: Layer): string {
    const names = layer.shape.names.map(({ value }) => value);
    return [
      ...names,
      titleOf(layer, this.stage),
      wordsOf(layer),
      this.fieldOn(layer)?.get('name'),
    ].join(' ');
  }

  private drawRow({ layer }: Row): HTMLElement {
    const canOpen = layer.children.length > 0 && !this.search.value.trim();
    const field = this.fieldOn(layer);
    const title = titleOf(layer, this.stage);
    const chip = field?.get('type') === 'output' ? 'chip good' : 'chip';
    const fieldName = field?.get('name') === title ? field.get('type') : field?.get('name');
    const state = {
      'aria-selected': this.selected.has(layer),
      'aria-expanded': canOpen ? this.isOpen(layer) : undefined,
    };
    return make(
      'div',
      { role: 'treeitem', title, ...state },
      make('span', { className: 'twisty' }, canOpen && icon('chevron')),
      icon(kindOf(layer)[1]),
      make('span', { className: 'layer-title' }, title),
      fieldName && make('span', { className: chip }, fieldName),
    );
  }

  private onClick(event: MouseEvent): void {
    const { list } = this;
    const at = list.rowAt(event);
    if (at < 0) return;
    const from = event.shiftKey ? list.active : at;
    list.active = at;
    const { layer } = list.rows[at]!;
    if ((event.target as Element).closest('[aria-expanded] .twisty'))
      this.open(layer, !this.isOpen(layer));
    else this.pick(from, at, event.ctrlKey || event.metaKey);
  }

  private open(layer: Layer, isOpen: boolean): void {
    this.opened.set(this.nameOf(layer), isOpen);
    this.render();
  }

  /** Selects a run of rows, or turns one on or off. */
  private pick(from: number, to: number, toggles = false): void {
    const rows = this.list.rows.slice(Math.min(from, to), Math.max(from, to) + 1);
    const names = rows.map(({ layer }) => this.nameOf(layer));
    if (!names[0] || (names.length === 1 && this.selection.offer(names[0]))) return;
    this.isPicking = true;
    if (toggles) this.selection.toggle(names[0]);
    else this.selection.select(names);
    this.isPicking = false;
    this.stage.reveal(names[0]);
  }

  /** Enter selects all that was found, and the down arrow goes to it. */
  private onSearchKey(event: KeyboardEvent): void {
    const { list } = this;
    if (event.key === 'Enter' && this.search.value.trim()) this.pick(0, list.rows.length - 1);
    if (event.key === 'ArrowDown') list.el.focus();
  }

  private onKey(event: KeyboardEvent): void {
    const { list } = this;
    const { active, rows } = list;
    const { layer } = rows[active]!;
    const isOpen = rows[active + 1]?.layer.parent === layer;
    const parent = rows.findIndex((row) => row.layer === layer.parent);
    const go = (at: number): void => {
      list.activate(at);
      this.selection.hover(this.namesAt(list.active));
    };
    const keys: Record<string, () => void> = {
      ArrowDown: () => go(active + 1),
      ArrowUp: () => go(active - 1),
      PageDown: () => go(active + 10),
      PageUp: () => go(active - 10),
      Home: () => go(0),
      End: () => go(rows.length),
      ArrowRight: () => (isOpen ? go(active + 1) : this.open(layer, true)),
      ArrowLeft: () => (isOpen || parent < 0 ? this.open(layer, false) : go(parent)),
      Enter: () => this.pick(active, active),
      ' ': () => this.pick(active, active, true),
    };
    if (!keys[event.key]) return;
    event.preventDefault();
    keys[event.key]!();
  }
}
