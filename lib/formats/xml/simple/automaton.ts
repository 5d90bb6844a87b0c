import { lastOf } from '../../../base/built-ins';
import type { Instruction } from '../../../base/safe-regex';

/** Everywhere that a match may have got to, after some characters. */
interface State {
  /** The lines that wait for a character. The line after the last one means a whole match. */
  lines: number[];
  /** By the code of the next character, as far as that is known. */
  next: Map<number, State>;
}

/** What one text may spend on finding new states. A state that is known costs nothing. */
const baseSteps = 2_000_000;
const stepsPerCharacter = 20;
/** The lines and the links that are remembered between characters and texts. */
const maxRemembered = 100_000;

/**
 * Tests whole texts against an assembled expression that has no lookahead. It follows all branches
 * at once, so a text of any length is read in one pass, with no stack. An expression that keeps
 * thousands of branches open may run out of steps: the text then passes, as it may be valid.
 */
export function automaton(code: Instruction[]): (text: string) => boolean {
  const states = new Map<string, State>();
  let start: State | undefined;
  let remembered = 0;
  let steps = 0;

  function stateFrom(entries: number[]): State {
    const reached = new Set(entries);
    const lines: number[] = [];
    for (const line of reached) {
      const instruction = code[line];
      if (!instruction || 'atom' in instruction) lines.push(line);
      else if ('first' in instruction) {
        reached.add(line + instruction.first);
        if (instruction.second) reached.add(line + instruction.second);
      } else reached.add(line + 1);
    }
    steps += reached.size;
    const key = lines.sort((one, other) => one - other).join();
    if (!states.has(key)) {
      states.set(key, { lines, next: new Map() });
      remembered += lines.length;
    }
    return states.get(key)!;
  }

  function advance(state: State, point: number): State {
    remembered++;
    if (remembered > maxRemembered) {
      states.clear();
      start = undefined;
      remembered = 0;
    }
    const character = String.fromCodePoint(point);
    const passed = state.lines.filter((line) => {
      const instruction = code[line];
      return instruction && 'atom' in instruction && instruction.atom.test(character);
    });
    steps += state.lines.length;
    const next = stateFrom(passed.map((line) => line + 1));
    state.next.set(point, next);
    return next;
  }

  return (text) => {
    const maxSteps = baseSteps + stepsPerCharacter * text.length;
    steps = 0;
    start ??= stateFrom([0]);
    let state = start;
    let at = 0;
    while (at < text.length && state.lines.length > 0) {
      if (steps > maxSteps) return true;
      const point = text.codePointAt(at)!;
      state = state.next.get(point) ?? advance(state, point);
      at += point > 0xffff ? 2 : 1;
    }
    return lastOf(state.lines) === code.length;
  };
}
