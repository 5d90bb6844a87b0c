// Inputs past every limit, by name: the error's code, a part of its message, and how to meet it.
// Each case builds its input first, and gives the action that must fail.
import { Mapping, compile, readSchema, transform } from '../../lib/entries/engine';
import { writeDocument } from '../../lib/formats/document';
import { limits } from '../../lib/formats/limits';
import { withSheetData, workbookParts, zipped } from '../support/workbook.js';

const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const xsd = (body) => `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">${body}</xs:schema>`;
const to = (n) => ({ $ref: `#/$defs/${n}` });

function mappingOf(source, target = '{"v":null}') {
  return new Mapping({ source: readSchema(source), target: readSchema(target) });
}

const schema = (text) => () => readSchema(text);

function document(sample, text) {
  const mapping = mappingOf(sample);
  mapping.setFormula(['v'], 'COUNT(a)');
  return () => transform(mapping, text);
}

function formula(text, data = { a: 1 }, target = undefined) {
  const input = JSON.stringify(data);
  const mapping = mappingOf(input, target);
  return () => {
    mapping.setFormula(['v'], text);
    transform(mapping, input);
  };
}

/** Operators that each take the one before at both inputs, with the last wired to all targets. */
function chain(length, targets = 1) {
  const names = times(targets, (n) => `v${n}`);
  const sample = Object.fromEntries(names.map((name) => [name, null]));
  const saved = mappingOf('{"a":1}', sample).toJSON();
  saved.operators.push({ id: 'seed', type: 'constant', settings: { value: 1 } });
  let from = { operator: 'seed', port: 0 };
  for (const operator of times(length, (n) => `op${n}`)) {
    saved.operators.push({ id: operator, type: 'add' });
    for (const port of [0, 1]) saved.connectors.push({ from, to: { operator, port } });
    from = { operator, port: 0 };
  }
  for (const name of names) {
    saved.connectors.push({ from, to: { operator: 'target', path: [name] } });
  }
  return () => compile(saved)({ a: 1 });
}

/** A small workbook whose sheet unpacks to more than the limit. It may claim a smaller size. */
function bomb(claimed) {
  const sheet = Buffer.alloc(limits.unpacked + 1, ' ');
  const bytes = Buffer.from(zipped({ ...workbookParts([]), 'xl/sheet0.xml': sheet }, { level: 1 }));
  if (claimed) bytes.writeUInt32LE(claimed, bytes.lastIndexOf('PK\x01\x02') + 24);
  return schema(bytes);
}

const cellAt = (column) => (n) => `<row><c r="${column}${n + 1}"><v>1</v></c></row>`;

const many = 'SPLIT(PADSTART("", 400000), "")';
const repeated = (length, text) => `PADSTART("", ${length}, "${text}")`;

export const cases = {
  'a file': ['too-large', 'size of the file', () => schema(new ArrayBuffer(limits.file + 1))],
  'XML text': ['too-large', 'length of the XML', () => schema('<a/>'.padEnd(limits.xml + 1))],
  'XML elements': ['too-large', 'elements', () => schema(`<r>${'<a/>'.repeat(12e6)}</r>`)],
  'XML attributes': ['too-large', 'attributes', () => schema(`<r${' a=""'.repeat(6e6)}/>`)],
  'XML nesting': ['too-deep', '256 levels', () => schema('<a>'.repeat(4e6))],
  'JSON nesting': ['too-deep', '256 levels', () => schema('['.repeat(5e7))],
  'JSON Lines nesting': ['too-deep', '256 levels', () => schema(`${'['.repeat(5e7)}\n[]`)],
  'JSON values': ['too-large', 'values', () => document('{"a":1}', `[${'{},'.repeat(2e7)}{}]`)],
  'JSON Lines': ['too-large', 'lines', () => document('{"a":1}\n{"a":1}', '{}\n'.repeat(2e7))],
  'CSV lines': ['too-large', 'lines', () => document('a\n1\n', 'a\n'.repeat(3e7))],
  'CSV lines of a sample': ['too-large', 'lines', () => schema('a\n'.repeat(3e7))],
  'CSV cells': ['too-large', 'cells on line 1', () => schema('a,'.repeat(7e6))],
  'CSV cells in quotes': ['too-large', 'cells on line 1', () => schema('"a",'.repeat(3e6))],
  'a CSV row': ['too-large', 'row on line 2', () => document('a\n1\n', `a\n${'x'.repeat(5e7)}`)],
  'an open quote': [
    'too-large',
    'row on line 2',
    () => document('a\n1\n', `a\n"${'xxxxxxxxx\n'.repeat(4e6)}`),
  ],
  'a workbook that unpacks to too much': ['too-large', 'unpacked size', () => bomb()],
  'a workbook that hides its size': ['bad-workbook', 'cannot be unpacked', () => bomb(1000)],
  'cells of a sheet': [
    'too-large',
    'cells in the sheet',
    () => schema(withSheetData(`<row>${'<c/>'.repeat(1000)}</row>`.repeat(10_001))),
  ],
  'cells far to the right': [
    'too-large',
    'cells in the sheet',
    () => schema(withSheetData(times(50_000, cellAt('XFD')).join(''))),
  ],
  'rows of a sheet': ['bad-workbook', 'rows', () => schema(withSheetData('<row/>'.repeat(5e6)))],
  'elements in a row of a sheet': [
    'too-large',
    'one <row>',
    () => schema(withSheetData(`<row>${'<a/>'.repeat(5e6)}</row>`)),
  ],
  'merged cells that overlap': [
    'too-large',
    'cells in the sheet',
    () => {
      const merges = `<mergeCells>${'<mergeCell ref="A1:A9999"/>'.repeat(1e5)}</mergeCells>`;
      return schema(withSheetData(times(5000, cellAt('A')).join(''), merges));
    },
  ],
  'a long text shared by many cells': [
    'too-large',
    'text in the sheet',
    () => {
      const rows = '<row><c t="s"><v>0</v></c></row>'.repeat(1e5);
      return schema(withSheetData(rows, '', [['x'.repeat(1e6)]]));
    },
  ],
  'rows of a written sheet': [
    'too-large',
    'number of rows',
    () => () => writeDocument({ ...readSchema('a\n1'), format: 'xlsx' }, Array(2 ** 20).fill({})),
  ],
  'columns named by data': [
    'too-large',
    'names from data',
    () => {
      const records = times(50_000, (n) => ({ [`k${n}`]: 1 }));
      return () => writeDocument(readSchema('a\n1'), records, { keyed: ['a'] });
    },
  ],
  'entities that multiply': [
    'too-large',
    'entities',
    () => {
      const all = times(12, (n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`).join('');
      return schema(`<!DOCTYPE r [<!ENTITY e0 "ha">${all}]><r>&e12;</r>`);
    },
  ],
  'a long entity used often': [
    'too-large',
    'entities',
    () => schema(`<!DOCTYPE r [<!ENTITY e "${'x'.repeat(5e4)}">]><r>${'&e;'.repeat(5e4)}</r>`),
  ],
  'an entity that holds itself': [
    'too-deep',
    '256 levels',
    () => schema('<!DOCTYPE r [<!ENTITY e "&e;">]><r>&e;</r>'),
  ],
  'fields of a JSON sample': [
    'too-large',
    'fields',
    () => schema(`{${times(limits.members + 1, (n) => `"k${n}":1`)}}`),
  ],
  'fields of an XML sample': [
    'too-large',
    'fields',
    () => schema(`<r>${times(limits.members + 1, (n) => `<k${n}/>`).join('')}</r>`),
  ],
  'XSD types that extend each other': [
    'too-deep',
    'levels',
    () => {
      const type = (n) =>
        `<xs:complexType name="T${n}"><xs:complexContent><xs:extension base="T${n + 1}"/></xs:complexContent></xs:complexType>`;
      return schema(xsd(`<xs:element name="r" type="T0"/>${times(2000, type).join('')}`));
    },
  ],
  'an XSD group used by every type': [
    'too-large',
    'fields',
    () => {
      const fields = times(3000, (n) => `<xs:element name="e${n}"/>`).join('');
      const user = (n) =>
        `<xs:element name="r${n}"><xs:complexType><xs:group ref="G"/></xs:complexType></xs:element>`;
      return schema(
        xsd(
          `<xs:group name="G"><xs:sequence>${fields}</xs:sequence></xs:group>${times(3000, user).join('')}`,
        ),
      );
    },
  ],
  'a long list of values in every type': [
    'too-large',
    'fields',
    () => {
      const properties = Object.fromEntries(times(3000, (n) => [n, { type: 'string', ...to(0) }]));
      return schema({ type: 'object', properties, $defs: { 0: { enum: times(5000, String) } } });
    },
  ],
  'JSON Schema branches that combine': [
    'too-large',
    'fields',
    () => {
      const $defs = Object.fromEntries(
        times(30, (n) => [n + 1, { properties: { a: to(n + 2), b: to(n + 2) } }]),
      );
      $defs[0] = { properties: { a: { anyOf: [to(0), to(1)] }, b: to(0) } };
      return schema({ ...to(0), $defs });
    },
  ],
  'required XML elements that multiply': [
    'invalid-output',
    'requires one',
    () => {
      const fields = (level) =>
        times(level < 8 ? 15 : 0, (n) => `<xs:element name="e${n}" type="T${level + 1}"/>`);
      const type = (level) =>
        `<xs:complexType name="T${level}"><xs:sequence>${fields(level).join('')}</xs:sequence></xs:complexType>`;
      const mapping = mappingOf(
        '{"a":1}',
        xsd(`<xs:element name="r" type="T0"/>${times(9, type).join('')}`),
      );
      return () => transform(mapping, '{"a":1}');
    },
  ],
  'the nesting of a saved mapping': [
    'too-deep',
    'levels',
    () => {
      const text = '['.repeat(5e7);
      return () => Mapping.fromJSON(text);
    },
  ],
  'the length of a formula': [
    'bad-formula',
    '20000 characters',
    () => formula(`${' '.repeat(1e7)}a`),
  ],
  'the depth of a formula': ['bad-formula', '400 operators', () => formula(`${'('.repeat(9000)}1`)],
  'the inputs of an operator': [
    'bad-formula',
    'Write SUM(',
    () => formula(`SUM(${'a,'.repeat(1001)}a)`),
  ],
  'operators in a row': ['too-complex', '400 in a row', () => chain(5000)],
  'operators behind one target': ['too-complex', 'One value', () => chain(60)],
  'operators behind all targets': ['too-complex', 'The mapping', () => chain(12, 2000)],
  'the length of a text': [
    'text-too-long',
    '10000000 characters',
    () => formula(repeated(999999999, 'x')),
  ],
  'the size of a number': ['out-of-range', 'too large', () => formula('9 ^ 9 ^ 9')],
  'the places of a number': ['bad-value', 'at most 400', () => formula('ROUND(1, 1e9)')],
  'a date pattern': [
    'bad-value',
    'too long',
    () => formula(`FORMATDATE("2026-01-02", ${repeated(2e6, 'h ')})`),
  ],
  'the items of a cross': [
    'too-many-items',
    '1000000 items',
    () => formula('COUNT(CROSS(a, b))', { a: times(2000, Number), b: times(2000, Number) }),
  ],
  'the size of a regular expression': [
    'bad-regex',
    'too big',
    () => formula('MATCH(a, "(a{999}){999}")'),
  ],
  'the steps of a regular expression': [
    'bad-regex',
    'too long',
    () => formula(`MATCH(${repeated(1e6, 'a')}, "(a+)+b")`),
  ],
  'lists made out of nothing': [
    'too-much-work',
    'more work',
    () => {
      const letters = (seed) => `SPLIT(PADSTART(${seed}, 5000, "x"), "")`;
      return formula(`COUNT(${letters(letters(letters('"x"')))})`);
    },
  ],
  'long numbers for each item': [
    'too-much-work',
    'more work',
    () => formula(`COUNT(EACH(${many}, MOD(1e300, 7e-300)))`),
  ],
  'short numbers for each item': [
    'too-much-work',
    'more work',
    () => formula(`COUNT(EACH(${many}, 1 / 3 / 7))`),
  ],
  'dates for each item': [
    'too-much-work',
    'more work',
    () => formula(`COUNT(EACH(${many}, DATEDIFF("2020-01-31", "2026-01-02", "month")))`),
  ],
  'a search for a long text': [
    'too-much-work',
    'more work',
    () =>
      formula(
        `CONTAINS(${repeated(2e6, 'a')}, ${repeated(4e5, 'a')} & "b" & ${repeated(4e5, 'a')})`,
      ),
  ],
  'a long text written for each item': [
    'too-much-work',
    'more work',
    () => formula(`EACH(${many}, "${'x'.repeat(15000)}")`, { a: 1 }, '{"v":[""]}'),
  ],
  'a table written for each item': [
    'too-much-work',
    'more work',
    () => formula(`EACH(${many}, {${times(2000, (n) => `${n}:1`)}})`, { a: 1 }, '{"v":[null]}'),
  ],
};
