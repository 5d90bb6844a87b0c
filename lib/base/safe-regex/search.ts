import { SvgWireError } from '../errors';
import { compile, type Instruction, type Refuse } from './assemble';
import { drawSteps, isRationSpent } from './ration';

/** A regular expression that cannot hang: it gives an answer or an `SvgWireError`, promptly. */
export interface SafeRegex {
  test(text: string): boolean;
  /** The first match at or after `from`. */
  exec(text: string, from?: number): Match | undefined;
  /** Replaces every match. `$1`, `$&` and `$$` mean what they do in JavaScript. */
  replace(text: string, replacement: string): string;
}

/** The whole match, then each group. */
type Match = (string | undefined)[] & { index: number };

/** The places in the text that `save` instructions have noted. */
type Slots = number[];

/** A way through the program that is yet to be followed. */
interface Branch {
  line: number;
  at: number;
  slots: Slots;
}

/** The most that one call may take. */
const MAX_STEPS = 2_000_000;
/** What a search may take for each character before it draws on the ration. */
const FREE_STEPS = 10;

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
  const refuse: Refuse = (cause) => {
    const shown = source.slice(0, 80);
    throw new SvgWireError('bad-regex', `The regular expression "${shown}" ${cause}`);
  };

  function checkRation(): void {
    if (isRationSpent()) refuse('takes too long, together with the others.');
  }

  function spend(count: number): void {
    drawSteps(count);
    checkRation();
  }

  spend(source.length);
  const program = compile(source, flags.replace(/[^ims]/g, ''), refuse);
  spend(program.code.length);
  /** Those of the present call. */
  let steps = 0;

  /** The slots of the first match that starts between two places. */
  function run(code: Instruction[], text: string, from: number, to: number): Slots | undefined {
    const tried = new Set<number>();
    for (let start = from; start <= to; start += characterWidth(text, start)) {
      const waiting: Branch[] = [{ line: 0, at: start, slots: [] }];
      while (waiting.length > 0) {
        const slots = follow(code, text, waiting, tried);
        if (slots) return slots;
      }
    }
    return undefined;
  }

  /** Follows the latest branch to a match or a dead end. Each choice on the way adds a branch. */
  function follow(
    code: Instruction[],
    text: string,
    waiting: Branch[],
    tried: Set<number>,
  ): Slots | undefined {
    let { line, at, slots } = waiting.pop()!;
    while (line < code.length) {
      const instruction = code[line]!;
      steps++;
      if (steps > MAX_STEPS) {
        drawSteps(steps);
        refuse('takes too long on this text. Simplify it.');
      }
      if ('atom' in instruction) {
        instruction.atom.lastIndex = at;
        if (!instruction.atom.test(text)) return undefined;
        at = instruction.atom.lastIndex;
        line++;
      } else if ('save' in instruction) {
        // Copying eight slots takes about as long as a step.
        steps += Math.floor(slots.length / 8);
        slots = slots.slice();
        slots[instruction.save] = at;
        line++;
      } else if ('ahead' in instruction) {
        const found = run(instruction.ahead, text, at, at);
        const holds = instruction.negated ? !found : found;
        if (!holds) return undefined;
        slots = Object.assign(slots.slice(), found);
        line++;
      } else {
        if (instruction.second) {
          const choice = at * code.length + line;
          if (tried.has(choice)) return undefined;
          tried.add(choice);
          waiting.push({ line: line + instruction.second, at, slots });
        }
        line += instruction.first;
      }
    }
    return slots;
  }

  function find(text: string, from: number): Match | undefined {
    checkRation();
    const stepsBefore = steps;
    const slots = run(program.code, text, from, text.length);
    const taken = steps - stepsBefore;
    spend(taken - FREE_STEPS * text.length);
    onSteps?.(taken);
    return slots && matchOf(text, slots, program.groups);
  }

  function exec(text: string, from = 0): Match | undefined {
    steps = 0;
    return find(text, from);
  }

  function replace(text: string, replacement: string): string {
    let result = '';
    let done = 0;
    let match = exec(text);
    while (match) {
      const filled = fillIn(replacement, match);
      result += text.slice(done, match.index) + filled;
      // Writing counts too, or a long replacement could fill the memory.
      steps += Math.floor(filled.length / 4);
      done = match.index + match[0]!.length;
      // After an empty match, the search moves on by a character.
      match = find(text, match[0] ? done : done + characterWidth(text, done));
    }
    return result + text.slice(done);
  }

  return { exec, replace, test: (text) => exec(text) !== undefined };
}

function characterWidth(text: string, index: number): number {
  return text.codePointAt(index)! > 0xffff ? 2 : 1;
}

function matchOf(text: string, slots: Slots, groupCount: number): Match {
  const groups = Array.from({ length: groupCount }, (_, group) => {
    const end = slots[2 * group + 1];
    return end === undefined ? undefined : text.slice(slots[2 * group], end);
  });
  return Object.assign(groups, { index: slots[0]! });
}

function fillIn(replacement: string, match: Match): string {
  return replacement.replace(/\$([$&1-9])/g, (_, name: string) => {
    if (name === '$') return '$';
    return match[name === '&' ? 0 : Number(name)] ?? '';
  });
}
