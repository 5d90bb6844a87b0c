// An edit is a person's change of one input, from the first keystroke until it is delivered or
// taken back. The field is held meanwhile, so that fed values pass it by.

import { isEqual } from 'underscore';
import { messageOf, SvgWireError } from '../../../base/errors';
import type { Field } from '../../../models/diagram/field';
import type { Fields } from '../../../models/diagram/fields';
import { outputText } from '../../../models/diagram/output-text';
import { fillIn, say } from '../texts';
import type { Prompts } from './prompts';
import { inTime, Unconfirmed, type Sender } from './senders';

export interface EditOwner {
  readonly fields: Fields;
  readonly prompts: Prompts;
  readonly sender?: Sender;
  /** Is aborted when the diagram no longer sends to this place. */
  readonly signal: AbortSignal;
  isReported(field: Field): boolean;
  /** Runs just before the field is released. */
  delivered(field: Field, value: unknown): void;
  warn(problem: SvgWireError): void;
  ended(field: Field): void;
}

export class Edit {
  /** Whether the person has changed the value since they last finished. */
  isDirty = false;
  /** What the field goes back to: the latest value that was fed or delivered. */
  private known: unknown;
  private isSending = false;
  private isAsking = false;
  private isOver = false;
  /** A value that waits for the one before it, so that they arrive in order. */
  private next?: { value: unknown };
  private onFed?: () => void;

  constructor(
    private readonly field: Field,
    before: unknown,
    private readonly owner: EditOwner,
  ) {
    this.known = before;
    field.set('held', true);
  }

  fed(given: unknown): void {
    this.known = given;
    this.onFed?.();
  }

  changed(): void {
    this.isDirty = true;
    this.isAsking = false;
    this.owner.prompts.close(this.field);
  }

  finish(how: 'entered' | 'left'): void {
    const { field, owner } = this;
    if (!this.isDirty) return this.endIfIdle();
    const problem = field.problem();

    // After Enter, the person can still put it right.
    if (problem && how === 'entered') return;
    this.isDirty = false;
    if (!owner.sender && !field.attributes.confirm) return this.accept(field.attributes.value);
    if (problem) return this.fail(new Error(problem));
    const value = this.isButton ? true : field.attributes.value;
    if (!this.isSending && !this.isButton && this.isKnown(value)) return this.endIfIdle();
    if (field.attributes.confirm) this.ask(value);
    else this.accept(value);
  }

  /** Takes back what has not been sent. */
  cancel(): void {
    this.isDirty = false;
    this.endIfIdle();
  }

  /** The field is about to be replaced, and must not pass on a value that was never delivered. */
  abandon(): void {
    this.next = undefined;
    this.end();
  }

  private get isButton(): boolean {
    return this.field.kind() === 'button';
  }

  private isKnown(value: unknown): boolean {
    return isEqual(this.field.convert(this.known), value);
  }

  private ask(value: unknown): void {
    const { field, owner } = this;
    const { fields } = owner;
    const { confirm } = field.attributes;
    const shown =
      typeof value === 'boolean' ? say(fields, value ? 'on' : 'off') : outputText(field);
    const details = [field.label(), shown];
    const plain = say(fields, this.isButton ? 'confirmPress' : 'confirm', ...details);
    this.isAsking = true;
    field.set('pending', true);
    owner.prompts.ask(
      field,
      confirm === true ? plain : fillIn(String(confirm), details),
      (isAgreed) => {
        this.isAsking = false;
        if (isAgreed) this.accept(value);
        else this.endIfIdle();
      },
    );
  }

  private accept(value: unknown): void {
    const { field, owner } = this;
    if (!owner.sender) {
      this.known = field.attributes.entry ?? value;
      return this.endIfIdle();
    }
    this.next = { value };
    field.set('pending', true);
    if (!this.isSending) void this.sendAll(owner.sender);
  }

  private async sendAll(sender: Sender): Promise<void> {
    const { field, owner } = this;
    this.isSending = true;
    while (this.next) {
      const { value } = this.next;
      const before = this.field.convert(this.known);
      this.next = undefined;
      try {
        await inTime(owner.signal, (signal) => this.send(sender, value, signal));
        owner.delivered(field, value);
        // A new reading that came meanwhile is the answer, which may differ from what was asked.
        if (this.isKnown(before)) this.known = value;
      } catch (cause) {
        if (!this.next && !owner.signal.aborted) this.fail(cause);
      }
    }
    this.isSending = false;
    this.endIfIdle();
  }

  private async send(sender: Sender, value: unknown, signal: AbortSignal): Promise<void> {
    const { field, owner } = this;
    await sender.send({ [field.attributes.name]: value }, signal);
    if (!sender.isBlind || !owner.isReported(field)) return;
    await new Promise<void>((done) => {
      this.onFed = () => this.isKnown(value) && done();
    });
  }

  private fail(cause: unknown): void {
    const { field, owner } = this;
    const outcome = cause instanceof Unconfirmed ? 'notConfirmed' : 'notSent';
    const message = `${say(owner.fields, outcome, field.label())} ${messageOf(cause)}`;
    this.isAsking = false;
    owner.prompts.tell(field, message);
    this.endIfIdle();
    owner.warn(new SvgWireError('send-failed', message, { field: field.attributes.name }, cause));
  }

  private endIfIdle(): void {
    if (!this.isDirty && !this.isSending && !this.isAsking) this.end();
  }

  private end(): void {
    if (this.isOver) return;
    this.isOver = true;
    this.owner.ended(this.field);
    this.field.assign(this.known).set({ held: false, pending: false });
  }
}
