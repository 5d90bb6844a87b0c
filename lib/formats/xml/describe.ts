import { guessKind } from '../guess-kind';
import { memberCounter } from '../limits';
import { gatherByName } from '../member-order';
import type { Member, Schema, TypeRef } from '../schema';
import { isAttribute, Prefixes } from './names';
import { isNil, ownText, type Tag } from './tag';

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
    const texts = tags.map(ownText);
    const keyOf = ({ name, namespace }: Tag): string => `${name} ${namespace}`;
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
    return { kind: 'object', members: prefixes.setApart(members) };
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
