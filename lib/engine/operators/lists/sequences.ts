import { SvgWireError } from '../../../base/errors';
import { limits } from '../../limits';
import type { Flow } from '../../program/flow';
import { spend } from '../../program/meter';
import type { Scope } from '../../program/scope';
import type { CallTerm } from '../../program/term';
import { isNothing } from '../../values/convert';
import { type Decimal, add, multiply, truncated } from '../../values/decimal';
import { refuse } from '../../values/fault';
import { reader } from '../build';
import type { Definition } from '../definition';

export function sequence([rows, columns = 1, start = 1, step = 1]: Decimal[]): Decimal[] {
  for (const count of [rows!, columns]) {
    if (truncated(count) < 0) refuse(count, 'is a negative count');
  }
  const length = truncated(rows!) * truncated(columns);
  if (length > limits.pairs) {
    throw new SvgWireError(
      'too-many-items',
      `SEQUENCE would make more than ${limits.pairs} items.`,
    );
  }
  spend(length);
  return Array.from({ length }, (_, at) => add(start, multiply(step, at)));
}

function buildSequence(term: CallTerm, scope: Scope): Flow {
  const read = reader('number', scope.program.options);
  const inputs = term.inputs.map((input) => input && scope.flow(input));
  const list = (): Decimal[] | undefined => {
    const values = inputs.map((input) => input && read(input.get()));
    const lacks = values.some((value, at) => inputs[at] && isNothing(value));
    return lacks ? undefined : sequence(values as Decimal[]);
  };
  const cursor = scope.cursorOf(term);
  const wired = inputs.filter((input) => input !== undefined);
  const flow = scope.combine(term, wired, () => cursor.item);
  return { ...flow, open: [...flow.open, ...scope.open({ cursor, list, origin: term })] };
}

export const sequences = {
  sequence: {
    inputs: 'rows:number columns:number? start:number? step:number?',
    output: 'number',
    build: buildSequence,
  },
} satisfies Record<string, Definition>;
