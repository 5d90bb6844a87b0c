import { addTo } from '../../../base/add-to';
import { lastOf } from '../../../base/built-ins';
import { clashes } from '../../../engine/compiler/clashes';
import { type SchemaNode, isLeaf, lineOf, objectOf } from '../../../engine/schema-tree';
import { unwrapLists } from '../../../formats/schema/schema';
import { wordsOf } from './words';

/** A field that holds values, with what its name and its parents' names say. */
interface Field {
  node: SchemaNode;
  name: string;
  /** The words of its name, of its parent's, and so on up. */
  words: string[][];
  kind: string;
  /** Whether it lies in the document's own record, under nothing but wrappers. */
  top: boolean;
  /** The names beside it. */
  siblings: Set<string>;
}

/** Names that say nothing without their parent. */
const vague = new Set(
  'id name type code date value number description title status key text'.split(' '),
);

/** Fields under different words of one line are different things, however alike. */
const opposites = [
  'bill ship',
  'customer seller supplier vendor product employee',
  'sender recipient receiver',
  'home work',
  'start end',
  'origin destination',
  'old new',
  'minimum maximum',
].map((line) => line.split(' '));

/** More fields of one name than this are told apart by their parents, or left alone. */
const mostRivals = 40;

function fieldsOf(nodes: SchemaNode[]): Field[] {
  const families = new Map<string, Set<string>>();
  const known = new Map<string, string[]>();
  const words = (name: string): string[] => {
    if (!known.has(name)) known.set(name, wordsOf(name));
    return known.get(name)!;
  };
  return nodes.flatMap((node) => {
    const [{ kind }] = unwrapLists(node.schema, node.type);
    if (!node.member || kind === 'object') return [];
    const line = lineOf(node).filter(({ member }) => member && member.name !== '#text');
    const own = lastOf(line)!;
    const family = JSON.stringify(own.parent!.path);
    const names = line.map(({ member }) => words(member!.name)).reverse();
    const siblings = families.get(family) ?? new Set();
    families.set(family, siblings.add(names[0]!.join('')));
    const top = line.slice(0, -1).every(({ parent }) => objectOf(parent!)!.members.length === 1);
    return { node, name: own.member!.name, words: names, kind, top, siblings };
  });
}

/** The spellings that a field answers to: its name, and its name after its parent's. */
function keysOf({ name, words: [own = [], parent] }: Field): string[] {
  const plain = name.toLowerCase().replace(/[^\p{L}\p{N}%]/gu, '');
  const keys = [own.join(''), [...own].sort().join(''), plain, `=${name}`];
  if (parent) keys.push([...parent, ...own].join(''), [parent[0], ...own].join(''));
  return [...new Set(keys)].filter((key) => key);
}

/** The key of a field's whole path. */
const pathKey = ({ words }: Field): string => `/${words.map((each) => each.join('')).join('/')}`;

/** The spellings of its name alone. */
const ownKeys = (field: Field): string[] => keysOf({ ...field, words: field.words.slice(0, 1) });

function areOpposed(a: Set<string>, b: Set<string>): boolean {
  const onlyIn = (one: Set<string>, other: Set<string>) => (word: string) =>
    one.has(word) && !other.has(word);
  return opposites.some((line) => line.some(onlyIn(a, b)) && line.some(onlyIn(b, a)));
}

/** What each sign of likeness adds to a pair's score. */
const points = {
  sameName: 4,
  sameParent: 4,
  /** `customerName` is `customer.name` almost as surely as another `customer.name` is. */
  nameWithParent: 7,
  samePath: 1,
  /** For each word that their ancestors share, up to three. */
  sharedWord: 1,
  sameSpelling: 0.5,
  bothListsOrNeither: 0.5,
  sameKind: 0.25,
};

function canBeAlike(source: Field, target: Field): boolean {
  const kinds = [source.kind, target.kind];
  const isTruthAndNumber =
    kinds.includes('boolean') && (kinds.includes('number') || kinds.includes('integer'));
  if (isTruthAndNumber || clashes(source.kind, target.kind)) return false;
  return !areOpposed(new Set(source.words.flat()), new Set(target.words.flat()));
}

/** The points for the names of two fields that share a key. 0 is no likeness at all. */
function nameScore(source: Field, target: Field): number {
  const targetKeys = ownKeys(target);
  if (!ownKeys(source).some((key) => targetKeys.includes(key))) return points.nameWithParent;

  const [, sourceParent = []] = source.words;
  const [targetName, targetParent = []] = target.words;
  const hasSameParent =
    sourceParent.some((word) => targetParent.includes(word)) || (source.top && target.top);
  // A vague name counts under another parent only if a telling one stands beside it on both sides.
  if (!hasSameParent && vague.has(targetName!.join(''))) {
    const isTelling = (name: string): boolean => !vague.has(name) && source.siblings.has(name);
    if (![...target.siblings].some(isTelling)) return 0;
  }
  let score = points.sameName;
  if (hasSameParent) score += points.sameParent;
  if (source.name === target.name) score += points.sameSpelling;
  return score;
}

/** How sure it is that two fields are the same thing. 0 is not at all. */
function likeness(source: Field, target: Field): number {
  let score = canBeAlike(source, target) ? nameScore(source, target) : 0;
  if (score === 0) return 0;
  const ancestorWords = ({ words }: Field): Set<string> => new Set(words.slice(1).flat());
  const above = ancestorWords(source);
  const shared = [...ancestorWords(target)].filter((word) => above.has(word));
  score += Math.min(shared.length, 3) * points.sharedWord;
  if (pathKey(source) === pathKey(target)) score += points.samePath;
  if (isLeaf(source.node.type) === isLeaf(target.node.type)) score += points.bothListsOrNeither;
  if (source.kind === target.kind) score += points.sameKind;
  return score;
}

/** The pairs in which each field is clearly the other's best match. */
export function pairFields(
  sources: SchemaNode[],
  targets: SchemaNode[],
): [source: SchemaNode, target: SchemaNode][] {
  const allKeysOf = (field: Field): string[] => [...keysOf(field), pathKey(field)];
  const index = new Map<string, Field[]>();
  for (const field of fieldsOf(sources)) {
    for (const key of allKeysOf(field)) addTo(index, key, field);
  }

  /** A field with two equally good matches has none. */
  const bestOf = new Map<Field, { score: number; match?: Field }>();
  const offer = (field: Field, match: Field, score: number): void => {
    const best = bestOf.get(field)?.score ?? 0;
    if (score > best) bestOf.set(field, { score, match });
    else if (score === best) bestOf.set(field, { score });
  };
  const wanting = fieldsOf(targets);
  for (const target of wanting) {
    const namesakes = allKeysOf(target).map((key) => index.get(key) ?? []);
    for (const source of new Set(namesakes.filter(({ length }) => length <= mostRivals).flat())) {
      const score = likeness(source, target);
      if (score === 0) continue;
      offer(target, source, score);
      offer(source, target, score);
    }
  }
  return wanting.flatMap((target) => {
    const source = bestOf.get(target)?.match;
    return source && bestOf.get(source)!.match === target ? [[source.node, target.node]] : [];
  });
}
