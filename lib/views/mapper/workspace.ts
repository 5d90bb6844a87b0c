import { reportUncaught } from '../../base/built-ins';
import { SvgWireError, messageOf } from '../../base/errors';
import { Model } from '../../base/model';
import { labelOf } from '../../engine/operators/type-names';
import type { Problem } from '../../engine/problems';
import type { End, NodeEnd } from '../../engine/saved/saved';
import { pathText, type Path } from '../../engine/program/term';
import type { Schema } from '../../formats/schema/schema';
import type { Direction } from '../../models/mapping/anchor';
import { Connector } from '../../models/mapping/connector';
import { Container } from '../../models/mapping/container';
import type { Mapping } from '../../models/mapping/mapping';
import type { Operator } from '../../models/mapping/operator';
import type { MenuEntry } from '../menu/menu';
import type { MapperOptions, Sample } from './options';
import type { Preview } from './preview';
import { openPrompt, type Prompt } from './prompt';
import { translator, type Say } from './texts';

export type Selectable = Operator | Connector;

/** A place for a connector's end. A port's number alone does not tell an input from an output. */
export interface Terminal {
  end: End;
  direction: Direction;
}

/** A connector in the making: the end that it has, and those that it replaces. */
export interface Pending extends Terminal {
  moved?: Connector[];
}

export interface Notice {
  text: string;
  /** Without one, it goes by itself. `quiet` is only for screen readers. */
  tone?: 'bad' | 'warn' | 'quiet';
  actions?: MenuEntry[];
}

interface State {
  selection: Selectable[];
  /** The selected row. */
  node?: NodeEnd;
  hovered?: NodeEnd | Connector;
  pending?: Pending;
  notice?: Notice;
  palette: boolean;
  problems?: Problem[];
  preview?: Preview;
  run: NonNullable<MapperOptions['run']>;
}

/**
 * All that one editor knows beside its mapping, and that is never saved. It triggers `edited` when
 * the mapping needs drawing again, and `sample` when a sample has changed.
 */
export class Workspace extends Model<State> {
  readonly say: Say;
  readonly editable: boolean;
  /** Whether containers can be added, renamed, removed, or replaced by opening a file. */
  readonly containersEditable: boolean;
  /** Whether a container's schema can be loaded and edited. */
  readonly isFree: (container: Container) => boolean;
  private readonly samples = new Map<string, Sample | undefined>();
  /** Undo brings a schema back, and with it the sample that it had. */
  private readonly schemaSamples = new WeakMap<Schema, Sample | undefined>();
  private stale = false;
  /** Keeps element ids apart, also from those of a second copy of the library. */
  readonly token = Math.random().toString(36).slice(2, 8);

  constructor(
    readonly mapping: Mapping,
    readonly root: HTMLElement,
    { texts, readOnly, fixedSchemas, run = {} }: MapperOptions,
  ) {
    super({ selection: [], palette: false, run });
    this.say = translator(texts);
    this.editable = !readOnly;
    this.containersEditable = !readOnly && !fixedSchemas;
    this.isFree = (container) =>
      !readOnly &&
      !(Array.isArray(fixedSchemas) ? fixedSchemas.includes(container.get('name')!) : fixedSchemas);
    const touch = (): void => {
      if (!this.stale) queueMicrotask(() => this.flush());
      this.stale = true;
    };
    this.listenTo(mapping, 'change', touch);
    this.listenTo(mapping.operators, 'change:expanded change:collapsed', touch);
  }

  get selection(): Selectable[] {
    return this.attributes.selection!;
  }

  /** The selected connector, if it is all that is selected. */
  get connector(): Connector | undefined {
    const [only, more] = this.selection;
    return !more && only instanceof Connector ? only : undefined;
  }

  select(selection: Selectable[], node?: NodeEnd): void {
    this.set({ selection, node });
  }

  /** Draws the edits so far. A program's many edits in a row are otherwise drawn once. */
  flush(): void {
    if (!this.stale) return;
    this.stale = false;
    const { node } = this.attributes;
    this.trigger('edited');
    this.select(
      this.selection.filter((each) => each.collection),
      node && this.mapping.operators.get(node.operator) && node,
    );
  }

  /** Makes one undo step. What goes wrong is thrown. */
  edit<T>(change: () => T, merge?: unknown): T {
    const result = this.mapping.edit(change, { merge });
    this.set({ notice: undefined, pending: undefined });
    this.flush();
    return result;
  }

  /** Makes one undo step, or tells why not. */
  attempt<T>(change: () => T, merge?: unknown): T | undefined {
    try {
      return this.editable ? this.edit(change, merge) : undefined;
    } catch (error) {
      return void this.fail(error);
    }
  }

  tell(text: string, tone?: Notice['tone'], actions?: MenuEntry[]): void {
    this.set({ notice: undefined }).set({ notice: { text, tone, actions } });
  }

  fail(error: unknown, file?: string): void {
    this.tell((file ? `${file}: ` : '') + this.explain(error), 'bad');
    if (!(error instanceof SvgWireError)) reportUncaught(error);
  }

  ask(prompt: Prompt): void {
    openPrompt(this.root, this.say, prompt);
  }

  /** The text of an error, a problem or a refusal. */
  explain(fault: unknown): string {
    const { code, path, place } = Object(fault) as { code?: string; path?: Path } & SvgWireError;
    const values = { message: messageOf(fault), path: pathText(path ?? place?.path ?? []) };
    return this.say(`error.${code}`, values, '{message}');
  }

  labelOf(type: string): string {
    return this.say(`operator.${type}`, {}, labelOf(type));
  }

  titleOf(box: Operator): string {
    if (!(box instanceof Container)) return this.labelOf(box.get('type')!);
    const name = box.get('name')!;
    return name === 'source' || name === 'target' ? this.say(name) : name;
  }

  nameOf(end: End): string {
    const path = 'path' in end ? end.path : [];
    return path.length ? pathText(path) : this.titleOf(this.mapping.operators.get(end.operator));
  }

  sampleOf(source: Container): Sample | undefined {
    return this.schemaSamples.get(source.get('schema')!) ?? this.samples.get(source.id);
  }

  setSample(source: Container, sample: Sample | undefined): void {
    const schema = source.get('schema');
    if (schema) this.schemaSamples.set(schema, sample);
    this.samples.set(source.id, sample);
    this.trigger('sample');
  }
}
