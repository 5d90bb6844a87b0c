import { toDefinitions } from '../../../../lib/formats/xsd/definition';
import { parseXsd } from '../../../../lib/formats/xsd/parse';
import {
  builtInType,
  listType,
  restrict,
  unionType,
} from '../../../../lib/formats/xsd/simple-types';
import { xmllint, xsd } from '../../support.js';

// A model of a type is the name of a built-in, or what one of these three gives.
/** A facet with a list of values is written once for each. */
export const narrowed = (base, facets) => ({ base, facets });
export const list = (item) => ({ item });
export const union = (...members) => ({ members });

const escaped = (text) => String(text).replace(/[&<>"\t\n\r]/g, (c) => `&#${c.charCodeAt(0)};`);

const facetsXml = (facets) =>
  Object.entries(facets)
    .flatMap(([name, values]) => [values].flat().map((v) => `<xs:${name} value="${escaped(v)}"/>`))
    .join('');

export const definitionsOf = (xml) => toDefinitions(parseXsd(xsd(xml))).children;

function failOnUnchecked(what) {
  throw new Error(`Not checked: ${what}`);
}

export function typeOf(model, unchecked = failOnUnchecked) {
  if (typeof model === 'string') return builtInType(model);
  if (model.item) return listType(typeOf(model.item, unchecked));
  if (model.members) return unionType(model.members.map((each) => typeOf(each, unchecked)));
  return restrict(typeOf(model.base, unchecked), definitionsOf(facetsXml(model.facets)), unchecked);
}

/** Whether xmllint takes each of the `texts` of each `{ model, texts }`, from one run. */
export function xmllintVerdicts(cases) {
  const types = [];
  const nameOf = (model) => {
    if (typeof model === 'string') return `xs:${model}`;
    const { base, facets, item, members } = model;
    let body;
    if (item) body = `<xs:list itemType="${nameOf(item)}"/>`;
    else if (members) body = `<xs:union memberTypes="${members.map(nameOf).join(' ')}"/>`;
    else body = `<xs:restriction base="${nameOf(base)}">${facetsXml(facets)}</xs:restriction>`;
    types.push(`<xs:simpleType name="t${types.length}">${body}</xs:simpleType>`);
    return `t${types.length - 1}`;
  };
  const elements = cases.map(
    ({ model }, at) =>
      `<xs:element name="e${at}" type="${nameOf(model)}" minOccurs="0" maxOccurs="unbounded"/>`,
  );
  const content = `<xs:complexType><xs:sequence>${elements.join('\n')}</xs:sequence></xs:complexType>`;
  const schema = xsd(`${types.join('\n')}<xs:element name="r">${content}</xs:element>`);
  const lines = cases.flatMap(({ texts }, at) =>
    texts.map((t) => `<e${at}>${escaped(t)}</e${at}>`),
  );
  const verdicts = lineVerdicts(lines, schema);
  return cases.map(({ texts }) => verdicts.splice(0, texts.length));
}

/** An internal error ends xmllint's run. That line gets no verdict, and the rest are run again. */
function lineVerdicts(lines, schema) {
  const report = xmllint(`<r xmlns:a="urn:a">\n${lines.join('\n')}</r>`, { 'types.xsd': schema });
  const placesOf = (pattern) => [...report.matchAll(pattern)].map(([, line]) => line - 2);
  const refused = new Set(placesOf(/^-:(\d+): element e\d+: Schemas validity/gm));
  const verdicts = lines.map((_, at) => !refused.has(at));
  if (!report || report.endsWith('- fails to validate\n')) return verdicts;
  const [end] = placesOf(/^-:(\d+):.*Internal error/gm);
  if (end === undefined) throw new Error(report.slice(-500));
  return [...verdicts.slice(0, end), undefined, ...lineVerdicts(lines.slice(end + 1), schema)];
}
