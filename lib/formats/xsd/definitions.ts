import type { SchemaFiles } from '../schema-files';
import { splitName, xmlNamespace, type Prefixes } from '../xml/names';
import type { Tag } from '../xml/tag';
import { attributesOf, toDefinitions, type Definition } from './definition';
import { parseXsd } from './parse';

/** The namespace and the local part of a name that is written in a definition. */
export function resolveName(name: string, from: Definition): [string, string] {
  const [prefix, local] = splitName(name.trim());
  // A file with no namespace of its own takes that of the file that includes it.
  return [from.scope[prefix] || (from.defaults.targetNamespace ? '' : from.target), local];
}

/** The top-level definitions of an XSD, and of the files that it includes and imports. */
export class Definitions {
  private readonly byName = new Map<string, Definition>();
  private readonly parsed = new Map<string, Tag>();
  private readonly absent = new Set<string>();

  constructor(
    main: Definition,
    private readonly files: SchemaFiles,
    prefixes: Prefixes,
  ) {
    const loaded = new Map([['', { schema: main, folder: '' }]]);
    for (const { schema, folder } of loaded.values()) {
      const { target, scope, defaults, children } = schema;
      const plain = schema === main && defaults.elementFormDefault === 'qualified';
      const declared = Object.keys(scope).find((prefix) => prefix && scope[prefix] === target);
      if (target) prefixes.of(target, plain ? '' : declared);

      for (const child of children) this.add(child);
      for (const link of children.filter(({ kind }) =>
        /^(include|import|redefine|override)$/.test(kind),
      )) {
        const name = this.locate(link, folder);
        if (!name) continue;
        const includer = link.kind === 'import' ? '' : target;
        const root = this.parse(name);
        const key = `${name} ${attributesOf(root).targetNamespace ?? includer}`;
        if (loaded.has(key)) continue;
        loaded.set(key, {
          schema: toDefinitions(root, includer),
          folder: name.replace(/[^/\\]*$/, ''),
        });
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
    const { kind, target, attributes, children } = definition;
    const key = `${kind.endsWith('Type') ? 'type' : kind} ${target} ${attributes.name}`;
    if (kind === 'override') for (const child of children) this.add({ ...child, global: true });
    else if (!this.byName.has(key)) this.byName.set(key, definition);
  }

  /** The given file that an include or an import means: by its location, or by its namespace. */
  private locate({ kind, attributes }: Definition, folder: string): string | undefined {
    const { namespace, schemaLocation: location } = attributes;
    if (kind === 'redefine')
      this.files.report('Changes by xs:redefine were passed over in', location ?? '');
    const defines = (file: string): boolean =>
      attributesOf(this.parse(file)).targetNamespace === namespace;
    const name =
      (location && this.files.find(/^\w+:/.test(location) ? location : folder + location)) ||
      (kind === 'import' ? this.files.names(/^\s*</).find(defines) : undefined);
    if (!name && namespace !== xmlNamespace) this.absent.add(location ?? namespace ?? '');
    return name;
  }

  private parse(name: string): Tag {
    if (!this.parsed.has(name)) this.parsed.set(name, this.files.parse(name, parseXsd));
    return this.parsed.get(name)!;
  }
}
