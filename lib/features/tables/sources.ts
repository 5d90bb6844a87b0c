// Reads the rows that a table's option `rows` gives: as a list, as a document's text, or by address.

import { decodeServed, toUint8Array } from '../../base/decode';
import { messageOf, SvgWireError } from '../../base/errors';
import { withParts } from '../../base/on-demand';
import { download } from '../../drawing/download';
import type { MappingFeature } from '../../engine/feature';
import { isRow, type Records } from '../../models/diagram/rows/row';
import type { Load, TableOptions } from '../../views/diagram/feature';
import { documentsPart } from '../../models/diagram/rows/documents-part';

type Options = Load['options'];

const isJson = (text: string): boolean => /^\s*(\{|\[\s*[{\]])/.test(text);
const isAddress = (text: string): boolean => !/[\r\n]/.test(text.trim()) && !isJson(text);

function parseJson(text: string): Records | undefined {
  try {
    return isJson(text) ? { document: JSON.parse(text) } : undefined;
  } catch {
    // It may be JSON Lines. If not, the full reader says where the fault is.
    return undefined;
  }
}

/** The documents that hold the rows of a diagram's tables. */
export class Sources {
  private page: Options = {};
  /** Addresses that came in saved settings. They stay so, even if options are later made of those. */
  private readonly saved = new Set<unknown>();
  private readonly documents = new WeakMap<object, Map<string, Records>>();

  /** Takes the page's own options, whose addresses may lead anywhere. */
  trust(options: Options): void {
    this.page = options;
  }

  async read(load: Load, features: readonly MappingFeature[]): Promise<void> {
    const { tables } = load.options;
    if (!tables) return;
    const reading = Object.entries(tables).map(async ([name, table]) => {
      try {
        return [name, await this.readOne(table, load, features)] as const;
      } catch (cause) {
        const message = `The table “${name}” could not be read. ${messageOf(cause)}`;
        throw new SvgWireError('bad-table', message, {}, cause);
      }
    });
    this.documents.set(tables, new Map(await Promise.all(reading)));
  }

  /** What was read for a table. It is nothing for one that is only fed. */
  rowsOf({ tables }: Options, name: string): Records {
    return this.documents.get(tables!)?.get(name) ?? {};
  }

  private async readOne(
    table: TableOptions,
    load: Load,
    features: readonly MappingFeature[],
  ): Promise<Records> {
    if (!isRow(table as unknown)) throw new Error('It must be an object of settings.');
    const { rows, sheet, header } = table;
    if (typeof rows !== 'string' && !(rows instanceof URL)) return { document: rows };
    const parse = (input: string | Uint8Array): Promise<Records> =>
      withParts(() => documentsPart.get().readRows(input, { sheet, header, features }));
    const written = String(rows).replace(/^\uFEFF/, '');
    if (!isAddress(written)) return parseJson(written) ?? parse(written);

    const request = this.requestFor(written, load);
    if (!request) return {};
    const file = await download(request.url, { mode: request.mode, signal: load.signal });
    const bytes = toUint8Array(file.bytes);
    const isWorkbook = bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3;
    if (isWorkbook) return parse(bytes);
    const text = decodeServed(bytes, file.charset);
    return parseJson(text) ?? parse(text);
  }

  /** An address in saved settings is relative to their file, and obeys `allowOrigins`. */
  private requestFor(address: string, load: Load): { url: string; mode: RequestMode } | undefined {
    const { tables, settings, allowOrigins } = this.page;
    if (load.options.tables !== tables) this.saved.add(address);
    if (!this.saved.has(address)) return { url: address, mode: 'cors' };
    const file = typeof settings === 'string' && isAddress(settings) ? settings : '';
    const base = new URL(/^(data|blob):/.test(file) ? '' : file, document.baseURI);
    const url = load.resolve(address, base.href);
    if (!url) return undefined;
    // A redirect must not lead to an origin that was never allowed.
    const staysHere = url.startsWith(`${location.origin}/`) && !allowOrigins;
    return { url, mode: staysHere ? 'same-origin' : 'cors' };
  }
}
