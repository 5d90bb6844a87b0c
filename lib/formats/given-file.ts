import { isBytes, toUint8Array, type Bytes } from '../base/decode';
import { writeJson } from './json/write';
import { emptyFile, isPacked, readText } from './text';
import type { Value } from './values/value';

/** A file's text or bytes, or JSON that was parsed already. */
export type SchemaInput = string | Bytes | object;

export function schemaText(input: SchemaInput, encoding?: string): string {
  const isData = !isBytes(input) && /Object|Array/.test(Object.prototype.toString.call(input));
  return isData ? writeJson(input as Value, 0) : readText(input as string | Bytes, encoding);
}

/** A sample or a schema. It is decoded and parsed once, however many formats look at it. */
export class GivenFile {
  private decoded?: string;
  private readonly results = new Map<unknown, unknown>();

  constructor(
    private readonly input: SchemaInput,
    private readonly encoding?: string,
  ) {}

  get bytes(): Uint8Array | undefined {
    return isBytes(this.input) ? toUint8Array(this.input) : undefined;
  }

  /** It is not so for a workbook, or for data that was parsed already. */
  get isText(): boolean {
    const { bytes } = this;
    return bytes ? !isPacked(bytes) : typeof this.input === 'string';
  }

  /** Throws for a file that is empty, or is no text. */
  get text(): string {
    this.decoded ??= schemaText(this.input, this.encoding);
    if (!/\S/.test(this.decoded)) throw emptyFile();
    return this.decoded;
  }

  /** What a parser makes of the text. Each parser runs only once. */
  parsed<T>(parse: (text: string) => T): T {
    if (!this.results.has(parse)) this.results.set(parse, parse(this.text));
    return this.results.get(parse) as T;
  }
}
