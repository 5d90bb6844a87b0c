import type { Field, Settings } from '../api';
import { keyOf, nameIn, type WorkState } from '../models/work';
import type { Stage } from '../stage/stage';

/** A field, as the inspector shows it. */
export interface Entry {
  key: string;
  name: string;
  type: 'input' | 'output';
  /** Those in force, whether the drawing or the work states them. */
  settings: Settings;
  /** The names of the shapes that it lies on. */
  shapes: string[];
  /** Whether the drawing itself makes it, so that it cannot be renamed or removed here. */
  isDrawn: boolean;
}

const typeIn = (key: string): Entry['type'] => (key.startsWith('output:') ? 'output' : 'input');

/** A value that the diagram refused is still shown, so that it can be mended. */
function settingsOf(field: Field | undefined, own: Settings = {}): Settings {
  const { initial, ...attributes } = field?.attributes ?? {};
  const stated = Object.entries(own).filter(([, value]) => value !== undefined);
  const inForce = Object.entries({ ...attributes, value: initial }).filter(
    ([name, value]) => value !== undefined && name !== 'bind',
  );
  const bind = own.bind ?? field?.attributes.bind;
  return { ...Object.fromEntries([...stated, ...inForce]), bind };
}

/** Every field but those that a table makes, and the work's that the diagram could not make. */
export function entriesOf({ diagram, scene }: Stage, { fields }: WorkState): Entry[] {
  const made = diagram.fields.filter((field) => !field.get('table'));
  const byKey = new Map(made.map((field) => [keyOf(field), field]));
  return [...new Set([...byKey.keys(), ...Object.keys(fields)])].map((key) => {
    const [field, own] = [byKey.get(key), fields[key]];
    const elements = field ? diagram.shapesOf(field) : [];
    const shapes = elements.flatMap((element) => diagram.nameOf(element) ?? []);
    const isMatched = Boolean(field && scene?.plans.get(field)?.mapping);
    return {
      key,
      name: nameIn(key),
      type: typeIn(key),
      settings: settingsOf(field, own),
      shapes: shapes.length > 0 ? shapes : [own?.shape ?? []].flat(),
      isDrawn: isMatched || !own || (!own.shape && shapes.length > 0),
    };
  });
}
