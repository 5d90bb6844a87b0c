import { roles, type RoleName } from './roles';
import { keyOf, nameIn, type Diagram, type Settings, type Work } from './work';

type Fields = Work['fields'];

/** Ids that a tool made up, such as rect1234 or a draw.io cell's. */
const MADE_UP =
  /^(rect|path|g|circle|ellipse|text|tspan|use|image|layer|svg|vector|group|rectangle|polygon)?[\d\s_-]*$|@|^[\w-]{20}-\d+$/i;

/** A name as a formula must spell it. */
export const inFormula = (name: string): string =>
  /^[\p{L}_][\p{L}\d_]*$/u.test(name) ? name : `[${name.replaceAll(']', ']]')}]`;

/** Makes each shape a field of that role. A field that is there keeps its name and its label. */
export function withRole(
  fields: Fields,
  diagram: Diagram,
  shapes: Element[],
  role: RoleName,
): Fields {
  const { type, start } = roles[role];
  const next = { ...fields };
  const taken = new Set([...diagram.fields.pluck('name'), ...Object.keys(fields).map(nameIn)]);
  for (const element of shapes) {
    const field = diagram.fieldAt(element);
    const old = field && fields[keyOf(field)];
    const shape = field ? old?.shape : diagram.nameOf(element);
    let name =
      field?.get('name') ??
      String(shape)
        .trim()
        .replace(/[\s-]+/g, '_');
    if (!field && (MADE_UP.test(String(shape)) || taken.has(name))) {
      for (let number = 1; taken.has((name = role + number));) number++;
    }
    taken.add(name);
    if (field) delete next[keyOf(field)];
    const formula = type === 'output' ? old?.formula : undefined;
    next[`${type}:${name}`] = { shape, label: old?.label, formula, ...start };
  }
  return next;
}

export function withSetting(fields: Fields, keys: string[], change: Settings): Fields {
  return {
    ...fields,
    ...Object.fromEntries(keys.map((key) => [key, { ...fields[key], ...change }])),
  };
}

export function without(fields: Fields, keys: string[]): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([key]) => !keys.includes(key)));
}

/** Renames a field, also in the formulas and the wiring that use it. */
export function renamed({ fields, wiring }: Work, key: string, name: string): Partial<Work> {
  const old = nameIn(key);
  const follow = (formula: string): string =>
    formula.replace(/"[^"]*"|\[(?:\]\]|[^\]])*\]|[\p{L}_][\p{L}\d_]*(\s*\()?/gu, (word) =>
      word === inFormula(old) || word === `[${old}]` ? inFormula(name) : word,
    );
  const entries = Object.entries(fields).map(([each, settings]) => [
    each === key ? key.slice(0, -old.length) + name : each,
    settings.formula ? { ...settings, formula: follow(settings.formula) } : settings,
  ]);
  return { fields: Object.fromEntries(entries), wiring: wiring && renamedIn(wiring, old, name) };
}

function renamedIn(wiring: object, old: string, name: string): object {
  const saved = SvgWire.Mapping.fromJSON(JSON.stringify(wiring)).toJSON();
  const own = [saved.target, ...saved.sources.filter((source) => source.name === 'inputs')];
  for (const { schema } of own) {
    const root = typeof schema?.root === 'object' ? schema.root : undefined;
    for (const member of root?.kind === 'object' ? root.members : []) {
      if (member.name === old) member.name = name;
    }
  }
  for (const end of saved.connectors.flatMap(({ from, to }) => [from, to])) {
    const isOwn = own.some(({ id }) => id === end.operator);
    if (isOwn && 'path' in end && end.path[0] === old) end.path = [name];
  }
  return saved;
}

/** The settings whose shapes are not in this drawing. */
export function lostIn(fields: Fields, diagram: Diagram): string[] {
  return Object.keys(fields).filter((key) =>
    [fields[key]?.shape ?? nameIn(key)].flat().some((name) => !diagram.shape(name)),
  );
}
