import { deepStrictEqual } from 'node:assert';

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/**
 * Runs the contenders in turn, round after round, so that a busy machine slows them alike.
 *
 * A contender is a function that gives `{ result, times }`, where `times` holds milliseconds by the
 * name of what was timed. The first round warms up, and checks that all the results are equal.
 * Prints the medians, with the first contender's as a share of each other's, and gives them.
 */
export async function compare(title, contenders, { rounds = 5 } = {}) {
  const names = Object.keys(contenders);
  const [ours, ...peers] = names;
  const results = {};
  for (const name of names) results[name] = (await contenders[name]()).result;
  for (const peer of peers) {
    deepStrictEqual(results[ours], results[peer], `${title}: ${ours} and ${peer} disagree.`);
  }

  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const name of round % 2 ? names : names.toReversed()) {
      globalThis.gc?.();
      samples[name].push((await contenders[name]()).times);
    }
  }

  const table = {};
  const rounded = (value) => Number(value.toPrecision(3));
  for (const work of Object.keys(samples[ours][0])) {
    const timeOf = (name) => median(samples[name].map((times) => times[work]));
    table[work] = Object.fromEntries([
      ...names.map((name) => [`${name} (ms)`, rounded(timeOf(name))]),
      ...peers.map((peer) => [`ratio to ${peer}`, rounded(timeOf(ours) / timeOf(peer))]),
    ]);
  }
  console.log(`\n${title} (medians of ${rounds})`);
  console.table(table);
  return table;
}

/** Makes a contender of a function that is timed as a whole. */
export const timed = (work) => async () => {
  const start = performance.now();
  const result = await work();
  return { result, times: { time: performance.now() - start } };
};
