import { SvgWireError } from '../base/errors';
import type { DateOrder } from './values/dates';
import type { FormatFeature } from './feature';
import type { SchemaInput } from './given-file';
import type { Format } from './schema/schema';
import { quoted } from './quoted';
import type { XmlReadOptions, XmlWriteOptions } from './xml/options';

interface FeatureOptions {
  /** Features whose formats are known, beside those that were given to `use`. */
  features?: readonly FormatFeature[];
}

/** Each setting is worked out from the file where it is not given. */
export interface ReadOptions extends XmlReadOptions, FeatureOptions {
  /** The document's format, where it is not the schema's. */
  format?: Format;
  /** For bytes that are neither Unicode nor Windows-1252, such as `shift_jis`. */
  encoding?: string;
  delimiter?: string;
  /** `false` for CSV or a sheet whose first row is a record. `true` trusts one that looks so. */
  header?: boolean;
  /** `false` for CSV in which a quote is a character like any other. */
  quote?: boolean;
  /** A workbook's sheet: its name, or its place from 1. */
  sheet?: string | number;
  /** The decimal mark in the text of a table. It settles `1,234`. */
  decimal?: '.' | ',';
  /** The order of day, month and year. It settles `03/04/2026`. */
  dateOrder?: DateOrder;
  /** Hears of what was passed over, such as a title above the header. */
  onWarning?: (message: string) => void;
  /** @internal The paths that a mapping reads. Input that has none of them is an error. */
  mapped?: readonly (readonly string[])[];
  /** @internal Set where the mapping counts or walks those, and takes no value from them. */
  isOnlyWalked?: boolean;
  /** @internal The further paths that it counts or walks, and takes no value from. */
  walked?: readonly (readonly string[])[];
  /** @internal The columns from which a mapping needs numbers. */
  counted?: readonly string[];
}

export type SchemaFormat = Format | 'tsv' | 'json-schema' | 'openapi' | 'xsd' | 'wsdl';

export interface SchemaOptions
  extends
    FeatureOptions,
    Pick<
      ReadOptions,
      'encoding' | 'delimiter' | 'header' | 'quote' | 'sheet' | 'decimal' | 'ignoreNamespaces'
    > {
  /** What the file is, where it is not to be detected. `json` and `xml` mean a sample. */
  format?: SchemaFormat;
  /** The name of the file. Its ending may tell that it is of a feature's format. */
  fileName?: string;
  /** The definition or element that documents start with. For JSON it may be a pointer. */
  root?: string;
  /** The files that the schema refers to, by name or URL. Nothing is ever fetched. */
  files?: Record<string, SchemaInput> | Map<string, SchemaInput>;
  /** Goes on without files that are missing. What they define becomes a field of any type. */
  partial?: boolean;
  /** The XSDs or samples of other versions of the same standard. The schema then has the fields of all. */
  versions?: SchemaInput[];
}

export interface WriteOptions extends XmlWriteOptions, FeatureOptions {
  /** `false` lets text such as `=A1` run as a formula when CSV is opened in a spreadsheet. */
  escapeFormulas?: boolean;
  /** Ends the lines of CSV with CR and LF. */
  crlf?: boolean;
  /** Puts every cell of CSV in quotes. */
  quoteAll?: boolean;
  /** Spaces for each level of JSON and XML: 2 unless given, and 0 for a single line. */
  indent?: number;
  /** Hears of what could not be written as it was meant. */
  onWarning?: (message: string) => void;
  /** @internal The columns that take their names from data. */
  keyed?: readonly string[];
  /** @internal Takes all but the end of a long text, in pieces that then need not be joined. */
  onPiece?: (piece: string) => void;
}

/** Refuses an option that is given, and is none of its choices. */
export function checkOption(name: string, value: unknown, choices: readonly unknown[]): void {
  if (value === undefined || choices.includes(value)) return;
  const message = `The option \`${name}\` is ${quoted([value])}. Give one of ${quoted(choices, 11)}.`;
  throw new SvgWireError('bad-option', message);
}
