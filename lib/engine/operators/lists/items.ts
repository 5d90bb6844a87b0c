import { itemAt, lastOf } from '../../../base/built-ins';
import { type Decimal, whole } from '../../values/decimal';
import { skipsBlanksInLists } from '../blanks';
import type { Definition } from '../definition';
import { join } from '../everyday/text';

function itemAtPosition(values: unknown[], position: Decimal): unknown {
  const at = whole(position);
  return at < 0 ? itemAt(values, at) : values[at - 1];
}

export const items = {
  join: {
    inputs: 'values:text separator:text?',
    output: 'text',
    blanks: skipsBlanksInLists,
    fold: (values: string[], separator = ', ') => join(values, separator),
  },
  first: { inputs: 'values', output: 'any', fold: (values: unknown[]) => values[0] },
  last: { inputs: 'values', output: 'any', fold: (values: unknown[]) => lastOf(values) },
  itemAt: { inputs: 'values position:number', output: 'any', fold: itemAtPosition },
} satisfies Record<string, Definition>;
