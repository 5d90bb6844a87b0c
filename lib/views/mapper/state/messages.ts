import { reportUncaught } from '../../../base/built-ins';
import { SvgWireError } from '../../../base/errors';
import { Model } from '../../../base/model';
import type { MenuEntry } from '../../menu/menu';
import type { Wording } from './wording';

export interface Notice {
  text: string;
  /** Without one, it is good news. `quiet` is only for screen readers. */
  tone?: 'bad' | 'warn' | 'quiet';
  /** What the editor offers to do about it. */
  actions?: MenuEntry[];
  /** Set where the notice tells of something under way, which closing it gives up. */
  cancel?(): void;
}

/** The one notice that the editor shows at a time. */
export class Messages extends Model<{ notice?: Notice }> {
  constructor(readonly wording: Wording) {
    super();
  }

  tell(text: string, manner: Omit<Notice, 'text'> = {}): void {
    // The same notice twice is still news.
    this.dismiss();
    this.set({ notice: { text, ...manner } });
  }

  dismiss(): void {
    this.set({ notice: undefined });
  }

  /** Tells of an error. One that no user can have caused also goes to the page's handlers. */
  fail(error: unknown, { file, retry }: { file?: string; retry?: () => void } = {}): void {
    const { wording } = this;
    const reason = wording.explain(error);
    const actions = retry ? [{ label: wording.say('tryAgain'), action: retry }] : [];
    this.tell(file ? `${file}: ${reason}` : reason, { tone: 'bad', actions });
    if (!(error instanceof SvgWireError)) reportUncaught(error);
  }
}
