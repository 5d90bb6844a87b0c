import { clashes } from '../../../engine/compiler/clashes';
import type { Path, Term } from '../../../engine/program/term';
import { type Spell, isNoisy, textOf } from './example';
import type { Doubt } from './findings';
import { type Column, FAILED, type Frame } from './frame';
import { unlessRefused } from './work';

/** What is wanted in one row of a frame. */
export interface Case<Wanted = unknown> {
  row: number;
  wanted: Wanted;
}

/** How a field of the target takes values. */
interface Leaf {
  path: Path;
  kind: string;
  convert(value: unknown): unknown;
  spell: Spell;
}

/** A rule that may fit. */
export interface Guess {
  term: Term;
  /** Added to its size, where that does not tell how likely it is. */
  penalty?: number;
  /** Bits in its favour that the values do not show. */
  bonus?: number;
  /** Why it is unsure, however well it fits. */
  doubt?: Doubt;
  /** Set where it only repeats what the example holds. It is offered, and never wired. */
  isMemorised?: boolean;
}

/** Proposes rules of one kind. It may go by a single case, since each is then checked on all. */
export type Finder = (question: Question) => Iterable<Guess>;

/** Which rule gives these values in these rows? */
export class Question {
  /** The cases that want a value, and not null, an empty text or nothing. */
  readonly filled: Case[];
  /** The first few of those that differ from each other, with their values as text. */
  readonly witnesses: (Case & { text: string })[] = [];
  private readonly answers = new Map<Column, boolean>();

  constructor(
    readonly frame: Frame,
    readonly leaf: Leaf,
    readonly cases: Case[],
  ) {
    this.filled = cases.filter(({ wanted }) => textOf(wanted));
    for (const each of this.filled) {
      const text = textOf(each.wanted)!;
      if (this.witnesses.length === 8) break;
      if (this.witnesses.every((other) => other.text !== text))
        this.witnesses.push({ ...each, text });
    }
  }

  about(cases: Case[]): Question {
    return new Question(this.frame, this.leaf, cases);
  }

  /** Whether a column gives what one case wants, but for the noise of binary arithmetic. */
  gives(column: Column, each: Case): boolean {
    return this.givesExactly(column, each) || isNoisy(each.wanted, column.text(each.row));
  }

  givesExactly(column: Column, { row, wanted }: Case): boolean {
    const { convert, spell } = this.leaf;
    const value = column.inRow(row);
    const written = value === FAILED ? FAILED : unlessRefused(() => convert(value), FAILED);
    return written !== FAILED && spell(written) === spell(wanted);
  }

  fits(term: Term): boolean {
    const column = this.frame.column(term);
    if (!column || clashes(column.type, this.leaf.kind)) return false;
    if (!this.answers.has(column)) {
      const isGiven = (each: Case): boolean => this.gives(column, each);
      this.answers.set(column, this.witnesses.every(isGiven) && this.cases.every(isGiven));
    }
    return this.answers.get(column)!;
  }

  /** The first of some spellings of one rule that fits. */
  firstFit(terms: Term[], manner: Omit<Guess, 'term'> = {}): Guess[] {
    const term = terms.find((each) => this.fits(each));
    return term ? [{ term, ...manner }] : [];
  }
}
