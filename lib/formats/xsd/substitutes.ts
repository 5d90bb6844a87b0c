import { addTo } from '../../base/add-to';
import { resolveName, type Definitions } from './definitions';
import { isTrue, type Definition } from './definition';

/** What may stand for a definition in a document: its substitution group, or its derived types. */
export class Substitutes {
  private readonly byHead = new Map<string, Definition[]>();

  constructor(definitions: Definitions) {
    for (const element of definitions.all('element')) {
      for (const head of element.attributes.substitutionGroup?.match(/\S+/g) ?? []) {
        this.add(element, head, element);
      }
    }
    for (const type of definitions.all('complexType')) {
      for (const part of type.children.flatMap(({ children }) => children)) {
        if (part.attributes.base) this.add(type, part.attributes.base, part);
      }
    }
  }

  /** The definition and all that may stand for it, nearest first, but for abstract ones. */
  of(head: Definition): Definition[] {
    const group = new Set([head]);
    // Only a global definition can be named as a head. The loop comes to those that it adds too.
    for (const { kind, target, attributes } of head.global ? group : []) {
      for (const each of this.byHead.get(`${kind} ${target} ${attributes.name}`) ?? []) {
        group.add(each);
      }
    }
    return [...group].filter(({ attributes }) => !isTrue(attributes.abstract));
  }

  private add(substitute: Definition, head: string, writtenIn: Definition): void {
    const key = [substitute.kind, ...resolveName(head, writtenIn)].join(' ');
    addTo(this.byHead, key, substitute);
  }
}
