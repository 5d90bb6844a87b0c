// Writes a mapping as an XSLT 3 stylesheet for Saxon-HE.
//
// The stylesheet has one template, which drafts the result in the shape of the target, and beneath
// that the functions that it uses. It gives what `transform` gives, or stops with an error. A
// mapping with anything for which that cannot be promised is refused.

import { SvgWireError } from '../../../base/errors';
import type { Schema } from '../../../formats/schema/schema';
import { assemble } from '../../compile';
import type { WiredTree } from '../../compiler/wired-tree';
import { emptyOf } from '../../compiler/write';
import { pathText } from '../../program/term';
import type { OpenMapping } from '../../saved/saved';
import { rootOf, stepInto } from '../../schema-tree';
import { schemaOf } from '../../transform';
import { wiringOf } from '../../wiring';
import { wiredTarget } from '../wired-target';
import { print, sequence, tag, variable, type Markup } from './markup';
import { Namespaces } from './namespaces';
import { Sources } from './source/sources';
import { supportFor } from './support/support';
import { finishXml, xmlTemplates } from './support/writing';
import { Draft, type Refusal } from './target/draft';
import { jsonWriter } from './target/json';
import { XmlWriter } from './target/xml';
import type { Place } from './terms/expression';
import { Terms } from './terms/terms';
import { Names, textLiteral } from './xpath';

/** The names of variables, and of the entries of rows, that the stylesheet uses for itself. */
const RESERVED = ['value', 'row', 'rows', 'key', 'draft', 'input', 'json'];

function refusal(refusals: Refusal[]): SvgWireError {
  const lines = refusals.map(({ path, what }) => `\n  ${pathText(path)}: ${what}`);
  const message = `XSLT cannot do these as the mapping does:${lines.join('')}`;
  const path = refusals[0]!.path.map(String);
  return new SvgWireError('not-exportable', `${message}\nExport it as JavaScript.`, { path });
}

function checkFormats(schemas: Schema[]): void {
  const other = schemas.find(({ format }) => format !== 'xml' && format !== 'json');
  if (other)
    throw refusal([{ path: [], what: `the format ${other.format}. It takes XML and JSON` }]);
}

function draftXml(draft: Draft, schema: Schema, tree: WiredTree, place: Place): Markup[] {
  const [name, other] = tree.next.keys();
  const root = name === undefined ? undefined : stepInto(rootOf(schema), name);
  if (!root || other !== undefined || root.type.kind !== 'object') {
    draft.refusals.push({ path: [], what: 'anything but one root element with wired fields' });
    return [];
  }
  const inner = tree.next.get(name!)!;
  if ([tree.from, inner.from].some((from) => from && !draft.isAlwaysThere(from))) {
    draft.refusals.push({ path: root.path, what: 'a condition on the root, or a copy into it' });
  }
  return draft.node(root, inner, place, { 'sw:keep': 'always' });
}

/** Drops each declaration of the default namespace that is in force already. */
function withFewerDefaults(markup: Markup, inForce = ''): Markup {
  if ('comment' in markup) return markup;
  const { xmlns = inForce } = markup.attributes;
  return {
    name: markup.name,
    attributes: { ...markup.attributes, xmlns: xmlns === inForce ? undefined : xmlns },
    children: markup.children.map((child) => withFewerDefaults(child, xmlns)),
  };
}

const parameterOf = (name: string): Markup[] => [
  tag('xsl:param', { name, select: '()' }),
  variable(`sw:parameter-${name}`, `sw:parameter($${name})`),
];

export function stylesheetOf(mapping: OpenMapping): string {
  // The compiler finds whatever is wrong with the mapping itself.
  assemble(mapping, {});
  const wiring = wiringOf(mapping);
  const target = schemaOf(wiring.target);
  const given = wiring.sources.map(schemaOf);
  checkFormats([...given, target]);

  const names = new Names(RESERVED);
  const namespaces = new Namespaces(target, given);
  const sources = new Sources(wiring, names, namespaces.forSource);
  const terms = new Terms(wiring.catalogue, sources, names);
  const xml = target.format === 'xml' ? new XmlWriter(target, namespaces.forTarget) : undefined;
  const draft = new Draft(wiring, terms, names, xml ?? jsonWriter);
  const place = {
    bound: new Set(sources.documents),
    narrowed: new Map(),
    fixed: new Map(),
    mark: '',
  };
  const tree = wiredTarget(mapping.saved.connectors, target);
  const drafted = xml
    ? draftXml(draft, target, tree, place)
    : draft.node(rootOf(target), tree, place);
  if (draft.refusals.length > 0) throw refusal(draft.refusals);

  const emptyJson = textLiteral(JSON.stringify(emptyOf(rootOf(target).type)));
  const finishJson = `($draft[not(@sw:missing)] ! sw:finish-json(., codepoints-to-string(10)), ${emptyJson})[1] || codepoints-to-string(10)`;
  const own = [
    tag(
      'xsl:output',
      xml
        ? { indent: 'yes', 'suppress-indentation': [...xml.mixed].join(' ') || undefined }
        : { method: 'text' },
    ),
    ...sources.declarations(),
    ...[...terms.parameters].flatMap(parameterOf),
    tag(
      'xsl:template',
      given[0]!.format === 'xml' ? { match: '/' } : { name: 'xsl:initial-template' },
      ...sources.opening(mapping),
      tag(
        'xsl:variable',
        { name: 'draft', as: 'element()?' },
        ...drafted.map((each) => withFewerDefaults(each)),
      ),
      xml ? finishXml : sequence(finishJson),
    ),
    ...(xml ? [...xml.types.declarations, ...xmlTemplates] : []),
  ];
  const stylesheet = tag(
    'xsl:stylesheet',
    { version: '3.0', ...namespaces.declarations() },
    ...own,
    { comment: 'Support code. A missing value is the empty sequence, and this stands for null.' },
    variable('sw:null', "xs:QName('sw:null')"),
    ...supportFor(own),
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n<!-- A mapping, exported by svgwire. -->\n${print(stylesheet)}`;
}
