import { listen } from '../../gestures/presses';
import { hitOf } from './canvas/hit';
import { canRun, commandFor, type Commands } from './commands';
import { giveUp } from './edits/connect';
import type { Workspace } from './workspace';

const TYPED_IN = 'input, textarea, select';

/** Keys and pastes that act on the editor that has the focus, until the signal is aborted. */
export function listenToShortcuts(
  workspace: Workspace,
  commands: Commands,
  signal: AbortSignal,
): void {
  const { root } = workspace;
  const keepInside = (event: Event): void => event.stopPropagation();

  function keydown(event: KeyboardEvent): void {
    const target = event.target as Element;
    const command = commandFor(commands, event);
    const { pending, notice } = workspace.attributes;
    if (event.key === 'Escape' && (pending || (notice && notice.tone !== 'quiet'))) {
      giveUp(workspace);
    } else if (target.matches(TYPED_IN)) {
      // Enter would submit a form around the editor.
      if (event.key === 'Enter' && target.matches('input')) event.preventDefault();
      return;
    } else if (event.key === 'Escape' && workspace.selection.length > 0) {
      workspace.select([]);
    } else if (!command || (command === commands.paste && hitOf(target).tree)) {
      return;
    } else if (canRun(command)) command.run();
    event.preventDefault();
    event.stopPropagation();
  }

  // Only in a text field does a paste go to the element that has the focus in every browser.
  function paste(event: ClipboardEvent): void {
    const focused = root.querySelector(':focus');
    const tree = focused && !focused.matches(TYPED_IN) && hitOf(focused).tree;
    if (!tree || !event.clipboardData) return;
    event.preventDefault();
    tree.loader.paste(event.clipboardData);
  }

  // To the page around it, `change` means that the mapping has changed.
  listen(root, { signal }, { keydown, input: keepInside, change: keepInside });
  listen(root.ownerDocument, { signal }, { paste });
}
