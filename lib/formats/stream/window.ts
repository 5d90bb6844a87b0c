import { limits, tooLarge } from '../limits';

export interface Position {
  line: number;
  column: number;
}

/** Where a place in a part of a text lies in the whole, given where that part starts. */
export function within(start: Position, { line, column }: Position): Position {
  return { line: start.line + line - 1, column: line === 1 ? start.column + column - 1 : column };
}

/** The part of a long text that is in hand, and where it lies in the whole. */
export class TextWindow {
  text = '';
  /** The offset up to which lines have been counted, the line there, and the offset of its start. */
  private counted = 0;
  private line: number;
  private lineStart: number;
  /** The offset of the next line break, once it has been looked for. */
  private nextBreak = -1;
  private hasReturns = false;

  /** `start` is where the first text that it is given lies. */
  constructor(start: Position = { line: 1, column: 1 }) {
    this.line = start.line;
    this.lineStart = 1 - start.column;
  }

  /** A carriage return must not be parted from its line feed. */
  add(text: string): void {
    this.text += text;
    this.hasReturns ||= text.includes('\r');
    this.nextBreak = -1;
  }

  /** It counts on from the last offset that was asked for, and cannot go back. */
  lineAt(offset: number): number {
    for (;;) {
      if (this.nextBreak < this.counted) this.nextBreak = this.findBreak();
      if (this.nextBreak >= offset) return this.line;
      this.line++;
      this.counted = this.nextBreak + 1;
      this.lineStart = this.counted;
    }
  }

  positionAt(offset: number): Position {
    return { line: this.lineAt(offset), column: offset - this.lineStart + 1 };
  }

  /** Forgets the text before an offset, from which offsets then count. */
  drop(offset: number): void {
    this.lineAt(offset);
    this.text = this.text.slice(offset);
    this.lineStart -= offset;
    this.counted = 0;
    this.nextBreak = -1;
  }

  /** Refuses a record that is still not complete at this length. */
  checkLength(most = limits.xml): void {
    if (this.text.length <= most) return;
    const what = `The length of what starts on line ${this.line}`;
    throw tooLarge(what, most, 'Look for something left open there, or split it.');
  }

  private findBreak(): number {
    const { text, counted } = this;
    if (!this.hasReturns) {
      const found = text.indexOf('\n', counted);
      return found < 0 ? Infinity : found;
    }
    breaks.lastIndex = counted;
    return breaks.test(text) ? breaks.lastIndex - 1 : Infinity;
  }
}

const breaks = /\r\n?|\n/g;
