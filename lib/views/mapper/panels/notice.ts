import { giveUp } from '../edits/connect';
import { add, addButton } from '../elements';
import { Panel } from '../panel';
import type { Workspace } from '../workspace';

const GOOD_NEWS_STAYS = 5000;

/** What the editor has to say, over the top of the canvas, and what it offers to do about it. */
export class NoticeView extends Panel {
  private timer: number | undefined;

  constructor(workspace: Workspace) {
    super(workspace, 'sw-toasts');
    this.drawn.attr('role', 'status');
    this.listenTo(workspace, 'change:notice', () => this.render());
  }

  override render(): this {
    const { workspace } = this;
    const { notice, pending } = workspace.attributes;
    const hadFocus = this.el.matches(':focus-within');
    clearTimeout(this.timer);
    this.drawn.selectChildren().remove();
    // Not at once, since the workspace is still telling of this change.
    if (hadFocus) queueMicrotask(() => workspace.trigger('refocus'));
    if (!notice) return this;
    const { text, tone, actions = [] } = notice;
    const box = add(this.drawn, 'div', tone === 'quiet' ? 'sw-quiet' : 'sw-toast').classed(
      `sw-${tone ?? 'news'}`,
      true,
    );
    box.append('span').text(text);
    if (tone === 'quiet') return this;
    addButton(box, workspace.say(pending ? 'cancel' : 'close'), () => giveUp(workspace), 'close');
    const offers = box.append('div').property('hidden', actions.length === 0);
    for (const { label, action } of actions) {
      addButton(offers, label, () => {
        giveUp(workspace);
        action();
      }).classed('sw-offer', true);
    }
    box.select<HTMLElement>('.sw-offer').node()?.focus({ preventScroll: true });
    if (!tone && !pending)
      this.timer = window.setTimeout(() => workspace.unset('notice'), GOOD_NEWS_STAYS);
    return this;
  }

  override remove(): this {
    clearTimeout(this.timer);
    return super.remove();
  }
}
