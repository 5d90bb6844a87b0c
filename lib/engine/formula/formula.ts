// A formula over named values, as a diagram's fields have. It is parsed and compiled once, and then
// evaluated as often as its values change. A mapping does not come this way: it draws a formula as
// operators and connectors, by resolve.ts, and prints them back by print.ts.

import { SvgWireError } from '../../base/errors';
import { exactNumber, isPlainNumber } from '../../formats/values/exact-number';
import { gather, single, walkOf } from '../program/flow';
import { metered } from '../program/meter';
import { anyBlank, newTally } from '../program/no-value';
import type { Catalogue } from '../operators/catalogue';
import type { RunOptions } from '../options';
import { newProgram, startRun } from '../program/program';
import { Scope } from '../program/scope';
import type { Term } from '../program/term';
import { toPlain } from '../values/convert';
import { offerNearest } from './nearest';
import { parseTerm } from './parse';
import { formulaError } from './syntax';

/** A formula over named values, with no schema. */
export interface Formula {
  /** The names that it reads, each once. */
  readonly names: readonly string[];
  /** The types of the operators that it uses. */
  readonly operators: ReadonlySet<string>;
  /**
   * Gives `undefined` where a value that it needs is missing or empty. On a form it throws a
   * `NoValue` for that, and `lookup` throws one for a field that has no value.
   */
  evaluate(lookup: (name: string) => unknown): unknown;
}

export interface FormulaOptions {
  /** It is read at each evaluation, so it may change in between. */
  run?: RunOptions;
  /** Whether the names are a form's fields. */
  onForm?: boolean;
  /** The names that exist. Any other is then an error, unless only its case differs from one. */
  names?: Iterable<string> & { has?(name: string): boolean };
  /** @internal The names to compare with one that does not exist, in place of all. */
  candidates?(typed: string): Iterable<string>;
}

function findName(typed: string, options: FormulaOptions, position?: number): string {
  const { names: known } = options;
  if (!known || known.has?.(typed)) return typed;
  const names = [...(options.candidates?.(typed) ?? known)];
  const alike = names.filter((name) => name.toLowerCase() === typed.toLowerCase());
  if (alike.includes(typed)) return typed;
  if (alike.length === 1) return alike[0]!;
  // The formula a-b is a subtraction, though a field may be named so.
  const dashed = names.find((name) => name.startsWith(`${typed}-`));
  const offer = dashed ? ` Write [${dashed}] in brackets.` : offerNearest(typed, names);
  throw formulaError('unknown-name', `There is no field "${typed}"`, position, offer);
}

const operatorsIn = (term?: Term): string[] =>
  term?.kind === 'call' ? [term.type, ...term.inputs.flatMap(operatorsIn)] : [];

/**
 * Parses and compiles once. Text that spells a number counts as that number. It throws `NotFetched`
 * for an operator that the catalogue has yet to fetch.
 */
export function parseFormula(
  text: string,
  catalogue: Catalogue,
  options: FormulaOptions = {},
): Formula {
  const names = new Set<string>();
  // A lookup may evaluate other formulas, but one that comes back to this one would never end.
  let current: ((name: string) => unknown) | undefined;
  const tally = options.onForm ? newTally({ fieldsOnly: true }) : undefined;
  const program = newProgram(catalogue, options.run ?? {}, ({ source, path, position }) => {
    const typed = (source === undefined ? '' : `${source}!`) + path.join('.');
    const name = findName(typed, options, position);
    names.add(name);
    const get = (): unknown => {
      const value = current!(name);
      if (tally) tally.answers++;
      if (typeof value === 'string' && isPlainNumber(value)) return exactNumber(value);
      return Number.isNaN(value) ? undefined : value;
    };
    return { ...single(get), cell: true };
  });
  program.tally = tally;
  const term = parseTerm(text, catalogue);
  const flow = new Scope(program).flow(term);
  const get = (): unknown => toPlain(flow.get());
  const run = flow.open.length > 0 ? gather(walkOf(flow), get) : get;
  return {
    names: [...names],
    operators: new Set(operatorsIn(term)),
    evaluate(lookup) {
      if (current) throw new SvgWireError('cycle', 'The formula depends on its own result.');
      current = lookup;
      startRun(program);
      try {
        const value = metered([], run);
        // Constants alone are no answer: `"Total: " & total` waits for the total.
        if (tally?.skips && tally.answers === 0) throw anyBlank;
        return value;
      } finally {
        current = undefined;
      }
    },
  };
}
