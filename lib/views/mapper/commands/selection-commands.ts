import type { Clipping } from '../../../models/mapping/boxes';
import type { Operator } from '../../../models/mapping/operator';
import type { CanvasView } from '../canvas/canvas';
import type { Edits } from '../state/edits';
import type { Selection } from '../state/selection';
import type { Commands, SelectionCommand } from './command';

const PASTE_OFFSET = 24;

/** What was last copied, in any editor of the page, and how often it has been pasted. */
let clipboard: { clipping: Clipping; pasted: number } | undefined;

export function selectionCommands(
  edits: Edits,
  selection: Selection,
  canvas: CanvasView,
): Commands<SelectionCommand> {
  const { mapping, editable } = edits;
  const hasOperators = (): boolean => selection.operators.length > 0;

  function selectAll(): void {
    const operators = mapping.operators.filter((operator) => !operator.has('side'));
    selection.select([...operators, ...mapping.connectors.models]);
  }

  function copy(): void {
    const clipping = mapping.copy(selection.operators);
    // An operator that was never moved has a place only on the canvas, and a folded one none.
    for (const copied of clipping.operators) {
      const { x, y } = canvas.boxOf(copied.id)?.frame ?? {};
      Object.assign(copied, { x, y });
    }
    clipboard = { clipping, pasted: 0 };
  }

  function remove(): void {
    const { connectors, operators } = selection;
    edits.attempt(() => {
      if (connectors.length > 0) mapping.disconnect(connectors);
      mapping.removeOperators(operators);
    });
  }

  function cut(): void {
    copy();
    remove();
  }

  function paste(): void {
    if (!clipboard) return;
    clipboard.pasted++;
    const { clipping, pasted } = clipboard;
    edits.attempt(() => mapping.paste(clipping, pasted * PASTE_OFFSET), { onDone: showPasted });
  }

  function showPasted(added: Operator[]): void {
    if (!added[0]) return;
    selection.goTo({ operator: added[0].id, port: 0 });
    selection.select(added);
  }

  return {
    selectAll: { run: selectAll, keys: ['mod+a'] },
    cut: { run: cut, offered: editable, isEnabled: hasOperators, keys: ['mod+x'] },
    copy: { run: copy, isEnabled: hasOperators, keys: ['mod+c'] },
    paste: { run: paste, offered: editable, isEnabled: () => !!clipboard, keys: ['mod+v'] },
    delete: {
      run: remove,
      offered: editable,
      isEnabled: () => selection.items.length > 0,
      keys: ['delete', 'backspace'],
    },
  };
}
