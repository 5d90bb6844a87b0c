import { addTo } from '../../core/add-to';
import { messageOf } from '../../core/errors';
import { parseFormula, type Formula, type FormulaOptions } from '../../engine/formula/formula';
import type { Field } from './field';
import type { Fields } from './fields';
import { isEmpty } from './values';

interface Cell {
  field: Field;
  formula?: Formula;
  sources: Map<string, Field>;
  /** Why the formula can never be computed. */
  fault?: string;
  /** A cell comes after all that it reads. */
  rank: number;
}

const ASK_FOR_EMPTY = ['default', 'exists', 'count'];
const SKIP_EMPTY = ['sum', 'average', 'min', 'max', 'join', 'concat'];

/** The outputs that have formulas, and what each depends on. */
export class Formulas {
  private readonly cells = new Map<Field, Cell>();
  private readonly readers = new Map<Field, Cell[]>();
  private names?: FormulaOptions;

  constructor(private readonly fields: Fields) {
    for (const field of fields.models) {
      const { type, formula } = field.attributes;
      if (type === 'output' && formula) this.cells.set(field, this.compile(field, formula));
    }
    this.rank();
  }

  /** Computes what depends on the changed fields, or everything. */
  update(changed?: Iterable<Field>): void {
    const stale = new Set(changed ? [] : this.cells.values());
    const reach = (field: Field): void =>
      this.readers.get(field)?.forEach((cell) => stale.add(cell));
    for (const field of changed ?? []) reach(field);
    for (const { field } of stale) reach(field);
    for (const cell of [...stale].sort((a, b) => a.rank - b.rank)) {
      cell.field.set(this.compute(cell));
    }
  }

  private compile(field: Field, text: string): Cell {
    const cell: Cell = { field, sources: new Map(), rank: Infinity };
    try {
      this.names ??= namesOf(this.fields);
      cell.formula = parseFormula(text, this.names);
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
    for (const cell of peel(left, readersOf, sourcesOf))
      cell.rank = this.cells.size * 2 - left.size;
    for (const cell of left) {
      const through = sourcesOf(cell).find((each) => left.has(each));
      const name = through?.field.attributes.name;
      cell.fault = `Circular formula: it depends on itself through “${name}”.`;
      cell.rank = -1;
    }
  }

  private compute({ formula, sources, fault }: Cell): { value: unknown; error?: string } {
    if (fault || !formula) return { value: '', error: fault };
    // A fault shows where it is. What follows from it is empty.
    for (const source of sources.values()) {
      if (!isBlank(source) && source.problem()) return { value: '', error: undefined };
    }
    const read = { empty: false, filled: false };
    try {
      const value = formula.evaluate((name) => {
        const given = operand(sources.get(name)!);
        read[given === undefined ? 'empty' : 'filled'] = true;
        return given;
      });
      const uses = (types: string[]): boolean => types.some((type) => formula.operators.has(type));
      // Otherwise IF(stress > limit, "Fail", "OK") would say OK before anything was typed.
      const lacks = read.empty && !uses(ASK_FOR_EMPTY) && !(read.filled && uses(SKIP_EMPTY));
      return { value: lacks ? '' : (value ?? ''), error: undefined };
    } catch (error) {
      return { value: '', error: messageOf(error) };
    }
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

function isBlank({ attributes: { value, entry, error } }: Field): boolean {
  return (isEmpty(value) || value === false) && entry === undefined && !error;
}

function operand(field: Field): unknown {
  const { type, value, options } = field.attributes;
  if (typeof value !== 'string') return value ?? undefined;
  if (!value.trim()) return undefined;
  // Text that already spells its number is left alone, so that 007 stays 007 in a concatenation.
  const number = type === 'input' && !options ? field.readNumber(value) : undefined;
  return number === undefined || number === Number(value) ? value : number;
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
