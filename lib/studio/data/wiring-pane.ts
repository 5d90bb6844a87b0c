import { View } from '../../base/view';
import type { Session } from '../models/session';
import type { Work } from '../models/work';
import type { Stage } from '../stage/stage';
import { button, make } from '../ui/elements';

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
    this.listenTo(session, 'change:mode', () => this.editor?.remove());
  }

  open(): void {
    this.editor?.remove();
    this.editor = SvgWire.wiringEditor(this.stage.diagram, this.el);
    this.makeWay();
    this.el.querySelector('button')?.focus();
  }

  private makeWay(): void {
    const isOpen = this.el.childElementCount > 0;
    this.el.closest('.studio')!.classList.toggle('is-wiring', isOpen);
    if (!isOpen && document.activeElement === document.body) {
      this.section.querySelector('button')!.focus();
    }
  }
}
