import { all, make } from './page';

/** Gives what the button then says. A page that is not served securely has no clipboard. */
async function copy(code: Element): Promise<string> {
  try {
    await navigator.clipboard.writeText(code.textContent ?? '');
    return 'Copied';
  } catch {
    getSelection()?.selectAllChildren(code);
    return 'Selected';
  }
}

export function addCopyButtons(): void {
  for (const block of all('.code')) {
    const button = make('button', { type: 'button', className: 'copy' }, 'Copy');
    button.setAttribute('aria-live', 'polite');
    button.addEventListener('click', async () => {
      button.textContent = await copy(block.querySelector('code')!);
    });
    for (const leaving of ['blur', 'pointerenter']) {
      button.addEventListener(leaving, () => (button.textContent = 'Copy'));
    }
    block.append(button);
  }
}
