import type { WriteStream } from 'node:tty';
import { withFlagNames } from './arguments';

const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;

/** A text may quote a file, whose control characters must not reach the terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, '\uFFFD');

/** All that is said on standard error: messages, and on a terminal a line of progress. */
export class Report {
  private showing = false;
  private shownAt = 0;

  constructor(private readonly stream: Pick<WriteStream, 'write' | 'isTTY'>) {}

  say(message: string): void {
    this.clear();
    this.stream.write(`svgwire: ${printable(withFlagNames(message))}\n`);
  }

  /** `total` is 0 where the input's size is not known. */
  progress(bytes: number, total: number): void {
    if (!this.stream.isTTY || Date.now() - this.shownAt < 200) return;
    const share = total ? ` of ${megabytes(total)} (${Math.floor((bytes / total) * 100)}%)` : '';
    this.stream.write(`\rRead ${megabytes(bytes)}${share}\x1b[K`);
    this.showing = true;
    this.shownAt = Date.now();
  }

  clear(): void {
    if (this.showing) this.stream.write('\r\x1b[K');
    this.showing = false;
  }
}
