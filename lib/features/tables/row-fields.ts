// Makes the fields of a table's shapes, and gives each its row, its value and its colours.

import { isEqual, omit } from 'underscore';
import type { Field, FieldAttributes } from '../../models/diagram/field';
import type { Fields } from '../../models/diagram/fields';
import type { Row } from '../../models/diagram/rows/row';
import type { Settings } from '../../models/diagram/settings';
import type {
  FieldOptions,
  FieldPlan,
  Plan,
  Scene,
  TableOptions,
} from '../../views/diagram/feature';
import { isEmpty } from '../../models/diagram/empty';
import { colorFor, isColor } from '../../views/colors';
import { areNumbers, colouringFor, numberIn, type Colouring } from './colouring';
import { addHatching } from './hatching';
import { labelFor } from './labels';
import type { Place } from './places';
import type { RowRule } from './row-rule';
import type { Rows } from './rows';
import { whitenUnderlays } from './underlays';

/** A field that only has a tooltip or the like is bound to nothing, which is not meant for its table. */
const exceptionIn = (settings: Settings): Settings =>
  omit(settings, 'type', 'value', ...(settings.bind?.[0] === 'none' ? ['bind'] : []));

export class RowFields {
  private colouring: Colouring = {};
  /** What the option `fields` says of single shapes, which outranks the table. */
  private readonly exceptions = new Map<Place, Settings>();
  /** The value that each input last had from its row. What a person enters stays until it changes. */
  private readonly starts = new Map<Place, unknown>();
  private shown?: { scene: Scene; fields: Fields };
  private emptyPaint?: string;
  /** How many fields there were when they were last coloured. */
  private painted = 0;

  constructor(
    private readonly table: string,
    private readonly given: TableOptions,
    private readonly rule: RowRule,
    private readonly rows: Rows,
  ) {}

  plan(plan: Plan, all: readonly Place[]): void {
    const places = all.filter((place) => this.needsField(place));
    const others = new Map(plan.fields.map((field) => [field.name, field]));
    for (const place of places) {
      const other = others.get(place.name);
      const isException = other && this.isException(other, place);
      if (isException) this.exceptions.set(place, exceptionIn(other.settings));
      place.fieldName = other && !isException ? `${this.table}/${place.name}` : place.name;
      const onClick = (isException && other.onClick) || this.rule.options.onClick;
      plan.addField(place.fieldName, { ...this.optionsFor(place), onClick }, place.shapes);
    }

    const planned = new Map(plan.fields.map((field) => [field.name, field]));
    const results = places.map((place) => this.rule.resultFor(this.rowOf(place)));
    const values = results.map(({ value }) => value);
    this.colouring = this.colouringOf(values);
    places.forEach((place, at) => {
      const field = planned.get(place.fieldName!)!;
      const own = { table: this.table, row: this.rowOf(place), ...results[at] };
      Object.assign(field.settings, this.colouring, this.exceptions.get(place), own);
    });
  }

  open(scene: Scene, fields: Fields, places: readonly Place[]): void {
    this.shown = { scene, fields };
    for (const place of places) {
      if (place.fieldName !== undefined) place.field = fields.named(place.fieldName);
    }
  }

  /** Makes fields for the shapes that a feed has brought in. */
  add(all: readonly Place[]): void {
    const { scene, fields } = this.shown!;
    const places = all.filter((place) => !place.field && this.needsField(place));
    if (places.length === 0) return;
    for (const place of places) {
      place.fieldName = fields.named(place.name) ? `${this.table}/${place.name}` : place.name;
    }
    scene.addFields(places.map((each) => [each.fieldName!, this.optionsFor(each), each.shapes]));
    for (const place of places) {
      place.field = fields.named(place.fieldName!);
      place.field?.set({ ...this.colouring, table: this.table });
    }
    this.update(places);
  }

  update(places: readonly Place[]): void {
    const colouring = this.firstColouring(places);
    for (const place of places) {
      const { field } = place;
      if (!field) continue;
      const row = this.rowOf(place);
      const { value: start, ...settings } = this.rule.settingsFor(row, field);
      const changes: Partial<FieldAttributes> = {
        ...colouring,
        ...settings,
        ...this.exceptions.get(place),
        row,
      };
      if (field.attributes.type === 'output') {
        const { value = start ?? this.rule.shared.value ?? '', error } = this.rule.resultFor(row);
        field.set({ ...changes, value, initial: value, error });
      } else {
        field.set(changes);
        if (start !== this.starts.get(place)) {
          field.set({ initial: start });
          if (field.attributes.held) field.feed(start);
          else field.assign(start);
        }
        this.starts.set(place, start);
      }
    }
  }

  /** Fits the colours to the values as they are now, and marks the shapes that have none. */
  recolour(places: readonly Place[]): void {
    const fields = places.flatMap(({ field }) => field ?? []);
    const values = fields.map(({ attributes }) => attributes.value);
    const colouring = this.colouringOf(values);
    if (!isEqual(colouring, this.colouring)) {
      for (const place of places) place.field?.set({ ...colouring, ...this.exceptions.get(place) });
    }
    this.colouring = colouring;
    if (!this.rule.paints) return;
    if (this.given.noData !== false) this.markEmpty(fields, values);
    if (fields.length === this.painted) return;
    this.painted = fields.length;
    whitenUnderlays(
      this.shown!.scene,
      places.flatMap(({ shapes }) => shapes),
    );
  }

  /** Text such as "n/a" among numbers is no data either, unless the table has a colour for it. */
  private markEmpty(fields: readonly Field[], values: unknown[]): void {
    const isNumeric = areNumbers(values);
    fields.forEach((field, at) => {
      const value = values[at];
      const isOdd = isNumeric && numberIn(value) === undefined && !colorFor(field, value);
      const emptyPaint = isEmpty(value) || isOdd ? this.paintForNoData() : undefined;
      if (emptyPaint !== field.attributes.emptyPaint) field.set({ emptyPaint });
    });
  }

  private rowOf({ key }: Place): Row | undefined {
    return key === undefined ? undefined : this.rows.byKey.get(key);
  }

  /** A shape with no row gets a field only to show that it has no data. */
  private needsField({ key }: Place): boolean {
    const { choice, tooltip, caption, link } = this.given;
    const { paints, shared } = this.rule;
    if (key === undefined) return paints && shared.type === 'output';
    return !choice || shared.bind?.[0] !== 'none' || Boolean(tooltip ?? caption ?? link);
  }

  /** Whether a field of a shape's name only amends the table, and is not one in its own right. */
  private isException({ mapping, settings, shapes }: FieldPlan, place: Place): boolean {
    const isOwn = mapping ?? settings.formula ?? Reflect.get(settings, 'table');
    const isAlike = !settings.control || settings.control === this.rule.shared.control;
    return !isOwn && isAlike && shapes[0] === place.shapes[0];
  }

  private optionsFor(place: Place): FieldOptions {
    const own = this.rule.settingsFor(this.rowOf(place));
    if (this.rule.shared.type === 'input') this.starts.set(place, own.value);
    const label = labelFor(place, this.rowOf(place));
    return { label, ...this.rule.options, ...this.legend(), ...own, ...this.exceptions.get(place) };
  }

  /** A legend is titled with what the colours stand for. */
  private legend(): Pick<Settings, 'legend'> {
    const { shared, formula } = this.rule;
    const title = formula?.text ?? this.table;
    return shared.legend === true ? { legend: shared.label ?? title } : {};
  }

  /** The first values need colours as they are set, or each would be taken for a colour itself. */
  private firstColouring(places: readonly Place[]): Colouring {
    const { fitsData, shared } = this.rule;
    if (!fitsData || shared.colors || 'scale' in this.colouring) return {};
    return this.colouringOf(places.map((place) => this.rule.resultFor(this.rowOf(place)).value));
  }

  private colouringOf(values: unknown[]): Colouring {
    const { fitsData, shared, classes } = this.rule;
    return fitsData ? colouringFor(values, shared, classes) : {};
  }

  private paintForNoData(): string {
    const { noData } = this.given;
    const isStated = typeof noData === 'string' && isColor(noData);
    return (this.emptyPaint ??= isStated ? noData : addHatching(this.shown!.scene));
  }
}
