import { deepStrictEqual } from 'node:assert';
import { compile } from '../../lib/entries/engine';
import { exportCode } from '../../lib/entries/export';

export const importText = (code) =>
  import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);

export const importExported = (mapping, features) =>
  importText(exportCode(mapping, { language: 'javascript', features }));

/** All that a caller can see of some runs. The JSON shows the order of the fields. */
function outcomes(withOptions, documents, sources, options) {
  let turn = 0;
  const warnings = [];
  const map = withOptions({
    now: '2026-03-04T23:30:00Z',
    random: () => ((turn++ * 37) % 101) / 101,
    onWarning: (message) => warnings.push(message),
    ...options,
  });
  return documents.map((data) => {
    try {
      const result = map(data, sources);
      const spelled = (_, value) => (typeof value === 'bigint' ? `${value}n` : value);
      const json = JSON.stringify(result, spelled);
      return { result: structuredClone(result), json, warnings: warnings.splice(0) };
    } catch ({ name, code, message, place }) {
      return { error: { name, code, message, place }, warnings: warnings.splice(0) };
    }
  });
}

/** Holds the exported module to the runtime's results, errors and warnings, and gives them. */
export async function runBothWays(mapping, documents, sources, options = {}) {
  const { withOptions } = await importExported(mapping, options.features);
  const expected = outcomes((all) => compile(mapping, all), documents, sources, options);
  deepStrictEqual(outcomes(withOptions, documents, sources, options), expected);
  return expected;
}
