import { memberCounter } from '../limits';
import { guessKind } from '../schema/guess-kind';
import type { Member, Schema, TypeRef } from '../schema/schema';
import { gatherByName } from '../values/member-order';
import type { Particle } from './content/particle';
import { withContent, withGroups } from './content/views';
import { isAttribute, Prefixes } from './names';
import { hasElements, isNil, textOf, type Tag } from './tag';

const keyOf = ({ name, namespace }: Tag): string => `${name} ${namespace}`;

/** The schema of an XML sample: for each place, the union of all the elements found there. */
export function describeXml(root: Tag): Schema {
  const prefixes = new Prefixes();
  const count = memberCounter();

  /** The `tags` are all the elements, or all the attributes, of one name at one place. */
  function describeMember(tags: Tag[], { isList = false } = {}): Member {
    const { name, namespace, prefix } = tags[0]!;
    if (namespace) prefixes.of(namespace, prefix);
    const type = describeType(tags);
    return {
      name,
      type: isList ? { kind: 'array', items: type } : type,
      ...(namespace && { namespace }),
      ...(tags.some(isNil) && { nullable: true }),
    };
  }

  function describeType(tags: Tag[]): TypeRef {
    const texts = tags.map((tag) => (hasElements(tag) && !tag.text.trim() ? '' : textOf(tag)));
    const parents = tags.filter(({ children }) => children.length > 0);
    if (parents.length === 0) return guessKind(texts);

    const { namesakes, repeating } = gatherChildren(parents);
    count(namesakes.length);
    const attributes = namesakes.filter(([first]) => isAttribute(first!));
    const elements = namesakes.filter(([first]) => !isAttribute(first!));
    const isList = (first: Tag): boolean =>
      repeating.has(keyOf(first)) ||
      (elements.length === 1 && isPluralOf(tags[0]!.name, first.name));
    const members = prefixes.setApart([
      ...attributes.map((each) => describeMember(each)),
      ...(texts.some((text) => text.trim()) ? [{ name: '#text', type: guessKind(texts) }] : []),
      ...elements.map((each) => describeMember(each, { isList: isList(each[0]!) })),
    ]);

    const isMixed = tags.some((tag) => hasElements(tag) && tag.text.trim());
    if (isMixed) return { kind: 'object', members: withContent(members) };
    const keys = elements.map(([first]) => keyOf(first!));
    const span = spanOfTurns(parents, keys);
    if (!span) return { kind: 'object', members };
    const content = modelWithGroup(members.slice(-elements.length), span);
    return { kind: 'object', members: withGroups(members, content.parts!), content };
  }

  const members = [describeMember([root])];
  return {
    format: 'xml',
    sample: true,
    root: { kind: 'object', members },
    prefixes: prefixes.toJSON(),
  };
}

/** The children of all the parents by name, and the keys of those that one parent has twice. */
function gatherChildren(parents: Tag[]): { namesakes: Tag[][]; repeating: Set<string> } {
  const repeating = new Set<string>();
  function* keyedChildren({ children }: Tag): Generator<[string, Tag]> {
    const seen = new Set<string>();
    for (const child of children) {
      const key = keyOf(child);
      if (seen.has(key)) repeating.add(key);
      else seen.add(key);
      yield [key, child];
    }
  }
  const namesakes = gatherByName<Tag>(parents.map(keyedChildren)).map(([, tags]) => tags);
  return { namesakes, repeating };
}

/** `<Orders>` around a single `<Order>` is a list, though the sample shows only one. */
function isPluralOf(parent: string, child: string): boolean {
  const one = child.toLowerCase();
  const plurals = [`${one}s`, `${one}es`, `${one.slice(0, -1)}ies`, `${one}list`, `arrayof${one}`];
  return plurals.includes(parent.toLowerCase().replace(/[-_]list$/, 'list'));
}

/** Indexes among the names of an element's children. */
interface Span {
  first: number;
  last: number;
}

/** From the first to the last of the `keys` whose elements take turns, as in a, b, a. */
function spanOfTurns(parents: Tag[], keys: string[]): Span | undefined {
  const indexes = new Map(keys.map((key, index) => [key, index]));
  let first = Infinity;
  let last = -1;
  for (const { children } of parents) {
    const seen = new Set<number>();
    let previous = -1;
    for (const child of children) {
      const index = indexes.get(keyOf(child));
      if (index === undefined) continue;
      if (seen.has(index) && index !== previous) {
        first = Math.min(first, index, previous);
        last = Math.max(last, index, previous);
      }
      seen.add(index);
      previous = index;
    }
  }
  return last < 0 ? undefined : { first, last };
}

/** A sequence of the elements, in which those of the span are one group that repeats. */
function modelWithGroup(elements: Member[], { first, last }: Span): Particle {
  const leaves = elements.map(({ name }): Particle => ({ kind: 'element', name, min: 0 }));
  const group: Particle = {
    kind: 'sequence',
    parts: leaves.slice(first, last + 1),
    min: 0,
    max: 'unbounded',
  };
  return { kind: 'sequence', parts: [...leaves.slice(0, first), group, ...leaves.slice(last + 1)] };
}
