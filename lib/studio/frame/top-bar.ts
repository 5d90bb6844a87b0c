import { View } from '../../base/view';
import type { Mode, Session } from '../models/session';
import { NO_WORK, type Work } from '../models/work';
import { builtFile } from '../addresses';
import { button, iconButton, make } from '../ui/elements';

const MODES: Record<Mode, string> = { design: 'Design', try: 'Try' };

/** The file's name, undo and redo, and the switch between Design and Try. */
export class TopBar extends View {
  private readonly title = make('h1', { id: 'title' });
  private readonly undo = iconButton('undo', 'Undo', () => this.work.undo(), {
    id: 'undo',
    keys: 'Ctrl+Z',
  });
  private readonly redo = iconButton('redo', 'Redo', () => this.work.redo(), {
    id: 'redo',
    keys: 'Ctrl+Shift+Z',
  });
  private readonly modes = (Object.keys(MODES) as Mode[]).map((mode) =>
    button(MODES[mode], () => this.session.set({ mode }), { id: `mode-${mode}` }),
  );

  constructor(
    el: HTMLElement,
    private readonly work: Work,
    private readonly session: Session,
    chooseFile: () => void,
  ) {
    super({ el });
    const clear = iconButton('trash', 'Start over', () => work.edit(NO_WORK), { id: 'clear' });
    const modes = { className: 'segmented modes', role: 'group', 'aria-label': 'Mode' };
    el.append(
      make('img', { className: 'logo', src: builtFile('studio/icon.svg'), alt: '' }),
      this.title,
      iconButton('open', 'Open a drawing or data', chooseFile, { id: 'open' }),
      clear,
      this.undo,
      this.redo,
      make('div', modes, ...this.modes),
    );
    this.listenTo(work, 'step', this.render);
    this.listenTo(session, 'change:mode', this.render);
    this.render();
  }

  override render(): this {
    const { work, session } = this;
    const name = work.state.file?.name;
    this.title.textContent = name ?? 'svgwire studio';
    document.title = name ? `${name} – svgwire studio` : 'svgwire studio';
    this.undo.disabled = !work.canUndo;
    this.redo.disabled = !work.canRedo;
    for (const each of this.modes) {
      each.setAttribute('aria-pressed', String(each.id === `mode-${session.get('mode')}`));
    }
    return this;
  }
}
