import { select } from 'd3-selection';
import { SvgWireError } from '../../../base/errors';
import { NotFetched } from '../../../base/on-demand';
import { View } from '../../../base/view';
import { type NodeEnd, endKey } from '../../../engine/saved/saved';
import type { LikelyPair } from '../../../models/mapping/auto-map/auto-map';
import type { AutoMapOptions } from '../../../models/mapping/auto-map/pairing';
import type { Connector } from '../../../models/mapping/connector';
import type { Container } from '../../../models/mapping/container';
import { useStyles } from '../../styles';
import { type Drawn, add, addButton } from '../elements';
import { uncoverFields } from '../tree/large-schemas';
import type { ReviewNeeds, Sheet } from './needs';
import css from './review.css';

const keyOf = ({ from, to }: LikelyPair): string => endKey(from) + endKey(to);

/** Runs auto-map, and lists the pairs that it is not sure of. One key takes or skips each. */
export class OffersView extends View {
  private readonly list: Drawn;
  private readonly count: Drawn;
  private readonly skipped = new Set<string>();
  private offers: LikelyPair[] = [];
  /** What auto-map last ran with. There is none before that, and once a schema has changed. */
  private asked: AutoMapOptions | undefined;

  constructor(
    private readonly sheet: Sheet,
    private readonly needs: ReviewNeeds,
  ) {
    super({ className: 'sw-review sw-offers' });
    const { say } = needs.messages.wording;
    const { operators } = needs.edits.mapping;
    useStyles('mapper-review', css, sheet.body.node()!);
    sheet.body.node()!.append(this.el);
    this.count = add(sheet.tab, 'span', 'sw-count sw-neutral');
    add(select(this.el), 'div', 'sw-review-head sw-muted').text(say('offersHint'));
    this.list = add(select(this.el), 'div').attr('role', 'list').attr('aria-label', say('offers'));
    this.listenTo(needs.results, 'update', this.render);
    this.listenTo(operators, 'change:schema change:name', this.forget);
    this.listenTo(operators, 'add remove', (box: Container) => box.has('side') && this.forget());
  }

  autoMap(): void {
    const { edits, messages } = this.needs;
    const options = { samples: this.sampleData() };
    edits.attempt(() => edits.mapping.autoMap(options), {
      onDone: (wired) => {
        const count = wired.length;
        this.uncover(wired);
        this.asked = options;
        this.skipped.clear();
        this.render();
        const likely = this.offers.length;
        const key = likely > 0 ? 'autoMappedWithOffers' : 'autoMapped';
        messages.tell(messages.wording.say(key, { count, likely }));
        if (likely === 0) return;
        this.sheet.open();
        // The trees go on showing what has been wired.
        this.list.select<HTMLElement>('.sw-review-row').node()!.focus();
      },
    });
  }

  override render(): this {
    const all = this.asked ? this.needs.edits.mapping.likelyPairs(this.asked) : [];
    this.offers = all.filter((offer) => !this.skipped.has(keyOf(offer)));
    const { length } = this.offers;
    this.count.text(length);
    this.sheet.tab.property('hidden', length === 0);
    if (length === 0) this.sheet.leave();
    const rows = this.list.selectChildren<HTMLElement, LikelyPair>().data(this.offers, keyOf);
    rows.join((enter) =>
      enter.append('div').each((offer, at, all) => this.drawRow(all[at]!, offer)),
    );
    return this;
  }

  /** Opens the rows that hide new connectors. */
  private uncover(wired: Connector[]): void {
    const { edits } = this.needs;
    const { sources, target } = edits.mapping;
    const ends = wired.flatMap(({ from, to }) => [from, to] as NodeEnd[]);
    for (const container of [...sources, target]) {
      const own = ends.filter(({ operator }) => operator === container.id);
      uncoverFields(
        container,
        own.map(({ path }) => path),
      );
    }
  }

  private forget(): void {
    this.asked = undefined;
    this.render();
  }

  /** A sample that cannot be read is told of by the preview. */
  private sampleData(): Record<string, unknown> {
    const { samples } = this.needs.results;
    function dataOf(source: Container): unknown {
      try {
        return samples.read(source).value;
      } catch (error) {
        if (error instanceof NotFetched || !(error instanceof SvgWireError)) throw error;
        return undefined;
      }
    }
    const { sources } = samples.mapping;
    return Object.fromEntries(sources.map((source) => [source.get('name'), dataOf(source)]));
  }

  private drawRow(element: HTMLElement, offer: LikelyPair): void {
    const { wording } = this.needs.messages;
    const { say } = wording;
    const { operators, source } = this.needs.edits.mapping;
    const nameOf = (end: NodeEnd): string => wording.nameOf(end).replace(/\.#text$/, '');
    const { operator } = offer.from;
    const owner = operator === source.id ? '' : `${wording.titleOf(operators.get(operator))}: `;
    const row = select(element)
      .attr('class', 'sw-review-row')
      .attr('role', 'listitem')
      .attr('tabindex', 0)
      .on('click', ({ target }: MouseEvent) => {
        if (!(target as Element).closest('button')) this.focusRow(this.placeOf(offer));
      })
      .on('keydown', (event: KeyboardEvent) => this.keydown(event, offer));
    add(row, 'b').text(`${owner}${nameOf(offer.from)} → ${nameOf(offer.to)}`);
    add(row, 'span', 'sw-spacer sw-muted').text(offer.reasons.join(' · '));
    addButton(row, say('acceptOffer'), () => this.accept(offer)).classed('sw-offer', true);
    addButton(row, say('skipOffer'), () => this.skip(offer));
    row.selectAll('button').attr('tabindex', -1);
  }

  private keydown(event: KeyboardEvent, offer: LikelyPair): void {
    const actions: Record<string, (() => void) | undefined> = {
      Enter: () => this.accept(offer),
      Delete: () => this.skip(offer),
      Backspace: () => this.skip(offer),
      ArrowDown: () => this.focusRow(this.placeOf(offer) + 1),
      ArrowUp: () => this.focusRow(this.placeOf(offer) - 1),
    };
    const action = actions[event.key];
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    // A key that is held must not take pairs that nobody has seen.
    if (!event.repeat || event.key.startsWith('Arrow')) action();
  }

  private placeOf(offer: LikelyPair): number {
    return this.offers.findIndex((each) => keyOf(each) === keyOf(offer));
  }

  private accept(offer: LikelyPair): void {
    const { edits } = this.needs;
    edits.attempt(() => edits.mapping.connect(offer.from, offer.to), {
      onDone: () => this.moveOn(offer),
    });
  }

  private skip(offer: LikelyPair): void {
    this.skipped.add(keyOf(offer));
    this.moveOn(offer);
  }

  /** After the last offer, the focus goes to its row in the target. */
  private moveOn(offer: LikelyPair): void {
    const place = this.placeOf(offer);
    this.render();
    if (this.offers.length > 0) this.focusRow(place);
    else this.needs.selection.goTo(offer.to);
  }

  /** Also brings both fields into view. */
  private focusRow(wanted: number): void {
    const place = Math.max(0, Math.min(wanted, this.offers.length - 1));
    const { from, to } = this.offers[place]!;
    const { selection } = this.needs;
    selection.goTo(from);
    selection.goTo(to);
    (this.list.node()!.children[place] as HTMLElement).focus();
  }
}
