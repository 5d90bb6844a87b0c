// Gives a table's rows their shapes, and tells of what is left over on either side.

import { SvgWireError } from '../../base/errors';
import type { Shape } from '../../drawing/names/shapes';
import type { Field } from '../../models/diagram/field';
import type { Row } from '../../models/diagram/rows/row';
import { readList } from '../../models/diagram/written';
import type { SceneDrawing, TableOptions, TableState } from '../../views/diagram/feature';
import { guessKey } from './key-column';
import type { Target } from './loose-index';
import { Matcher } from './match';
import { peersOf, statedShapes } from './peers';
import { report, type ReportCode } from './reports';
import type { Rows } from './rows';

/** A shape of the table, with the key of its row if it has one, and its field once that is made. */
export interface Place extends Target {
  key?: string;
  fieldName?: string;
  field?: Field;
}

type Outcome = Omit<TableState, 'key' | 'formula' | 'columns' | 'rows' | 'selection'>;

export class Places {
  readonly byKey = new Map<string, Place>();
  private readonly byShape = new Map<Shape, Place>();
  private readonly matcher: Matcher;
  private readonly stated?: Target[];
  /** The keys that found no shape, each with the names that it could mean. */
  private readonly strays = new Map<string, string[]>();
  private readonly untold: Place[] = [];
  private readonly repeated = new Set<string>();

  constructor(
    private readonly table: string,
    { shapes: stated, match }: TableOptions,
    private readonly shapes: SceneDrawing['shapes'],
    /** The shapes that any table or field has. None is guessed to lack a row. */
    private readonly claimed: Set<Shape>,
    private readonly warn: (problem: SvgWireError) => void,
  ) {
    this.stated = stated ? statedShapes(shapes.all, readList(stated).map(String)) : undefined;
    if (this.stated?.length === 0) this.warnOfAbsent(String(stated));
    const among = this.stated?.flatMap((each) => each.shapes);
    this.matcher = new Matcher(among ?? shapes.all, (name) =>
      among ? undefined : shapes.named(name),
    );
    for (const [key, written] of Object.entries(match ?? {})) {
      const name = String(written);
      if (!this.matcher.pin(key.trim(), name, shapes.named(name))) this.warnOfAbsent(name);
    }
  }

  get all(): Place[] {
    return [...this.byShape.values()];
  }

  /** Whether a key has been looked for. */
  knows(key: string): boolean {
    return this.byKey.has(key) || this.strays.has(key);
  }

  guessKey(rows: readonly Row[]): string | undefined {
    return guessKey(rows, this.matcher);
  }

  /** Finds shapes for the rows that are new. `repeats` are the keys that were written twice. */
  place(rows: Rows, repeats: readonly string[] = []): void {
    const keys = [...rows.byKey.keys()].filter((key) => !this.knows(key));
    const { found, doubtful } = this.matcher.match(keys, this.byKey);
    const repeated = new Set(repeats);
    for (const key of keys) {
      const target = found.get(key);
      if (!target) {
        this.strays.set(key, doubtful.get(key) ?? []);
        continue;
      }
      const place = this.placeAt(target);
      for (const shape of target.shapes) this.claimed.add(shape);
      place.key ??= key;
      this.byKey.set(place.key, place);
      if (place.key === key) continue;
      if (!rows.fed.has(key)) repeated.add(key);
      rows.unite(place.key, key);
    }
    for (const key of repeated) this.repeated.add(key);

    const strays = keys.filter((key) => !found.has(key) && !doubtful.has(key));
    this.report('rows-without-shape', strays);
    this.report('ambiguous-keys', [...doubtful.keys()], doubtful);
    this.report('repeated-keys', [...repeated]);
  }

  /** Takes in the shapes that should have a row and have none. */
  placePeers(): void {
    const isFree = ({ shapes }: Target): boolean => !this.claimed.has(shapes[0]!);
    const peers = this.stated ?? peersOf(this.shapes.all, [...this.byKey.values()]).filter(isFree);
    const taken = new Set(this.all.map(({ name }) => name));
    const bare = peers.filter(
      ({ name, shapes }) => !this.byShape.has(shapes[0]!) && !taken.has(name),
    );
    for (const peer of bare) this.untold.push(this.placeAt(peer));
  }

  /** Tells of those that still have none, once any row has found its shape. */
  reportPeers(): void {
    if (this.byKey.size === 0) return;
    const names = this.untold.splice(0).flatMap(({ key, name }) => (key === undefined ? name : []));
    this.report('shapes-without-row', names);
  }

  outcome(): Outcome {
    const ambiguous = [...this.strays].filter(([, names]) => names.length > 0);
    return {
      matches: Object.fromEntries([...this.byKey].map(([key, { name }]) => [key, name])),
      rowsWithoutShape: [...this.strays.keys()],
      ambiguousKeys: Object.fromEntries(ambiguous),
      shapesWithoutRow: this.all.flatMap(({ key, name }) => (key === undefined ? name : [])),
      repeatedKeys: [...this.repeated],
    };
  }

  private placeAt({ name, shapes }: Target): Place {
    const place = this.byShape.get(shapes[0]!) ?? { name, shapes };
    this.byShape.set(shapes[0]!, place);
    return place;
  }

  private report(code: ReportCode, names: string[], notes?: Map<string, string[]>): void {
    if (names.length > 0) this.warn(report(code, this.table, names, notes));
  }

  private warnOfAbsent(name: string): void {
    const message = `The table “${this.table}” found no shape named “${name}”. Check the name.`;
    this.warn(new SvgWireError('shape-not-found', message));
  }
}
