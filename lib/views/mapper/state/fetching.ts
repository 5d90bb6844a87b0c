// In dist/auto, the code for some formats and for the dialogs is fetched when it is first needed.
// In the other builds nothing here ever waits: all work is done at once.

import { SvgWireError } from '../../../base/errors';
import { NotFetched, withParts } from '../../../base/on-demand';

/** Does the work now or, if it needs code that is not there, from the start once that has come. */
export function nowOrWhenFetched(work: () => void, onError: (error: unknown) => void): void {
  try {
    work();
  } catch (error) {
    if (error instanceof NotFetched) withParts(work).catch(onError);
    else onError(error);
  }
}

export const isFailedFetch = (error: unknown): boolean =>
  error instanceof SvgWireError && error.code === 'feature-failed';

/** Keeps a program's calls in their order, where one of them has to wait for code. */
export class Backlog {
  /** Settles when nothing waits. */
  done: Promise<void> = Promise.resolve();
  private readonly waiting: (() => void)[] = [];
  private isFetching = false;

  /** `onError` hears what goes wrong after a wait. `retry` is given where a fetch has failed. */
  constructor(private readonly onError: (error: unknown, retry?: () => void) => void) {}

  /** Work that does not have to wait throws to the caller. */
  run(work: () => void): void {
    this.waiting.push(work);
    if (this.waiting.length > 1) return this.resume();
    try {
      this.runWaiting();
    } catch (error) {
      if (!(error instanceof NotFetched)) throw error;
      this.resume();
    }
  }

  clear(): void {
    this.waiting.length = 0;
  }

  private runWaiting(): void {
    for (let work = this.waiting.shift(); work; work = this.waiting.shift()) {
      try {
        work();
      } catch (error) {
        if (error instanceof NotFetched) this.waiting.unshift(work);
        else this.clear();
        throw error;
      }
    }
  }

  private resume(): void {
    if (this.isFetching) return;
    this.isFetching = true;
    this.done = withParts(() => this.runWaiting()).finally(() => (this.isFetching = false));
    this.done.catch((error) => {
      if (!isFailedFetch(error)) this.onError(error);
      else if (this.waiting.length > 0) this.onError(error, () => this.resume());
    });
  }
}
