// A WSDL describes a web service. Only its messages matter here: each is an element of the XSDs
// that the file holds, and the schema is a choice of those elements.

import { SvgWireError } from '../../base/errors';
import type { GivenFile } from '../given-file';
import type { SchemaOptions } from '../options';
import type { Schema } from '../schema/schema';
import { withFiles, type SchemaFiles } from '../schema/schema-files';
import { splitName } from '../xml/names';
import { parseXml } from '../xml/parse';
import type { Tag } from '../xml/tag';
import { attributesOf, toDefinitions, type Definition } from '../xsd/definition';
import type { Definitions } from '../xsd/definitions';
import { describeSchemas } from '../xsd/describe';
import { isXsd } from '../xsd/parse';
import { isWsdl } from './detect';

/** The elements at the end of a path of local names. */
function below(tags: Tag[], ...path: string[]): Tag[] {
  return path.reduce(
    (found, name) =>
      found.flatMap(({ children }) => children.filter((child) => child.name === name)),
    tags,
  );
}

/** A WSDL and the files that it imports, which may be further ones or XSDs. */
function withImports(top: Tag, files: SchemaFiles): Tag[] {
  const found = new Map([['', top]]);
  for (const each of found.values()) {
    const links = isWsdl(each) ? [...below([each], 'import'), ...below([each], 'include')] : [];
    for (const { location } of links.map(attributesOf)) {
      const name = location && files.find(location);
      if (location && !name) files.missing.add(location);
      if (name && !found.has(name)) found.set(name, files.parse(name, parseXml));
    }
  }
  return [...found.values()];
}

/** A definition that the WSDL implies, as if an XSD had it. */
function implied(
  kind: string,
  tag: Tag,
  attributes: Definition['attributes'],
  children: Definition[] = [],
): Definition {
  return { kind, attributes, children, target: '', defaults: {}, scope: tag.scope, global: false };
}

/** A message whose parts have types is one element, named after its operation, that holds them. */
function wrapperOf(message: Tag, all: Tag[]): Definition {
  const { name = '' } = attributesOf(message);
  const usesAs = (direction: string) => (operation: Tag) =>
    below([operation], direction).some(
      (use) => splitName(attributesOf(use).message ?? '')[1] === name,
    );
  const operations = below(all, 'portType', 'operation');
  const asRequest = operations.find(usesAs('input'));
  const user = asRequest ?? operations.find(usesAs('output'));
  const operation = user && attributesOf(user).name;
  const bodies = below(all, 'binding', 'operation').filter(
    (each) => attributesOf(each).name === operation,
  );
  const [body] = below(bodies, asRequest ? 'input' : 'output', 'body');
  const parts = below([message], 'part').map((part) => {
    const { name: own, type, element } = attributesOf(part);
    return implied('element', part, element ? { ref: element } : { name: own, type });
  });
  const type = implied('complexType', message, {}, [implied('sequence', message, {}, parts)]);
  const wrapper = operation ? operation + (asRequest ? '' : 'Response') : name;
  const target =
    (body && attributesOf(body).namespace) ?? attributesOf(all[0]!).targetNamespace ?? '';
  return { ...implied('element', message, { name: wrapper }, [type]), target, global: true };
}

function messagesOf(all: Tag[], definitions: Definitions): Definition[] {
  const elementOf = (tag: Tag): Definition[] => {
    const { element } = attributesOf(tag);
    // WSDL 2.0 has `#any` and `#none` in the place of an element's name.
    if (!element || element.startsWith('#')) return [];
    const found = definitions.find('element', element, implied('', tag, {}));
    return found ? [found] : [];
  };
  // WSDL 1.1 has messages, and 2.0 names the elements in its interfaces.
  const messages = below(all, 'message').flatMap((message) => {
    const parts = below([message], 'part');
    return parts.some((part) => attributesOf(part).type)
      ? wrapperOf(message, all)
      : parts.flatMap(elementOf);
  });
  const operations = below(all, 'interface', 'operation');
  const uses = [
    ...below(operations, 'input'),
    ...below(operations, 'output'),
    ...below(all, 'interface', 'fault'),
  ];
  const distinct = new Map(
    [...messages, ...uses.flatMap(elementOf)].map((each) => [
      `${each.target} ${each.attributes.name}`,
      each,
    ]),
  );
  return [...distinct.values()];
}

/** The schema of a WSDL: a choice of the elements that its messages carry. */
export function describeWsdl(file: GivenFile, options: SchemaOptions): Schema {
  const top = file.parsed(parseXml);
  if (!isWsdl(top)) {
    const message = 'A WSDL starts with wsdl:definitions. Read this file as a sample.';
    throw new SvgWireError('bad-schema', message);
  }
  return withFiles(options, (files) => {
    const all = withImports(top, files);
    const xsds = [...below(all, 'types', 'schema'), ...all].filter(isXsd);
    const schemas = xsds.map((tag) => toDefinitions(tag));
    return describeSchemas(schemas, files, options.root, (found) => messagesOf(all, found));
  });
}
