import { guessKind } from '../schema/guess-kind';
import { memberCounter } from '../limits';
import { gatherByName } from '../values/member-order';
import type { Member, Schema, TypeRef } from '../schema/schema';
import type { Particle } from './content/particle';
import { withContent, withGroups } from './content/views';
import { isAttribute, Prefixes } from './names';
import { hasElements, isNil, textOf, type Tag } from './tag';

const keyOf = ({ name, namespace }: Tag): string => `${name} ${namespace}`;

/** The schema of an XML sample: for each place, the union of all the elements found there. */
export function describeXml(root: Tag): Schema {
  const prefixes = new Prefixes();
  const count = memberCounter();

  const describeMember = (tags: Tag[], list: boolean): Member => {
    const { name, namespace, prefix } = tags[0]!;
    if (namespace) prefixes.of(namespace, prefix);
    const type = describeType(tags);
    return {
      name,
      type: list ? { kind: 'array', items: type } : type,
      ...(namespace && { namespace }),
      ...(tags.some(isNil) && { nullable: true }),
    };
  };

  const describeType = (tags: Tag[]): TypeRef => {
    const texts = tags.map((tag) => (hasElements(tag) && !tag.text.trim() ? '' : textOf(tag)));
    const repeating = new Set<string>();
    function* keyed({ children }: Tag): Generator<[string, Tag]> {
      const seen = new Set<string>();
      for (const child of children) {
        const key = keyOf(child);
        (seen.has(key) ? repeating : seen).add(key);
        yield [key, child];
      }
    }
    const parents = tags.filter(({ children }) => children.length > 0);
    const gathered = gatherByName<Tag>(parents.map(keyed)).map(([, held]) => held);
    if (!gathered.length) return guessKind(texts);
    count(gathered.length);
    const attributes = gathered.filter(([tag]) => isAttribute(tag!));
    const elements = gathered.filter(([tag]) => !isAttribute(tag!));
    const isList = (held: Tag[]): boolean =>
      repeating.has(keyOf(held[0]!)) ||
      (elements.length === 1 && isPluralOf(tags[0]!.name, held[0]!.name));
    const members: Member[] = [
      ...attributes.map((held) => describeMember(held, false)),
      ...(texts.some((text) => text.trim()) ? [{ name: '#text', type: guessKind(texts) }] : []),
      ...elements.map((held) => describeMember(held, isList(held))),
    ];
    const named = prefixes.setApart(members);
    if (tags.some((tag) => hasElements(tag) && tag.text.trim())) {
      return { kind: 'object', members: withContent(named, false) };
    }
    const names = named.slice(named.length - elements.length).map(({ name }) => name);
    const content = modelOf(
      parents,
      elements.map(([tag]) => keyOf(tag!)),
      names,
    );
    if (!content) return { kind: 'object', members: named };
    return { kind: 'object', members: withGroups(named, content.parts!), content };
  };

  const members = [describeMember([root], false)];
  return {
    format: 'xml',
    sample: true,
    root: { kind: 'object', members },
    prefixes: prefixes.toJSON(),
  };
}

/** `<Orders>` around a single `<Order>` is a list, though the sample shows only one. */
function isPluralOf(parent: string, child: string): boolean {
  const one = child.toLowerCase();
  const plurals = [`${one}s`, `${one}es`, `${one.slice(0, -1)}ies`, `${one}list`, `arrayof${one}`];
  return plurals.includes(parent.toLowerCase().replace(/[-_]list$/, 'list'));
}

/**
 * A model for elements that take turns, as in a, b, a. All from the first of those to the last are
 * one group. `keys` and `names` are those of all the child elements, in order.
 */
function modelOf(parents: Tag[], keys: string[], names: string[]): Particle | undefined {
  const places = new Map(keys.map((key, at) => [key, at]));
  let [first, last] = [Infinity, -1];
  for (const { children } of parents) {
    const order = children.flatMap((child) => places.get(keyOf(child)) ?? []);
    const seen = new Set<number>();
    order.forEach((place, at) => {
      const before = order[at - 1]!;
      if (seen.has(place) && before !== place) {
        [first, last] = [Math.min(first, place, before), Math.max(last, place, before)];
      }
      seen.add(place);
    });
  }
  if (last < 0) return undefined;
  const leaves = names.map((name): Particle => ({ kind: 'element', name, min: 0 }));
  const group: Particle = {
    kind: 'sequence',
    parts: leaves.slice(first, last + 1),
    min: 0,
    max: 'unbounded',
  };
  return { kind: 'sequence', parts: [...leaves.slice(0, first), group, ...leaves.slice(last + 1)] };
}
