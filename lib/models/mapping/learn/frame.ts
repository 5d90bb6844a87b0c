// A frame is a place in the target, inside some loops, with a row for each time that the engine
// comes there on the example. Every term that is tried is compiled and run by the engine itself, so
// a rule cannot mean one thing here and another in the mapping.

import { lastOf } from '../../../base/built-ins';
import type { Compiler } from '../../../engine/compiler/compiler';
import { printTerm } from '../../../engine/formula/print';
import {
  type Cursor,
  type Flow,
  type Placement,
  cursorsOf,
  gather,
  move,
  moveAll,
  newCursor,
  placementOf,
  walkOf,
} from '../../../engine/program/flow';
import type { Scope } from '../../../engine/program/scope';
import { OTHER, type Path, type Term } from '../../../engine/program/term';
import { readNumber } from '../../../engine/values/convert';
import { isScalar, textOf } from './example';
import type { InputNodes } from './input-nodes';
import { field } from './terms';
import { COMPILING, RUNNING, type Work, unlessRefused } from './work';

/** What all the frames of one example share. */
export interface Search {
  compiler: Compiler;
  input: InputNodes;
  work: Work;
  /** The row that the cursors stand on. */
  placed?: Placement;
}

/** The value of a term that the engine refused to work out. */
export const FAILED = Symbol('failed');

/** A term with one value in each row, worked out when it is first asked for. */
export class Column {
  private readonly values = new Map<number, unknown>();
  private readonly texts: (string | undefined)[] = [];
  private readonly numbers: number[] = [];

  constructor(
    readonly term: Term,
    readonly type: string | undefined,
    private readonly run: (row: number) => unknown,
  ) {}

  inRow(row: number): unknown {
    if (!this.values.has(row)) this.values.set(row, this.run(row));
    return this.values.get(row);
  }

  text(row: number): string | undefined {
    return (this.texts[row] ??= textOf(this.inRow(row)));
  }

  /** NaN where it is no number. */
  number(row: number): number {
    return (this.numbers[row] ??= Number(readNumber(this.inRow(row)) ?? NaN));
  }
}

/** A term with several values in each row, because it lies in a list that no loop walks here. */
export interface Series {
  term: Term;
  /** The innermost such list. */
  list: Term;
  inRow(row: number): unknown[];
}

/** The rows inside a loop. `items` has, for each row around it, the numbers of its rows inside. */
export interface Walked {
  frame: Frame;
  items: Map<number, number[]>;
}

export class Frame {
  /** The numbers that earlier fields were found to hold, which later ones may build on. */
  readonly learnt: Column[] = [];
  private readonly columns = new Map<string, Column | undefined>();
  private readonly kept = new Map<unknown, unknown>();

  constructor(
    readonly search: Search,
    private readonly scope: Scope = search.compiler.root,
    /** The loops around it, outermost first. */
    readonly loops: Term[] = [],
    private readonly cursors: Cursor[] = [],
    private readonly rows: Placement[] = [[]],
  ) {}

  /** A few rows, by which to tell what kind of values a column has. */
  get someRows(): number[] {
    return this.rows.slice(0, 12).map((_, row) => row);
  }

  /** Gives what `make` gives for this frame, and keeps it for the next field. */
  once<Result>(make: (frame: Frame) => Result): Result {
    if (!this.kept.has(make))
      this.kept.set(
        make,
        this.search.work.shared(() => make(this)),
      );
    return this.kept.get(make) as Result;
  }

  /** Nothing for a term that cannot stand here. */
  column(term: Term): Column | undefined {
    const key = printTerm(term);
    if (!this.columns.has(key)) {
      const flow = this.flow(term);
      const run = (row: number): unknown => this.runAt(row, flow!.get);
      this.columns.set(key, flow?.open.length === 0 ? new Column(term, flow.type, run) : undefined);
    }
    return this.columns.get(key);
  }

  columnsOf(terms: Term[]): Column[] {
    return terms.flatMap((term) => this.column(term) ?? []);
  }

  series(term: Term): Series | undefined {
    const flow = this.flow(term);
    if (!flow || flow.open.length === 0) return undefined;
    const all = gather(walkOf(flow), flow.get);
    const column = new Column(term, flow.type, (row) => {
      const values = this.runAt(row, all);
      if (values === FAILED) return [];
      this.search.work.spend(values.length * RUNNING);
      return values;
    });
    return {
      term,
      list: lastOf(flow.open)!.origin,
      inRow: (row) => column.inRow(row) as unknown[],
    };
  }

  /** The lists that a term lies in and that no loop walks here, outermost first. */
  openLists(term: Term): Term[] {
    return this.flow(term)?.open.map(({ origin }) => origin) ?? [];
  }

  /** Runs a loop in some rows. It gives up past `most` items. */
  walk(loop: Term, rows: number[], most = Infinity): Walked | undefined {
    const flow = this.flow(loop);
    if (!flow || flow.open.length === 0) return undefined;
    const counter = newCursor();
    const bound = this.scope.bind(flow.open);
    const scope = bound.with({ loop: counter, bound: new Set([...bound.bound, counter]) });
    const cursors = [...this.cursors, ...cursorsOf(flow.open), counter];
    const placements = gather(walkOf(flow), () => {
      move(counter, undefined, counter.index + 1);
      return placementOf(cursors);
    });
    const inner: Placement[] = [];
    const items = new Map<number, number[]>();
    for (const row of rows) {
      counter.index = -1;
      const found = this.runAt(row, placements);
      if (found === FAILED || inner.length + found.length > most) return undefined;
      this.search.work.spend(found.length * RUNNING);
      items.set(
        row,
        found.map((placement) => inner.push(placement) - 1),
      );
    }
    return { frame: new Frame(this.search, scope, [...this.loops, loop], cursors, inner), items };
  }

  /** Whether the list that a loop walks is missing or null in a row, and not just empty. */
  lacksList(loop: Term, row: number): boolean {
    const outermost = this.flow(loop)?.open[0];
    return outermost !== undefined && !this.runAt(row, outermost.list);
  }

  private flow(term: Term): Flow | undefined {
    this.search.work.spend(COMPILING);
    this.scope.program.size = 0;
    return unlessRefused(() => this.scope.flow(term), undefined);
  }

  private runAt<Result>(row: number, get: () => Result): Result | typeof FAILED {
    const { search } = this;
    search.work.spend(RUNNING);
    if (search.placed !== this.rows[row]) moveAll(this.cursors, this.rows[row]!);
    const result = unlessRefused(() => search.compiler.run(get), FAILED);
    // A run that fails leaves the cursors anywhere.
    search.placed = result === FAILED ? undefined : this.rows[row];
    if (result === FAILED) search.work.spend(COMPILING);
    return result;
  }
}

/** The fields of the input that have one value here, and the item of a loop over values. */
export function fieldsOf(frame: Frame): Column[] {
  const made = frame.loops.filter((loop) => loop.kind === 'call' && loop.type === 'split');
  return frame.columnsOf([...frame.search.input.leaves.map(field), ...made]);
}

/** Whether a path reaches the fields of an object as if they were a list, which no loop here walks. */
export function opensKeys(frame: Frame, path: Path): boolean {
  if (!path.includes(OTHER)) return false;
  const lists = frame.openLists(field(path));
  return lists.some((list) => list.kind === 'field' && lastOf(list.path) === OTHER);
}

/** The fields of the input that have several values here. */
export function seriesOf(frame: Frame): Series[] {
  const paths = frame.search.input.leaves.filter((path) => !opensKeys(frame, path));
  return paths.flatMap((path) => frame.series(field(path)) ?? []);
}

/** The first single value of a column. */
export function sampleOf(frame: Frame, column: Column): unknown {
  return frame.someRows
    .map((row) => column.inRow(row))
    .find((each) => isScalar(each) && each !== '');
}
