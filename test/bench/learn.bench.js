// Learning from an example of 100 fields, whose bound is two seconds. The clock depends on what
// else the machine does, so the processor's time is given too, and both are set beside the time that
// it takes to type the same formulas into a mapping and run it once.
import { Mapping, readSchema, transform } from '../../lib/entries/engine';
import { randomMapping } from '../support/random-mapping.js';
import { median } from './compare.js';

function measure(work) {
  const [clock, processor] = [performance.now(), process.cpuUsage()];
  const result = work();
  const { user, system } = process.cpuUsage(processor);
  return { result, clock: performance.now() - clock, processor: (user + system) / 1000 };
}

/** Numbers that have nothing to do with each other, so that every search runs to its end. */
function noise(name, records) {
  const numberAt = (record, at) =>
    Math.round(1e5 * Math.abs(Math.sin(name.length * 977 + record * 131 + at * at))) / 100;
  const recordAt = (_, record) =>
    Object.fromEntries(Array.from({ length: 100 }, (_, at) => [name + at, numberAt(record, at)]));
  return JSON.stringify(Array.from({ length: records }, recordAt));
}

const { mapping, input, formulas } = randomMapping(3, { fields: 100 });
const exampleOf = (records) => [input(1, records), transform(mapping, input(1, records))];
const examples = {
  '100 formulas, 1 record': exampleOf(1),
  '100 formulas, 10 records': exampleOf(10),
  '100 formulas, 300 records': exampleOf(300),
  '100 numbers with no rule, 1 record': [noise('in', 1), noise('out', 1)],
  '100 numbers with no rule, 10 records': [noise('in', 10), noise('out', 10)],
};

function typeAndRun() {
  const [given, wanted] = examples['100 formulas, 10 records'];
  const typed = new Mapping({ source: readSchema(given), target: readSchema(wanted) });
  for (const { path } of formulas.values()) typed.setFormula(path, mapping.formulaOf(path));
  return transform(typed, given);
}

const yardstick = median([1, 2, 3].map(() => measure(typeAndRun).processor));
const table = {};
for (const [name, [given, wanted]] of Object.entries(examples)) {
  const runs = [1, 2, 3].map(() => measure(() => new Mapping().learn(given, wanted)));
  const { rules, unsure, unexplained } = runs[0].result;
  const processor = median(runs.map((run) => run.processor));
  table[name] = {
    'clock (ms)': Math.round(median(runs.map((run) => run.clock))),
    'processor (ms)': Math.round(processor),
    'ratio to typing': Number((processor / yardstick).toPrecision(2)),
    'sure / unsure / unexplained': `${rules.length} / ${unsure.length} / ${unexplained.length}`,
  };
}
console.log('\nLearning from an example (medians of 3)');
console.table(table);
