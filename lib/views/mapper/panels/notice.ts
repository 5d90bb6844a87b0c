import { select } from 'd3-selection';
import { View } from '../../../base/view';
import { add, addButton } from '../elements';
import type { Messages, Notice } from '../state/messages';

/** In milliseconds. Any other notice stays until it is closed. */
const GOOD_NEWS_STAYS = 5000;

/** What the editor has to say, over the top of the canvas, and what it offers to do about it. */
export class NoticeView extends View {
  private timer: number | undefined;

  /** `refocus` is called when a notice has gone that had the focus. */
  constructor(
    private readonly messages: Messages,
    private readonly refocus: () => void,
  ) {
    super({ className: 'sw-toasts', attributes: { role: 'status' } });
    this.listenTo(messages, 'change:notice', this.render);
  }

  override render(): this {
    const notice = this.messages.get('notice');
    // Not at once, since another notice may be about to take the focus.
    if (this.el.matches(':focus-within')) queueMicrotask(this.refocus);
    clearTimeout(this.timer);
    const holder = select(this.el);
    holder.selectChildren().remove();
    if (notice?.tone === 'quiet') add(holder, 'div', 'sw-quiet').append('span').text(notice.text);
    else if (notice) this.addToast(notice);
    return this;
  }

  override remove(): this {
    clearTimeout(this.timer);
    return super.remove();
  }

  private addToast({ text, tone, actions = [], cancel }: Notice): void {
    const { messages } = this;
    const dismiss = (): void => messages.dismiss();
    const toast = add(select(this.el), 'div', 'sw-toast')
      .classed('sw-news', !tone)
      .classed('sw-warn', tone === 'warn')
      .classed('sw-bad', tone === 'bad');
    toast.append('span').text(text);
    const closeLabel = messages.wording.say(cancel ? 'cancel' : 'close');
    addButton(toast, closeLabel, cancel ?? dismiss, { icon: 'close' });
    const offers = toast.append('div').property('hidden', actions.length === 0);
    for (const { label, action } of actions) {
      const accept = (): void => {
        dismiss();
        action();
      };
      addButton(offers, label, accept).classed('sw-offer', true);
    }
    toast.select<HTMLElement>('.sw-offer').node()?.focus({ preventScroll: true });
    if (!tone && !cancel) this.timer = window.setTimeout(dismiss, GOOD_NEWS_STAYS);
  }
}
