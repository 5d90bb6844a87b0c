import { messageOf } from '../errors';

/** One line of a program. Jumps are relative, so that a repeat is its body written out again. */
export type Instruction =
  /** Matches one character, or a place such as `^`. */
  | { atom: RegExp }
  /** Jumps by `first`. If that leads to no match, it comes back and jumps by `second`. */
  | { first: number; second?: number }
  /** Notes the place in the text: slot 2n for the start of group n, and 2n + 1 for its end. */
  | { save: number }
  /** Looks ahead with a program of its own. */
  | { ahead: Instruction[]; negated: boolean };

export interface Program {
  code: Instruction[];
  /** How many groups it captures, the whole match included. */
  groups: number;
}

/** Throws an error that ends with this cause. */
export type Refuse = (cause: string) => never;

interface Quantifier {
  min: number;
  /** `Infinity` for no end. */
  max: number;
  isLazy: boolean;
}

const TOO_BIG = 'is too big. Shorten it, or lower its repeat counts.';
const MAX_INSTRUCTIONS = 20_000;
const MAX_LENGTH = 2000;

/** A class, the opening of a group, a quantifier, an escape, or any one character. */
const TOKEN =
  /\[(?:\\[^]|[^\]])*\]|\((?:\?(?:<?[=!]|<[^>]*>|[^:]*:))?|(?:[*+?]|\{\d+,?\d*\})\??|\\(?:[pPu]\{[^}]*\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|[^])|[^]/gu;
const QUANTIFIER = /^(?:([*+?])|\{(\d+)(,?)(\d*)\})(\??)$/;
const UNSUPPORTED = /^\\[1-9k]|^\(\?(<[=!]|[^<:=!])/;

/** The program for an expression in JavaScript's syntax. */
export function compile(source: string, flags: string, refuse: Refuse): Program {
  if (source.length > MAX_LENGTH) refuse(TOO_BIG);
  const atomFlags = flagsThatRead(source, flags, refuse);
  return assemble(source.match(TOKEN) ?? [], atomFlags, refuse);
}

/** Prefers Unicode mode, whose syntax is stricter. Atoms are sticky, so that each tests one place. */
function flagsThatRead(source: string, flags: string, refuse: Refuse): string {
  try {
    return new RegExp(source, `${flags}uy`).flags;
  } catch {
    try {
      return new RegExp(source, `${flags}y`).flags;
    } catch (error) {
      return refuse(`cannot be read: ${messageOf(error).replace(/.*: /s, '')}.`);
    }
  }
}

/** Takes the tokens of a well-formed expression. A `RegExp` among them matches one character. */
export function assemble(tokens: (string | RegExp)[], flags: string, refuse: Refuse): Program {
  let position = 0;
  let groups = 0;

  function checkSize(instructions: number): void {
    if (instructions > MAX_INSTRUCTIONS) refuse(TOO_BIG);
  }

  function capturingGroup(): Instruction[] {
    const slot = 2 * groups;
    groups++;
    return [{ save: slot }, ...alternatives(), { save: slot + 1 }];
  }

  /** Reads up to the end of the group, and past its closing bracket. */
  function alternatives(): Instruction[] {
    let code = sequence();
    while (tokens[position] === '|') {
      position++;
      const other = sequence();
      const choice = { first: 1, second: code.length + 2 };
      const skipOther = { first: other.length + 1 };
      code = [choice, ...code, skipOther, ...other];
      checkSize(code.length);
    }
    position++;
    return code;
  }

  function sequence(): Instruction[] {
    const code: Instruction[] = [];
    while (position < tokens.length && tokens[position] !== '|' && tokens[position] !== ')') {
      code.push(...quantified(single()));
      checkSize(code.length);
    }
    return code;
  }

  function single(): Instruction[] {
    const token = tokens[position++]!;
    if (typeof token !== 'string') return [{ atom: token }];
    if (UNSUPPORTED.test(token)) {
      refuse('has a backreference, a lookbehind or a modifier. Write it with plain groups.');
    }
    if (token === '(?=') return [{ ahead: alternatives(), negated: false }];
    if (token === '(?!') return [{ ahead: alternatives(), negated: true }];
    if (token === '(?:') return alternatives();
    if (token.startsWith('(')) return capturingGroup();
    return [{ atom: new RegExp(token, flags) }];
  }

  function quantified(body: Instruction[]): Instruction[] {
    const quantifier = readQuantifier(String(tokens[position]));
    if (!quantifier) return body;
    position++;
    checkSize(copiesFor(quantifier) * (body.length + 1));
    return repeat(body, quantifier);
  }

  const code = capturingGroup();
  return { code, groups };
}

function readQuantifier(token: string): Quantifier | undefined {
  const found = QUANTIFIER.exec(token);
  if (!found) return undefined;
  const [, sign, low, comma, high, lazyMark] = found;
  const isLazy = Boolean(lazyMark);
  if (sign) return { min: sign === '+' ? 1 : 0, max: sign === '?' ? 1 : Infinity, isLazy };
  const min = Number(low);
  if (!comma) return { min, max: min, isLazy };
  return { min, max: high ? Number(high) : Infinity, isLazy };
}

/** An endless repeat needs one copy of its body beyond those that must match, to loop over. */
function copiesFor({ min, max }: Quantifier): number {
  return max === Infinity ? min + 1 : max;
}

/** Writes the body out. Before each copy that need not match is the choice to skip all the rest. */
function repeat(body: Instruction[], quantifier: Quantifier): Instruction[] {
  const { min, max, isLazy } = quantifier;
  const copies = copiesFor(quantifier);
  const loop = max === Infinity ? [{ first: -body.length - 1 }] : [];
  const code: Instruction[] = [];
  for (let copy = 0; copy < copies; copy++) {
    const toEnd = (copies - copy) * (body.length + 1) + loop.length;
    if (copy >= min) code.push(isLazy ? { first: toEnd, second: 1 } : { first: 1, second: toEnd });
    code.push(...body);
  }
  return [...code, ...loop];
}
