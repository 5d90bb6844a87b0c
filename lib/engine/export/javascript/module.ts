// Writes a mapping as an ES module. The mapping becomes a function for each of the target's nodes.
// Operators, conversions and errors are the engine's own code, of which the module gets the pieces
// that it needs. Only the walking of lists and the building of the target have twins here, which
// test/engine/export holds to the engine's results.

import { SvgWireError } from '../../../base/errors';
import { assemble, fitOf } from '../../compile';
import { itemCost } from '../../program/scope';
import type { OpenMapping } from '../../saved/saved';
import { Connectors } from './connectors';
import { pieces } from './pieces';
import { supportFor } from './script';
import { array, data, indented, lines, quote } from './text';
import { writeTarget } from './write';

const START = `// A mapping that svgwire exported. To change it, edit the mapping and export it again.

let plain;

/** Takes the first source's data, and any further sources' by name. Gives the target's data. */
export default function map(data, sources) {
  plain ??= withOptions();
  return plain(data, sources);
}

/** Gives the same function, with options such as parameters, functions, now and onWarning. */
export function withOptions(options = {}) {
  return reentrant(() => buildMapping(options));
}

export { SvgWireError };`;

const SUPPORT =
  '// The support code that this mapping uses. It is from svgwire, under the MIT licence.';

export function javascriptModule(mapping: OpenMapping): string {
  if (pieces.length === 0) {
    throw new SvgWireError('cannot-export', 'This build of svgwire holds no code to export.');
  }
  const { compiler } = assemble(mapping, {});
  const connectors = new Connectors(compiler.wiring);
  const { script, documents, reads } = connectors;
  script.constant('workPerItem', String(itemCost(compiler.program)), 'tools');
  const target = writeTarget(mapping.saved, connectors);
  const sources = mapping.saved.sources.map(({ name }, at) => {
    const isRead = reads.some(({ term }) => term.source === name);
    const further = at > 0 ? `, name: ${quote(name)}, isRead: ${isRead}` : '';
    return `{ cursor: ${script.cursor(documents[at]!)}${further} }`;
  });
  const [mapped, topNames] = fitOf(compiler);
  const end = lines(
    'return run.mapping({',
    `sources: ${array(sources)},`,
    `mapped: ${data(mapped)},`,
    `topNames: ${data(topNames)},`,
    `write: () => ${target},`,
    '});',
  );
  const body = ['const run = new MappingRun(options);', script.neededBy(end), end].join('\n\n');
  const code = `${START}\n\n${indented(lines('function buildMapping(options) {', body, '}'))}`;
  return `${code}\n\n${SUPPORT}\n\n${supportFor(code)}\n`;
}
