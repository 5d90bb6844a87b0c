import { parseJson } from '../json/parse';
import { decodeUri, type SchemaFiles } from '../schema-files';
import { getMember, isMembers, type Members, type Value } from '../value';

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
  return pointer
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'))
    .reduce<Value>(
      (at, step) => (at && typeof at === 'object' ? getMember(at as Members, step) : undefined),
      start,
    );
}

/** Follows `$ref` within a JSON Schema and across the files given with it. */
export class References {
  private readonly files: SchemaFiles;
  private readonly byUri = new Map<string, Value>();
  private readonly byFile = new Map<string | undefined, Value>();
  private readonly homes = new Map<Members, { base: string; top: Value }>();

  constructor(main: Value, files: SchemaFiles) {
    this.files = files;
    this.add(main, folder);
    for (const name of files.names(/^\s*\{/)) {
      const top = files.parse(name, parseJson);
      this.byFile.set(name, top);
      this.add(top, resolveUri(name, folder));
    }
  }

  /** The schema that a reference in `from` points at. What is not there is reported. */
  follow(reference: string, from: Members): Value {
    const { base, top } = this.homes.get(from)!;
    const [address = '', fragment = ''] = reference.split('#');
    const uri = address ? resolveUri(address, base) : base;
    const resource = this.byUri.get(uri) ?? this.byFile.get(this.files.find(uri));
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

  private add(top: Value, uri: string): void {
    const name = (key: string, value: Value): unknown =>
      this.byUri.has(key) || this.byUri.set(key, value);
    const visit = (value: Value, base: string): void => {
      if (Array.isArray(value)) for (const item of value) visit(item, base);
      if (!isMembers(value)) return;
      const id = value.$id ?? value.id;
      const [address, idAnchor] = typeof id === 'string' ? id.split('#') : [];
      if (address) name((base = resolveUri(address, base)), value);
      for (const anchor of [idAnchor, value.$anchor, value.$dynamicAnchor]) {
        if (typeof anchor === 'string') name(`${base}#${anchor}`, value);
      }
      this.homes.set(value, { base, top });
      for (const child of Object.values(value)) visit(child, base);
    };
    name(uri, top);
    visit(top, uri);
  }
}
