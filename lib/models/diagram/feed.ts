import { hasOwn } from '../../base/built-ins';
import { SvgWireError } from '../../base/errors';
import { openMapping } from '../../engine/saved/open';
import { compile, type CompiledMapping } from '../../engine/compile';
import type { RunOptions } from '../../engine/options';
import type { SavedMapping } from '../../engine/saved/saved';
import type { Fields, Values } from './fields';
import { operandOf } from './operand';
import { readsClock } from './run-options';

/** The name of the source through which a wiring reads the diagram's own inputs. */
export const INPUTS = 'inputs';

/** Brings documents to the fields: through a wiring, or else by name. */
export class Feed {
  wiring?: SavedMapping;
  /** The last document that came. */
  data: unknown;
  usesClock = false;
  private run?: CompiledMapping;
  private wired: string[] = [];

  constructor(
    private readonly fields: Fields,
    private readonly options: RunOptions,
  ) {
    const check = (name: string): void => {
      const field = fields.named(name);
      if (field) operandOf(field);
    };
    options.form = { source: INPUTS, check };
  }

  /** Throws, and keeps the wiring that it had, if this one cannot run. */
  rewire(wiring: object | undefined): void {
    const saved = wiring && openMapping(wiring as SavedMapping, this.options.features).saved;
    this.run = saved && compile(saved, this.options);
    this.usesClock = saved?.operators.some(({ type }) => readsClock(type)) ?? false;
    this.wiring = saved;
    const before = this.wired;
    const ends = saved?.connectors.map(({ to }) => to) ?? [];
    this.wired = ends.flatMap(
      (end) => ('path' in end && end.operator === saved?.target.id && String(end.path[0])) || [],
    );
    for (const name of before) {
      const output = this.fields.output(name);
      if (!this.wired.includes(name) && !output?.attributes.formula) output?.assign('');
    }
  }

  /** Takes a document, as data or as JSON text. */
  take(document: unknown, outputsOnly = false): void {
    this.data = typeof document === 'string' ? parse(document) : document;
    if (this.run) return this.apply();
    const visit = (value: unknown, path: string): void => {
      const field = path ? (this.fields.output(path) ?? this.fields.input(path)) : undefined;
      if (field) {
        const { formula, type } = field.attributes;
        if (!formula && (type === 'output' || !outputsOnly)) field.assign(value);
      } else if (typeof value === 'object' && value && path.length < 500) {
        for (const key of Object.keys(value))
          visit((value as Values)[key], path ? `${path}.${key}` : key);
      }
    };
    visit(this.data, '');
  }

  /** Runs the wiring on the inputs and the last document. */
  apply(): void {
    const { run, wiring, fields, data = {} } = this;
    if (!run || !wiring) return;
    // An empty input is missing, so that what is made from it is empty too.
    const filled = (): Values =>
      Object.fromEntries(
        Object.entries({ ...fields.valuesOf('output'), ...fields.valuesOf('input') }).filter(
          ([, value]) => value !== '' && value !== null,
        ),
      );
    const given = wiring.sources.map(({ name }): [string, unknown] => [
      name,
      name === INPUTS ? filled() : data,
    ]);
    const result = (run(given[0]?.[1], Object.fromEntries(given.slice(1))) ?? {}) as Values;
    for (const name of this.wired) {
      const field = fields.output(name) ?? fields.input(name);
      if (!field?.attributes.formula)
        field?.assign(hasOwn(result, name) ? result[name] : undefined);
    }
  }
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (cause) {
    throw new SvgWireError(
      'bad-json',
      `The data that was fed is not JSON: ${(cause as Error).message}`,
      {},
      cause,
    );
  }
}
