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
    for (const prefix in scope) {
      if (prefix && !declared.has(scope[prefix])) declared.set(scope[prefix], prefix);
    }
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

const isLink = ({ kind }: Definition): boolean => /^(include|import|redefine|override)$/.test(kind);

const folderOf = (file: string): string => file.replace(/[^/\\]*$/, '');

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
    choosePrefixes(this.loadAll(own), prefixes);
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
    this.requireAbsent();
    return undefined;
  }

  /** Warns of the files that were not given. */
  reportAbsent(): void {
    for (const file of this.absent) this.files.report('These files were not given', file);
  }

  /** Notes that the schema cannot do without the files that were not given. */
  requireAbsent(): void {
    for (const file of this.absent) this.files.missing.add(file);
  }

  /** Takes in the definitions of these schemas and of all that they link to, and gives all the schemas. */
  private loadAll(own: Definition[]): Definition[] {
    const loaded = new Map(own.map((schema, at) => [String(at), { schema, folder: '' }]));
    const ownTargets = new Set(own.map(({ target }) => target));
    // The schemas of one WSDL import each other by namespace alone.
    const isSibling = ({ kind, attributes }: Definition): boolean =>
      kind === 'import' && !attributes.schemaLocation && ownTargets.has(attributes.namespace ?? '');

    // The loop comes to the schemas that it adds too.
    for (const { schema, folder } of loaded.values()) {
      for (const child of schema.children) this.add(child);
      for (const link of schema.children.filter(isLink)) {
        const name = isSibling(link) ? undefined : this.locate(link, folder);
        if (!name) continue;
        const root = this.parse(name);
        // A file with no namespace of its own is loaded once for each namespace that includes it.
        const includer = link.kind === 'import' ? '' : schema.target;
        const key = `${name} ${attributesOf(root).targetNamespace ?? includer}`;
        if (loaded.has(key)) continue;
        loaded.set(key, { schema: toDefinitions(root, includer), folder: folderOf(name) });
      }
    }
    return [...loaded.values()].map(({ schema }) => schema);
  }

  private add(definition: Definition): void {
    const { kind, target, attributes, children } = definition;
    const key = `${kind.endsWith('Type') ? 'type' : kind} ${target} ${attributes.name}`;
    if (kind === 'override' || kind === 'redefine') {
      for (const child of children) {
        const replacement = kind === 'redefine' ? pointedBack(child, child) : child;
        this.add({ ...replacement, global: true });
      }
    } else if (!this.byName.has(key)) this.byName.set(key, definition);
    else if (!this.replaced.has(key + REDEFINED)) this.replaced.set(key + REDEFINED, definition);
  }

  /** The given file that an include or an import means: by its location, or by its namespace. */
  private locate({ kind, attributes }: Definition, folder: string): string | undefined {
    const { namespace, schemaLocation: location } = attributes;
    const defines = (file: string): boolean =>
      attributesOf(this.parse(file)).targetNamespace === namespace;
    const isAbsolute = /^\w+:/.test(location ?? '');
    let name = location ? this.files.find(isAbsolute ? location : folder + location) : undefined;
    if (!name && kind === 'import') name = this.files.names(/^\s*</).find(defines);
    if (!name && namespace !== xmlNamespace) this.absent.add(location ?? namespace ?? '');
    return name;
  }

  private parse(name: string): Tag {
    if (!this.parsed.has(name)) this.parsed.set(name, this.files.parse(name, parseXsd));
    return this.parsed.get(name)!;
  }
}
