import { View } from '../../base/view';
import type { Selection } from '../models/selection';
import type { Session } from '../models/session';
import { button, iconButton, make } from '../ui/elements';

/** What the studio has to say, over the top of the desk. */
export class Notices extends View {
  private readonly problem = make('div', { id: 'problem', role: 'alert' });
  private readonly news = make('div', { id: 'news', role: 'status' });
  private readonly prompt = make('div', { id: 'prompt', role: 'status' });

  constructor(
    private readonly session: Session,
    private readonly selection: Selection,
  ) {
    super({ className: 'notices' });
    this.el.append(this.problem, this.news, this.prompt);
    this.listenTo(session, 'change:notice', this.showNotice);
    this.listenTo(selection, 'change:request', this.showPrompt);
  }

  private showNotice(): void {
    const notice = this.session.get('notice');
    this.problem.replaceChildren();
    this.news.replaceChildren();
    if (!notice) return;
    const close = iconButton('close', 'Dismiss', () => this.session.unset('notice'));
    const { kind, text, offer } = notice;
    const offers = offer ? [button(offer.label, offer.take, { id: 'notice-offer' })] : [];
    this[kind].append(make('span', {}, text), ...offers, close);
  }

  private showPrompt(): void {
    const text = this.selection.get('request')?.prompt;
    const cancel = button('Cancel', () => this.selection.endRequest(), { className: 'quiet' });
    this.prompt.replaceChildren(...(text ? [make('span', {}, text), cancel] : []));
  }
}
