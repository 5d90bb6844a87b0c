/** Schemas and documents */
export interface DocumentCodes {
  /**
   * The file is empty, or a workbook has no sheet with cells.
   * @remedy Check the export that made it.
   */
  'empty-file': 'error';
  /**
   * The file is of a kind that is not read, such as `.xls`, `.ods` or a workbook with a password.
   * Or a workbook was given as text, or where text is needed.
   * @remedy Save it as `.xlsx`, CSV, JSON or XML. Pass a workbook as bytes.
   */
  'not-text': 'error';
  /**
   * The encoding of a document or a drawing is not known, or cannot be detected.
   * @remedy Save the file as UTF-8. For a document, you can set `encoding` instead.
   */
  'unknown-encoding': 'error';
  /**
   * The text is not valid JSON.
   * @remedy Mend it at the line and the column that the message gives.
   */
  'bad-json': 'error';
  /**
   * The text is not valid [YAML](yaml.md#reading), or has a key twice.
   * @remedy Mend it at the line and the column that the message gives.
   */
  'bad-yaml': 'error';
  /**
   * The document is not well-formed XML, or uses an entity that is not read.
   * @remedy Mend it at the place that the message gives.
   */
  'bad-xml': 'error';
  /**
   * A row has too many cells, or a quote is left open.
   * @remedy Mend the line. If quotes are plain text in this file, set `quote: false`.
   */
  'bad-csv': 'error';
  /**
   * The workbook is damaged.
   * @remedy Open it in a spreadsheet, and save it again as `.xlsx`.
   */
  'bad-workbook': 'error';
  /**
   * A mapped cell has a formula with no saved result.
   * @remedy Open the workbook in a spreadsheet, and save it.
   */
  'bad-cell': 'error';
  /**
   * The workbook has no such sheet.
   * @remedy Set `sheet` to one of those that the message lists.
   */
  'unknown-sheet': 'error';
  /**
   * A JSON Schema, an OpenAPI file, an XSD, a WSDL file or a saved schema cannot be read.
   * @remedy Mend what the message names, or use a sample in its place.
   */
  'bad-schema': 'error';
  /**
   * A schema refers to other files. The error's `files` lists them.
   * @remedy Give them in the option `files`, or set `partial`.
   */
  'missing-files': 'error';
  /**
   * The schema has no such root. The error's `roots` lists the choices.
   * @remedy Set `root` to one of them.
   */
  'unknown-root': 'error';
  /**
   * The input has none of the fields that the mapping reads.
   * @remedy Check that it is the right file, with the right header, delimiter or sheet.
   */
  'no-mapped-fields': 'error';
  /**
   * A mapped XML element repeats, but the schema has it only once.
   * @remedy Use an XSD, or [a sample in which it repeats](formats.md#required-fields-and-lists).
   */
  'unexpected-list': 'error';
  /**
   * The target's XSD refuses a value, or the value fits in no cell of the output.
   * @remedy Correct the input, or change what is mapped to that field. The message names both.
   */
  'invalid-output': 'error';
  /**
   * A [format of your own](formats.md#a-format-of-your-own) has no `write` and is a target, or has
   * no `read` and is a source.
   * @remedy Add the missing function.
   */
  'one-way-format': 'error';
  /**
   * The end of a file changes the meaning of records that were written already, as a JSON key that
   * comes twice does.
   * @remedy Mend the file, or read it whole with `transform`.
   */
  'cannot-stream': 'error';
  /**
   * A file is past one of [the limits](formats.md#limits) on size.
   * @remedy Split the file, or [stream it](mapping.md#streams).
   */
  'too-large': 'error';
  /**
   * A document or a schema file is nested past [the limit](formats.md#limits).
   * @remedy Flatten it.
   */
  'too-deep': 'error';
}
