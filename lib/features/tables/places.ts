// Gives a table's rows their shapes, and tells of what is left over on either side.

import type { SvgWireError } from '../../base/errors';
import type { Shape } from '../../drawing/names/shapes';
import type { Field } from '../../models/diagram/field';
import type { Row } from '../../models/diagram/rows/row';
import { readList } from '../../models/diagram/written';
import type { SceneDrawing, TableOptions } from '../../views/diagram/feature';
import type { Target } from './loose-index';
import { Matcher } from './match';
import { peersOf, statedShapes } from './peers';
import { report } from './reports';
import type { Rows } from './rows';

/** A shape of the table, with the key of its row if it has one, and its field once that is made. */
export interface Place extends Target {
  key?: string;
  fieldName?: string;
  field?: Field;
}

/** The key column is guessed from this many rows. */
const SAMPLE = 50;

export class Places {
  readonly byKey = new Map<string, Place>();
  private readonly byShape = new Map<Shape, Place>();
  private readonly matcher: Matcher;
  private readonly stated?: Target[];
  /** The keys that were found to name no shape. */
  private readonly strays = new Set<string>();

  constructor(
    private readonly table: string,
    { shapes: stated }: TableOptions,
    private readonly shapes: SceneDrawing['shapes'],
  ) {
    this.stated = stated ? statedShapes(shapes.all, readList(stated).map(String)) : undefined;
    const among = this.stated?.flatMap((each) => each.shapes);
    this.matcher = new Matcher(among ?? shapes.all, (name) =>
      among ? undefined : shapes.named(name),
    );
  }

  get all(): Place[] {
    return [...this.byShape.values()];
  }

  /** Whether a key has been looked for. */
  knows(key: string): boolean {
    return this.byKey.has(key) || this.strays.has(key);
  }

  /** The column whose cells name the most shapes. */
  guessKey(rows: readonly Row[]): string | undefined {
    const sample = rows.slice(0, SAMPLE);
    let best: { column?: string; count: number } = { count: -1 };
    for (const column of Object.keys(sample[0] ?? {})) {
      const count = this.matcher.match(sample.map((row) => String(row[column] ?? ''))).found.size;
      if (count > best.count) best = { column, count };
      if (count === sample.length) break;
    }
    return best.column;
  }

  /** Finds shapes for the rows that are new, and gives the warnings. `repeated` is added to. */
  place(rows: Rows, repeated: string[]): SvgWireError[] {
    const keys = [...rows.byKey.keys()].filter((key) => !this.knows(key));
    const { found, doubtful } = this.matcher.match(keys, this.byKey);
    for (const [key, target] of found) {
      const place = this.placeAt(target);
      place.key ??= key;
      this.byKey.set(place.key, place);
      if (place.key === key) continue;
      if (!rows.fed.has(key)) repeated.push(key);
      rows.unite(place.key, key);
    }
    const strays = keys.filter((key) => !found.has(key));
    for (const key of strays) this.strays.add(key);

    const peers = this.stated ?? peersOf(this.shapes.all, [...this.byKey.values()]);
    const names = new Set(this.all.map(({ name }) => name));
    const bare = peers.filter(
      ({ name, shapes }) => !this.byShape.has(shapes[0]!) && !names.has(name),
    );
    for (const peer of bare) this.placeAt(peer);
    const { table } = this;
    return [
      ...report(
        'rows-without-shape',
        table,
        strays.filter((key) => !doubtful.has(key)),
      ),
      ...report('ambiguous-keys', table, [...doubtful.keys()], doubtful),
      ...report('repeated-keys', table, [...new Set(repeated)]),
      ...report(
        'shapes-without-row',
        table,
        rows.byKey.size > 0 ? bare.map(({ name }) => name) : [],
      ),
    ];
  }

  private placeAt({ name, shapes }: Target): Place {
    const place = this.byShape.get(shapes[0]!) ?? { name, shapes };
    this.byShape.set(shapes[0]!, place);
    return place;
  }
}
