// Decides which fields are stale, and gives them the attribute. A field is stale if its own reading
// is missing or old, or if it is computed from one that is.

import Backbone from 'backbone';
import { addTo } from '../../../base/add-to';
import { hasOwn } from '../../../base/built-ins';
import { valuesByField } from '../../../models/diagram/documents';
import type { Field } from '../../../models/diagram/field';
import type { Fields } from '../../../models/diagram/fields';
import type { Source } from '../../../models/diagram/rule';
import { keyOf } from '../../../models/diagram/spec';
import { isEmpty } from '../../../models/diagram/values';
import type { Hooks, Scene } from '../../../views/diagram/feature';
import { now } from '../clock';

/** The output that shows the connection's state. It is no reading. */
export const STATE_FIELD = 'feed.state';

const NEVER = -Infinity;
/** A timer does not count the time that a computer sleeps, so none is set for longer than this. */
const LONGEST_SLEEP = 1000;

export class Staleness {
  /** For how many milliseconds a reading is good. */
  private life = Infinity;
  /** When each field was last fed. It goes by key, to outlast a scene. */
  private readonly times = new Map<string, number>();
  /** Likewise for the last document, and for the rows that each table was loaded with. */
  private documentTime = NEVER;
  private previousTime = NEVER;
  private loadTime?: number;
  private readonly fedTables = new Set<string>();
  /** The inputs that have no reading, but whose value is known since a person has sent it. */
  private readonly sent = new Set<string>();
  /** When the document that is being fed was read. */
  private feedTime = 0;
  private givenTime?: number;
  private nextExpiry = Infinity;
  private isDue = false;
  private timer?: number;
  private scene?: Scene;
  private readonly events: Backbone.Events = Object.create(Backbone.Events);

  constructor(
    private readonly fields: Fields,
    private readonly hooks: Hooks,
  ) {
    this.events.listenTo(fields, 'feed', () => this.noteDocument());
    this.events.listenTo(fields, 'fed', (field: Field, ...given: unknown[]) =>
      this.noteReading(field, given),
    );
    this.events.listenTo(fields, 'add change:formula change:selected', () => this.checkSoon());
    // The page may set an output that was waiting for a reading.
    this.events.listenTo(fields, 'change:value', (field: Field) => {
      if (field.attributes.stale) this.checkSoon();
    });
    document.addEventListener('visibilitychange', this.check);
  }

  open(scene: Scene): void {
    this.scene = scene;
    this.loadTime ??= now();
    // A new output is given the last document's value without being fed.
    for (const [field, value] of valuesByField(this.hooks.fed, this.fields)) {
      const key = keyOf(field.attributes);
      if (this.times.has(key) || field.attributes.type === 'input') continue;
      this.times.set(key, value == null ? NEVER : this.documentTime);
    }
    this.check();
  }

  close(): void {
    this.scene = undefined;
    clearTimeout(this.timer);
  }

  remove(): void {
    this.close();
    this.events.stopListening();
    document.removeEventListener('visibilitychange', this.check);
  }

  setLife(life = Infinity): void {
    if (life === this.life) return;
    this.life = life;
    this.checkSoon();
  }

  /** Feeds a document that was read at a certain time. */
  dated(time: number, feed: () => void): void {
    this.givenTime = time;
    try {
      feed();
    } finally {
      this.givenTime = undefined;
    }
  }

  /** Makes every reading so far an old one. */
  expire(): void {
    for (const key of this.times.keys()) this.times.set(key, NEVER);
    this.documentTime = NEVER;
    if (this.loadTime !== undefined) this.loadTime = NEVER;
    this.check();
  }

  /** The last document was of no use. */
  disownDocument(): void {
    this.documentTime = this.previousTime;
    this.checkSoon();
  }

  hasBeenFed(field: Field): boolean {
    return this.times.has(keyOf(field.attributes));
  }

  noteSent(field: Field): void {
    this.sent.add(keyOf(field.attributes));
    this.checkSoon();
  }

  /** Does at once what would otherwise wait for the end of the task. */
  readonly settle = (): void => {
    if (this.isDue) this.check();
  };

  private noteDocument(): void {
    const wasOld = this.isOld(this.documentTime, now());
    this.feedTime = this.givenTime ?? now();
    this.previousTime = this.documentTime;
    this.documentTime = this.feedTime;
    const isWired = this.hooks.rules.some(({ takesFeed }) => takesFeed);
    if (wasOld || isWired || this.feedTime + this.life < this.nextExpiry) this.checkSoon();
  }

  /** A row is fed with no value of its own. */
  private noteReading(field: Field, given: unknown[]): void {
    const { stale, table } = field.attributes;
    const isMissing = given.length > 0 && (given[0] == null || Number.isNaN(given[0]));
    this.times.set(keyOf(field.attributes), isMissing ? NEVER : this.feedTime);
    if (stale || isMissing || (table && !this.fedTables.has(table))) this.checkSoon();
    if (table) this.fedTables.add(table);
  }

  private checkSoon(): void {
    if (this.isDue) return;
    this.isDue = true;
    queueMicrotask(this.settle);
  }

  private readonly check = (): void => {
    this.isDue = false;
    const { scene, fields } = this;
    if (!scene) return;
    const time = now();
    const stale = new Set<Field>();
    const readers = new Map<Field, Field[]>();
    this.nextExpiry = Infinity;
    const judge = (field: Field, readAt: number | undefined): void => {
      if (readAt === undefined) return;
      if (this.isOld(readAt, time)) stale.add(field);
      else this.nextExpiry = Math.min(this.nextExpiry, readAt + this.life);
    };

    const { rules } = this.hooks;
    const inputs = fields.where({ type: 'input' });
    for (const field of fields.models) {
      const answers = rules.map((rule) => rule.sourcesOf?.(field));
      const isComputed = answers.some(Boolean);
      const stated = answers.flatMap((answer) => [...(answer ?? [])]);
      const sources = !isComputed && this.isFromCallback(field, scene) ? inputs : stated;
      for (const source of sources) {
        if (!isPath(source)) addTo(readers, source, field);
        else judge(field, isEmpty(field.attributes.value) ? NEVER : this.documentTime);
      }
      if (field.attributes.table || !isComputed) judge(field, this.timeOf(field, scene));
    }
    if (!this.isOld(this.documentTime, time)) {
      this.nextExpiry = Math.min(this.nextExpiry, this.documentTime + this.life);
    }
    // The set grows while it is walked.
    for (const field of stale) readers.get(field)?.forEach((reader) => stale.add(reader));
    this.sleep();
    for (const field of fields.models) {
      if (stale.has(field) !== Boolean(field.attributes.stale))
        field.set('stale', stale.has(field));
    }
  };

  private sleep(): void {
    clearTimeout(this.timer);
    if (this.nextExpiry === Infinity) return;
    const wake = (): void => (now() >= this.nextExpiry ? this.check() : this.sleep());
    this.timer = window.setTimeout(wake, Math.min(this.nextExpiry - now(), LONGEST_SLEEP));
  }

  private isOld(readAt: number, time: number): boolean {
    return readAt === NEVER || time - readAt >= this.life;
  }

  /** When the field's reading was taken. It is nothing for a field that expects none. */
  private timeOf(field: Field, { options, plans }: Scene): number | undefined {
    const { name, type, table, row, value } = field.attributes;
    const key = keyOf(field.attributes);
    if (this.times.has(key)) return this.times.get(key);
    if (table) return row && this.fedTables.has(table) ? this.loadTime : undefined;
    if (type === 'input') {
      // A control of something far away has no known state until it is told one.
      const isRemote = options.feed && options.sendTo && field.kind() !== 'button';
      return isRemote && !this.sent.has(key) ? NEVER : undefined;
    }
    const isConstant = plans.get(field)?.shapes.length === 0 && !isEmpty(value);
    const isAnswered = [options.outputValues, options.onOutputUpdate].some((each) =>
      hasOwn(each ?? {}, name),
    );
    const isThePages = isAnswered || !field.isInitial();
    return isConstant || isThePages || name === STATE_FIELD ? undefined : NEVER;
  }

  /** A callback is given all the inputs, so any of them may be behind its answer. */
  private isFromCallback(field: Field, { options }: Scene): boolean {
    const { name, type, table } = field.attributes;
    if (type === 'input' || table || name === STATE_FIELD || this.hasBeenFed(field)) return false;
    return Boolean(options.onOutputCompute ?? options.onOutputUpdate?.[name]);
  }
}

const isPath = (source: Source): source is readonly string[] => Array.isArray(source);
