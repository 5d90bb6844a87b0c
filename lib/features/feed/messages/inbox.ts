import { getMember, setMember, type Members } from '../../../formats/values/value';
import { isRow, type Row } from '../../../models/diagram/rows/row';
import { now } from '../clock';
import { isRowList } from './by-name';

/** A hidden tab has no frames. Messages wait no longer than this, in milliseconds. */
const LONGEST_WAIT = 250;
/** Deeper than this nothing is merged, since a document may hold itself. */
const DEEPEST = 20;

export interface Delivery {
  document: object;
  /** When the oldest of its readings was taken. */
  at: number;
}

export interface Recipient {
  isField(path: string): boolean;
  isTable(name: string): boolean;
  /** Whether each message is a whole document, which takes the place of the one before. */
  takesWhole(): boolean;
  deliver(deliveries: Delivery[]): void;
}

/** Gathers the messages of one frame into as few documents as mean the same, most often one. */
export class Inbox {
  private waiting: Delivery[] = [];
  private since = 0;
  private frame = 0;
  private timer?: number;

  constructor(private readonly recipient: Recipient) {}

  /** `age` is how old the document was when it came. */
  add(document: object, age = 0): void {
    const time = now();
    const last = this.waiting[this.waiting.length - 1];
    if (!last) this.schedule(time);
    const isMerged = last && age === 0 && last.at >= this.since && this.merge(last, document);
    if (!isMerged) {
      const copy = Array.isArray(document) ? [...document] : { ...document };
      this.waiting.push({ document: copy, at: time - age });
    }
    if (time - this.since > LONGEST_WAIT) this.flush();
  }

  readonly flush = (): void => {
    const { waiting } = this;
    this.clear();
    if (waiting.length > 0) this.recipient.deliver(waiting);
  };

  clear(): void {
    cancelAnimationFrame(this.frame);
    clearTimeout(this.timer);
    this.waiting = [];
  }

  private schedule(time: number): void {
    this.since = time;
    this.frame = requestAnimationFrame(this.flush);
    this.timer = window.setTimeout(this.flush, LONGEST_WAIT);
  }

  /** Tells whether it could. */
  private merge(delivery: Delivery, later: object): boolean {
    const { recipient } = this;
    const { document: earlier } = delivery;
    if (recipient.takesWhole()) delivery.document = later;
    else if (isRowList(earlier) && isRowList(later)) delivery.document = earlier.concat(later);
    else if (!isRow(earlier) || !isRow(later) || this.mixesForms(earlier, later)) return false;
    else this.mergeInto(earlier, later, '', 0);
    return true;
  }

  /** A table's rows may come as a list or by key, and one form cannot be added to the other. */
  private mixesForms(earlier: Row, later: Row): boolean {
    return Object.keys(later).some(
      (name) =>
        this.recipient.isTable(name) &&
        earlier[name] !== undefined &&
        Array.isArray(earlier[name]) !== Array.isArray(later[name]),
    );
  }

  /** Only `target` itself is written to. What it holds may be the page's own objects. */
  private mergeInto(target: Row, later: Row, prefix: string, depth: number): Row {
    const { recipient } = this;
    for (const [name, value] of Object.entries(later)) {
      const before: unknown = getMember(target as Members, name);
      const path = prefix + name;
      let merged = value;
      if (Array.isArray(before) && recipient.isTable(path)) merged = before.concat(value);
      else if (isRow(before) && isRow(value) && depth < DEEPEST && !recipient.isField(path)) {
        merged = this.mergeInto({ ...before }, value, `${path}.`, depth + 1);
      }
      setMember(target as Record<string, unknown>, name, merged);
    }
    return target;
  }
}
