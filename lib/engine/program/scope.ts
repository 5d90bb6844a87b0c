import { lastOf } from '../../base/built-ins';
import { exactNumber } from '../../formats/values/exact-number';
import {
  type Cursor,
  type Flow,
  type Get,
  type Level,
  type PickMembers,
  cursorsOf,
  newCursor,
  single,
} from './flow';
import { limits, tooComplex } from '../limits';
import type { Tally } from './no-value';
import type { RunOptions } from '../options';
import {
  type CallTerm,
  type FieldTerm,
  type Literal,
  type Term,
  TermError,
  pathText,
} from './term';

/** What all the terms of one mapping or formula share. */
export interface Program {
  options: RunOptions;
  /** Compiles the read of a name. */
  field(term: FieldTerm, scope: Scope): Flow;
  /** Compiles an operator. */
  call(term: CallTerm, scope: Scope): Flow;
  /** Moves at the start of each run, which makes all that was cached stale. */
  run: Cursor;
  /** The warnings that this run has given. */
  warnings?: Set<string>;
  /** The cursor of each list, by a key that is equal wherever the same list is read. */
  cursors: Map<string, Cursor>;
  /** The value of each literal, so that a table is made once however many targets use it. */
  literals: Map<Literal, unknown>;
  /** A short text that is equal for calls that are written alike. */
  sign(term: CallTerm): string;
  /** Every cursor that the terms compiled so far have read, in order. */
  reads: Cursor[];
  /** How many terms the current target has had compiled. */
  size: number;
  /** The greatest that `size` has been. */
  largest: number;
  /** Set on a form, where a blank field stops what is worked out from it. */
  tally?: Tally;
  /** The clock's reading, once this run has asked for it. */
  now?: number;
  /** Hears of each term's flow, and may wrap it to watch its values. */
  watch?(term: Term, flow: Flow): Flow;
}

/** How much work each item of a list counts as. */
export const itemCost = ({ largest }: Program): number => 1 + Math.floor(largest / 8);

function literalValue(value: Literal): unknown {
  if (!value || typeof value !== 'object') return value;
  if (!Array.isArray(value)) return exactNumber(value.number);
  return value.map((pair) => pair.map(literalValue));
}

/** A list as messages name it. */
export function listName({ origin }: Level): string {
  if (origin.kind !== 'field') return `the result of ${(origin as CallTerm).type}`;
  return origin.path.length > 0
    ? pathText(origin.path)
    : `the root list of ${origin.source ?? 'the source'}`;
}

/** What a bound group gives to the terms inside it, and the cursor that tells which group it is. */
interface OfGroup<Given> {
  group: Cursor;
  get: Given;
}

/** The place where a term is compiled. It never changes: `with` and `bind` give another. */
export class Scope {
  readonly program: Program;
  /** The lists that something around this place walks. */
  readonly bound: ReadonlySet<Cursor> = new Set();
  /** The lists that hold only the members of a group here. */
  readonly narrowed: ReadonlyMap<Cursor, OfGroup<PickMembers>> = new Map();
  /** The fields that are the key of a group here, by `fieldKey`. */
  readonly fixed: ReadonlyMap<string, OfGroup<Get>> = new Map();
  /** Counts the items of the innermost target loop. */
  readonly loop?: Cursor;
  /**
   * ALL and LOOKUP walk a list anew while a loop is on it, so they need cursors of their own.
   * Inside them this is added to the key of each cursor.
   */
  readonly mark: string = '';
  /** Tells which lists keep their cursors in spite of the mark. */
  readonly kept?: (cursor: Cursor) => boolean;
  /** How many aggregates are around. One reads a group's key from each member, not once. */
  readonly aggregates: number = 0;
  readonly depth: number = 0;
  /** Compiles the operands of the operator at hand, where it has a way of its own. */
  readonly operand?: (term: Term, scope: Scope) => Flow;

  constructor(program: Program) {
    this.program = program;
  }

  with(changes: Partial<Scope>): Scope {
    return Object.assign(new Scope(this.program), this, changes);
  }

  inAggregate(): Scope {
    return this.with({ aggregates: this.aggregates + 1 });
  }

  /** A scope in which `compile` compiles the operands of the next operator, and nothing deeper. */
  withOperands(compile: NonNullable<Scope['operand']>): Scope {
    const { operand } = this;
    return this.with({ operand: (term, scope) => compile(term, scope.with({ operand })) });
  }

  /** The scope inside a walk of `levels`. */
  bind(levels: Level[]): Scope {
    const narrowed = new Map(this.narrowed);
    const fixed = new Map(this.fixed);
    for (const { cursor, narrows = [], fixes } of levels) {
      for (const { list, pick } of narrows) narrowed.set(list, { group: cursor, get: pick });
      if (fixes) fixed.set(fixes.field, { group: cursor, get: fixes.get });
    }
    return this.with({ bound: new Set([...this.bound, ...cursorsOf(levels)]), narrowed, fixed });
  }

  /** The scope inside a target's loop over `levels`, whose items `counter` counts. */
  inLoop(levels: Level[], counter: Cursor): Scope {
    if (levels.length === 0) return this;
    const inner = this.bind(levels);
    return inner.with({ loop: counter, bound: new Set([...inner.bound, counter]) });
  }

  /** Counts a term towards the limits. */
  private count(term: Term): void {
    const { program } = this;
    // The work of a read grows with the square of its path's length.
    if (term.kind === 'field') program.size += Math.floor(term.path.length ** 2 / 256);
    program.size++;
    if (program.size > limits.terms || this.depth > limits.depth) throw tooComplex();
    program.largest = Math.max(program.largest, program.size);
  }

  /** Compiles a term here. */
  flow(term: Term): Flow {
    const { program, operand } = this;
    if (operand) return operand(term, this);
    this.count(term);
    if (term.kind === 'literal') {
      const { literals } = program;
      if (!literals.has(term.value)) literals.set(term.value, literalValue(term.value));
      const value = literals.get(term.value);
      return single(() => value);
    }
    const flow =
      term.kind === 'field'
        ? program.field(term, this)
        : program.call(term, this.with({ depth: this.depth + 1 }));
    return program.watch?.(term, flow) ?? flow;
  }

  /** The flow of a term that must have no open list. */
  one(term: Term): Flow {
    const flow = this.flow(term);
    if (flow.open.length > 0) throw manyIntoOne(lastOf(flow.open)!, term);
    return flow;
  }

  /** Gives what `build` compiles, and the cursors that it reads, in order. */
  reading<Result>(build: () => Result): { result: Result; reads: Cursor[] } {
    const start = this.program.reads.length;
    const result = build();
    return { result, reads: this.program.reads.slice(start) };
  }

  fieldKey({ source, path }: FieldTerm): string {
    return this.mark + JSON.stringify([source, path]);
  }

  /** The one cursor that goes by a key. */
  cursor(key: string): Cursor {
    const { cursors } = this.program;
    if (!cursors.has(key)) cursors.set(key, newCursor());
    return cursors.get(key)!;
  }

  /** The cursor of the list that an operator makes. Two copies of a `group` are one list. */
  cursorOf(term: CallTerm): Cursor {
    return this.cursor(this.mark + this.program.sign(term));
  }

  /** Notes that a level is read, and gives it as an open list unless it is bound here. */
  open(level: Level): Level[] {
    const { group, get: pick } = this.narrowed.get(level.cursor) ?? {};
    const cost = (): number => itemCost(this.program);
    if (group) this.program.reads.push(group);
    this.program.reads.push(level.cursor);
    return this.bound.has(level.cursor) ? [] : [{ ...level, pick, cost }];
  }

  /** The flow of an operator that runs once per item: it takes its inputs' deepest lists. */
  combine(term: Term, inputs: Flow[], get: () => unknown): Flow {
    const deepest = (lists: Level[][]): Level[] =>
      lists.reduce((a, b) => (b.length > a.length ? b : a), []);
    const open = deepest(inputs.map((input) => input.open));
    for (const input of inputs) {
      const at = input.open.findIndex((level, depth) => level.cursor !== open[depth]!.cursor);
      if (at >= 0) throw unrelated(open[at]!, input.open[at]!, term);
    }
    const steps = [...new Set(inputs.flatMap((input) => input.steps))];
    return { get, open, steps, consumed: deepest(inputs.map((input) => input.consumed ?? [])) };
  }

  /**
   * Keeps the result of what `build` compiles until a bound list that it reads moves on. So a
   * grand total or an index inside a loop is made once.
   */
  cached<T>(build: () => () => T): () => T {
    const { run, tally } = this.program;
    const { result: compute, reads } = this.reading(build);
    const used = [...new Set(reads)].filter((cursor) => this.bound.has(cursor));
    let stamp = -1;
    let value: T;
    return () => {
      let latest = run.stamp;
      for (let at = 0; at < used.length; at++) latest = Math.max(latest, used[at]!.stamp);
      if (latest !== stamp) {
        const skips = tally?.skips;
        value = compute();
        // A result that met a blank is not kept, since whoever asks next must hear of the blank
        // too.
        stamp = skips === tally?.skips ? latest : -1;
      }
      return value;
    };
  }

  /** Tells the host, once in a run. */
  warn(message: string): void {
    this.program.warnings ??= new Set();
    const given = this.program.warnings;
    if (given.has(message)) return;
    given.add(message);
    this.program.options.onWarning?.(message);
  }
}

export function unrelated(a: Level, b: Level, term: Term): TermError {
  const lists = `${listName(a)} and ${listName(b)}`;
  const message = `Nothing says which items of ${lists} go together. Use ZIP, LOOKUP or CROSS.`;
  return new TermError('unrelated-lists', message, term);
}

function manyIntoOne(level: Level, term: Term): TermError {
  const mend = 'Put SUM, COUNT, JOIN, FIRST or another aggregate between.';
  const message = `One value is needed, but ${listName(level)} is a list. ${mend}`;
  return new TermError('many-into-one', message, term);
}
