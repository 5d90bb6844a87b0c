import { SvgWireError } from '../../base/errors';
import type { Decimal } from '../values/decimal';
import { show } from '../values/fault';
import { searchWild } from '../values/wildcards';
import type { Definition, Help } from './definition';
import { position, sought } from './text';

function findExactly(part: string, text: string, from: number): number {
  const characters = [...text];
  if (from > characters.length) return -1;
  const at = text.indexOf(sought(part, text), characters.slice(0, from).join('').length);
  return at < 0 ? at : [...text.slice(0, at)].length;
}

const finder = (find: (part: string, text: string, from: number) => number): Definition => ({
  inputs: 'part:text text:text start:number?',
  output: 'number',
  run(part: string, text: string, start: Decimal = 1) {
    const at = find(part, text, position(start) - 1);
    if (at >= 0) return at + 1;
    const message = `${show(part)} is not in ${show(text)}. Put IFERROR around, or use CONTAINS.`;
    throw new SvgWireError('no-match', message);
  },
});

export const searches = {
  find: finder(findExactly),
  search: finder(searchWild),
} satisfies Record<string, Definition>;

export const searchesHelp: Help<typeof searches> = {
  find: ['Where a part starts, from 1. It is an error if it is not there.', 'FIND("L", name)', 5],
  search: [
    'The same in any case, with * for any text and ? for any character.',
    'SEARCH("l?c", name)',
    9,
  ],
};
