import { checkDepth, limits, tooLarge } from '../limits';
import { quoted } from '../text';

/** The characters that no XML may hold, as they are or by reference. */
export const forbidden = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;

/** The entities of one document. Only plain text is expanded: external ones are never read. */
export class Entities {
  private readonly declared = new Map<string, string | undefined>();
  private readonly predefined = new Map(
    Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }),
  );
  private budget = limits.entities;

  constructor(private readonly fail: (reference: string, cause: string) => never) {}

  /** Takes any declaration of a DOCTYPE. The first of a name is the one that counts. */
  declare(declaration: string): void {
    const [, name, , text] = /^<!ENTITY\s+(\S+)\s+(?:(["'])([^]*)\2)?/.exec(declaration) ?? [];
    if (name && !this.declared.has(name)) this.declared.set(name, text);
  }

  expand(text: string, depth = 0): string {
    if (!text.includes('&')) return text;
    checkDepth(depth);
    return text.replace(/&(?:([^\s&;]+);)?/g, (reference, name: string = '') => {
      const plain = this.predefined.get(name) ?? characterOf(name);
      if (plain) return plain;
      const own = this.declared.get(name);
      if (own === undefined || own.includes('<')) {
        const why = this.declared.has(name)
          ? 'is external or holds markup, and is not read. Write its text out'
          : 'is no known entity or character. Write a plain & as &amp;';
        this.fail(reference, `${quoted([reference])} ${why}`);
      }
      this.budget -= own.length + 1;
      if (this.budget >= 0) return this.expand(own, depth + 1);
      throw tooLarge('The text of the entities', limits.entities, 'Write it out.');
    });
  }
}

function characterOf(name: string): string | undefined {
  const code = /^#(\d+|x[\da-f]+)$/i.test(name) ? Number(`0${name.slice(1)}`) : 0;
  const character = String.fromCodePoint(code > 0x10ffff ? 0 : code);
  return forbidden.test(character) ? undefined : character;
}
