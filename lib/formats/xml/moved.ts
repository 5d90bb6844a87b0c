// A new version of a standard wraps or renames a few fields. A mapping made for another version
// would then give blanks, so the reader looks nearby for what it misses.

import { follow, type Trail } from '../values/trail';
import type { MemberIndex } from './member-index';
import { isAttribute } from './names';
import { hasElements, type Tag } from './tag';

/** The path of a field that is mapped but absent, and of a like one that is there but not mapped. */
type Move = [mapped: string, found: string];

/** `Cdtr/Nm` is now `Cdtr/Pty/Nm`, or `Sts` is now `Sts/Cd`. */
function movedDown(name: string, other: Tag, trail: Trail): Move | undefined {
  const inner = trail.get(other.name);
  if (name === '#text') return inner ? undefined : [name, other.name];
  const isInside = other.children.some((child) => child.name === name);
  return isInside && !follow(inner, name) ? [name, `${other.name}/${name}`] : undefined;
}

/** `BIC` is now `BICFI`, or the other way round. */
function renamed(name: string, other: Tag, trail: Trail): Move | undefined {
  const isAlike = other.name.startsWith(name) || name.startsWith(other.name);
  const areTexts = trail.get(name)!.size === 0 && !hasElements(other);
  return isAlike && areTexts && !trail.has(other.name) ? [name, other.name] : undefined;
}

/** `Cdtr/Pty/Nm` is now `Cdtr/Nm`, or `Sts/Cd` is now `Sts`. */
function movedUp(wrapper: string, tag: Tag, inner: Trail): Move | undefined {
  if (inner.size === 0) return tag.text.trim() ? [wrapper, '#text'] : undefined;
  const found = tag.children.find((child) => inner.has(child.name));
  return found && [`${wrapper}/${found.name}`, found.name];
}

/** A warning for each mapped field of an element that seems to be elsewhere in it. */
export function movedFields(tag: Tag, { byName }: MemberIndex, trail: Trail): string[] {
  const elements = tag.children.filter((child) => !isAttribute(child));
  const isAbsent = (name: string): boolean =>
    name === '#text' ? !tag.text.trim() : !tag.children.some((child) => child.name === name);
  const whole = (path: string): string => `"${tag.name}/${path}"`.replace('/#text', '');

  return [...trail].flatMap(([name, inner]) => {
    const [member] = byName.get(name) ?? [];
    if (!member || isAttribute(member) || !isAbsent(name)) return [];
    const isOfOtherVersion = (member.namespace ?? '') !== tag.namespace;
    // An element that the field's own version has too is another thing, unless it stands alone.
    const isNew = (other: Tag): boolean => {
      const [known] = byName.get(other.name) ?? [];
      return !known || known.namespace !== member.namespace;
    };
    const move =
      elements
        .filter((other) => elements.length === 1 || isNew(other))
        .map((other) => movedDown(name, other, trail) ?? renamed(name, other, trail))
        .find(Boolean) ??
      (isOfOtherVersion && trail.size === 1 && movedUp(name, tag, inner));
    if (!move) return [];
    return (
      `The mapping reads ${whole(move[0])}, but this document has ${whole(move[1])} instead. ` +
      'If it is the same field, give the source both versions, and read both with DEFAULT.'
    );
  });
}
