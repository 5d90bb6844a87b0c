import { SvgWireError } from '../base/errors';

/** Each is far above what exporters write, and below what would freeze a page. */
const limits = {
  bytes: [40_000_000, 'bytes'],
  unpacked: [40_000_000, 'bytes once unpacked'],
  elements: [250_000, 'elements and comments'],
  attributes: [1000, 'attributes on one element'],
  nesting: [200, 'levels of nesting'],
  entities: [20_000_000, 'characters in its entities'],
  names: [20_000, 'different entities'],
  references: [1_000_000, 'uses of entities'],
  copies: [500_000, 'elements copied by <use>, patterns or masks'],
  files: [100, 'linked stylesheets and drawings'],
  sheets: [5000, 'stylesheets'],
  css: [20_000_000, 'characters of CSS'],
  tokens: [500_000, 'words and signs of CSS'],
  selectors: [100_000, 'selectors in one nested CSS rule, once it is written out'],
  pages: [1000, 'pages in its copy of the diagram'],
  comparisons: [2_000_000, 'likely places for its cells, which its export does not mark'],
} as const;

type Kind = keyof typeof limits;

/** Adds to a running total, and throws once that is past its limit. */
export type Tally = (kind: Kind, amount: number) => void;

export function checkLimit(kind: Kind, amount: number): void {
  const [limit, unit] = limits[kind];
  if (amount <= limit) return;
  throw new SvgWireError(
    'limit-exceeded',
    `The drawing has more than ${limit.toLocaleString('en')} ${unit}. ` +
      'Simplify it, or export a part of it.',
  );
}

export function newTally(): Tally {
  const totals: Partial<Record<Kind, number>> = {};
  return (kind, amount) => checkLimit(kind, (totals[kind] = (totals[kind] ?? 0) + amount));
}
