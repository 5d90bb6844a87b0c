import { View } from '../../base/view';
import type { Session } from '../models/session';
import type { Work } from '../models/work';
import { iconButton, make } from '../ui/elements';

const TABS = { layers: 'Layers', data: 'Data' } as const;
type Tab = keyof typeof TABS;

/** The page's layout. It has an empty place for each part of the studio. */
export class Frame extends View {
  readonly places = {
    /** The top bar's start and middle. */
    bar: make('div', { className: 'bar-main' }),
    /** The top bar's end, for the buttons that take the work away. */
    actions: make('div', { className: 'bar-actions' }),
    layers: make('div', { id: 'layers', className: 'tab-panel', role: 'tabpanel' }),
    data: make('div', { id: 'data', className: 'tab-panel', role: 'tabpanel' }),
    desk: make('div', { className: 'desk' }),
    /** Under the desk, for a wide pane. It takes no room while it is empty. */
    dock: make('div', { className: 'dock' }),
    inspector: make('aside', { id: 'inspector', className: 'panel', 'aria-label': 'Inspector' }),
  };

  constructor(
    private readonly work: Work,
    private readonly session: Session,
  ) {
    super({ className: 'studio' });
    const { bar, actions, layers, data, desk, dock, inspector } = this.places;
    const tabs = make('div', { className: 'tabs', role: 'tablist' }, ...this.tabs());
    const fold = iconButton('sidebar', 'Layers and data', () => this.unfold(), { id: 'fold' });
    const side = { id: 'side', className: 'panel', 'aria-label': 'Layers and data' };
    this.el.append(
      make('header', { className: 'bar' }, fold, bar, actions),
      make('aside', side, tabs, layers, data),
      make('main', {}, desk, dock),
      inspector,
    );
    this.listenTo(work, 'step', this.render);
    this.listenTo(session, 'change:mode change:panel change:tool', this.render);
    this.listenTo(session, 'reveal', () => this.unfold(true));
    this.unfold(false);
    this.render();
  }

  override render(): this {
    const { el, session } = this;
    el.dataset.mode = session.get('mode');
    el.dataset.tool = session.get('tool');
    el.classList.toggle('is-empty', !this.work.state.file);
    for (const name of Object.keys(TABS) as Tab[]) {
      const isOpen = name === session.get('panel');
      const tab = el.querySelector<HTMLElement>(`#tab-${name}`)!;
      tab.setAttribute('aria-selected', String(isOpen));
      tab.tabIndex = isOpen ? 0 : -1;
      this.places[name].hidden = !isOpen;
    }
    return this;
  }

  /** On a narrow screen the left panel is folded away until it is asked for. */
  private unfold(isOpen?: boolean): void {
    const isUnfolded = this.el.classList.toggle('is-unfolded', isOpen);
    this.el.querySelector('#fold')!.setAttribute('aria-expanded', String(isUnfolded));
  }

  private tabs(): HTMLElement[] {
    const names = Object.keys(TABS) as Tab[];
    const tabs = names.map((panel, at) => {
      const id = `tab-${panel}`;
      this.places[panel].setAttribute('aria-labelledby', id);
      const onclick = (): unknown => this.session.set({ panel });
      const onkeydown = ({ key }: KeyboardEvent): void => {
        if (key !== 'ArrowLeft' && key !== 'ArrowRight') return;
        const other = tabs[(at + 1) % names.length]!;
        other.click();
        other.focus();
      };
      const properties = { id, role: 'tab', 'aria-controls': panel, onclick, onkeydown };
      return make('button', properties, TABS[panel]);
    });
    return tabs;
  }
}
