import { lastOf } from '../../../base/built-ins';
import { addTo } from '../../../base/add-to';
import { quoted } from '../../text';
import { advance, expected, mayEnd, start, type Named, type Places } from './match';
import type { Particle } from './particle';

function wanted(model: Particle, places: Places): string {
  const leaves = expected(model, places);
  const names = leaves.map(({ name }) => name ?? 'an element of another schema');
  if (names.length === 0) return 'nothing more';
  return names.length === 1 ? quoted(names) : `one of ${quoted(names)}`;
}

/** Follows an element's children as they come, and says why an XSD would refuse them. */
export class Verdict {
  constructor(
    private readonly model: Particle,
    private readonly places: Places = start,
    /** How many times in a row the last name came. */
    private readonly run: { name?: string; length: number } = { length: 0 },
    readonly fault?: string,
  ) {}

  /** The verdict once these have come too. This one stays as it is. */
  after(children: (Named & { label?: string })[]): Verdict {
    const { model } = this;
    let { places, run, fault } = this;
    for (const child of children) {
      if (fault) break;
      const name = child.label ?? child.name;
      const next = advance(model, places, child);
      if (next.length === 0) {
        fault =
          name === run.name
            ? `has more than ${run.length} of ${quoted([name])} in a row, but its XSD asks for ${wanted(model, places)} then`
            : `has ${quoted([name])} where its XSD asks for ${wanted(model, places)}`;
      }
      run = { name, length: name === run.name ? run.length + 1 : 1 };
      places = next;
    }
    return new Verdict(model, places, run, fault);
  }

  /** The fault, if there are no more children. */
  final(): string | undefined {
    const { model, places, fault } = this;
    return (
      fault ??
      (mayEnd(model, places) ? undefined : `ends where its XSD asks for ${wanted(model, places)}`)
    );
  }
}

/**
 * An order of the children that the model takes, in which those of one name keep theirs. It tries
 * the given order first, and gives up soon, since there may be none.
 */
export function arrange<Child extends Named>(
  model: Particle,
  children: Child[],
): Child[] | undefined {
  const byName = new Map<string, Child[]>();
  for (const child of children) addTo(byName, child.name, child);
  const queues = [...byName.values()].map((all) => ({ all, used: 0 }));
  /** For each child placed: where that led, and the queue that it came from. */
  const trail: { places: Places; queue: number }[] = [];
  let next = 0;
  for (let steps = 5000 + children.length * queues.length * 2; steps > 0; steps--) {
    const places = lastOf(trail)?.places ?? start;
    if (trail.length === children.length && mayEnd(model, places)) {
      for (const queue of queues) queue.used = 0;
      return trail.map(({ queue }) => queues[queue]!.all[queues[queue]!.used++]!);
    }
    const queue = queues[next];
    if (!queue) {
      const last = trail.pop();
      if (!last) return undefined;
      queues[last.queue]!.used--;
      next = last.queue + 1;
      continue;
    }
    const child = queue.all[queue.used];
    const after = child ? advance(model, places, child) : [];
    if (after.length > 0) {
      trail.push({ places: after, queue: next });
      queue.used++;
    }
    next = after.length > 0 ? 0 : next + 1;
  }
  return undefined;
}
