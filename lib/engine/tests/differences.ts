import type { Content } from './content';

/** One place where the output is not what a test expects. */
export interface Difference {
  /** Such as `lines[2].total`, `/Order/Line[2]/@id` or `row 3, total`. Items count from 1. */
  path: string;
  /** Texts are in quotes. Either is left out where that side has nothing there. */
  expected?: string;
  actual?: string;
}

const shownLength = 120;
/** How much of what two long texts have in common is shown before they part. */
const leadLength = 30;

/** Cuts long texts down to the stretch where they first differ. */
function shortened(expected = '', actual = ''): (text?: string) => string | undefined {
  let same = 0;
  while (same < expected.length && expected[same] === actual[same]) same++;
  const start = same > shownLength - leadLength ? same - leadLength : 0;
  const end = start + shownLength;
  return (text) =>
    text && `${start ? '…' : ''}${text.slice(start, end)}${text.length > end ? '…' : ''}`;
}

/** `isSame` compares two values, the expected one first. */
export function differencesOf(
  wanted: Content,
  given: Content,
  isSame: (expected: string, actual: string) => boolean,
): Difference[] {
  const differences: Difference[] = [];

  function tell(path: string, expected?: string, actual?: string): void {
    const cut = shortened(expected, actual);
    differences.push({
      path: path.replace(/^\./, '') || 'the document',
      ...(expected !== undefined && { expected: cut(expected) }),
      ...(actual !== undefined && { actual: cut(actual) }),
    });
  }

  function compare(path: string, expected?: Content, actual?: Content): void {
    if (!expected || !actual) return tell(path, expected?.shown, actual?.shown);
    if (!isSame(expected.value ?? expected.shown, actual.value ?? actual.shown)) {
      return tell(path, expected.shown, actual.shown);
    }
    const before = differences.length;
    const steps = new Set([expected, actual].flatMap(({ parts }) => [...(parts?.keys() ?? [])]));
    for (const step of steps) {
      compare(path + step, expected.parts?.get(step), actual.parts?.get(step));
    }
    const [first, second] = [expected, actual].map(({ order = [] }) => order.join(', '));
    if (differences.length === before && !isSame(first!, second!)) {
      tell(path, `the order ${first}`, `the order ${second}`);
    }
  }

  compare('', wanted, given);
  return differences;
}
