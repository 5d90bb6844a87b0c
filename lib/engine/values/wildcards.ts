import { lastOf } from '../../base/built-ins';
import { spend } from '../program/meter';

// A spreadsheet's wildcards: * is any text, ? any one character, and ~ takes the meaning from the
// character after it. Case does not count. Places are counted in code points, from 0.

/** What stands between two stars. `undefined` matches any character. */
type Stretch = (string | undefined)[];

const folded = (text: string): string[] => [...text].map((each) => each.toLowerCase());

function stretchesOf(pattern: string): Stretch[] {
  const stretches: Stretch[] = [[]];
  for (const token of pattern.match(/~[*?~]|./gsu) ?? []) {
    const character = token.replace(/^~(.)/, '$1').toLowerCase();
    if (token === '*') stretches.push([]);
    else lastOf(stretches)!.push(token === '?' ? undefined : character);
  }
  return stretches;
}

function fitsAt(stretch: Stretch, text: string[], at: number): boolean {
  spend(1 + stretch.length / 16);
  const hasRoom = at >= 0 && at + stretch.length <= text.length;
  return hasRoom && stretch.every((each, step) => each === undefined || each === text[at + step]);
}

/** Where the stretches, in order and each as early as it can be, start and end. */
function findInOrder(
  stretches: Stretch[],
  text: string[],
  from: number,
): [number, number] | undefined {
  let start: number | undefined;
  let at = from;
  for (const stretch of stretches) {
    while (at <= text.length && !fitsAt(stretch, text, at)) at++;
    if (at > text.length) return undefined;
    start ??= at;
    at += stretch.length;
  }
  return [start ?? from, at];
}

/** The place of the first match at or after `from`, or -1. */
export function searchWild(pattern: string, text: string, from: number): number {
  return findInOrder(stretchesOf(pattern), folded(text), from)?.[0] ?? -1;
}

/** Gives a test of whether a whole text matches. */
export function wildMatcher(pattern: string): (text: string) => boolean {
  const [first, ...rest] = stretchesOf(pattern) as [Stretch, ...Stretch[]];
  const last = rest.pop();
  return (given) => {
    const text = folded(given);
    if (!fitsAt(first, text, 0)) return false;
    if (!last) return first.length === text.length;
    const end = findInOrder(rest, text, first.length)?.[1] ?? Infinity;
    return end <= text.length - last.length && fitsAt(last, text, text.length - last.length);
  };
}
