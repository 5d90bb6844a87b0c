import { select } from 'd3-selection';
import { clamp } from '../../../base/geometry';
import { View } from '../../../base/view';
import { listOperators, type OperatorInfo } from '../../../engine/operators/reference';
import type { Mapping } from '../../../models/mapping/mapping';
import { hueOf } from '../canvas/operator';
import { add, addInput, uniqueId, type Drawn } from '../elements';
import { followDrag } from '../input/drag';
import type { Wording } from '../state/wording';
import type { Placing } from './placing';

/** How well an operator answers a search. The best comes first. */
const ranks = { isNamed: 0, startsName: 1, inName: 2, inHelp: 3, nowhere: 4 };

/** The catalogue, to search and to add from. It triggers `toggle` when it opens or closes. */
export class PaletteView extends View {
  private readonly listId = uniqueId();
  private readonly search: Drawn<HTMLInputElement>;
  private readonly list: Drawn;
  private readonly help: Drawn;
  private found: OperatorInfo[] = [];
  /** The index of the operator that Enter adds. */
  private active = 0;

  constructor(
    private readonly mapping: Mapping,
    private readonly wording: Wording,
    private readonly placing: Placing,
  ) {
    super({ className: 'sw-palette' });
    const { say } = wording;
    const panel = select(this.el).property('hidden', true);
    this.search = addInput(panel, say('findOperator'))
      .attr('type', 'search')
      .attr('role', 'combobox')
      .attr('aria-expanded', true)
      .attr('aria-controls', this.listId)
      .attr('placeholder', say('findOperator'))
      .on('input', () => this.render())
      .on('keydown', (event: KeyboardEvent) => this.onKey(event));
    this.list = add(panel, 'div')
      .attr('id', this.listId)
      .attr('role', 'listbox')
      .attr('aria-label', say('operators'))
      .attr('tabindex', -1);
    this.help = add(panel, 'div', 'sw-help');
  }

  get isOpen(): boolean {
    return !this.el.hidden;
  }

  toggle(): void {
    this.el.hidden = this.isOpen;
    if (this.isOpen) this.render();
    this.trigger('toggle');
  }

  open(): void {
    if (!this.isOpen) this.toggle();
  }

  /** Opens it, ready for a search. */
  focus(): void {
    const search = this.search.node()!;
    this.open();
    search.focus();
    search.select();
  }

  /** In a narrow editor the palette lies over the canvas, and would hide a new operator. */
  makeWay(): void {
    if (this.isOpen && getComputedStyle(this.el).position === 'absolute') this.toggle();
  }

  override render(): this {
    const { list } = this;
    const { say } = this.wording;
    const query = this.search.node()!.value.trim().toLowerCase();
    const all = listOperators(this.mapping.catalogue);
    this.found = query ? this.matching(all, query) : all;
    list.selectChildren().remove();
    for (const [at, info] of this.found.entries()) {
      const startsFamily = !query && info.family !== this.found[at - 1]?.family;
      if (startsFamily) {
        add(list, 'div', 'sw-family').attr('aria-hidden', true).text(this.familyOf(info));
      }
      this.addChoice(info, at);
    }
    this.activate(0);
    if (!query) this.help.text(say('paletteHint'));
    else if (this.found.length === 0) this.help.text(say('noMatch'));
    return this;
  }

  private familyOf({ family }: OperatorInfo): string {
    return this.wording.say(`family.${family}`);
  }

  private helpOf({ type, help }: OperatorInfo): string {
    return this.wording.say(`help.${type}`, {}, help);
  }

  private rankOf(info: OperatorInfo, query: string): number {
    const { type, aliases } = info;
    const names = [this.wording.labelOf(type), type, ...aliases].map((name) => name.toLowerCase());
    if (names.includes(query)) return ranks.isNamed;
    if (names.some((name) => name.startsWith(query))) return ranks.startsName;
    if (names.some((name) => name.includes(query))) return ranks.inName;
    const about = `${this.familyOf(info)}\n${this.helpOf(info)}`.toLowerCase();
    return about.includes(query) ? ranks.inHelp : ranks.nowhere;
  }

  private matching(all: OperatorInfo[], query: string): OperatorInfo[] {
    return all
      .map((info) => ({ info, rank: this.rankOf(info, query) }))
      .filter(({ rank }) => rank !== ranks.nowhere)
      .sort((a, b) => a.rank - b.rank)
      .map(({ info }) => info);
  }

  private addChoice(info: OperatorInfo, at: number): void {
    const { placing } = this;
    const { type, family } = info;
    add(this.list, 'div', 'sw-choice sw-cut')
      .attr('role', 'option')
      .attr('id', `${this.listId}-${at}`)
      .attr('data-type', type)
      .attr('title', this.helpOf(info))
      .style('--sw-hue', hueOf(family))
      .text(this.wording.labelOf(type))
      .on('pointerenter', () => this.activate(at))
      .on('pointerdown', (press: PointerEvent) => {
        if (press.button === 0) followDrag(press, placing.drag(type, this));
      })
      .on('click', () => placing.insert(type, this));
  }

  /** Gives the element of the operator that is now active. */
  private activate(index: number): HTMLElement | undefined {
    const info = this.found[index];
    const choices = this.list.selectAll<HTMLElement, unknown>('.sw-choice');
    const choice = choices.nodes()[index];
    this.active = index;
    choices.attr('aria-selected', (_, at) => at === index);
    this.search.attr('aria-activedescendant', choice?.id ?? null);
    if (info) this.help.text(this.helpOf(info)).append('div').text(info.example);
    return choice;
  }

  private onKey(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const chosen = this.found[this.active];
    if (step) {
      event.preventDefault();
      const choice = this.activate(clamp(this.active + step, 0, this.found.length - 1));
      choice?.scrollIntoView({ block: 'nearest' });
    } else if (event.key === 'Enter' && chosen && !event.isComposing) {
      this.placing.insert(chosen.type, this);
    }
  }
}
