import { SvgWireError } from '../core/errors';

/** Each is far above what exporters write, and below what would freeze a page. */
const limits = {
  bytes: [40_000_000, 'bytes'],
  unpacked: [40_000_000, 'bytes once unpacked'],
  elements: [250_000, 'elements and comments'],
  nesting: [200, 'levels of nesting'],
  entities: [20_000_000, 'characters in its entities'],
  copies: [500_000, 'elements copied by <use>, patterns or masks'],
  files: [100, 'linked stylesheets and drawings'],
  css: [20_000_000, 'characters of CSS'],
} as const;

export function checkLimit(kind: keyof typeof limits, amount: number): void {
  const [limit, unit] = limits[kind];
  if (amount <= limit) return;
  throw new SvgWireError(
    'limit-exceeded',
    `The drawing has more than ${limit.toLocaleString('en')} ${unit}. ` +
      'Simplify it, or export a part of it.',
  );
}
