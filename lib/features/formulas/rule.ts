import { addTo } from '../../base/add-to';
import { messageOf } from '../../base/errors';
import { NotFetched } from '../../base/on-demand';
import { parseFormula, type Formula } from '../../engine/formula/formula';
import type { Catalogue } from '../../engine/operators/catalogue';
import type { RunOptions } from '../../engine/options';
import type { Field } from '../../models/diagram/field';
import type { Fields } from '../../models/diagram/fields';
import type { Round, Rule } from '../../models/diagram/rule';
import { readsClock, runOptionsOf } from '../../models/diagram/run-options';
import { compute, type Cell } from './cells';
import { namesOf } from './names';
import { rankCells } from './ranks';

/** Computes the outputs that have formulas, and after a change only those that depend on it. */
export class FormulaRule implements Rule {
  /** Hears of a formula that waits for code to be fetched. Its output is empty meanwhile. */
  onNotFetched?: (absence: NotFetched) => void;
  pending?: Promise<unknown>;
  private cells = new Map<Field, Cell>();
  private readers = new Map<Field, Cell[]>();
  /** As in a spreadsheet, those that read the clock are computed again at every change. */
  private timed: Cell[] = [];
  /** The formulas read this whenever they run. It is filled anew for each round. */
  private readonly run: RunOptions = {};

  constructor(
    private readonly fields: Fields,
    private readonly makeCatalogue: () => Catalogue,
  ) {}

  get usesClock(): boolean {
    return this.timed.length > 0;
  }

  restart(round: Round): void {
    this.cells = new Map();
    this.readers = new Map();
    this.timed = [];
    const outputs = this.fields.models.filter(({ attributes: { type, formula } }) =>
      Boolean(type === 'output' && formula),
    );
    if (outputs.length === 0) return;

    Object.assign(this.run, runOptionsOf(round));
    const catalogue = this.makeCatalogue();
    const options = { ...namesOf(this.fields), run: this.run, onForm: true };
    for (const field of outputs) {
      this.addCell(field, () => parseFormula(field.attributes.formula!, catalogue, options));
    }
    rankCells(
      [...this.cells.values()],
      (cell) => [...cell.sources.values()].flatMap((source) => this.cells.get(source) ?? []),
      (cell) => this.readers.get(cell.field) ?? [],
    );
  }

  update(round: Round, changed?: ReadonlySet<Field>): void {
    const stale = changed ? this.dependentsOf(changed) : [...this.cells.values()];
    if (stale.length === 0) return;
    Object.assign(this.run, runOptionsOf(round));
    for (const cell of stale.sort((a, b) => a.rank - b.rank)) {
      cell.field.set(compute(cell, this.onNotFetched));
    }
  }

  sourcesOf(field: Field): Iterable<Field> | undefined {
    return this.cells.get(field)?.sources.values();
  }

  private addCell(field: Field, parse: () => Formula): void {
    const cell: Cell = { field, sources: new Map(), rank: Infinity };
    this.cells.set(field, cell);
    try {
      cell.formula = parse();
    } catch (error) {
      if (error instanceof NotFetched) this.onNotFetched?.(error);
      else cell.fault = messageOf(error);
      return;
    }
    if ([...cell.formula.operators].some(readsClock)) this.timed.push(cell);
    for (const name of cell.formula.names) {
      const source = this.fields.named(name)!;
      cell.sources.set(name, source);
      addTo(this.readers, source, cell);
    }
  }

  private dependentsOf(changed: ReadonlySet<Field>): Cell[] {
    const found = new Set(this.timed);
    const addReadersOf = (field: Field): void =>
      this.readers.get(field)?.forEach((cell) => found.add(cell));
    changed.forEach(addReadersOf);
    // The set grows while it is walked.
    for (const { field } of found) addReadersOf(field);
    return [...found];
  }
}
