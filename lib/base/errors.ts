import type { Code } from './codes/codes';

/** Where a failure happened. Only what is known is set. */
export interface Place {
  file?: string;
  line?: number;
  column?: number;
  /** An offset in a formula, from 0. */
  position?: number;
  /** A record's number in a document, from 1. */
  record?: number;
  field?: string;
  path?: readonly string[];
}

/**
 * A failure that a user can cause. `code` is stable and meant for programs. The message is for
 * people: it names the cause, the place and the way out.
 */
export class SvgWireError extends Error {
  override readonly name = 'SvgWireError';
  /** One of svgwire's codes, or any text where a feature of your own made the error. */
  readonly code: Code | (string & {});
  readonly place: Place;
  /** What was thrown first, where this error passes on another. */
  declare readonly cause?: unknown;

  constructor(code: string, message: string, place: Place = {}, cause?: unknown) {
    super(message);
    // Chrome 90 and Firefox 90 take no cause in the constructor of Error.
    if (cause !== undefined) {
      Object.defineProperty(this, 'cause', { value: cause, writable: true, configurable: true });
    }
    this.code = code;
    this.place = place;
  }
}

/** The message of anything that was thrown. */
export function messageOf(thrown: unknown): string {
  return String((thrown as Partial<Error> | null | undefined)?.message ?? thrown);
}

/** What a function of the page's threw. */
export const callbackFailed = (label: string, cause: unknown): SvgWireError =>
  new SvgWireError('callback-failed', `${label} failed: ${messageOf(cause)}`, {}, cause);
