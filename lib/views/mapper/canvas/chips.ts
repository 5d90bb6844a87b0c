import { select } from 'd3-selection';
import type { Box } from '../../../base/geometry';
import { endKey, type NodeEnd } from '../../../engine/saved/saved';
import { add, setAttributes, setText, type Drawn } from '../elements';
import type { Edits } from '../state/edits';
import type { Folds, Group } from '../state/folds';
import type { Wording } from '../state/wording';
import { pathKey, type Row } from '../tree/rows';
import type { Marks } from './marks';

/** No more of a formula than this goes into the page. */
const LONGEST = 400;

/** The least lane, which takes the button that folds a row's boxes. */
export const BUTTON_LANE = 30;

export interface ChipNeeds {
  edits: Edits;
  folds: Folds;
  marks: Marks;
  wording: Wording;
}

/**
 * The lane to the left of the target's rows. A row whose operators are folded has a chip there, with
 * their formula. One whose operators are shown has a button that folds them.
 */
export class Chips {
  private lane: Drawn | undefined;
  /** Those that have been printed since the mapping was last read, by `pathKey`. */
  private readonly formulas = new Map<string, string>();

  constructor(
    private readonly box: Drawn<SVGGElement>,
    private readonly needs: ChipNeeds,
  ) {}

  refresh(): void {
    this.formulas.clear();
  }

  /** The formula on a row's chip, if it has one. */
  formulaOf(row: Row): string | undefined {
    if (!this.groupOf(row)?.isFolded) return undefined;
    const key = pathKey(row.path);
    if (!this.formulas.has(key)) {
      this.formulas.set(key, this.needs.edits.shownFormula(this.endOf(row)).slice(0, LONGEST));
    }
    return this.formulas.get(key);
  }

  /** `area` is the lane in the box's own terms, and its top is that of the first of the `rows`. */
  draw(rows: Row[], area: Box): void {
    if (!this.lane && !rows.some((row) => this.groupOf(row))) return;
    this.lane ??= this.build();
    setAttributes(this.lane.node()!.parentElement!, { ...area });
    this.lane
      .selectChildren<HTMLElement, Row>()
      .data(rows, ({ path }) => pathKey(path))
      .join((enter) => enter.append<HTMLElement>('xhtml:div').classed('sw-slot', true))
      .each((row, at, slots) => this.fill(slots[at]!, row));
  }

  private endOf({ path }: Row): NodeEnd {
    return this.needs.edits.mapping.inTarget({ path });
  }

  private groupOf(row: Row): Group | undefined {
    const { folds } = this.needs;
    return row.isConnected && folds.hasGroups ? folds.groupAt(this.endOf(row)) : undefined;
  }

  /** A row tells a screen reader of its own formula. */
  private build(): Drawn {
    const holder = this.box.insert('foreignObject', '.sw-shadow').attr('class', 'sw-lane');
    return add(holder.attr('aria-hidden', true), 'xhtml:div');
  }

  private fill(slot: HTMLElement, row: Row): void {
    const { folds, marks, wording } = this.needs;
    const group = this.groupOf(row);
    const key = endKey(this.endOf(row));
    const isLit = marks.lit.has(key);
    // A layout that was made by hand stays clear of buttons until one of its rows is pointed at.
    const hasButton = group && folds.mayFold(group) && (isLit || !group.operators[0]!.has('x'));
    if (!group?.isFolded && !hasButton) return slot.replaceChildren();

    if (!slot.firstChild) {
      const made = add(select(slot), 'xhtml:div', 'sw-chip');
      add(made, 'xhtml:span', 'sw-fold');
      add(made, 'xhtml:span', 'sw-chip-text sw-cut');
    }
    const chip = slot.firstElementChild!;
    const formula = this.formulaOf(row) ?? '';
    const problem = marks.problems.get(key);
    const others = group.outlets.length - 1;
    const tooltip = [
      formula,
      others > 0 && wording.say('sharesBoxes', { count: others }),
      problem && wording.explain(problem),
    ];
    select(chip)
      .classed('sw-unfolded', !group.isFolded)
      .classed('sw-lit', isLit)
      .classed('sw-faulty', problem?.severity === 'error');
    setAttributes(chip, { title: tooltip.filter(Boolean).join('\n') });
    setAttributes(chip.firstElementChild!, {
      title: wording.say(group.isFolded ? 'unfold' : 'fold'),
    });
    setText(chip.lastElementChild!, formula);
  }
}
