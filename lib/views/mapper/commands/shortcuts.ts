import { listen } from '../../../gestures/presses';
import { hitOf } from '../input/hit';
import type { Connecting } from '../state/connecting';
import type { Messages } from '../state/messages';
import type { Selection } from '../state/selection';
import { canRun, type Command, type Commands } from './command';

const TYPED_IN = 'input, textarea, select';

interface ShortcutNeeds {
  commands: Commands;
  /** Escape gives up a connector, closes a notice, or clears the selection. */
  connecting: Connecting;
  messages: Messages;
  selection: Selection;
}

/** The command that a key press stands for. */
function commandFor(commands: Commands, event: KeyboardEvent): Command | undefined {
  if (event.altKey) return undefined;
  // On a keyboard with no Latin letters, a shortcut goes by the key's place.
  const isForeignLetter = /^[^ -~]$/.test(event.key);
  const key = isForeignLetter ? event.code.replace('Key', '') : event.key;
  const mod = event.ctrlKey || event.metaKey ? 'mod+' : '';
  const shift = event.shiftKey ? 'shift+' : '';
  const shortcut = mod + shift + key.toLowerCase();
  return Object.values(commands).find(({ keys }) => keys?.includes(shortcut));
}

/** Keys and pastes that act on the editor that has the focus, until the signal is aborted. */
export function listenToShortcuts(
  root: HTMLElement,
  { commands, connecting, messages, selection }: ShortcutNeeds,
  signal: AbortSignal,
): void {
  function actionOf(event: KeyboardEvent): (() => void) | undefined {
    const target = event.target as Element;
    const isEscape = event.key === 'Escape';
    const notice = messages.get('notice');
    const showsNotice = notice !== undefined && notice.tone !== 'quiet';
    if (isEscape && (connecting.pending || showsNotice)) return () => connecting.giveUp();
    if (target.matches(TYPED_IN)) return undefined;
    if (isEscape && selection.items.length > 0) return () => selection.select([]);

    const command = commandFor(commands, event);
    // A container takes the system's clipboard, through the `paste` event.
    if (!command || (command === commands.paste && hitOf(target).container)) return undefined;
    return () => {
      if (canRun(command)) command.run();
    };
  }

  function keydown(event: KeyboardEvent): void {
    // Enter would submit a form around the editor.
    if (event.key === 'Enter' && (event.target as Element).matches('input')) event.preventDefault();
    const action = actionOf(event);
    if (!action) return;
    action();
    event.preventDefault();
    event.stopPropagation();
  }

  // Only in a text field does a paste go to the element that has the focus in every browser.
  function paste(event: ClipboardEvent): void {
    const focused = root.querySelector(':focus');
    if (!focused || focused.matches(TYPED_IN) || !event.clipboardData) return;
    const { container } = hitOf(focused);
    if (!container) return;
    event.preventDefault();
    container.loader.paste(event.clipboardData);
  }

  // To the page around it, `change` means that the mapping has changed.
  const keepInside = (event: Event): void => event.stopPropagation();
  listen(root, { signal }, { keydown, input: keepInside, change: keepInside });
  listen(root.ownerDocument, { signal }, { paste });
}
