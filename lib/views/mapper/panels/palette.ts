import { select } from 'd3-selection';
import { clamp } from '../../../base/geometry';
import { View } from '../../../base/view';
import type { Catalogue } from '../../../engine/operators/catalogue';
import { nameOfType } from '../../../engine/operators/type-names';
import { add, addInput, uniqueId, type Drawn } from '../elements';
import { familyOf, hueOf, listedTypes } from '../operators/families';
import type { OperatorHelp } from '../operators/help';
import { followDrag } from '../input/drag';
import type { Wording } from '../state/wording';
import type { Placing } from './placing';

/** How well an operator answers a search. The best comes first. */
const ranks = { isNamed: 0, startsName: 1, inName: 2, inHelp: 3, nowhere: 4 };

interface PaletteNeeds {
  wording: Wording;
  help: OperatorHelp;
  placing: Placing;
}

/** The catalogue, to search and to add from. It triggers `toggle` when it opens or closes. */
export class PaletteView extends View {
  private readonly listId = uniqueId();
  private readonly search: Drawn<HTMLInputElement>;
  private readonly list: Drawn;
  private readonly footer: Drawn;
  /** The types of the operators that are listed. */
  private found: string[] = [];
  /** The index of the operator that Enter adds. */
  private active = 0;
  /** Whether the footer has the active operator's help, and not a hint. */
  private showsHelp = false;

  constructor(
    private readonly catalogue: Catalogue,
    private readonly needs: PaletteNeeds,
  ) {
    super({ className: 'sw-palette' });
    const { say } = needs.wording;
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
    this.footer = add(panel, 'div', 'sw-help');
    this.listenToChoices();
    panel.on('pointerenter focusin', () => this.fetchHelp());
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
    const { list, query } = this;
    this.found = query ? this.matching(query) : listedTypes(this.catalogue);
    list.selectChildren().remove();
    let family: string | undefined;
    let group = list;
    for (const [at, type] of this.found.entries()) {
      if (!query && familyOf(type) !== family) {
        family = familyOf(type);
        group = this.addFamily(type);
      }
      this.addChoice(group, type, at);
    }
    this.activate(0);
    if (!query) this.showHint('paletteHint');
    else if (this.found.length === 0) this.showHint('noMatch');
    return this;
  }

  private get query(): string {
    return this.search.node()!.value.trim().toLowerCase();
  }

  private familyLabelOf(type: string): string {
    return this.needs.wording.say(`family.${familyOf(type)}`);
  }

  private rankOf(type: string, query: string): number {
    const { wording, help } = this.needs;
    const spellings = [wording.labelOf(type), nameOfType(type), ...help.aliasesOf(type)];
    const names = spellings.map((name) => name.toLowerCase());
    if (names.includes(query)) return ranks.isNamed;
    if (names.some((name) => name.startsWith(query))) return ranks.startsName;
    if (names.some((name) => name.includes(query))) return ranks.inName;
    const about = `${this.familyLabelOf(type)}\n${help.textOf(type)}`.toLowerCase();
    return about.includes(query) ? ranks.inHelp : ranks.nowhere;
  }

  private matching(query: string): string[] {
    return listedTypes(this.catalogue)
      .map((type) => ({ type, rank: this.rankOf(type, query) }))
      .filter(({ rank }) => rank !== ranks.nowhere)
      .sort((a, b) => a.rank - b.rank)
      .map(({ type }) => type);
  }

  /** A family that is scrolled out of view is neither laid out nor painted. */
  private addFamily(first: string): Drawn {
    const label = this.familyLabelOf(first);
    const size = this.found.filter((type) => familyOf(type) === familyOf(first)).length;
    const group = add(this.list, 'div', 'sw-group')
      .attr('role', 'group')
      .attr('aria-label', label)
      .style('--sw-lines', size + 1);
    add(group, 'div', 'sw-family').attr('aria-hidden', true).text(label);
    return group;
  }

  private addChoice(group: Drawn, type: string, at: number): void {
    const { wording, help } = this.needs;
    add(group, 'div', 'sw-choice')
      .attr('role', 'option')
      .attr('id', `${this.listId}-${at}`)
      .attr('data-type', type)
      .attr('title', help.textOf(type))
      .style('--sw-hue', hueOf(type))
      .text(wording.labelOf(type));
  }

  /** One listener of each kind serves the whole list. */
  private listenToChoices(): void {
    const { placing } = this.needs;
    const onChoice = (name: string, act: (type: string, event: PointerEvent) => void): void => {
      this.list.on(name, (event: PointerEvent) => {
        const { type } = (event.target as HTMLElement).dataset;
        if (type) act(type, event);
      });
    };
    onChoice('pointerover', (type) => this.activate(this.found.indexOf(type)));
    onChoice('click', (type) => placing.insert(type, this));
    onChoice('pointerdown', (type, press) => {
      if (press.button === 0) followDrag(press, placing.drag(type, this));
    });
  }

  /** Gives the element of the operator that is now active. */
  private activate(index: number): HTMLElement | undefined {
    const { help } = this.needs;
    const type = this.found[index];
    const choices = this.list.selectAll<HTMLElement, unknown>('.sw-choice');
    const choice = choices.nodes()[index];
    this.active = index;
    this.showsHelp = true;
    choices.attr('aria-selected', (_, at) => at === index);
    this.search.attr('aria-activedescendant', choice?.id ?? null);
    if (type) this.footer.text(help.textOf(type)).append('div').text(help.exampleOf(type));
    return choice;
  }

  private showHint(key: 'paletteHint' | 'noMatch'): void {
    this.showsHelp = false;
    this.footer.text(this.needs.wording.say(key));
  }

  private fetchHelp(): void {
    const { help } = this.needs;
    const showFetched = (): void => {
      // A search looks in the help too. Otherwise the list stays, since it may be under a press.
      if (this.query) return void this.render();
      this.list.selectAll('.sw-choice').attr('title', (_, at) => help.textOf(this.found[at]!));
      if (this.showsHelp) this.activate(this.active);
    };
    help.fetch(showFetched, (reason) => this.footer.text(reason));
  }

  private onKey(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const chosen = this.found[this.active];
    if (step) {
      event.preventDefault();
      const choice = this.activate(clamp(this.active + step, 0, this.found.length - 1));
      choice?.scrollIntoView({ block: 'nearest' });
    } else if (event.key === 'Enter' && chosen && !event.isComposing) {
      this.needs.placing.insert(chosen, this);
    }
  }
}
