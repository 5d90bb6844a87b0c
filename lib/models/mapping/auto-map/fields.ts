// What auto-map knows of each field of a schema, and of the objects that it lies in.

import { lastOf } from '../../../base/built-ins';
import { type SchemaNode, objectOf } from '../../../engine/schema-tree';
import { positionOf, unwrapLists } from '../../../formats/schema/schema';
import type { Terms } from './terms';
import { type Profile, profileOf } from './value-profile';
import { fillers, vagueWords } from './vocabulary';

/** An object that holds fields. */
export interface Group {
  parent?: Group;
  name: string;
  /** The telling terms of its own name, or else of the nearest name above that has some. */
  terms: string[];
  /** The terms of all the names down to it. The nearer a name is, the more its terms weigh. */
  above: Map<string, number>;
  /** Whether it is the document's own record, under nothing but wrappers. */
  isTop: boolean;
  /** The names from the document's own record down to it. */
  key: string;
  /** How many lists lie between that record and its fields. */
  lists: number;
  /** How many of the objects on the way to it a document may leave out. */
  optional: number;
}

/** A node that holds values. */
export interface Field {
  node: SchemaNode;
  name: string;
  /** Its name without case or separators. */
  letters: string;
  terms: string[];
  /** The terms of the start of its description. */
  described: string[];
  /** Whether its name is only a number, as `column 3` is. */
  isNameless: boolean;
  /** Whether its name has no known word, as `KUNNR` has not. */
  isCryptic: boolean;
  /** Whether it is an attribute of a text, which it only remarks on, as `@languageID` does. */
  isRemark: boolean;
  /** Whether its schema declares that every document has it. */
  isRequired: boolean;
  /** What its record is about, where the record's first field tells, as `book_id` does. */
  topic?: string;
  kind: string;
  group: Group;
  values?: Profile;
}

const wordSet = (words: string): Set<string> => new Set(words.split(/\s+/));
const vague = /* @__PURE__ */ wordSet(vagueWords);
const filling = /* @__PURE__ */ wordSet(fillers);

export const isVague = (term: string): boolean => vague.has(term);
export const isFiller = (term: string): boolean => filling.has(term);

const numbered = /^(col(umn)?|field|var|attr(ibute)?|unnamed|[a-z])?[\W_]*\d+$/i;
/** Alone, these name a party to a message or a shipment. */
const parties = new Map([
  ['from', 'sender'],
  ['to', 'recipient'],
]);
/** One schema has these as a level of its own, where another has the same fields without it. */
const formal = ['address', 'postal'];
const fading = 0.85;
/** A wrapper's name says what all the fields are about, so another schema need not repeat it. */
const wrapperWeight = 0.01;
const mostDescribed = 8;
const articles = ['a', 'an', 'this'];

/** Whether a node is all that its parent holds. An element's attributes count only beside a list. */
function isWrapped({ parent, type }: SchemaNode): boolean {
  const members = objectOf(parent!)?.members ?? [];
  const counted = members.filter(({ name }) => type.kind === 'array' || !name.startsWith('@'));
  return counted.length <= 1;
}

/** A standard lets an element such as `PartyName` repeat, though it holds just one text. */
function holdsRecords(node: SchemaNode): boolean {
  const isLoneText = node.schema.format === 'xml' && objectOf(node)?.members.length === 1;
  return node.type.kind === 'array' && (Boolean(node.schema.sample) || !isLoneText);
}

function groupIn(parent: Group, node: SchemaNode, terms: Terms): Group {
  const name = node.member?.name ?? '';
  const isTop = parent.isTop && isWrapped(node);
  const party = parties.get(name.toLowerCase());
  const own = party ? [party] : terms.of(name).filter((term) => !isFiller(term));
  // A list that is only called `details` holds the lines of its document.
  if (own.length === 0 && !isTop && node.type.kind === 'array') own.push('line');
  const above = new Map([...parent.above].map(([term, weight]) => [term, weight * fading]));
  for (const term of own) {
    const isWrapping = isTop || (above.get(term) ?? 1) < wrapperWeight;
    const weight = isVague(term) || formal.includes(term) ? 0.3 : 1;
    above.set(term, isWrapping ? wrapperWeight : weight);
  }
  return {
    parent,
    name,
    terms: own.length > 0 ? own : parent.terms,
    above,
    isTop,
    key: isTop ? '' : `${parent.key}/${name}`,
    lists: isTop ? 0 : parent.lists + Number(holdsRecords(node)),
    optional: isTop ? 0 : parent.optional + Number(!node.schema.sample && !node.member?.required),
  };
}

function topicOf(record: SchemaNode, terms: Terms): string | undefined {
  const [topic, kind = '', ...rest] = terms.of(objectOf(record)?.members[0]?.name ?? '');
  return rest.length === 0 && ['id', 'name', 'title', 'number'].includes(kind) ? topic : undefined;
}

/** The first clause says what a field is. The rest mostly says how it is used. */
function describedTerms(description = '', terms: Terms): string[] {
  const [clause = ''] = description.slice(0, 200).split(/[.,;:(\n]| (?:that|which) /);
  const telling = terms.of(clause).filter((term) => !isFiller(term) && !articles.includes(term));
  return [...new Set(telling)].slice(0, mostDescribed);
}

/** A `country` that holds `GB` is a country's code, and not its name. */
export function takeValues(field: Field, values: string[]): void {
  field.values = profileOf(values);
  const areCodes = values.length > 0 && values.every((value) => /^[A-Z]{2,3}$/.test(value));
  const isCountry = lastOf(field.terms) === 'country' && lastOf(field.node.path) !== '#text';
  if (areCodes && isCountry) field.terms = [...field.terms, 'code'];
}

export function fieldsOf(nodes: SchemaNode[], terms: Terms): Field[] {
  const groups = new Map<SchemaNode, Group>();
  function groupAt(node: SchemaNode): Group {
    if (!groups.has(node)) {
      const top = {
        name: '',
        terms: [],
        above: new Map(),
        isTop: true,
        key: '',
        lists: 0,
        optional: 0,
      };
      groups.set(node, node.parent ? groupIn(groupAt(node.parent), node, terms) : top);
    }
    return groups.get(node)!;
  }

  return nodes.flatMap((node) => {
    const [{ kind }] = unwrapLists(node.schema, node.type);
    if (!node.member || kind === 'object') return [];
    // The text of an element that has attributes goes by the element's name.
    const isText = lastOf(node.path) === '#text' && node.parent!.member;
    const { member, parent } = isText ? node.parent! : node;
    const { name, description, required = false } = member!;
    const group = groupAt(parent!);
    return {
      node,
      name,
      letters: name.toLowerCase().replace(/[^\p{L}\p{N}%]/gu, '') || name,
      terms: terms.of(name),
      described: describedTerms(description, terms),
      isNameless: numbered.test(name),
      isCryptic: !terms.of(name).some((term) => terms.isKnown(term)),
      isRemark: name.startsWith('@') && positionOf(objectOf(parent!)!, '#text') >= 0,
      isRequired: required && group.optional === 0 && !node.schema.sample,
      topic: topicOf(parent!, terms),
      kind,
      group,
    };
  });
}
