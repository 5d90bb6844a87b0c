import { clamp, type Point } from '../../../base/geometry';
import { isInControl, listen } from '../../../gestures/presses';
import type { BoxView } from '../canvas/box';
import type { CanvasView } from '../canvas/canvas';
import { ROW_HEIGHT, type ContainerView } from '../canvas/container';
import { OperatorView } from '../canvas/operator';
import type { Dialogs } from '../dialogs/dialogs';
import { openMenuAt } from '../elements';
import type { Connecting } from '../state/connecting';
import type { Edits } from '../state/edits';
import type { Selection } from '../state/selection';
import type { Row } from '../tree/rows';
import { hitOf, type Hit } from './hit';
import { Moving } from './moving';

const STEP = 10;
/** Typed in a tree, one of these starts a search. */
const START_OF_NAME = /^[\p{L}\d@_]$/u;

const arrows: Record<string, Point> = {
  ArrowLeft: { x: -STEP, y: 0 },
  ArrowRight: { x: STEP, y: 0 },
  ArrowUp: { x: 0, y: -STEP },
  ArrowDown: { x: 0, y: STEP },
};

type Action = () => void;

interface KeyNeeds {
  edits: Edits;
  selection: Selection;
  connecting: Connecting;
  dialogs: Dialogs;
  editFormula: Action;
}

function goToRow(selection: Selection, container: ContainerView, index: number): void {
  const { rows } = container.tree;
  const row = rows[clamp(index, 0, rows.length - 1)];
  if (row) selection.goTo(container.endOf(row));
}

/** What each key does on a row. */
function rowKeys(container: ContainerView, row: Row, needs: KeyNeeds): Record<string, Action> {
  const { edits, selection, connecting, dialogs } = needs;
  const { index, isOpen, parent, node } = row;
  const page = Math.floor(container.room / ROW_HEIGHT);
  const anchor = container.anchorOf(row);
  const goTo = (other: number) => () => goToRow(selection, container, other);
  const toggle = (): void => container.toggle(row);
  const choose = (): void => connecting.choose(anchor);
  const disconnect = (): void => connecting.disconnect(anchor);

  function rename(): void {
    if (!node?.member || !edits.isSchemaEditable(container.model)) return;
    dialogs.renameNode(container.model, node, (end) => selection.goTo(end));
  }

  function openMenu(): void {
    goToRow(selection, container, index);
    openMenuAt(container.el.querySelector('.sw-current')!);
  }

  return {
    ArrowDown: goTo(index + 1),
    ArrowUp: goTo(index - 1),
    PageDown: goTo(index + page),
    PageUp: goTo(index - page),
    Home: goTo(0),
    End: goTo(Infinity),
    ArrowRight: isOpen === false ? toggle : goTo(isOpen ? index + 1 : index),
    ArrowLeft: isOpen ? toggle : goTo(parent?.index ?? index),
    Enter: choose,
    ' ': choose,
    Delete: disconnect,
    Backspace: disconnect,
    F2: rename,
    '=': needs.editFormula,
    ContextMenu: openMenu,
  };
}

/** Lets the keys work trees, anchors and boxes, until the signal is aborted. */
export function listenToKeys(canvas: CanvasView, needs: KeyNeeds, signal: AbortSignal): void {
  const { edits, selection, connecting } = needs;
  const moving = new Moving(canvas, edits, selection);
  /** The nudges while one box has the focus share this key, and so are one undo step. */
  let merge = {};
  let lastInput: 'pointer' | 'key' = 'key';

  function nudge(box: BoxView, shift: Point, { resizes }: { resizes: boolean }): void {
    if (resizes) moving.resizeBy(box, shift, { merge });
    else moving.moveBy(box, shift, { merge });
    canvas.zoom.reveal(box.frame);
  }

  function focusNeighbour(box: BoxView | undefined, step: number): void {
    const at = box ? canvas.boxes.indexOf(box) : -1;
    canvas.boxes[at + step]?.focus();
  }

  function toggleFold(box: BoxView, container: ContainerView | undefined): void {
    const row = container?.tree.current;
    if (container && row) canvas.navigation.toggleFold(container.endOf(row));
    else canvas.navigation.toggleFold({ operator: box.model.id, port: 0 });
  }

  /** On an operator itself, Enter stands for its output, or for its first free input. */
  function chooseAction({ box, anchor }: Hit): Action | undefined {
    const sought = connecting.pending?.direction === 'output' ? 'input' : 'output';
    const meant = anchor ?? (box instanceof OperatorView ? box.firstFreeAnchor(sought) : undefined);
    return meant && (() => connecting.choose(meant));
  }

  function actionOf(event: KeyboardEvent): Action | undefined {
    const target = event.target as Element;
    const hit = hitOf(target);
    const { box, container } = hit;
    const key = event.key === 'F10' && event.shiftKey ? 'ContextMenu' : event.key;
    const arrow = arrows[key];
    if (container && target.matches('.sw-search') && (key === 'ArrowDown' || key === 'Enter')) {
      return () => goToRow(selection, container, container.tree.bestMatch?.index ?? 0);
    }
    if (isInControl(event) || event.altKey) return undefined;
    if (event.ctrlKey || event.metaKey) {
      return arrow?.x ? () => focusNeighbour(box, Math.sign(arrow.x)) : undefined;
    }
    if (key === 'Enter' && event.shiftKey && box) return () => toggleFold(box, container);
    if (container?.tree.current && target.matches('.sw-tree')) {
      // The key itself goes on, and is typed into the search.
      if (START_OF_NAME.test(key)) container.focus('.sw-search');
      return rowKeys(container, container.tree.current, needs)[key];
    }
    if (key === 'Enter' || key === ' ') return chooseAction(hit);
    if (!arrow || target !== box?.el || !edits.editable) return undefined;
    return () => nudge(box, arrow, { resizes: !!container && event.shiftKey });
  }

  function keydown(event: KeyboardEvent): void {
    const action = actionOf(event);
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  }

  /** What a key has focused is selected and shown. A press has seen to that itself. */
  function focusin({ target }: FocusEvent): void {
    const { box, container } = hitOf(target);
    merge = {};
    if (lastInput === 'pointer' || !box) return;
    if (!container) {
      if (!selection.items.includes(box.model)) selection.select([box.model]);
      canvas.zoom.reveal(box.frame);
    } else if ((target as Element).matches('.sw-tree')) {
      goToRow(selection, container, container.tree.current!.index);
    } else {
      selection.select([]);
      canvas.zoom.reveal({ ...box.frame, height: ROW_HEIGHT });
    }
  }

  listen(
    canvas.el.ownerDocument,
    { signal, capture: true },
    { pointerdown: () => (lastInput = 'pointer'), keydown: () => (lastInput = 'key') },
  );
  listen(canvas.el, { signal, capture: true }, { keydown, focusin });
}
