import { Mapping, compile, transform } from '../../lib/entries/engine.ts';
import { randomMapping } from './random-mapping.js';

/** All the values that a document has under a name, as text. */
function valuesOf(data, name) {
  if (typeof data !== 'object' || data === null) return [];
  return Object.entries(data).flatMap(([key, value]) =>
    key === name ? String(value) : valuesOf(value, name),
  );
}

function outputOf(mapping, input) {
  try {
    return compile(mapping)(JSON.parse(input));
  } catch {
    return undefined;
  }
}

/**
 * Learns a random mapping from its output on so many records, and tries it on fresh input. Each
 * field's `outcome` is `right`, `told` where it is wrong and was listed, or `silent`.
 */
export function learnRandom(seed, { records, fields } = {}) {
  const { mapping, input, formulas } = randomMapping(seed, { fields });
  const example = input(seed + 1000, records);
  const wanted = transform(mapping, example);
  const learner = new Mapping();
  const learned = learner.learn(example, wanted);
  const fresh = input(seed + 2000, 20);
  const [truth, made] = [outputOf(mapping, fresh), outputOf(learner, fresh)];
  const listed = [...learned.unsure, ...learned.unexplained];

  const results = [...formulas].map(([name, { kind, path }]) => {
    const isRight = String(valuesOf(truth, name)) === String(valuesOf(made, name));
    const isSure = learned.rules.some((each) => each.path.at(-1) === name);
    // A doubt about a list is one about all that is in it.
    const isListed = listed.some((each) => each.path.every((step, at) => step === path[at]));
    const wrong = isSure && !isListed ? 'silent' : 'told';
    const found = [...learned.rules, ...listed].find((each) => each.path.at(-1) === name);
    return {
      seed,
      kind,
      outcome: isRight ? 'right' : wrong,
      isSure,
      truth: mapping.formulaOf(path),
      found,
    };
  });
  return { results, learned, reproduces: () => transform(learner, example) === wanted };
}
