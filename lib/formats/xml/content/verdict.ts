import { quoted } from '../../quoted';
import { advance, expected, mayEnd, start, type ChildName, type Positions } from './match';
import type { Particle } from './particle';

/** The name of the last child, and how many times in a row it came. */
interface Run {
  name?: string;
  length: number;
}

/** What a model takes next, in words that end "its XSD asks for". */
function wanted(model: Particle, positions: Positions): string {
  const leaves = expected(model, positions);
  const names = leaves.map(({ name }) => name ?? 'an element of another schema');
  if (names.length === 0) return 'nothing more';
  return names.length === 1 ? quoted(names) : `one of ${quoted(names)}`;
}

function misfit(name: string, run: Run, next: string): string {
  if (name !== run.name) return `has ${quoted([name])} where its XSD asks for ${next}`;
  return `has more than ${run.length} of ${quoted([name])} in a row, but its XSD asks for ${next} then`;
}

/** Follows an element's children as they come, and says why an XSD would refuse them. */
export class Verdict {
  constructor(
    private readonly model: Particle,
    private readonly positions: Positions = start,
    private readonly run: Run = { length: 0 },
    readonly fault?: string,
  ) {}

  /** The verdict once these have come too. This one stays as it is. */
  after(children: (ChildName & { label?: string })[]): Verdict {
    const { model } = this;
    let { positions, run, fault } = this;
    for (const child of children) {
      if (fault) break;
      const name = child.label ?? child.name;
      const next = advance(model, positions, child);
      if (next.length === 0) fault = misfit(name, run, wanted(model, positions));
      run = { name, length: name === run.name ? run.length + 1 : 1 };
      positions = next;
    }
    return new Verdict(model, positions, run, fault);
  }

  /** The fault, if there are no more children. */
  final(): string | undefined {
    const { model, positions, fault } = this;
    if (fault || mayEnd(model, positions)) return fault;
    return `ends where its XSD asks for ${wanted(model, positions)}`;
  }
}
