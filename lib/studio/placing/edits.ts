// What placing does to the work.

import type { Place, Settings } from '../api';
import { freeName } from '../defaults/names';
import type { Tool } from '../models/session';
import { withoutKeys, type WorkState } from '../models/work';

type Change = Pick<WorkState, 'fields' | 'places'> & Partial<WorkState>;

/** Asks for a legend of all that has colours, unless something has one already. */
function withLegends({ fields, tables }: WorkState): Pick<WorkState, 'fields' | 'tables'> {
  const all = [...Object.values(fields), ...Object.values(tables)];
  if (all.some(({ legend }) => legend)) return { fields, tables };
  const explain = <Each extends { colors?: unknown; scale?: unknown }>(
    group: Record<string, Each>,
  ): Record<string, Each> =>
    Object.fromEntries(
      Object.entries(group).map(([key, each]) => [
        key,
        each.colors || each.scale ? { ...each, legend: true } : each,
      ]),
    );
  return { fields: explain(fields), tables: explain(tables) };
}

/** The work with a place named `shape` that a tool has drawn. `taken` are the names of all fields. */
export function withPlace(
  state: WorkState,
  { tool, shape, place, taken }: { tool: Tool; shape: string; place: Place; taken: string[] },
): Change {
  const { fields, places } = state;
  if (tool === 'caption')
    return { fields, places: { ...places, [shape]: { ...place, text: 'Caption' } } };
  if (tool === 'legend') {
    const former = Object.keys(places).filter((name) => places[name]!.legend);
    const others = withoutKeys(places, former);
    return { ...withLegends(state), places: { ...others, [shape]: { ...place, legend: true } } };
  }
  const settings: Settings = tool === 'input' ? { shape, control: 'number' } : { shape };
  const key = `${tool}:${freeName([tool === 'input' ? 'value' : 'result'], taken)}`;
  return { fields: { ...fields, [key]: settings }, places: { ...places, [shape]: place } };
}

/** The work without some places, and without the fields that lie on nothing else. */
export function withoutPlaces({ fields, places }: WorkState, names: readonly string[]): Change {
  const kept = Object.entries(fields).flatMap(([key, settings]) => {
    const shapes = [settings.shape ?? []].flat();
    const left = shapes.filter((shape) => !names.includes(shape));
    if (left.length === shapes.length) return [[key, settings]];
    return left.length > 0 ? [[key, { ...settings, shape: left }]] : [];
  });
  return { fields: Object.fromEntries(kept), places: withoutKeys(places, names) };
}
