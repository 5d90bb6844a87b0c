// JSON is read as the elements that `json-to-xml` makes of it, since those keep every digit.

import { lastOf } from '../../../../base/built-ins';
import { trailOf, type Trail } from '../../../../formats/values/trail';
import { sequence } from '../markup';
import { call, sequenceOf, textLiteral } from '../xpath';
import type { Reader } from './reader';

const mapOf = (trail: Trail): string =>
  `map{${[...trail].map(([name, rest]) => `${textLiteral(name)}: ${mapOf(rest)}`).join(', ')}}`;

export const jsonReader: Reader = {
  member: ({ path }, parent) => `${parent}/*[@key = ${textLiteral(String(lastOf(path)))}]`,
  list: (_, at) => ({ items: call('sw:items', at), state: call('sw:json-presence', at) }),
  value: (_, at) => call('sw:json', at),
  presence: (at) => call('sw:json-presence', at),

  checks(located, mapped, document) {
    const members = located.filter(({ node }) => typeof lastOf(node.path) === 'string');
    if (members.length === 0) return [];
    const objects = sequenceOf([...new Set(members.map(({ parents }) => parents))]);
    return [
      sequence(call('sw:expect-objects', objects)),
      sequence(call('sw:expect-json-fields', document, mapOf(trailOf(mapped)))),
    ];
  },
};
