import type { Selection } from '../models/selection';
import { button } from '../ui/elements';

/**
 * Asks for a shape on behalf of a button, which stays pressed meanwhile. A shape that is selected
 * already is offered too, so that no pointer is needed.
 */
export function askForShape(
  selection: Selection,
  asker: HTMLElement,
  prompt: string,
  take: (shape: string) => void,
): void {
  if (asker.getAttribute('aria-pressed') === 'true') return selection.endRequest();
  const [selected, other] = selection.shapes;
  const shortcut = button('Use the selected shape', () => selection.offer(selected!), {
    className: 'use-selected',
  });
  selection.ask({
    prompt,
    take,
    ended() {
      if (document.activeElement === shortcut) asker.focus();
      asker.setAttribute('aria-pressed', 'false');
      shortcut.remove();
    },
  });
  asker.setAttribute('aria-pressed', 'true');
  if (selected !== undefined && other === undefined) asker.after(shortcut);
}
