import { addTo } from '../../../base/add-to';
import { lastOf } from '../../../base/built-ins';
import { advance, mayEnd, start, type ChildName, type Positions } from './match';
import type { Particle } from './particle';

/** The children of one name, and how many of them have been placed. */
interface Queue<Child> {
  children: Child[];
  placed: number;
}

/** A child that has been placed, the index of its queue, and where it led. */
interface Move<Child> {
  child: Child;
  queueIndex: number;
  positions: Positions;
}

/**
 * An order of the children that the model takes, in which those of one name keep theirs. It places
 * one child after another and takes a move back at a dead end. It gives up soon, since there may be
 * no such order.
 */
export function arrange<Child extends ChildName>(
  model: Particle,
  children: Child[],
): Child[] | undefined {
  const byName = new Map<string, Child[]>();
  for (const child of children) addTo(byName, child.name, child);
  const queues = [...byName.values()].map((own): Queue<Child> => ({ children: own, placed: 0 }));
  const moves: Move<Child>[] = [];
  const mostSteps = 5000 + children.length * queues.length * 2;
  let queueIndex = 0;

  for (let steps = 0; steps < mostSteps; steps++) {
    const before = lastOf(moves)?.positions ?? start;
    if (moves.length === children.length && mayEnd(model, before)) {
      return moves.map(({ child }) => child);
    }
    const queue = queues[queueIndex];
    if (!queue) {
      const undone = moves.pop();
      if (!undone) return undefined;
      queues[undone.queueIndex]!.placed--;
      queueIndex = undone.queueIndex + 1;
      continue;
    }
    const child = queue.children[queue.placed];
    const positions = child ? advance(model, before, child) : [];
    if (child && positions.length > 0) {
      moves.push({ child, queueIndex, positions });
      queue.placed++;
      queueIndex = 0;
    } else queueIndex++;
  }
  return undefined;
}
