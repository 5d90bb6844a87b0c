import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readDocument } from '../../lib/formats/document';
import { readSchema } from '../../lib/formats/read-schema';
import { membersOf, unwrapLists } from '../../lib/formats/schema/schema';

/** A schema as lines such as `order.lines[].qty: integer!`, where `!` marks what is required. */
export function outline(schema, depth = 6, ref = schema.root, path = '') {
  return membersOf(schema, ref).flatMap(({ name, type, required }) => {
    const [{ kind, members }, lists] = unwrapLists(schema, type);
    const here = path + name + '[]'.repeat(lists);
    if (members?.length && depth > 1) return outline(schema, depth - 1, type, `${here}.`);
    return `${here}: ${kind}${required ? '!' : ''}`;
  });
}

/** Reads `input` by the schema of `sample`. */
export const read = (sample, input = sample, options = {}) =>
  readDocument(readSchema(sample), input, options).value;

export const xsd = (body, attributes = '') =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${attributes}>${body}</xs:schema>`;

/** An element named `name` that holds a sequence, and then attributes. */
export const element = (name, sequence, attributes = '') =>
  `<xs:element name="${name}"><xs:complexType><xs:sequence>${sequence}</xs:sequence>${attributes}
  </xs:complexType></xs:element>`;

export const leaf = (name, type = 'string', more = '') =>
  `<xs:element name="${name}" type="xs:${type}" ${more}/>`;

export const hasXmllint = !spawnSync('xmllint', ['--version']).error;
export const itXmllint = hasXmllint ? it : it.skip;

/** What xmllint has against `xml`, under the first of the XSD `files`. Empty if it is valid. */
export function xmllint(xml, files) {
  const cwd = mkdtempSync(join(tmpdir(), 'svgwire-'));
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
    const args = ['--noout', '--nonet', '--schema', Object.keys(files)[0], '-'];
    const { status, stderr } = spawnSync('xmllint', args, { cwd, input: xml, encoding: 'utf8' });
    return status === 0 ? '' : stderr;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
