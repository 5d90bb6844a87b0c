import { itemAt, lastOf } from '../../../base/built-ins';
import { objectOf } from '../../../engine/spot';
import { ITEM, KEY, OTHER, branchKind, isBranch, pathText } from '../../../engine/program/term';
import { unwrapLists, type Type } from '../../../formats/schema/schema';
import type { Say } from '../texts';
import type { Row } from './rows';

export const kindMarks: Record<Exclude<Type['kind'], 'array'>, string> = {
  string: 'abc',
  number: '1.5',
  integer: '123',
  boolean: 'y/n',
  date: 'd/m',
  datetime: 'd:h',
  time: 'h:m',
  any: '?',
  object: '{ }',
};

export const isList = ({ spot }: Row): boolean => spot?.type.kind === 'array';

/** That a sample has a field does not make it required. */
export const isRequired = ({ spot }: Row): boolean =>
  !!spot?.member?.required && !spot.schema.sample;

export function kindOf({ spot }: Row): keyof typeof kindMarks {
  return spot ? unwrapLists(spot.schema, spot.type)[0].kind : 'any';
}

export function nameOf(row: Row, say: Say): string {
  const { path, spot } = row;
  const [last, name] = [lastOf(path), itemAt(path, -2)];
  if (last === undefined) return say(isList(row) ? 'records' : 'root');
  if (!spot) return pathText(path);
  if (typeof last === 'string') return last || '""';
  if (isBranch(last)) return say('asKind', { kind: say(`type.${branchKind(last)}`) });
  const unnamed = (): string => say(objectOf(spot.parent!)?.values ? 'otherFields' : 'everyField');
  if (last === KEY) return say('key', { name: name === OTHER ? unnamed() : name });
  if (last === OTHER) return unnamed();
  if (last === ITEM) return say('item');
  return `${name ?? say('records')} (${last + 1})`;
}

/** What the marks of a row say, in words. */
export function traitsOf(row: Row, say: Say): string[] {
  if (!row.spot) return [say('missing')];
  const marks = [isList(row) && say('list'), isRequired(row) && say('required')];
  return [say(`type.${kindOf(row)}`), ...marks.filter((mark) => typeof mark === 'string')];
}
