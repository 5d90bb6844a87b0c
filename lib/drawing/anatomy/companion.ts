import type { Edits } from './edits';

/**
 * Puts an element of ours just above a drawn one, whose changes it is to keep up with. Gives the
 * function that shows or removes it. While it is shown, `follow` runs after each change.
 */
export function companion(
  drawn: Element,
  ours: Element,
  follow: () => void,
  edits: Edits,
): (isShown: boolean) => void {
  const changes = new window.MutationObserver(follow);
  const show = (isShown: boolean): void => {
    if (isShown === Boolean(ours.parentNode)) return;
    if (isShown) {
      drawn.after(ours);
      changes.observe(drawn, { attributes: true });
      // A class on a group around it may bring another look.
      for (let around = drawn.parentElement; around; around = around.parentElement) {
        changes.observe(around, { attributeFilter: ['class'] });
      }
      follow();
    } else {
      ours.remove();
      changes.disconnect();
    }
  };
  edits.onUndo(() => show(false));
  return show;
}
