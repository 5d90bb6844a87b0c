// Renames a field, also in all that reads it.

import { nameIn, type WorkState } from '../models/work';

const BARE_NAME = String.raw`[\p{L}_][\p{L}\p{M}\p{N}_]*`;
const BRACKETED = String.raw`\[(?:\]\]|[^\]])*\]`;
const NAME = `(?:${BRACKETED}|${BARE_NAME})`;
/** A text, a number, or a name with the rest of its path or the start of its call. */
const TERM = new RegExp(
  String.raw`"[^"]*"|'[^']*'|“[^”]*”|\d[\d.]*(?:e[-+]?\d+)?|\$?\.?${NAME}(?:\.${NAME})*(?:\s*\()?`,
  'giu',
);

/** A name as a formula must spell it. */
export function inFormula(name: string): string {
  const isBare = new RegExp(`^${BARE_NAME}$`, 'u').test(name) && !/^(true|false|null)$/i.test(name);
  return isBare ? name : `[${name.replaceAll(']', ']]')}]`;
}

/** `others` are the names that stay. A name in another case means the field, unless it is one of them. */
export function renamedInFormula(
  formula: string,
  old: string,
  name: string,
  others: readonly string[] = [],
): string {
  return formula.replace(TERM, (term) => {
    const isWhole = new RegExp(`^${NAME}$`, 'u').test(term);
    const meant = term.startsWith('[') ? term.slice(1, -1).replaceAll(']]', ']') : term;
    const isAlike = meant.toLowerCase() === old.toLowerCase() && !others.includes(meant);
    const isKeyword = /^(true|false|null)$/i.test(term);
    return isWhole && !isKeyword && (meant === old || isAlike) ? inFormula(name) : term;
  });
}

function renamedInWiring(wiring: object, old: string, name: string): object {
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

/** `columnsOf` gives the columns of a table, each of which hides a field of the same name there. */
export function renamed(
  work: WorkState,
  key: string,
  name: string,
  columnsOf: (table: string) => readonly string[],
): Partial<WorkState> {
  const old = nameIn(key);
  const others = Object.keys(work.fields).map(nameIn);
  const follow = (formula: string): string => renamedInFormula(formula, old, name, others);
  // In a text, `{value}` is the field's own, and `{{` is a brace.
  const inBraces = (text: string): string =>
    text.replace(/\{\{|\{value\}|\{([^{}]*)\}/g, (all, formula?: string) =>
      formula ? `{${follow(formula)}}` : all,
    );
  const followed = <Given extends object>(settings: Given): Given => {
    const entries = Object.entries(settings).map(([setting, value]) => {
      if (typeof value !== 'string') return [setting, value];
      if (setting === 'formula' || setting === 'taken') return [setting, follow(value)];
      return [setting, /^(tooltip|caption|link)$/.test(setting) ? inBraces(value) : value];
    });
    return Object.fromEntries(entries);
  };
  const fields = Object.entries(work.fields).map(([each, settings]) => [
    each === key ? key.slice(0, -old.length) + name : each,
    followed(settings),
  ]);
  const tables = Object.entries(work.tables).map(([each, table]) => [
    each,
    columnsOf(each).some((column) => column.toLowerCase() === old.toLowerCase())
      ? table
      : followed(table),
  ]);
  return {
    fields: Object.fromEntries(fields),
    tables: Object.fromEntries(tables),
    wiring: work.wiring && renamedInWiring(work.wiring, old, name),
  };
}

/**
 * A feed finds an output by its name. So the old name stays, on a field that shows nothing, and the
 * renamed one reads it. An output that is given the name of another value is meant to show that.
 */
export function stillFed(
  work: WorkState,
  key: string,
  name: string,
  fed: ReadonlySet<string>,
): WorkState {
  const old = nameIn(key);
  const settings = work.fields[`output:${name}`];
  const wasFed = key.startsWith('output:') && fed.has(old) && !work.wiring;
  if (!wasFed || !settings || settings.formula || fed.has(name)) return work;
  const fields = {
    ...work.fields,
    [`output:${name}`]: { ...settings, formula: inFormula(old) },
    [key]: { shape: settings.shape, bind: ['none'] },
  };
  return { ...work, fields };
}
