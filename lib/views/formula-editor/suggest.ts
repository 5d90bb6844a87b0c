import { printName } from '../../engine/formula/print';
import type { OperatorInfo } from '../../engine/operators/reference';
import { foldedName, functionNameOf } from '../../engine/operators/type-names';

/** Something that a formula can read. */
export interface FormulaName {
  /** As it is. The editor puts it in brackets if it needs them. */
  name: string;
  /** How a formula writes it, where that is more than one name, as a path is. */
  written?: string;
  help?: string;
}

export type FormulaFunction = Pick<OperatorInfo, 'type' | 'aliases' | 'inputs' | 'help'>;

export interface Suggestion {
  /** What takes the place of the word that was typed. */
  text: string;
  help: string;
  isFunction: boolean;
}

const MOST = 50;

const plain = (text: string): string => text.replace(/[[\]]/g, '').toLowerCase();

/** The lower, the better the name fits what was typed. */
function rankOfName(name: string, typed: string): number | undefined {
  const whole = plain(name);
  const last = whole.slice(whole.lastIndexOf('.') + 1).replace(/^[@#]/, '');
  if (whole === typed || last === typed) return 0;
  if (last.startsWith(typed)) return 1;
  // Of what lies below a path, its own fields come before theirs.
  if (whole.startsWith(typed)) return whole.includes('.', typed.length) ? 4 : 1;
  return typed.length > 1 && whole.includes(typed) ? 5 : undefined;
}

function rankOfFunction(name: string, typed: string): number | undefined {
  if (name === typed) return 0.5;
  if (name.startsWith(typed)) return 2;
  return typed.length > 2 && name.includes(typed) ? 6 : undefined;
}

const spellingsOf = ({ type, aliases }: FormulaFunction): string[] => [
  functionNameOf(type),
  ...aliases.map((alias) => alias.toUpperCase()),
];

/** The operator that a formula calls by a name. Its own name outranks another's alias. */
export function operatorNamed(
  name: string,
  operators: readonly FormulaFunction[],
): FormulaFunction | undefined {
  const isSame = (spelling: string): boolean => foldedName(spelling) === foldedName(name);
  return (
    operators.find(({ type }) => isSame(functionNameOf(type))) ??
    operators.find(({ aliases }) => aliases.some(isSame))
  );
}

/** The names and functions that a word may be the start of, the likeliest first. */
export function suggest(
  word: string,
  names: readonly FormulaName[],
  operators: readonly FormulaFunction[],
): Suggestion[] {
  const found: [rank: number, text: string, about: FormulaName | FormulaFunction][] = [];
  const typed = plain(word);
  for (const each of names) {
    const written = each.written ?? printName(each.name);
    const rank = rankOfName(written, typed);
    if (rank !== undefined) found.push([rank, written, each]);
  }
  for (const operator of /^\w*$/.test(word) ? operators : []) {
    const [best] = spellingsOf(operator)
      .map((text) => ({ text, rank: rankOfFunction(foldedName(text), foldedName(word)) }))
      .filter(({ rank }) => rank !== undefined)
      .sort((a, b) => a.rank! - b.rank!);
    if (best) found.push([best.rank!, best.text, operator]);
  }
  return found
    .sort(([a], [b]) => a - b)
    .slice(0, MOST)
    .map(([, text, about]) => ({ text, help: about.help ?? '', isFunction: 'aliases' in about }));
}
