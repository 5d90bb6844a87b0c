import { formulaError } from './syntax';

/** A place in the text of a formula. It passes over spaces before whatever it is asked for. */
export class Scanner {
  /** The offset of what comes next. */
  at = 0;

  constructor(readonly text: string) {}

  get rest(): string {
    return this.text.slice(this.at);
  }

  /** Gives the offset of the next thing that is no space. */
  skipSpaces(): number {
    while (/\s/.test(this.text.charAt(this.at))) this.at++;
    return this.at;
  }

  /** What comes next, if it has this form. The form must start with `^`. */
  peek(form: RegExp): string | undefined {
    this.skipSpaces();
    return form.exec(this.rest)?.[0];
  }

  /** The same, and goes past it. */
  take(form: RegExp): string | undefined {
    const taken = this.peek(form);
    this.at += taken?.length ?? 0;
    return taken;
  }

  /** After an opening mark, takes all up to its closing one, which stands for itself if doubled. */
  takeUpTo(closer: string): string {
    const { text } = this;
    const opener = this.at - 1;
    let content = '';
    for (;;) {
      const end = text.indexOf(closer, this.at);
      if (end < 0) this.fail(`This ${text[opener]} is never closed`, opener);
      content += text.slice(this.at, end);
      this.at = end + 1;
      if (text[this.at] !== closer) return content;
      content += closer;
      this.at++;
    }
  }

  fail(cause: string, position = this.at, mend = ''): never {
    throw formulaError('bad-formula', cause, position, mend);
  }

  expected(what: string): never {
    const found = /\S{1,12}/.exec(this.rest)?.[0];
    return this.fail(`Expected ${what} but found ${found ? `"${found}"` : 'the end'}`);
  }
}
