import { addTo } from '../../base/add-to';
import { messageOf } from '../../base/errors';
import { parseFormula, type Formula, type FormulaOptions } from '../../engine/formula/formula';
import { NoValue } from '../../engine/program/no-value';
import { isOfValue } from '../../engine/operators/errors';
import { formulaCatalogue } from '../../engine/operators/formula-catalogue';
import type { RunOptions } from '../../engine/options';
import type { Field } from './field';
import type { Fields } from './fields';
import { failed, invalid, operandOf, spoiled } from './operand';
import { readsClock } from './run-options';

interface Cell {
  field: Field;
  formula?: Formula;
  sources: Map<string, Field>;
  /** Why the formula can never be computed. */
  fault?: string;
  /** A cell comes after all that it reads. */
  rank: number;
}

/** The outputs that have formulas, and what each depends on. */
export class Formulas {
  private readonly cells = new Map<Field, Cell>();
  private readonly readers = new Map<Field, Cell[]>();
  /** As in a spreadsheet, those that read the clock are computed again at every change. */
  private readonly timed: Cell[] = [];
  private readonly catalogue = formulaCatalogue();
  private names?: FormulaOptions;

  constructor(
    private readonly fields: Fields,
    private readonly run: RunOptions,
  ) {
    for (const field of fields.models) {
      const { type, formula } = field.attributes;
      if (type === 'output' && formula) this.cells.set(field, this.compile(field, formula));
    }
    this.rank();
  }

  get usesClock(): boolean {
    return this.timed.length > 0;
  }

  /** Computes what depends on the changed fields, or everything. */
  update(changed?: Iterable<Field>): void {
    const stale = new Set(changed ? this.timed : this.cells.values());
    const reach = (field: Field): void =>
      this.readers.get(field)?.forEach((cell) => stale.add(cell));
    for (const field of changed ?? []) reach(field);
    for (const { field } of stale) reach(field);
    for (const cell of [...stale].sort((a, b) => a.rank - b.rank)) {
      cell.field.set(compute(cell));
    }
  }

  private compile(field: Field, text: string): Cell {
    const cell: Cell = { field, sources: new Map(), rank: Infinity };
    try {
      this.names ??= namesOf(this.fields);
      cell.formula = parseFormula(text, this.catalogue, {
        ...this.names,
        run: this.run,
        onForm: true,
      });
      if ([...cell.formula.operators].some(readsClock)) this.timed.push(cell);
      for (const name of cell.formula.names) cell.sources.set(name, this.fields.named(name)!);
    } catch (error) {
      cell.fault = messageOf(error);
    }
    for (const source of cell.sources.values()) addTo(this.readers, source, cell);
    return cell;
  }

  private rank(): void {
    const sourcesOf = (cell: Cell): Cell[] =>
      [...cell.sources.values()].flatMap((source) => this.cells.get(source) ?? []);
    const readersOf = (cell: Cell): Cell[] => this.readers.get(cell.field) ?? [];
    const left = new Set(this.cells.values());
    peel(left, sourcesOf, readersOf).forEach((cell, rank) => (cell.rank = rank));
    // What only reads from a cycle is empty, not at fault.
    const followers = peel(left, readersOf, sourcesOf).reverse();
    followers.forEach((cell, at) => (cell.rank = this.cells.size + at));
    for (const cell of left) {
      const through = sourcesOf(cell).find((each) => left.has(each));
      const name = through?.field.attributes.name;
      cell.fault = `Circular formula: it depends on itself through “${name}”.`;
      cell.rank = -1;
    }
  }
}

/** A fault shows where it is. What follows from it is empty, and no total leaves it out. */
function compute({ field, formula, sources, fault }: Cell): { value: unknown; error?: string } {
  spoiled.delete(field);
  if (fault || !formula) {
    spoiled.set(field, invalid);
    return { value: '', error: fault };
  }
  try {
    const value = formula.evaluate((name) => operandOf(sources.get(name)!));
    return { value: value ?? '', error: undefined };
  } catch (thrown) {
    if (thrown instanceof NoValue) {
      if (thrown === invalid || thrown === failed) spoiled.set(field, thrown);
      return { value: '', error: undefined };
    }
    spoiled.set(field, isOfValue(thrown) ? failed : invalid);
    return { value: '', error: messageOf(thrown) };
  }
}

/** Only the first few mistakes are offered the nearest name, as each is compared with all. */
function namesOf(fields: Fields): FormulaOptions {
  let byLowerCase: Map<string, string[]> | undefined;
  let compared = 0;
  const all = (): Set<string> => new Set(fields.pluck('name'));
  const candidates = (typed: string): Iterable<string> => {
    if (!byLowerCase) {
      byLowerCase = new Map();
      for (const name of all()) addTo(byLowerCase, name.toLowerCase(), name);
    }
    return (
      byLowerCase.get(typed.toLowerCase()) ?? ((compared += fields.length) < 50_000 ? all() : [])
    );
  };
  const has = (name: string): boolean => Boolean(fields.named(name));
  return { names: { has, [Symbol.iterator]: () => all().values() }, candidates };
}

/** Takes out of `left`, in order, each cell that waits for none that is left. */
function peel(
  left: Set<Cell>,
  before: (cell: Cell) => Cell[],
  after: (cell: Cell) => Cell[],
): Cell[] {
  const waiting = new Map<Cell, number>();
  for (const cell of left) waiting.set(cell, before(cell).filter((each) => left.has(each)).length);
  const order = [...left].filter((cell) => waiting.get(cell) === 0);
  for (const cell of order) {
    left.delete(cell);
    for (const next of after(cell)) {
      const count = (waiting.get(next) ?? 0) - 1;
      waiting.set(next, count);
      if (count === 0) order.push(next);
    }
  }
  return order;
}
