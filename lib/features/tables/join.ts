// A join is one table in one scene. It begins with the plan, in which each of its shapes gets a
// field. Once it is open, it keeps those fields in step with what is fed, with the other fields that
// its formulas read, and with the selection.

import Backbone from 'backbone';
import { isEqual } from 'underscore';
import { SvgWireError } from '../../base/errors';
import type { Shape } from '../../drawing/names/shapes';
import { offerNearest } from '../../engine/formula/nearest';
import type { Field } from '../../models/diagram/field';
import { faultOf } from '../../models/diagram/rows/check-formula';
import {
  cellOf,
  columnIn,
  columnsOf,
  isRow,
  type Records,
  type Row,
} from '../../models/diagram/rows/row';
import type { FormulaContext } from '../../models/diagram/rows/row-formula';
import type { Source } from '../../models/diagram/rule';
import { isOn } from '../../models/diagram/values';
import type { DiagramView, Hooks, Plan, Scene } from '../../views/diagram/feature';
import type { TableOptions, TableState } from '../../views/diagram/feature';
import { Places, type Place } from './places';
import { RowFields } from './row-fields';
import { RowRule } from './row-rule';
import { listIn, memberAt, Rows, toRows } from './rows';
import { outlineSelection } from './selection';
import { Seats } from './taken';
import { cellsIn, columnsNamedIn, type Column } from './totals';

interface Surroundings {
  plan: Plan;
  claimed: Set<Shape>;
  context: FormulaContext;
  diagram: DiagramView;
  hooks: Hooks;
}

export class Join {
  private readonly rows: Rows;
  private readonly places: Places;
  private readonly rule: RowRule;
  private readonly fields: RowFields;
  private readonly events: Backbone.Events = Object.create(Backbone.Events);
  private columns: Column[] = [];
  private scene?: Scene;
  private seats?: Seats;
  /** Whether rows were fed between the plan and the scene. */
  private isBehind = false;
  /** What `settle` has to do: all that follows from the rows, or only from the selection. */
  private due?: 'rows' | 'selection';
  private isChecked = false;
  private isRefreshing = false;

  constructor(
    readonly name: string,
    private readonly given: TableOptions,
    private readonly around: Surroundings,
  ) {
    const { plan, context, diagram } = around;
    const { vocabulary } = diagram.fields;
    this.rows = new Rows(given.key == null ? undefined : String(given.key));
    this.places = new Places(name, given, plan.shapes, around.claimed, this.warn);
    this.rule = new RowRule(name, given, context, { vocabulary, warn: this.warn });
    this.fields = new RowFields(name, given, this.rule, this.rows);
  }

  /** Takes the rows that were read, and those that were fed to the join before, and places them. */
  begin({ document, typed, warnings = [] }: Records, before?: Join): void {
    const { name, rows } = this;
    const read = toRows(listIn(document, name) ?? document ?? [], this.given.key);
    if (!read) throw this.refusal('has no rows in it. Give a list of objects, CSV or a workbook.');
    const keyFault = this.findKey(read);
    if (keyFault) throw keyFault;
    const repeated = rows.fill(typed?.(rows.keyColumn) ?? read);
    for (const doubt of warnings) this.warn(this.refusal(`may be misread. ${doubt}`));

    const isSame = before && isEqual(before.given.rows, this.given.rows);
    if (isSame) this.take([...before.rows.fed.values()]);
    else if (!before) this.take(this.rowsIn(this.around.hooks.fed) ?? []);
    this.places.place(rows, repeated);
    this.rule.chooseColumn(rows.all, rows.keyColumn);
  }

  planFields(): void {
    this.places.placePeers();
    this.fields.plan(this.around.plan, this.places.all);
  }

  planTotals(): void {
    const { plan } = this.around;
    this.columns = columnsNamedIn(plan, this.name);
    for (const column of this.columns) {
      plan.addField(column.name, { type: 'output', value: this.listOf(column) }, []);
    }
  }

  open(scene: Scene): void {
    const { diagram, context } = this.around;
    const { fields } = diagram;
    for (const { name, column } of this.columns) fields.output(name)?.set({ column });
    this.scene = scene;
    context.fields = fields;
    this.fields.open(scene, fields, this.places.all);
    this.findSeats(scene);

    const sources = new Set(this.rule.allFormulas().flatMap((formula) => formula.sources()));
    for (const source of sources) {
      this.events.listenTo(source, 'change:value change:entry change:error', () => this.refresh());
    }
    const noteSelection = (): void => this.noteSelection();
    this.events.listenTo(fields, 'change:selected', noteSelection);
    if (this.seats) this.events.listenTo(this.seats.choice, 'change:value', noteSelection);
    if (this.isBehind) this.placeNewRows();
    this.places.reportPeers();
    if (this.isBehind || sources.size > 0) this.fields.update(this.places.all);
    this.checkFormulas();
    this.due = 'rows';
  }

  close(): void {
    this.scene = undefined;
    this.events.stopListening();
  }

  /** Takes this table's rows from a fed document. Tells whether it held any. */
  receive(document: unknown): boolean {
    const fed = this.rowsIn(document);
    if (!fed) return false;
    let keys = this.take(fed);
    if (!this.scene) {
      this.isBehind = true;
      this.announce(fed, keys);
      return true;
    }
    if (keys.some((key) => key !== undefined && !this.places.knows(key))) {
      this.placeNewRows();
      // A new key may have turned out to be another spelling of an old one.
      keys = fed.map((row) => this.rows.keyOf(row));
    }
    this.fields.update(keys.flatMap((key) => this.places.byKey.get(key!) ?? []));
    this.announce(fed, keys);
    this.checkFormulas();
    this.due = 'rows';
    return true;
  }

  /** Works out, once for many changes, what depends on all the rows together. */
  settle(): void {
    const { due, seats } = this;
    if (!due || !this.scene) return;
    this.due = undefined;
    if (due === 'rows') {
      this.fields.recolour(this.places.all);
      seats?.take(new Set(this.places.all.filter(this.isTaken).flatMap(({ shapes }) => shapes)));
    }
    if (due === 'selection') outlineSelection(this.scene);
    for (const column of this.columns) {
      const value = this.listOf(column);
      this.around.diagram.fields.output(column.name)?.set({ value, initial: value });
    }
  }

  /** What a field of this table is computed from, so that it is stale when those are. */
  sourcesOf(field: Field): Source[] | undefined {
    const { name, table, row } = field.attributes;
    const { rule } = this;
    if (table === this.name) {
      if (!row) return undefined;
      const formulas = rule.allFormulas();
      const fields = formulas.flatMap((formula) => formula.sources(row, field));
      const columns = formulas.flatMap((formula) => formula.columns);
      return [...fields.filter((each) => each !== field), ...this.cellsAt([row], columns)];
    }
    if (field === this.seats?.choice) return this.cellsAt(this.rows.all, rule.taken?.columns ?? []);
    const total = this.columns.find((each) => each.name === name);
    if (!total) return undefined;
    return this.cellsAt(total.isOfSelection ? this.selectedRows() : this.rows.all, [total.column]);
  }

  state(): TableState {
    const { all, keyColumn } = this.rows;
    return {
      key: keyColumn,
      formula: this.rule.formula?.text,
      columns: columnsOf(all),
      rows: all,
      selection: this.selectedRows(),
      ...this.places.outcome(),
    };
  }

  private readonly warn = (problem: SvgWireError): void =>
    (this.scene ?? this.around.plan).warn(problem);

  private refusal(reason: string): SvgWireError {
    return new SvgWireError('bad-table', `The table “${this.name}” ${reason}`);
  }

  /** The member of the table's name, or the whole document if that is a list of this table's rows. */
  private rowsIn(document: unknown): Row[] | undefined {
    const { keyColumn } = this.rows;
    if (isRow(document)) return toRows(memberAt(document, this.name), keyColumn);
    const list = toRows(document);
    const isOurs = keyColumn === undefined || list?.some((row) => this.rows.keyOf(row));
    return isOurs ? list : undefined;
  }

  /** Settles which column holds the keys. Gives the error if the rows lack the one that is named. */
  private findKey(rows: readonly Row[]): SvgWireError | undefined {
    if (rows.length === 0) return undefined;
    const key = (this.rows.keyColumn ??= this.places.guessKey(rows)) ?? '';
    if (rows.some((row) => cellOf(row, key) !== undefined)) return undefined;
    return this.refusal(
      `has no column “${key}” for its key.${offerNearest(key, Object.keys(rows[0]!))}`,
    );
  }

  /** Gives the key of each row, if it has one. */
  private take(fed: readonly Row[]): (string | undefined)[] {
    const keyFault = this.findKey(fed);
    if (keyFault) this.warn(keyFault);
    return fed.map((row) => this.rows.update(row));
  }

  private announce(fed: readonly Row[], keys: (string | undefined)[]): void {
    for (const [at, row] of fed.entries()) {
      const key = keys[at];
      if (key === undefined) continue;
      const cells = this.rows.withoutKey(row);
      const { field, fieldName } = this.places.byKey.get(key) ?? {};
      this.around.diagram.fields.trigger('fed:row', { table: this.name, key, cells, fieldName });
      if (this.rule.isReading(row)) field?.trigger('fed', field);
    }
  }

  private cellsAt(rows: readonly Row[], columns: readonly string[]): Source[] {
    return rows.flatMap((row) => {
      const key = this.rows.keyOf(row)!;
      return columns.map((column) => ({ table: this.name, key, column }));
    });
  }

  private placeNewRows(): void {
    const { rows, places } = this;
    places.place(rows);
    places.placePeers();
    places.reportPeers();
    this.rule.chooseColumn(rows.all, rows.keyColumn);
    this.fields.add(places.all);
  }

  /** A field that a formula reads has changed. Its own rule has run, so all is done at once. */
  private refresh(): void {
    if (this.isRefreshing) return;
    this.isRefreshing = true;
    try {
      this.around.hooks.batch(() => {
        this.fields.update(this.places.all);
        this.due = 'rows';
        this.settle();
      });
    } finally {
      this.isRefreshing = false;
    }
  }

  private noteSelection(): void {
    this.around.hooks.batch(() => (this.due ??= 'selection'));
  }

  private findSeats({ plans }: Scene): void {
    const { choice } = this.given;
    if (!choice) return;
    const field = this.around.diagram.fields.input(choice);
    if (field?.kind() === 'choice') this.seats = new Seats(field, plans.get(field)?.shapes ?? []);
    else this.warn(this.refusal(`found no choice named “${choice}”.`));
  }

  private readonly isTaken = ({ key }: Place): boolean => {
    const row = key === undefined ? undefined : this.rows.byKey.get(key);
    const { taken } = this.rule;
    return Boolean(row) && (!taken || isOn(taken.compute(row).value));
  };

  private listOf({ column, isOfSelection }: Column): unknown[] {
    return cellsIn(isOfSelection ? this.selectedRows() : this.rows.all, column);
  }

  private selectedRows(): Row[] {
    const keys = this.selectedPlaces().flatMap(({ key }) => key ?? []);
    return keys.map((key) => this.rows.byKey.get(key)!);
  }

  private selectedPlaces(): Place[] {
    const chosen = this.seats?.chosenShapes();
    const isSelected = ({ field, shapes }: Place): boolean =>
      chosen ? shapes.some((shape) => chosen.has(shape)) : Boolean(field?.attributes.selected);
    return this.places.all.filter(isSelected);
  }

  /** Tells of misspelt names, once there are rows to show which columns there are. */
  private checkFormulas(): void {
    if (this.isChecked || this.rows.byKey.size === 0) return;
    this.isChecked = true;
    const { all } = this.rows;
    for (const formula of this.rule.allFormulas()) {
      const fault = faultOf(formula, all, this.around.diagram.fields);
      if (fault) this.warn(this.refusal(`cannot compute “${formula.text}”. ${fault}`));
    }
    for (const { name, column } of this.columns) {
      if (all.some((row) => columnIn(row, column) !== undefined)) continue;
      const offer = offerNearest(column, Object.keys(all[0]!));
      this.warn(this.refusal(`has no column “${column}” for “${name}”.${offer}`));
    }
  }
}
