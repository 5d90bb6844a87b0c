// Checks and parses the named formulas of a mapping.

import { SvgWireError } from '../../base/errors';
import { NotFetched } from '../../base/on-demand';
import { offerNearest } from '../formula/nearest';
import { parseTerm } from '../formula/parse';
import { printField } from '../formula/print';
import { formulaError, keyword } from '../formula/syntax';
import { limits } from '../limits';
import type { Catalogue } from '../operators/catalogue';
import type { Definition } from '../operators/definition';
import { fullCatalogue } from '../operators/full-catalogue';
import { featureType, foldedName, functionNameOf } from '../operators/type-names';
import type { Term } from '../program/term';
import { MappingCatalogue, type NamedFormulas } from './mapping-catalogue';
import { namedType, type SavedFormula } from './named-formula';
import { writeOut } from './write-out';

function checkNames(names: string[], what: string, fold: (name: string) => string): void {
  const taken = new Set<string>();
  for (const name of names) {
    if (!/^[a-z]\w*$/i.test(name) || keyword.test(name)) {
      const mend = 'Start with a letter from A to Z, and go on with those, digits or _.';
      throw new SvgWireError('bad-name', `"${name}" cannot be the name of ${what}. ${mend}`);
    }
    if (taken.has(fold(name))) {
      throw new SvgWireError('bad-name', `"${name}" is already the name of ${what}.`);
    }
    taken.add(fold(name));
  }
}

/** Spells each name as the input that it means. */
function withInputs(term: Term, inputs: string[]): Term {
  if (term.kind === 'literal') return term;
  if (term.kind === 'call') {
    return { ...term, inputs: term.inputs.map((each) => each && withInputs(each, inputs)) };
  }
  const typed = printField(term);
  const input = inputs.find((name) => name.toLowerCase() === typed.toLowerCase());
  if (input) return { ...term, path: [input] };
  const mend = offerNearest(typed, inputs) || ' A named formula reads only its inputs.';
  throw formulaError('unknown-name', `There is no input "${typed}"`, term.position, mend);
}

/** The types of the operators in a term. */
export const typesIn = (term?: Term): string[] =>
  term?.kind === 'call' ? [term.type, ...term.inputs.flatMap(typesIn)] : [];

function refuseCircles(definitions: ReadonlyMap<string, Definition>): void {
  const cleared = new Set<string>();
  function visit(type: string, trail: string[]): void {
    if (cleared.has(type) || !definitions.has(type)) return;
    if (trail.includes(type)) {
      const circle = [...trail.slice(trail.indexOf(type)), type].map(functionNameOf).join(' → ');
      throw new SvgWireError('cycle', `A named formula cannot use itself: ${circle}.`);
    }
    for (const used of typesIn(definitions.get(type)!.body)) visit(used, [...trail, type]);
    cleared.add(type);
  }
  for (const type of definitions.keys()) visit(type, []);
}

/** What a formula is parsed with: of the features' operators, only those that it says it uses. */
function catalogueFor({ uses = [] }: SavedFormula, all: MappingCatalogue): Catalogue {
  if (uses.length === 0 && all.features.length === 0) return all;
  for (const type of uses) all.checkFeatureOf(type);
  const features = all.features.map(({ name, operators = {} }) => {
    const used = Object.entries(operators).filter(([own]) => uses.includes(featureType(name, own)));
    return { name, operators: Object.fromEntries(used) };
  });
  return new MappingCatalogue(fullCatalogue(features), all.named);
}

/**
 * `typed` is one of the formulas that has just been typed. It may call any operator at hand, and
 * its errors need not say which formula they are in.
 */
export function readFormulas(
  saved: readonly SavedFormula[],
  base: Catalogue,
  typed?: SavedFormula,
): NamedFormulas {
  if (saved.length > limits.namedFormulas) {
    const message = `A mapping can have ${limits.namedFormulas} named formulas at most.`;
    throw new SvgWireError('too-complex', message);
  }
  const names = saved.map(({ name }) => name);
  checkNames(names, 'a named formula', foldedName);
  const definitions = new Map<string, Definition>();
  const catalogue = new MappingCatalogue(base, { saved, definitions });
  const build: Definition['build'] = (term, scope) => scope.flow(writeOut(term, catalogue));
  for (const { name, inputs } of saved) {
    checkNames(inputs, `an input of ${name.toUpperCase()}`, (input) => input.toLowerCase());
    definitions.set(namedType(name), { inputs: inputs.join(' '), output: 'any', build });
  }
  for (const each of saved) {
    const { name, inputs, formula } = each;
    try {
      const term = parseTerm(formula, each === typed ? catalogue : catalogueFor(each, catalogue));
      definitions.get(namedType(name))!.body = withInputs(term, inputs);
    } catch (error) {
      const isAsItIs = each === typed || error instanceof NotFetched;
      if (isAsItIs || !(error instanceof SvgWireError)) throw error;
      const message = `In the named formula ${name.toUpperCase()}: ${error.message}`;
      throw new SvgWireError(error.code, message, {}, error);
    }
  }
  refuseCircles(definitions);
  return catalogue.named;
}
