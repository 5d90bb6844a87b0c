import type { LeafKind, LeafType } from '../../schema/schema';
import type { Datatype } from './datatype';
import { order } from './numbers';
import { characters } from './texts';

const zone = '(Z|[+-]\\d\\d:\\d\\d)?$';
const day = '^-?\\d{4,}-\\d\\d-\\d\\d';
const clock = '\\d\\d:\\d\\d:\\d\\d(\\.\\d+)?';
const spellings: Partial<Record<LeafKind, string>> = {
  number: '^[-+]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d+)?$',
  integer: '^[-+]?\\d+$',
  boolean: '^(true|false|1|0)$',
  date: day + zone,
  datetime: `${day}T${clock}${zone}`,
  time: `^${clock}${zone}`,
};

export const isNumeric = ({ kind }: LeafType): boolean => kind === 'number' || kind === 'integer';

/** The datatype of a leaf that has no `xsd`, of which only the kind is known. */
export function datatypeOfKind(type: LeafType): Datatype {
  const spelling = new RegExp(spellings[type.kind] ?? '');
  const common: Datatype = {
    name: type.kind,
    family: 'string',
    whiteSpace: 'preserve',
    isValid: (text) => spelling.test(text),
  };
  if (!isNumeric(type)) return { ...common, length: characters };
  return {
    ...common,
    key: (text) => String(Number(text)),
    compare: (one, other) => order(Number(one), Number(other)),
  };
}
