import { callbackFailed, type SvgWireError } from '../../base/errors';
import { Callbacks, type CallbackOptions } from './callbacks';
import type { Field } from './field';
import type { Fields } from './fields';
import type { HostOptions, Round, Rule } from './rule';

export interface CalculationListener {
  /** These inputs have changed, and every output is up to date. */
  changed(inputs: Field[]): void;
  failed(error: SvgWireError): void;
}

let visitorsZone: string | undefined;

/** Keeps the outputs in step with the inputs, by the page's callbacks and by the features' rules. */
export class Calculation {
  readonly callbacks: Callbacks;
  /** The last document that was fed. */
  fed: unknown;
  /** Each rule, with what an error calls it. */
  readonly rules = new Map<Rule, string>();
  private changed = new Set<Field>();
  private openBatches = 0;
  private round: Round = { options: {} };

  constructor(
    private readonly fields: Fields,
    private readonly options: () => CallbackOptions & HostOptions,
    private readonly listener: CalculationListener,
  ) {
    const batch = (change: () => void): void => this.batch(change);
    this.callbacks = new Callbacks(fields, options, { batch, failed: listener.failed });
    fields.on('change:value change:entry', (field: Field) => {
      const isComputed = field.attributes.formula && field.attributes.type === 'output';
      if (!isComputed) batch(() => this.changed.add(field));
    });
    fields.on('change:formula', () => this.restart());
  }

  /**
   * "Today" is the visitor's own day. A diagram that never asks the time has no need of a zone, and
   * gives the same results everywhere.
   */
  get timeZone(): string | undefined {
    const { timeZone } = this.options();
    if (timeZone || ![...this.rules.keys()].some((rule) => rule.usesClock)) return timeZone;
    return (visitorsZone ??= new Intl.DateTimeFormat().resolvedOptions().timeZone);
  }

  /** Whether some rule reads fed documents in its own way. */
  get takesFeed(): boolean {
    return [...this.rules.keys()].some((rule) => rule.takesFeed);
  }

  /** The rule runs from the next restart on. Gives the function that takes it away. */
  addRule(rule: Rule, label: string): () => void {
    this.rules.set(rule, label);
    return () => this.rules.delete(rule);
  }

  /** Makes several changes, and then computes once. */
  batch(change: () => void): void {
    if (this.openBatches === 0) this.startRound();
    this.openBatches++;
    try {
      change();
    } finally {
      this.openBatches--;
      if (this.openBatches === 0) this.settle();
    }
  }

  /** Makes a change, computes everything anew, and tells nobody of the inputs that have changed. */
  restart(change?: () => void): void {
    this.batch(() => {
      change?.();
      this.eachRule((rule) => rule.restart?.(this.round));
      // Only now do the rules know whether they read the clock.
      this.startRound();
      this.callbacks.ask();
      this.changed.clear();
      this.update(undefined);
      this.finish();
    });
  }

  /** Lets each rule take its part of a fed document, and gives what is left. */
  offer(document: unknown): unknown {
    let rest = document;
    this.eachRule((rule) => rule.receive && (rest = rule.receive(rest)));
    return rest;
  }

  /** Runs the rules that take fed documents. What they throw goes to the caller. */
  passFeed(): void {
    this.batch(() => {
      for (const rule of this.rules.keys()) {
        if (rule.takesFeed) rule.finish?.(this.round, this.fed);
      }
    });
  }

  /** Waits for the results that rules have yet to set. */
  whenComplete(): Promise<unknown> {
    return Promise.all([...this.rules.keys()].map((rule) => rule.pending));
  }

  stop(): void {
    this.callbacks.stop();
    this.fields.off();
  }

  private startRound(): void {
    this.round = { options: this.options(), timeZone: this.timeZone };
  }

  private settle(): void {
    const inputs = [...this.changed].filter(({ attributes }) => attributes.type === 'input');
    // What is set from here on belongs to this round.
    this.openBatches++;
    try {
      if (inputs.length > 0) this.callbacks.ask();
      this.update(this.takeChanged());
      if (inputs.length > 0) this.finish();
      this.update(this.changed);
      this.changed.clear();
    } finally {
      this.openBatches--;
    }
    if (inputs.length > 0) this.listener.changed(inputs);
  }

  private takeChanged(): Set<Field> {
    const { changed } = this;
    this.changed = new Set();
    return changed;
  }

  private update(changed: ReadonlySet<Field> | undefined): void {
    this.eachRule((rule) => rule.update?.(this.round, changed));
  }

  private finish(): void {
    this.eachRule((rule) => rule.finish?.(this.round, this.fed));
  }

  private eachRule(step: (rule: Rule) => void): void {
    for (const [rule, label] of this.rules) {
      try {
        step(rule);
      } catch (cause) {
        this.listener.failed(callbackFailed(label, cause));
      }
    }
  }
}
