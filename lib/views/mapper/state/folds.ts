// The operators behind a target's row can be folded into a chip that shows their formula. Operators
// that are wired to each other form a group, and fold together, so each row that a group feeds has
// its own chip. A group is folded while none of it has a saved place and nobody has asked to see it.
// So folds need nothing in the saved file, and unfolding does not change the mapping.

import type { End } from '../../../engine/saved/saved';
import type { Connector } from '../../../models/mapping/connector';
import { Container } from '../../../models/mapping/container';
import type { Mapping } from '../../../models/mapping/mapping';
import type { Operator } from '../../../models/mapping/operator';
import type { Edits } from './edits';

export interface Group {
  operators: Operator[];
  /** The connectors from it to the target. */
  outlets: Connector[];
  /** Whether all of it leads to the target, so that chips would tell of every operator. */
  canFold: boolean;
  isFolded: boolean;
}

const hasPlace = (operator: Operator): boolean => operator.get('x') !== undefined;

/** An operator, and all those that are wired to it through other operators. */
function wiredTo(first: Operator, { connectors, operators }: Mapping): Operator[] {
  const found = new Set([first]);
  // The loop also visits what it adds.
  for (const { id } of found) {
    const before = connectors.findFromTarget(id).map(({ from }) => from);
    const after = connectors.findFromSource(id).map(({ to }) => to);
    for (const end of [...before, ...after]) {
      if ('port' in end) found.add(operators.get(end.operator));
    }
  }
  return [...found];
}

/** Knows which operators are folded. */
export class Folds {
  private readonly byOperator = new Map<string, Group>();
  /** Operators with no saved place that are shown all the same. */
  private readonly opened = new WeakSet<Operator>();

  constructor(private readonly edits: Edits) {
    edits.on('edited', () => this.dropUnused());
  }

  get groups(): Group[] {
    return [...new Set(this.byOperator.values())];
  }

  get hasGroups(): boolean {
    return this.byOperator.size > 0;
  }

  /** Reads the mapping again. */
  regroup(): void {
    this.byOperator.clear();
    for (const operator of this.edits.mapping.operators.models) {
      if (operator instanceof Container || this.byOperator.has(operator.id)) continue;
      const group = this.groupAround(operator);
      for (const { id } of group.operators) this.byOperator.set(id, group);
    }
  }

  hides(id: string): boolean {
    return this.byOperator.get(id)?.isFolded ?? false;
  }

  /** The group of an operator's port, or the one that feeds a target's node. */
  groupAt(end: End): Group | undefined {
    if ('port' in end) return this.byOperator.get(end.operator);
    const [connector] = this.edits.mapping.connectors.findFromTarget(end);
    return connector && this.byOperator.get(connector.from.operator);
  }

  /** Folding gives up the places of the boxes, and is an edit only if they have any. */
  mayFold(group: Group): boolean {
    const isAllowed = this.edits.editable || !group.operators.some(hasPlace);
    return group.canFold && !group.isFolded && isAllowed;
  }

  /** This and `fold` take effect at the next `regroup`. */
  unfold({ operators }: Group): void {
    for (const operator of operators) if (!hasPlace(operator)) this.opened.add(operator);
  }

  fold({ operators }: Group): void {
    for (const operator of operators) {
      this.opened.delete(operator);
      operator.set({ x: undefined, y: undefined });
    }
  }

  private groupAround(first: Operator): Group {
    const { mapping } = this.edits;
    const operators = wiredTo(first, mapping);
    const leaving = operators.map(({ id }) => mapping.connectors.findFromSource(id));
    const outlets = leaving.flat().filter(({ to }) => 'path' in to);
    const canFold = outlets.length > 0 && leaving.every(({ length }) => length > 0);
    const isShown = operators.some((each) => hasPlace(each) || this.opened.has(each));
    const group = { operators, outlets, canFold, isFolded: canFold && !isShown };
    // A box that is being wired must not vanish at the moment that it reaches the target.
    if (!group.isFolded) this.unfold(group);
    return group;
  }

  /** A chip goes with its connector, where boxes would be left lying on the canvas. */
  private dropUnused(): void {
    const { connectors, operators } = this.edits.mapping;
    const hidden = this.groups.flatMap((group) => (group.isFolded ? group.operators : []));
    const isUnused = (operator: Operator): boolean =>
      operators.get(operator.id) === operator &&
      connectors.findFromSource(operator.id).length === 0;
    for (
      let unused = hidden.filter(isUnused);
      unused.length > 0;
      unused = hidden.filter(isUnused)
    ) {
      operators.remove(unused);
    }
  }
}
