// Decides which fields are stale, and gives them the attribute. A field is stale if its own reading
// is missing or old, or if it is computed from one that is.

import Backbone from 'backbone';
import { isEqual } from 'underscore';
import { addTo } from '../../../base/add-to';
import { hasOwn } from '../../../base/built-ins';
import { valuesByField } from '../../../models/diagram/values-by-field';
import type { Field } from '../../../models/diagram/field';
import type { Fields } from '../../../models/diagram/fields';
import type { CellPlace, FedRow } from '../../../models/diagram/rows/row';
import type { Source } from '../../../models/diagram/rule';
import { keyOf } from '../../../models/diagram/spec';
import { isEmpty } from '../../../models/diagram/empty';
import type { Hooks, Scene } from '../../../views/diagram/feature';
import { NEVER, now } from '../clock';
import { say } from '../texts';
import { CellTimes } from './cell-times';
import { isUsable } from './usable';

/** The output that shows the connection's state. It is no reading. */
export const STATE_FIELD = 'feed.state';

/** A timer does not count the time that a computer sleeps, so none is set for longer than this. */
const LONGEST_SLEEP = 1000;

export class Staleness {
  /** For how many milliseconds a reading is good. */
  private life = Infinity;
  /** When each field was last fed. It goes by key, to outlast a scene. */
  private readonly times = new Map<string, number>();
  /** Likewise for the last document. */
  private documentTime = NEVER;
  private previousTime = NEVER;
  private readonly cells = new CellTimes();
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
    this.events.listenTo(fields, 'fed:row', (row: FedRow) => this.noteRow(row));
    this.events.listenTo(fields, 'add change:formula change:selected', () => this.checkSoon());
    // The page may set an output that was waiting for a reading.
    this.events.listenTo(fields, 'change:value', (field: Field) => {
      if (field.attributes.stale) this.checkSoon();
    });
    document.addEventListener('visibilitychange', this.check);
  }

  open(scene: Scene): void {
    this.scene = scene;
    this.cells.loadTime ??= now();
    // A new output is given the last document's value without being fed.
    for (const [field, value] of valuesByField(this.hooks.fed, this.fields)) {
      const key = keyOf(field.attributes);
      if (this.times.has(key) || field.attributes.type === 'input') continue;
      this.times.set(key, isUsable(value, field) ? this.documentTime : NEVER);
    }
    this.check();
    // The features that open after this one only then know what they compute from what.
    this.checkSoon();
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
    this.cells.expire();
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
    const isMissing = given.length > 0 && !isUsable(given[0], field);
    this.times.set(keyOf(field.attributes), isMissing ? NEVER : this.feedTime);
    if (field.attributes.stale || isMissing) this.checkSoon();
  }

  private noteRow(row: FedRow): void {
    const time = now();
    if (this.cells.note(row, this.feedTime, (readAt) => this.isOld(readAt, time))) this.checkSoon();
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
    const staleCells = new Map<Field, string[]>();
    const readers = new Map<Field, Field[]>();
    this.nextExpiry = Infinity;
    const judge = (field: Field, readAt: number | undefined): void => {
      if (readAt !== undefined && this.watch(readAt, time)) stale.add(field);
    };

    const { rules } = this.hooks;
    const inputs = fields.where({ type: 'input' });
    for (const field of fields.models) {
      const { type, table, value } = field.attributes;
      const answers = rules.map((rule) => rule.sourcesOf?.(field));
      const isComputed = answers.some(Boolean);
      const stated = answers.flatMap((answer) => [...(answer ?? [])]);
      const sources = !isComputed && this.isFromCallback(field, scene) ? inputs : stated;
      for (const source of sources) {
        if (isPath(source)) judge(field, isEmpty(value) ? NEVER : this.documentTime);
        else if (isCell(source)) judge(field, this.cells.timeOf(source));
        else addTo(readers, source, field);
      }
      if (table || type === 'input' || !isComputed) judge(field, this.timeOf(field, scene));
      const old = this.cells.timesIn(field).filter(([, readAt]) => this.watch(readAt, time));
      if (old.length > 0)
        staleCells.set(
          field,
          old.map(([column]) => column),
        );
    }
    this.watch(this.documentTime, time);
    // The set grows while it is walked.
    for (const field of stale) readers.get(field)?.forEach((reader) => stale.add(reader));
    this.sleep();
    for (const field of fields.models) {
      if (stale.has(field) !== Boolean(field.attributes.stale))
        field.set('stale', stale.has(field));
      const columns = staleCells.get(field);
      if (!isEqual(columns, field.attributes.staleCells?.columns))
        field.set('staleCells', columns && { columns, note: say(fields, 'stale') });
    }
  };

  /** Tells whether a reading is old. If it is not, there will be a check when it is. */
  private watch(readAt: number, time: number): boolean {
    if (this.isOld(readAt, time)) return true;
    this.nextExpiry = Math.min(this.nextExpiry, readAt + this.life);
    return false;
  }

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
    const { name, type, table, value } = field.attributes;
    const key = keyOf(field.attributes);
    if (this.times.has(key)) return this.times.get(key);
    if (table) return undefined;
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
    const needsNone = isConstant || isThePages || isSign(field) || name === STATE_FIELD;
    return needsNone ? undefined : NEVER;
  }

  /** A callback is given all the inputs, so any of them may be behind its answer. */
  private isFromCallback(field: Field, { options }: Scene): boolean {
    const { name, type, table } = field.attributes;
    if (type === 'input' || table || name === STATE_FIELD || this.hasBeenFed(field)) return false;
    return Boolean(options.onOutputCompute ?? options.onOutputUpdate?.[name]);
  }
}

/** Whether all that a field has is texts, such as a tooltip, none of which shows its own value. */
function isSign({ attributes: { name, bind, tooltip, caption, link } }: Field): boolean {
  const texts = [tooltip, caption, link].filter(Boolean);
  const showsValue = (text: unknown): boolean =>
    typeof text !== 'string' ||
    (text.match(/\{[^}]*/g) ?? []).some((part) => /\bvalue\b/.test(part) || part.includes(name));
  return bind?.[0] === 'none' && texts.length > 0 && !texts.some(showsValue);
}

const isPath = (source: Source): source is readonly string[] => Array.isArray(source);
const isCell = (source: Field | CellPlace): source is CellPlace => 'column' in source;
