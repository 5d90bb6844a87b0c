import type { Source } from '../../drawing/source';

interface Load {
  source: Source;
  abort: AbortController;
  done: Promise<void>;
}

/** Runs one load at a time. A load that is overtaken is stopped, and ends when the later one does. */
export class Loads {
  private current?: Load;

  /** The source that is being loaded, if any is. */
  get source(): Source | undefined {
    return this.current?.source;
  }

  /** `work` must call `finish` before it tells anyone of its result. `fail` gives the error. */
  start(
    source: Source,
    work: (signal: AbortSignal) => Promise<void>,
    fail: (cause: unknown) => Error,
  ): Promise<void> {
    this.stop();
    const abort = new AbortController();
    const { signal } = abort;
    const done = work(signal).then(
      () => (signal.aborted ? this.settled() : undefined),
      (cause) => {
        if (signal.aborted) return this.settled();
        this.finish();
        throw fail(cause);
      },
    );
    // The error is shown and announced, so a page need not also wait for it.
    done.catch(() => undefined);
    this.current = { source, abort, done };
    return done;
  }

  /** From here on the load cannot be overtaken. */
  finish(): void {
    this.current = undefined;
  }

  stop(): void {
    this.current?.abort.abort();
    this.finish();
  }

  /** Waits for the current load, however it ends. */
  async settled(): Promise<void> {
    await this.current?.done.catch(() => undefined);
  }
}
