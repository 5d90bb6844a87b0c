import { View } from '../../base/view';
import type { Session } from '../models/session';
import type { Work } from '../models/work';
import type { Stage } from '../stage/stage';
import { button, make } from '../ui/elements';

const DARK = matchMedia('(prefers-color-scheme: dark)');

/** The mapper of the diagram's wiring, in the dock. The side panels make way while it is open. */
export class WiringPane extends View {
  readonly section = make('section', { className: 'section' });
  private editor?: { remove(): unknown };

  constructor(
    dock: HTMLElement,
    work: Work,
    private readonly stage: Stage,
    session: Session,
  ) {
    super({ el: dock });
    const hint = 'Compute outputs from data of any shape, with boxes and connectors.';
    this.section.append(
      make('h2', {}, 'Wiring'),
      make('p', { className: 'hint' }, hint),
      button('Wire…', () => this.open(), { id: 'wire', icon: 'wire' }),
    );
    // The editor closes itself, by a button of its own.
    new MutationObserver(() => this.makeWay()).observe(dock, { childList: true });
    this.listenTo(work, 'change:file', () => work.state.file ?? this.editor?.remove());
    // The editor makes a new mapper for each scene.
    this.listenTo(stage, 'show', () => queueMicrotask(() => this.matchScheme()));
    DARK.addEventListener('change', () => this.matchScheme());
    this.listenTo(session, 'change:mode', () => this.editor?.remove());
  }

  open(): void {
    this.editor?.remove();
    // The mapper arranges its boxes for the width that it first has.
    this.el.closest('.studio')!.classList.add('is-wiring');
    this.editor = SvgWire.wiringEditor(this.stage.diagram, this.el);
    this.matchScheme();
    this.el.querySelector('button')?.focus();
  }

  private matchScheme(): void {
    this.el
      .querySelector('.sw-mapper')
      ?.setAttribute('data-theme', DARK.matches ? 'dark' : 'light');
  }

  private makeWay(): void {
    const isOpen = this.el.childElementCount > 0;
    this.el.closest('.studio')!.classList.toggle('is-wiring', isOpen);
    if (!isOpen && document.activeElement === document.body) {
      this.section.querySelector('button')!.focus();
    }
  }
}
