// Every name and text of a mapping gets into the code through this file, and so stays data.

/** What could end a line, a comment or a script element, or hide in an editor. */
const unsafe = /[\p{C}\p{Zl}\p{Zp}]|<(?=[/!])|\/(?=[/*][#@])/gu;

const escaped = (text: string): string =>
  text.replace(unsafe, (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`);

export const quote = (text: string): string => `'${escaped(text.replace(/['\\]/g, '\\$&'))}'`;

const MOST_COMMENTED = 300;

export function comment(text: string): string {
  const short = text.length > MOST_COMMENTED ? `${text.slice(0, MOST_COMMENTED)}…` : text;
  return `// ${escaped(short)}`;
}

const isIdentifier = (name: string): boolean => /^[a-z_$][\w$]*$/i.test(name);

export const memberName = (name: string): string => (isIdentifier(name) ? name : quote(name));

/** In an object literal, `__proto__` is a field's name only in brackets. */
export const key = (name: string): string =>
  name === '__proto__' ? `[${quote(name)}]` : memberName(name);

export const dot = (name: string): string => (isIdentifier(name) ? `.${name}` : `[${quote(name)}]`);

export const array = (items: string[]): string => `[${items.join(', ')}]`;

/** Plain data as code. */
export function data(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (Array.isArray(value)) return array(value.map(data));
  if (typeof value !== 'object' || !value) return Object.is(value, -0) ? '-0' : String(value);
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  const spelled = members.map(([name, member]) => `${key(name)}: ${data(member)}`);
  return spelled.length > 0 ? `{ ${spelled.join(', ')} }` : '{}';
}

/** The letters and digits of some names, as one identifier. */
export function camelCase(...names: unknown[]): string {
  const words = names
    .filter((name) => typeof name === 'string')
    .flatMap(
      (name) =>
        name
          .normalize('NFD')
          .replace(/\p{M}/gu, '')
          .match(/[a-z\d]+/gi) ?? [],
    );
  const joined = words.map((word) => word[0]!.toUpperCase() + word.slice(1)).join('');
  const name = joined.slice(0, 40).replace(/^[A-Z]+/, (start) => start.toLowerCase());
  return /^[a-z]/.test(name) ? name : `field${name}`;
}

/** A function that gives what an expression does. */
export const thunk = (code: string): string => /^(\w+)\(\)$/.exec(code)?.[1] ?? `() => ${code}`;

export const lines = (...parts: (string | false | undefined)[]): string =>
  parts.filter(Boolean).join('\n');

/** Indents code by the brackets that end and start its lines. */
export function indented(code: string): string {
  let depth = 0;
  const indent = (line: string): string => {
    if (/^[)}]/.test(line)) depth--;
    const result = line && '  '.repeat(depth) + line;
    if (/[({]$/.test(line) && !line.startsWith('//')) depth++;
    return result;
  };
  return code.split('\n').map(indent).join('\n');
}

/** The identifiers in code that was written with this file, but for the names of members. */
export function identifiersIn(code: string): string[] {
  const bare = code.replace(/'(?:[^'\\]|\\.)*'|\/[/*].*|\.\w+|(?:^|[{,] )\w+:/gm, ' ');
  return bare.match(/[a-z_]\w*/gi) ?? [];
}
