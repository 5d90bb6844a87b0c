import { SvgWireError, messageOf } from './errors';

/** A regular expression that cannot hang: it gives an answer or an `SvgWireError`, promptly. */
export interface SafeRegex {
  test(text: string): boolean;
  /** The first match at or after `from`. */
  exec(text: string, from?: number): Match | undefined;
  /** Replaces every match. `$1`, `$&` and `$$` mean what they do in JavaScript. */
  replace(text: string, replacement: string): string;
}

/** The whole match, then each group. */
export type Match = (string | undefined)[] & { index: number };

/** Jumps are relative, so that a repeat is its body written out again. */
export type Instruction =
  | { atom: RegExp }
  | { first: number; second?: number }
  | { save: number }
  | { ahead: Instruction[]; negated: boolean };

interface Program {
  code: Instruction[];
  groups: number;
}

const tooBigCause = 'is too big. Shorten it, or lower its repeat counts.';
const maxInstructions = 20_000;
const maxLength = 2000;
const maxSteps = 2_000_000;
/** What a search may take for each character before it draws on the ration. */
const freeSteps = 10;

let ration = Infinity;

/** Runs work in which all expressions share a ration of steps, as a file may hold thousands. */
export function rationed<T>(work: () => T): T {
  ration = 2 * maxSteps;
  try {
    return work();
  } finally {
    ration = Infinity;
  }
}

const tokenPattern =
  /\[(?:\\[^]|[^\]])*\]|\((?:\?(?:<?[=!]|<[^>]*>|[^:]*:))?|(?:[*+?]|\{\d+,?\d*\})\??|\\(?:[pPu]\{[^}]*\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|[^])|[^]/gu;

/**
 * Reads JavaScript's syntax, but for backreferences and lookbehind. The native engine only ever
 * tests one character. The backtracking around it never tries a branch twice at one place, so
 * `(a+)+$` takes linear time. Of the flags, `i`, `m` and `s` count. `onSteps` hears of
 * the work of each search, and may throw to end it.
 */
export function safeRegex(
  source: string,
  flags = '',
  onSteps?: (count: number) => void,
): SafeRegex {
  const refuse = (cause: string): never => {
    const shown = source.slice(0, 80);
    throw new SvgWireError('bad-regex', `The regular expression "${shown}" ${cause}`);
  };
  const spend = (count: number): void => {
    if ((ration -= Math.max(count, 0)) < 0) refuse('takes too long, together with the others.');
  };
  spend(source.length);
  const program = compile(source, flags.replace(/[^ims]/g, ''), refuse);
  spend(program.code.length);
  let steps = 0;

  function run(code: Instruction[], text: string, from: number, last: number): number[] | void {
    const tried = new Set<number>();
    for (let start = from; start <= last; start += text.codePointAt(start)! > 0xffff ? 2 : 1) {
      const stack: [number, number, number[]][] = [[0, start, []]];
      while (stack.length > 0) {
        let [line, at, saved] = stack.pop()!;
        for (;;) {
          const next = code[line];
          if (!next) return saved;
          if (++steps > maxSteps) {
            ration -= steps;
            refuse('takes too long on this text. Simplify it.');
          }
          if ('atom' in next) {
            next.atom.lastIndex = at;
            if (!next.atom.test(text)) break;
            at = next.atom.lastIndex;
          } else if ('save' in next) {
            steps += saved.length >> 3;
            (saved = saved.slice())[next.save] = at;
          } else if ('ahead' in next) {
            const found = run(next.ahead, text, at, at);
            if (!found !== next.negated) break;
            saved = Object.assign(saved.slice(), found);
          } else {
            if (next.second) {
              if (tried.size === tried.add(at * code.length + line).size) break;
              stack.push([line + next.second, at, saved]);
            }
            line += next.first - 1;
          }
          line++;
        }
      }
    }
  }

  function find(text: string, from: number): Match | undefined {
    const before = steps;
    spend(0);
    const saved = run(program.code, text, from, text.length);
    spend(steps - before - freeSteps * text.length);
    onSteps?.(steps - before);
    if (!saved) return undefined;
    const groups = Array.from({ length: program.groups }, (_, group) =>
      group * 2 + 1 in saved ? text.slice(saved[group * 2], saved[group * 2 + 1]) : undefined,
    );
    return Object.assign(groups, { index: saved[0]! });
  }

  function exec(text: string, from = 0): Match | undefined {
    steps = 0;
    return find(text, from);
  }

  function replace(text: string, replacement: string): string {
    let result = '';
    let done = 0;
    for (let match = exec(text); match;) {
      const groups = match;
      const filled = replacement.replace(/\$([$&1-9])/g, (_, name: string) =>
        name === '$' ? name : (groups[Number(name) || 0] ?? ''),
      );
      result += text.slice(done, match.index) + filled;
      steps += filled.length >> 2;
      done = match.index + match[0]!.length;
      const width = text.codePointAt(done)! > 0xffff ? 2 : 1;
      match = find(text, match[0] ? done : done + width);
    }
    return result + text.slice(done);
  }

  return { exec, replace, test: (text) => exec(text) !== undefined };
}

function compile(source: string, flags: string, refuse: (cause: string) => never): Program {
  if (source.length > maxLength) refuse(tooBigCause);
  try {
    flags = new RegExp(source, `${flags}uy`).flags;
  } catch {
    try {
      flags = new RegExp(source, `${flags}y`).flags;
    } catch (error) {
      refuse(`cannot be read: ${messageOf(error).replace(/.*: /s, '')}.`);
    }
  }
  return assemble(source.match(tokenPattern) ?? [], flags, refuse);
}

/** Takes the tokens of a well-formed expression. A `RegExp` among them matches one character. */
export function assemble(
  tokens: (string | RegExp)[],
  flags: string,
  refuse: (cause: string) => never,
): Program {
  const tooBig = (): never => refuse(tooBigCause);
  let at = 0;
  let groups = 0;

  function group(capturing: boolean): Instruction[] {
    const save = capturing ? groups++ * 2 : -1;
    let code = sequence();
    while (tokens[at++] === '|') {
      const other = sequence();
      code = [
        { first: 1, second: code.length + 2 },
        ...code,
        { first: other.length + 1 },
        ...other,
      ];
      if (code.length > maxInstructions) tooBig();
    }
    return capturing ? [{ save }, ...code, { save: save + 1 }] : code;
  }

  function sequence(): Instruction[] {
    const code: Instruction[] = [];
    while (at < tokens.length && tokens[at] !== '|' && tokens[at] !== ')') {
      if (code.push(...repeat(single(tokens[at++]!))) > maxInstructions) tooBig();
    }
    return code;
  }

  function single(token: string | RegExp): Instruction[] {
    if (typeof token !== 'string') return [{ atom: token }];
    if (/^\\[1-9k]|^\(\?(<[=!]|[^<:=!])/.test(token)) {
      refuse('has a backreference, a lookbehind or a modifier. Write it with plain groups.');
    }
    if (token === '(?=' || token === '(?!') {
      return [{ ahead: group(false), negated: token === '(?!' }];
    }
    if (token.startsWith('(')) return group(token !== '(?:');
    return [{ atom: new RegExp(token, flags) }];
  }

  function repeat(body: Instruction[]): Instruction[] {
    const count = /^(?:([*+?])|\{(\d+)(,?)(\d*)\})(\??)$/.exec(String(tokens[at]));
    if (!count) return body;
    at++;
    const [, sign, low, comma, high, lazy] = count;
    const min = Number(low ?? sign === '+');
    const endless = sign ? sign !== '?' : comma && !high;
    const max = endless ? min + 1 : Number(high || (low ?? 1));
    if (max * (body.length + 1) > maxInstructions) tooBig();
    const code: Instruction[] = [];
    for (let turn = 0; turn < max; turn++) {
      const skip = (max - turn) * (body.length + 1) + (endless ? 1 : 0);
      if (turn >= min) code.push(lazy ? { first: skip, second: 1 } : { first: 1, second: skip });
      code.push(...body);
    }
    if (endless) code.push({ first: -body.length - 1 });
    return code;
  }

  return { code: group(true), groups };
}
