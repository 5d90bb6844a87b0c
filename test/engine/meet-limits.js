// Meets the named cases of past-limits.js, or all, and prints a line of JSON for each.
import { Mapping, compile, readSchema } from '../../lib/entries/engine';
import { cases } from './past-limits.js';

const loaded = new Mapping({ source: readSchema('{"a":1}'), target: readSchema('{"b":1}') });
loaded.setFormula(['b'], 'a * 2');
const run = compile(loaded);

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(cases)) {
  const action = cases[name][2]();
  const start = performance.now();
  let error;
  try {
    action();
  } catch (thrown) {
    error = thrown;
  }
  const ms = Math.round(performance.now() - start);
  const { name: kind, code, message } = error ?? {};
  console.log(JSON.stringify({ name, ms, kind, code, message, after: run({ a: 2 }) }));
}
