import { SvgWireError } from '../base/errors';

/** Each is far above what exporters write, and below what would freeze a page. */
const limits = {
  bytes: { most: 40_000_000, of: 'bytes' },
  unpacked: { most: 40_000_000, of: 'bytes once unpacked' },
  elements: { most: 250_000, of: 'elements and comments' },
  attributes: { most: 1000, of: 'attributes on one element' },
  nesting: { most: 200, of: 'levels of nesting' },
  entities: { most: 20_000_000, of: 'characters in its entities' },
  names: { most: 20_000, of: 'different entities' },
  references: { most: 1_000_000, of: 'uses of entities' },
  copies: { most: 500_000, of: 'elements copied by <use>, patterns or masks' },
  files: { most: 100, of: 'linked stylesheets and drawings' },
  sheets: { most: 5000, of: 'stylesheets' },
  css: { most: 20_000_000, of: 'characters of CSS' },
  tokens: { most: 500_000, of: 'words and signs of CSS' },
  selectors: { most: 100_000, of: 'selectors in one nested CSS rule, once it is written out' },
  pages: { most: 1000, of: 'pages in its copy of the diagram' },
  comparisons: {
    most: 2_000_000,
    of: 'likely places for its cells, which its export does not mark',
  },
} as const;

type Kind = keyof typeof limits;

/** Adds to a running total, and throws once that is past its limit. */
export type Tally = (kind: Kind, amount: number) => void;

/** Throws if an amount is past the limit of its kind. */
export function checkLimit(kind: Kind, amount: number): void {
  const limit = limits[kind];
  if (amount <= limit.most) return;
  throw new SvgWireError(
    'limit-exceeded',
    `The drawing has more than ${limit.most.toLocaleString('en')} ${limit.of}. ` +
      'Simplify it, or export a part of it.',
  );
}

export function newTally(): Tally {
  const totals: Partial<Record<Kind, number>> = {};
  return (kind, amount) => {
    const total = (totals[kind] ?? 0) + amount;
    totals[kind] = total;
    checkLimit(kind, total);
  };
}
