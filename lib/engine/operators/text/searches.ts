import { SvgWireError } from '../../../base/errors';
import type { Decimal } from '../../values/decimal';
import { show } from '../../values/fault';
import { searchWild } from '../../values/wildcards';
import type { Definition } from '../definition';
import { position, spendOnSearch } from '../everyday/text';

function findExactly(part: string, text: string, from: number): number {
  const characters = [...text];
  if (from > characters.length) return -1;
  spendOnSearch(part, text);
  const at = text.indexOf(part, characters.slice(0, from).join('').length);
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
