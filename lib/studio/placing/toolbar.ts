import { View } from '../../base/view';
import type { Session } from '../models/session';
import type { Stage } from '../stage/stage';
import { button, make } from '../ui/elements';
import { TOOLS } from './tools';

/** The tools, and a line on how to use the one in hand. */
export class Toolbar extends View {
  private readonly advice = make('p', { className: 'advice', role: 'status' });

  constructor(
    private readonly session: Session,
    stage: Stage,
  ) {
    super({ className: 'floating tools', attributes: { role: 'group', 'aria-label': 'Tools' } });
    for (const [tool, { label, key, icon }] of TOOLS) {
      const take = (): void => {
        session.set({ tool });
        stage.focus();
      };
      const options = { id: `tool-${tool}`, className: 'quiet', icon, title: `${label} (${key})` };
      this.el.append(button(label, take, options));
    }
    this.el.append(this.advice);
    this.listenTo(session, 'change:tool', this.render);
    this.render();
  }

  override render(): this {
    const tool = this.session.get('tool');
    for (const each of this.el.querySelectorAll('button')) {
      each.setAttribute('aria-pressed', String(each.id === `tool-${tool}`));
    }
    const advice = `Drag where the ${tool} goes, on the page or beside it, or press Enter.`;
    this.advice.textContent = tool === 'select' ? '' : advice;
    return this;
  }
}
