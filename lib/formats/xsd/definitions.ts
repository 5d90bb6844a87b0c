import type { SchemaFiles } from '../schema/schema-files';
import { splitName, xmlNamespace, type Prefixes } from '../xml/names';
import type { Tag } from '../xml/tag';
import { attributesOf, toDefinitions, type Definition } from './definition';
import { parseXsd, xsdNamespace } from './parse';

/** The namespace and the local part of a name that is written in a definition. */
export function resolveName(name: string, from: Definition): [string, string] {
  const [prefix, local] = splitName(name.trim());
  // A file with no namespace of its own takes that of the file that includes it.
  return [from.scope[prefix] || (from.defaults.targetNamespace ? '' : from.target), local];
}

/** Each namespace gets the first prefix that any of the files has for it, the main one first. */
function choosePrefixes(schemas: Definition[], prefixes: Prefixes): void {
  const declared = new Map<string | undefined, string>();
  for (const { scope } of schemas) {
    for (const prefix in scope)
      if (prefix && !declared.has(scope[prefix])) declared.set(scope[prefix], prefix);
  }
  schemas.forEach(({ target, defaults }, at) => {
    const isDefault = at === 0 && defaults.elementFormDefault === 'qualified';
    if (target) prefixes.of(target, isDefault ? '' : declared.get(target));
  });
}

/** Marks the name of a definition that an `xs:redefine` builds on. No name in a file has a space. */
const REDEFINED = ' before';

/** Inside a redefinition, its own name means the definition that it replaces. */
function pointedBack(part: Definition, redefinition: Definition): Definition {
  const { kind, attributes, children } = part;
  const key = redefinition.kind.endsWith('Type') ? 'base' : 'ref';
  const isReference = key === 'base' || kind === redefinition.kind;
  const name = attributes[key];
  const isOwn =
    isReference && name !== undefined && splitName(name.trim())[1] === redefinition.attributes.name;
  return {
    ...part,
    attributes: isOwn ? { ...attributes, [key]: name.trim() + REDEFINED } : attributes,
    children:
      kind === 'element' ? children : children.map((child) => pointedBack(child, redefinition)),
  };
}

/** The top-level definitions of an XSD, and of the files that it includes and imports. */
export class Definitions {
  private readonly byName = new Map<string, Definition>();
  private readonly replaced = new Map<string, Definition>();
  private readonly parsed = new Map<string, Tag>();
  private readonly absent = new Set<string>();

  constructor(
    /** One file, or the schemas inside a WSDL. */
    own: Definition[],
    private readonly files: SchemaFiles,
    prefixes: Prefixes,
  ) {
    const loaded = new Map(own.map((schema, at) => [String(at), { schema, folder: '' }]));
    const targets = new Set(own.map(({ target }) => target));
    for (const { schema, folder } of loaded.values()) {
      const { target, children } = schema;
      for (const child of children) this.add(child);
      for (const link of children.filter(({ kind }) =>
        /^(include|import|redefine|override)$/.test(kind),
      )) {
        if (
          link.kind === 'import' &&
          targets.has(link.attributes.namespace ?? '') &&
          !link.attributes.schemaLocation
        )
          continue;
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
    choosePrefixes(
      [...loaded.values()].map(({ schema }) => schema),
      prefixes,
    );
  }

  all(kind: string): Definition[] {
    return [...this.byName.values()].filter((definition) => definition.kind === kind);
  }

  /** The built-in type that a name stands for. The XSD of XSD has complex types in that namespace too. */
  builtIn(name: string, from: Definition): string | undefined {
    const [namespace, local] = resolveName(name, from);
    const isComplex =
      local !== 'anyType' && this.byName.get(`type ${namespace} ${local}`)?.kind === 'complexType';
    return namespace === xsdNamespace && !isComplex ? local : undefined;
  }

  /** The definition that a name points at. What is not there is reported. */
  find(kind: string, name: string, from: Definition): Definition | undefined {
    const [namespace, local] = resolveName(name, from);
    const key = `${kind} ${namespace} ${local}`;
    const found = this.byName.get(key) ?? this.replaced.get(key);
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
    if (kind === 'override' || kind === 'redefine') {
      for (const child of children)
        this.add({ ...(kind === 'redefine' ? pointedBack(child, child) : child), global: true });
    } else if (!this.byName.has(key)) this.byName.set(key, definition);
    else if (!this.replaced.has(key + REDEFINED)) this.replaced.set(key + REDEFINED, definition);
  }

  /** The given file that an include or an import means: by its location, or by its namespace. */
  private locate({ kind, attributes }: Definition, folder: string): string | undefined {
    const { namespace, schemaLocation: location } = attributes;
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
