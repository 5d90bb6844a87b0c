import fc from 'fast-check';
import { isLong } from './long.js';

/** An everyday run takes a quarter of the cases, unless they are few. */
const everyday = (runs) => (runs < 60 ? runs : Math.ceil(runs / 4));

/** A quick, seeded run. FUZZ_RUNS and FUZZ_SEED make a longer or another one. */
export const fuzzOptions = (runs, seed = 1) => ({
  numRuns: Number(process.env.FUZZ_RUNS ?? (isLong ? runs : everyday(runs))),
  seed: Number(process.env.FUZZ_SEED ?? seed),
});

const SCRAPS = [...'<>"\'&;{}[]():,\\/*-=%# \n\0é', '', '&lt;', '1e999', 'null', '__proto__'];

/** The text with a few stretches cut out, repeated or replaced by scraps of syntax. */
export function mutated(text, scraps = SCRAPS) {
  const edit = fc.tuple(fc.nat(text.length), fc.nat(12), fc.option(fc.constantFrom(...scraps)));
  return fc.array(fc.noBias(edit), { minLength: 1, maxLength: 4 }).map((edits) =>
    edits.reduce((result, [at, length, scrap]) => {
      const stretch = result.slice(at, at + length);
      return result.slice(0, at) + (scrap ?? stretch + stretch) + result.slice(at + length);
    }, text),
  );
}
