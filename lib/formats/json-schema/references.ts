import { SvgWireError } from '../../base/errors';
import { parseJson } from '../json/parse';
import { decodeUri, type SchemaFiles } from '../schema/schema-files';
import { getMember, isMembers, type Members, type Value } from '../values/value';
import { looksLikeYaml } from '../yaml/detect';
import { yamlPart } from '../yaml/part';

/** Stands for the folder of files that have no `$id`. Nothing is ever fetched from it. */
const folder = 'file:///schema/';

function resolveUri(reference: string, base: string): string {
  try {
    return new URL(reference, base).href;
  } catch {
    // A URN has no folder for a relative reference to start from.
    return base === folder ? reference : resolveUri(reference, folder);
  }
}

export function atPointer(start: Value, pointer: string): Value {
  let value = start;
  for (const step of pointer.split('/').slice(1)) {
    if (!value || typeof value !== 'object') return undefined;
    value = getMember(value as Members, step.replaceAll('~1', '/').replaceAll('~0', '~'));
  }
  return value;
}

/** Follows `$ref` within a JSON Schema and across the files given with it. */
export class References {
  private readonly files: SchemaFiles;
  private readonly byUri = new Map<string, Value>();
  private readonly byFile = new Map<string | undefined, Value>();
  /** For each object: the address that its references start from, and the whole of its file. */
  private readonly homes = new Map<Members, { base: string; top: Value }>();
  /** Why a file could not be read. That matters only if a reference leads to it. */
  private readonly faults = new Map<string | undefined, SvgWireError>();

  /** With `mainFile`, the name of `main` among the files, its references start from its folder. */
  constructor(main: Value, files: SchemaFiles, mainFile?: string) {
    this.files = files;
    this.add(main, resolveUri(mainFile ?? '', folder));
    for (const name of files.names(/\S/)) {
      const top = name === mainFile ? main : this.read(name);
      if (top === undefined) continue;
      this.byFile.set(name, top);
      if (top !== main) this.add(top, resolveUri(name, folder));
    }
  }

  /** Equal for references that point at one place. */
  addressOf(reference: string, from: Members): string {
    return resolveUri(reference, this.homes.get(from)!.base);
  }

  /** The object that a part of an OpenAPI file is or refers to. It is empty if there is none. */
  resolve(start: Value): Members {
    const passed = new Set<Members>();
    let value = start;
    while (isMembers(value) && !passed.has(value)) {
      if (typeof value.$ref !== 'string') return value;
      passed.add(value);
      value = this.follow(value.$ref, value);
    }
    return {};
  }

  /** The schema that a reference in `from` points at. What is not there is reported. */
  follow(reference: string, from: Members): Value {
    const { base, top } = this.homes.get(from)!;
    const [address = '', fragment = ''] = reference.split('#');
    const uri = address ? resolveUri(address, base) : base;
    const resource = this.byUri.get(uri) ?? this.fileLike(uri);
    if (resource === undefined && !uri.includes('//json-schema.org/')) {
      this.files.missing.add(address.replace(/^\.\//, ''));
      return undefined;
    }
    const pointer = decodeUri(fragment);
    const home = this.homes.get(resource as Members)?.base;
    // Generators often put an id on every part, and still point from the top of the file.
    const found = /^\/|^$/.test(pointer)
      ? (atPointer(resource, pointer) ?? (address ? undefined : atPointer(top, pointer)))
      : this.byUri.get(`${home}#${fragment}`);
    if (found === undefined) this.files.report('These references lead nowhere', reference);
    return found;
  }

  private fileLike(uri: string): Value {
    const name = this.files.find(uri);
    if (this.faults.has(name)) throw this.faults.get(name)!;
    return this.byFile.get(name);
  }

  /** Gives nothing for a file that is neither JSON nor YAML. */
  private read(name: string): Value {
    const { files } = this;
    const isYaml = /\.ya?ml$/i.test(name) || files.parse(name, looksLikeYaml);
    if (!isYaml) {
      return files.parse(name, (text) => (/^\s*\{/.test(text) ? parseJson(text) : undefined));
    }
    const { parseYaml } = yamlPart.get('YAML');
    try {
      const { value, warnings } = files.parse(name, parseYaml);
      files.warn(warnings.map((warning) => `${name}: ${warning}`));
      return value;
    } catch (error) {
      if (!(error instanceof SvgWireError)) throw error;
      this.faults.set(name, error);
      return undefined;
    }
  }

  /** Notes the address of everything in a file that has one, and where each object lies. */
  private add(top: Value, uri: string): void {
    const register = (address: string, value: Value): void => {
      if (!this.byUri.has(address)) this.byUri.set(address, value);
    };
    const visit = (value: Value, outerBase: string): void => {
      if (Array.isArray(value)) for (const item of value) visit(item, outerBase);
      if (!isMembers(value)) return;
      const id = value.$id ?? value.id;
      const [address, idAnchor] = typeof id === 'string' ? id.split('#') : [];
      const base = address ? resolveUri(address, outerBase) : outerBase;
      if (address) register(base, value);
      for (const anchor of [idAnchor, value.$anchor, value.$dynamicAnchor]) {
        if (typeof anchor === 'string') register(`${base}#${anchor}`, value);
      }
      this.homes.set(value, { base, top });
      for (const child of Object.values(value)) visit(child, base);
    };
    register(uri, top);
    visit(top, uri);
  }
}
