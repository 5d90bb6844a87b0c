// Makes a schema of an XSD. definitions.ts loads its files and finds what a name refers to. For each
// complex type, types.ts then works out the members, which give every field one path, and models.ts
// the content model, which says in what order and number the elements come.

import { SvgWireError } from '../../base/errors';
import { schemaText, type GivenFile } from '../given-file';
import type { SchemaOptions } from '../options';
import type { Schema } from '../schema/schema';
import { unknownRoot, withFiles, type SchemaFiles } from '../schema/schema-files';
import { TypeTable } from '../schema/type-table';
import { mergeVersions } from '../xml/merge-versions';
import { Prefixes, splitName } from '../xml/names';
import type { Tag } from '../xml/tag';
import { withNamespaceRule } from '../xml/versions';
import { Definitions } from './definitions';
import { isTrue, toDefinitions, type Definition } from './definition';
import { isXsd, parseXsd } from './parse';
import { choiceOf } from './members';
import { XsdTypes } from './types';

/** The choices inside types are numbered from 0. */
const ROOT_CHOICE = -1;

const nameOf = ({ attributes }: Definition): string => attributes.name ?? '';

/**
 * The schema of an XSD. With no `root`, it is a choice of the file's own top-level elements. A
 * file that has only types opens with an element named after each.
 */
export function describeXsd(file: GivenFile, options: SchemaOptions): Schema {
  const { versions = [], encoding, root } = options;
  return withFiles(options, (files) => {
    const main = describeFile(file.parsed(parseXsd), files, root);
    const others = versions.map((version) =>
      describeFile(parseXsd(schemaText(version, encoding)), files, root),
    );
    return withNamespaceRule(others.length > 0 ? mergeVersions([main, ...others]) : main, options);
  });
}

function describeFile(top: Tag, files: SchemaFiles, root?: string): Schema {
  if (isXsd(top)) return describeSchemas([toDefinitions(top)], files, root);
  throw new SvgWireError('bad-schema', 'An XSD starts with xs:schema. Read this file as a sample.');
}

/** `rootsIn` may give the elements to choose among, in place of those at the top of the schemas. */
export function describeSchemas(
  schemas: Definition[],
  files: SchemaFiles,
  root?: string,
  rootsIn?: (definitions: Definitions) => Definition[],
): Schema {
  const table = new TypeTable();
  const prefixes = new Prefixes();
  const definitions = new Definitions(schemas, files, prefixes);
  const types = new XsdTypes(table, definitions, files, prefixes);
  const elements = definitions
    .all('element')
    .filter(({ attributes }) => !isTrue(attributes.abstract));
  const own = new Set(schemas.flatMap(({ children }) => children));
  const ownElements = elements.filter((element) => own.has(element));
  const offered = rootsIn?.(definitions) ?? [];
  const typed = definitions.all('complexType').map(elementOfType);

  let chosen = firstFilled(offered, ownElements, elements, typed);
  if (chosen.length > 0) definitions.reportAbsent();
  else definitions.requireAbsent();
  if (root !== undefined) {
    const [, name] = splitName(root);
    const named = [...offered, ...elements, ...typed].find((each) => nameOf(each) === name);
    if (!named) throw unknownRoot(root, firstFilled(offered, elements, typed).map(nameOf));
    chosen = [named];
  }
  if (!chosen.length && !files.missing.size) {
    const message = rootsIn
      ? 'The WSDL has no message. Read the file that has them.'
      : 'The XSD has no element and no complex type. Read the file that includes it.';
    throw new SvgWireError('bad-schema', message);
  }
  const branches = chosen.map((element) => [types.declared(element)]);
  const members = prefixes.setApart(choiceOf(branches, ROOT_CHOICE));
  return {
    format: 'xml',
    ...table.finish({ kind: 'object', members }),
    prefixes: prefixes.toJSON(),
    ...(chosen.length > 1 && { roots: chosen.map(nameOf) }),
  };
}

const firstFilled = (...lists: Definition[][]): Definition[] =>
  lists.find(({ length }) => length > 0) ?? [];

/** An element that has a type and is named after it, in a scope where that bare name finds the type. */
function elementOfType(type: Definition): Definition {
  const name = nameOf(type);
  const scope = Object.create(type.scope, { '': { value: type.target } }) as Definition['scope'];
  return { ...type, kind: 'element', attributes: { name, type: name }, scope };
}
