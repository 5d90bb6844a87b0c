import { lastOf } from '../../base/built-ins';
import { clashes } from '../../engine/compiler/clashes';
import { type Spot, isLeaf, lineOf, objectOf } from '../../engine/spot';
import { unwrapLists } from '../../formats/schema/schema';
import { wordsOf } from './words';

/** A field that holds values, with what its name and its parents' names say. */
interface Field {
  spot: Spot;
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

function fieldsOf(spots: Spot[]): Field[] {
  const families = new Map<string, Set<string>>();
  const known = new Map<string, string[]>();
  const words = (name: string): string[] =>
    known.get(name) ?? known.set(name, wordsOf(name)).get(name)!;
  return spots.flatMap((spot) => {
    const [{ kind }] = unwrapLists(spot.schema, spot.type);
    if (!spot.member || kind === 'object') return [];
    const line = lineOf(spot).filter(({ member }) => member && member.name !== '#text');
    const own = lastOf(line)!;
    const family = JSON.stringify(own.parent!.path);
    const names = line.map(({ member }) => words(member!.name)).reverse();
    const siblings = families.get(family) ?? new Set();
    families.set(family, siblings.add(names[0]!.join('')));
    const top = line.slice(0, -1).every(({ parent }) => objectOf(parent!)!.members.length === 1);
    return { spot, name: own.member!.name, words: names, kind, top, siblings };
  });
}

/** The spellings that a field answers to: its name, and its name after its parent's. */
function keysOf({ name, words: [own = [], parent] }: Field): string[] {
  const plain = name.toLowerCase().replace(/[^\p{L}\p{N}%]/gu, '');
  const keys = [own.join(''), [...own].sort().join(''), plain, `=${name}`];
  if (parent) keys.push([...parent, ...own].join(''), [parent[0], ...own].join(''));
  return [...new Set(keys)].filter((key) => key);
}

const ownKeys = (field: Field): string[] => keysOf({ ...field, words: field.words.slice(0, 1) });

function areOpposed(a: Set<string>, b: Set<string>): boolean {
  const onlyIn = (one: Set<string>, other: Set<string>) => (word: string) =>
    one.has(word) && !other.has(word);
  return opposites.some((line) => line.some(onlyIn(a, b)) && line.some(onlyIn(b, a)));
}

/** How sure it is that two fields are the same thing. 0 is not at all. */
function likeness(source: Field, target: Field): number {
  if (clashes(source.kind, target.kind)) return 0;
  const truth = [source, target].filter(({ kind }) => kind === 'boolean').length === 1;
  if (truth && [source, target].some(({ kind }) => kind === 'number' || kind === 'integer'))
    return 0;
  if (areOpposed(new Set(source.words.flat()), new Set(target.words.flat()))) return 0;

  const [sourceKeys, targetKeys] = [ownKeys(source), ownKeys(target)];
  const sameName = sourceKeys.some((key) => targetKeys.includes(key));
  const above = new Set(source.words.slice(1).flat());
  const shared = new Set(
    target.words
      .slice(1)
      .flat()
      .filter((word) => above.has(word)),
  ).size;
  const fit =
    Math.min(shared, 3) +
    Number(source.kind === target.kind) / 4 +
    Number(isLeaf(source.spot.type) === isLeaf(target.spot.type)) / 2;
  // `customerName` is `customer.name` as surely as another `customer.name` is.
  if (!sameName) return 7 + fit;

  const [parent = [], otherParent = []] = [source.words[1], target.words[1]];
  const sameParent =
    parent.some((word) => otherParent.includes(word)) || (source.top && target.top);
  const name = target.words[0]!.join('');
  const inCompany = (): boolean =>
    [...target.siblings].some((each) => !vague.has(each) && source.siblings.has(each));
  if (!sameParent && vague.has(name) && !inCompany()) return 0;
  return 4 + Number(sameParent) * 4 + Number(source.name === target.name) / 2 + fit;
}

/** The pairs in which each field is clearly the other's best match. */
export function pairFields(sources: Spot[], targets: Spot[]): [source: Spot, target: Spot][] {
  const index = new Map<string, Field[]>();
  const fullKey = ({ words }: Field): string => `/${words.map((each) => each.join('')).join('/')}`;
  for (const field of fieldsOf(sources)) {
    for (const key of [...keysOf(field), fullKey(field)]) {
      if (!index.has(key)) index.set(key, []);
      index.get(key)!.push(field);
    }
  }

  const bestOf = new Map<Field, [score: number, match: Field | undefined]>();
  const offer = (field: Field, match: Field, score: number): void => {
    const [best = 0] = bestOf.get(field) ?? [];
    if (score >= best) bestOf.set(field, [score, score > best ? match : undefined]);
  };
  const wanting = fieldsOf(targets);
  for (const target of wanting) {
    const buckets = [...keysOf(target), fullKey(target)].map((key) => index.get(key) ?? []);
    for (const source of new Set(buckets.filter(({ length }) => length <= mostRivals).flat())) {
      const score = likeness(source, target) + Number(fullKey(source) === fullKey(target));
      if (score <= 1) continue;
      offer(target, source, score);
      offer(source, target, score);
    }
  }
  return wanting.flatMap((target) => {
    const source = bestOf.get(target)?.[1];
    return source && bestOf.get(source)![1] === target ? [[source.spot, target.spot]] : [];
  });
}
