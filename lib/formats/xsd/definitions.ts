import { SvgWireError } from '../../core/errors';
import type { SchemaFiles } from '../schema-files';
import type { Prefixes } from '../xml/names';
import { isAttribute, parseTags, splitName, xmlNamespace, type Tag } from '../xml/parse';

export const xsdNamespace = 'http://www.w3.org/2001/XMLSchema';

/** An element of an XSD file, such as `xs:complexType`. */
export interface Definition {
  kind: string;
  attributes: Record<string, string | undefined>;
  children: Definition[];
  /** The namespace that its file defines, and the attributes of that file's `xs:schema`. */
  target: string;
  defaults: Definition['attributes'];
  scope: Tag['scope'];
  global: boolean;
}

export function isXsd({ name, namespace }: Tag): boolean {
  return name === 'schema' && namespace === xsdNamespace;
}

/** The namespace and the local part of a name that is written in a definition. */
export function resolveName(name: string, from: Definition): [string, string] {
  const [prefix, local] = splitName(name.trim());
  // A file with no namespace of its own takes that of the file that includes it.
  return [from.scope[prefix] || (from.defaults.targetNamespace ? '' : from.target), local];
}

/** The top-level definitions of an XSD, and of the files that it includes and imports. */
export class Definitions {
  readonly main: Definition;
  private readonly byName = new Map<string, Definition>();
  private readonly absent = new Set<string>();

  constructor(
    root: Tag,
    private readonly files: SchemaFiles,
    prefixes: Prefixes,
  ) {
    if (!isXsd(root))
      throw new SvgWireError(
        'bad-schema',
        'An XSD starts with xs:schema. Read this file as a sample.',
      );
    this.main = toDefinition(root, root, root.source.attributes.targetNamespace ?? '');
    const parsed = new Map<string, Tag>();
    const parse = (name: string): Tag => {
      if (!parsed.has(name)) parsed.set(name, files.parse(name, parseTags).root);
      return parsed.get(name)!;
    };

    const loaded = new Map([['', { schema: this.main, folder: '' }]]);
    for (const { schema, folder } of loaded.values()) {
      const declared = Object.keys(schema.scope).find(
        (prefix) => prefix && schema.scope[prefix] === schema.target,
      );
      const plain = schema === this.main && schema.defaults.elementFormDefault === 'qualified';
      if (schema.target) prefixes.of(schema.target, plain ? '' : declared);

      for (const child of schema.children) {
        const { namespace, schemaLocation: location } = child.attributes;
        if (!/^(include|import|redefine|override)$/.test(child.kind)) {
          this.add(child);
          continue;
        }
        if (child.kind === 'redefine')
          files.report('Changes by xs:redefine were passed over in', location ?? '');
        if (child.kind === 'override')
          child.children.forEach((each) => this.add({ ...each, global: true }));
        const importing = child.kind === 'import';
        const located =
          location && files.find(/^\w+:/.test(location) ? location : folder + location);
        const name =
          located ||
          files
            .names(/^\s*</)
            .find(
              (each) => importing && parse(each).source.attributes.targetNamespace === namespace,
            );
        if (name) {
          const tag = parse(name);
          const target = tag.source.attributes.targetNamespace ?? (importing ? '' : schema.target);
          const key = `${name} ${target}`;
          if (!loaded.has(key))
            loaded.set(key, {
              schema: toDefinition(tag, tag, target),
              folder: name.replace(/[^/\\]*$/, ''),
            });
        } else if (namespace !== xmlNamespace) this.absent.add(location ?? namespace ?? '');
      }
    }
  }

  all(kind: string): Definition[] {
    return [...this.byName.values()].filter((definition) => definition.kind === kind);
  }

  /** The definition that a name points at. What is not there is reported. */
  find(kind: string, name: string, from: Definition): Definition | undefined {
    const [namespace, local] = resolveName(name, from);
    const found = this.byName.get(`${kind} ${namespace} ${local}`);
    if (found || namespace === xmlNamespace) return found;
    this.files.report('These names are not defined', name);
    for (const file of this.absent) this.files.missing.add(file);
    return undefined;
  }

  /** Reports the files that were not given, whether or not anything from them was missed. */
  reportAbsent(needed: boolean): void {
    for (const file of this.absent) {
      if (needed) this.files.missing.add(file);
      else this.files.report('These files were not given', file);
    }
  }

  private add(definition: Definition): void {
    const { kind, target, attributes } = definition;
    const key = `${kind.endsWith('Type') ? 'type' : kind} ${target} ${attributes.name}`;
    if (!this.byName.has(key)) this.byName.set(key, definition);
  }
}

function toDefinition(tag: Tag, root: Tag, target: string): Definition {
  return {
    kind: tag.name,
    attributes: tag.source.attributes,
    children: tag.children
      .filter((child) => !isAttribute(child) && child.name !== 'annotation')
      .map((child) => toDefinition(child, root, target)),
    target,
    defaults: root.source.attributes,
    scope: tag.scope,
    global: tag.source.parent === root.source,
  };
}
