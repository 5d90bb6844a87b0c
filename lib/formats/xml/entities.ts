import { hasOwn } from '../../base/built-ins';
import { SvgWireError } from '../../base/errors';
import { checkDepth, limits, tooLarge } from '../limits';
import { quoted } from '../quoted';

const predefined: Record<string, string> = {
  '&lt;': '<',
  '&gt;': '>',
  '&amp;': '&',
  '&quot;': '"',
  '&apos;': "'",
};

export type EntityResolver = (reference: string) => string | undefined;

/** Expands the entities that a document declares as plain text. External ones are never read. */
export function entityResolver(xml: string): EntityResolver {
  let declared: Map<string, string | undefined> | undefined;
  let budget = limits.entities;

  const expand = (reference: string, depth: number): string | undefined => {
    checkDepth(depth);
    if (hasOwn(predefined, reference)) return predefined[reference];
    const code = /^&#(\d+|x[\da-f]+);/i.exec(reference)?.[1];
    if (code) return characterOf(code);
    declared ??= declarations(xml);
    if (!declared.has(reference)) return undefined;
    const text = declared.get(reference);
    if (text === undefined || text.includes('<')) {
      throw refused(reference, 'is external or holds markup');
    }
    budget -= text.length + 1;
    if (budget < 0) throw tooLarge('The text of the entities', limits.entities, 'Write it out.');
    return text.replace(/&[^;&]*;/g, (inner) => {
      const expanded = expand(inner, depth + 1);
      if (expanded === undefined) throw refused(inner, 'is not declared');
      return expanded;
    });
  };
  return (reference) => expand(reference, 0);
}

/** Takes a code as a reference spells it: `160` or `xA0`. */
function characterOf(code: string): string | undefined {
  const point = /^x/i.test(code) ? parseInt(code.slice(1), 16) : Number(code);
  return point <= 0x10ffff ? String.fromCodePoint(point) : undefined;
}

/** The text of each entity by its reference. An external one has none. */
function declarations(xml: string): Map<string, string | undefined> {
  const forms = /<!--[^]*?(?:-->|$)|<!ENTITY\s+([^\s%<]+)\s+(?:"([^"]*)"|'([^']*)')?/g;
  const declared = new Map<string, string | undefined>();
  for (const [, name, double, single] of xml.matchAll(forms)) {
    // The first declaration of a name is the one that counts, and one in a comment does not.
    if (name && !declared.has(`&${name};`)) declared.set(`&${name};`, double ?? single);
  }
  return declared;
}

function refused(reference: string, why: string): SvgWireError {
  const message = `The entity ${quoted([reference])} ${why}, and is not read. Write its text out.`;
  return new SvgWireError('bad-xml', message);
}
