import { iconButton, make } from '../ui/elements';

/** Shows a dialog, which leaves the page when it is closed. */
export function showDialog(
  id: string,
  title: string,
  ...content: (Node | false | undefined)[]
): HTMLDialogElement {
  const heading = make('h2', { id: `${id}-title`, className: 'grow' }, title);
  const close = iconButton('close', 'Close', () => dialog.close());
  const top = make('div', { className: 'row' }, heading, close);
  const dialog = make(
    'dialog',
    { id, className: 'dialog', 'aria-labelledby': heading.id },
    top,
    ...content,
  );
  dialog.addEventListener('close', () => dialog.remove());
  document.querySelector('.studio')!.append(dialog);
  dialog.showModal();
  return dialog;
}
