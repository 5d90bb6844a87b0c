import type { Session } from '../models/session';
import type { Stage } from './stage';

/** In Design the drawing is one stop for Tab, whatever controls it has. `next` is the stop after it. */
export function keepOneStop(stage: Stage, session: Session, next: () => HTMLElement | null): void {
  const { el } = stage;
  const follow = (): void => void (el.tabIndex = session.get('mode') === 'design' ? 0 : -1);
  session.on('change:mode', follow);
  follow();
  // A focus that a script gives would get a ring even after a click.
  addEventListener('pointerdown', () => el.classList.add('is-pointed'), true);
  addEventListener(
    'keydown',
    ({ key }) => key === 'Tab' && el.classList.remove('is-pointed'),
    true,
  );
  el.addEventListener('focusin', ({ target, relatedTarget }) => {
    if (session.get('mode') !== 'design' || !(target as Element).closest('.sw-stage')) return;
    (relatedTarget === el ? next() : el)?.focus();
  });
}
