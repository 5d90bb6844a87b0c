import { hasOwn } from '../../base/built-ins';
import { callbackFailed, type SvgWireError } from '../../base/errors';
import type { RunOptions } from '../../engine/options';
import type { Field } from './field';
import type { Fields, Values } from './fields';
import { Formulas } from './formulas';
import { type HostOptions, optionsForRound, timeZoneOf } from './run-options';

export interface Callbacks<Inputs = Values> {
  /** Gives outputs by name, at once or later. It runs at the start and after every change. */
  onOutputCompute?(inputs: Inputs): object | void | PromiseLike<object | void>;
  /** A function for each output. */
  onOutputUpdate?: Record<string, { give(inputs: Inputs): unknown }['give']>;
  /** Fixed values, which outrank those from the two callbacks. */
  outputValues?: Values;
}

export interface Listener {
  changed(inputs: Field[]): void;
  failed(error: SvgWireError): void;
}

/** What gives more outputs whenever an input changes. */
export interface Wiring {
  readonly usesClock: boolean;
  apply(): void;
}

/** Keeps the outputs in step with the inputs, by formulas and by the page's callbacks. */
export class Calculation {
  /** Whether a callback has answered with a promise. */
  isWaiting = false;
  private formulas?: Formulas;
  private changed = new Set<Field>();
  private depth = 0;
  private asked = 0;
  /** The outputs that `onOutputCompute` last gave. */
  private given: string[] = [];

  constructor(
    private readonly fields: Fields,
    private readonly options: () => Callbacks & HostOptions,
    private readonly listener: Listener,
    private readonly wiring: Wiring,
    /** What the formulas and the wiring are compiled with. It is filled anew for each round. */
    private readonly run: RunOptions,
  ) {
    fields.on('change:value change:entry', (field: Field) => {
      if (field.attributes.formula && field.attributes.type === 'output') return;
      this.batch(() => this.changed.add(field));
    });
    fields.on('change:formula', () => this.restart());
  }

  /** The zone in force, if any is. */
  get timeZone(): string | undefined {
    return timeZoneOf(this.options(), this.usesClock);
  }

  private get usesClock(): boolean {
    return this.wiring.usesClock || Boolean(this.formulas?.usesClock);
  }

  /** Makes several changes, and then computes once. */
  batch(change: () => void): void {
    if (this.depth++ === 0) this.startRound();
    try {
      change();
    } finally {
      if (--this.depth === 0) this.settle();
    }
  }

  /** Computes everything anew, and tells nobody of what has changed. */
  restart(change?: () => void): void {
    this.batch(() => {
      change?.();
      this.changed.clear();
      this.formulas = new Formulas(this.fields, this.run);
      this.startRound();
      this.ask();
      this.changed.clear();
      this.formulas.update();
      this.askWiring();
    });
  }

  /** Ignores any answer that is still to come. */
  stop(): void {
    this.asked++;
    this.fields.off();
  }

  private startRound(): void {
    Object.assign(this.run, optionsForRound(this.options(), this.usesClock));
  }

  private settle(): void {
    const inputs = [...this.changed].filter(({ attributes }) => attributes.type === 'input');
    this.depth++;
    if (inputs.length > 0) this.ask();
    const { changed } = this;
    this.changed = new Set();
    try {
      this.formulas?.update(changed);
      if (inputs.length > 0) this.askWiring();
      this.formulas?.update(this.changed);
      this.changed.clear();
    } finally {
      this.depth--;
    }
    if (inputs.length > 0) this.listener.changed(inputs);
  }

  /** After the formulas, since a wiring may read their results. */
  private askWiring(): void {
    this.consult(
      'The wiring',
      () => this.wiring.apply(),
      () => undefined,
    );
  }

  private ask(): void {
    const { onOutputCompute, onOutputUpdate, outputValues } = this.options();
    const inputs = onOutputCompute || onOutputUpdate ? this.fields.valuesOf('input') : {};
    this.asked++;

    if (onOutputCompute) {
      this.consult(
        'onOutputCompute',
        () => onOutputCompute(inputs),
        (answer) => {
          const values = new Map(Object.entries(answer ?? {}));
          for (const name of new Set([...this.given, ...values.keys()])) {
            if (!hasOwn(onOutputUpdate ?? {}, name)) this.show(name, values.get(name));
          }
          this.given = [...values.keys()];
        },
      );
    }
    for (const [name, give] of Object.entries(onOutputUpdate ?? {})) {
      this.consult(
        `onOutputUpdate.${name}`,
        () => give(inputs),
        (answer) => this.show(name, answer),
      );
    }
    for (const name of Object.keys(outputValues ?? {})) this.show(name, undefined);
  }

  /** Uses a callback's answer, unless a newer question has been asked. A throw answers nothing. */
  private consult(label: string, call: () => unknown, use: (answer: unknown) => void): void {
    const turn = this.asked;
    const accept = (answer?: unknown): void => {
      if (turn === this.asked) this.batch(() => use(answer));
    };
    const reject = (cause: unknown): void => {
      if (turn !== this.asked) return;
      accept();
      this.listener.failed(callbackFailed(label, cause));
    };
    try {
      const answer = call() as Partial<PromiseLike<unknown>> | undefined;
      if (typeof answer?.then !== 'function') return accept(answer);
      this.isWaiting = true;
      answer.then(accept, reject);
    } catch (cause) {
      reject(cause);
    }
  }

  private show(name: string, value: unknown): void {
    const { outputValues = {} } = this.options();
    const field = this.fields.output(name);
    if (field?.attributes.formula) return;
    field?.assign(hasOwn(outputValues, name) ? outputValues[name] : value);
  }
}
