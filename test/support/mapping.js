import { expect } from 'chai';
import { Mapping, SvgWireError, compile, readSchema } from '../../lib/entries/engine';

/** The schema of a sample, given as data or as a file's text. */
export const schemaOf = (sample) =>
  readSchema(typeof sample === 'string' ? sample : JSON.stringify(sample));

export const mappingOf = (source, target) =>
  new Mapping({ source: schemaOf(source), target: schemaOf(target) });

/** `'a.0.b'` is the path `['a', 0, 'b']`, and `''` the root. */
export const path = (text) =>
  text ? text.split('.').map((name) => (/^-?\d+$/.test(name) ? Number(name) : name)) : [];

/** A mapping with a formula for each dotted target path, set in order. */
export function mappingWith(source, target, formulas) {
  const mapping = mappingOf(source, target);
  for (const [to, formula] of Object.entries(formulas)) mapping.setFormula(path(to), formula);
  return mapping;
}

/** Runs a mapping the way a user would: through its saved text. */
export const run = (mapping, data, options) =>
  compile(JSON.parse(JSON.stringify(mapping)), options)(data);

export const mapData = (data, target, formulas, options) =>
  run(mappingWith(data, target, formulas), data, options);

/** The SvgWireError that an action throws. */
export function errorOf(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof SvgWireError) return error;
    throw error;
  }
  return expect.fail('Nothing was thrown.');
}
