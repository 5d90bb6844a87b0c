import { clamp } from '../../../base/geometry';
import { isInControl, listen } from '../../../gestures/presses';
import { choose, connectorsAt } from '../edits/connect';
import { renameNode } from '../edits/nodes';
import { openMenuAt } from '../elements';
import type { Row } from '../tree/rows';
import type { Workspace } from '../workspace';
import type { BoxView } from './box';
import type { CanvasView } from './canvas';
import { ROW, type ContainerView } from './container';
import { keepSize, movingWith, resize } from './moving';
import { hitOf } from './hit';

const STEP = 10;

const arrows: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Lets the keys work trees, anchors and boxes, until the signal is aborted. */
export function listenToKeys(workspace: Workspace, canvas: CanvasView, signal: AbortSignal): void {
  const { mapping } = workspace;
  let run: unknown;

  function goToRow(tree: ContainerView, index: number): void {
    const row = tree.rows.all[clamp(index, 0, tree.rows.all.length - 1)];
    if (row) canvas.goTo(tree.endOf(row));
  }

  function treeKeys(tree: ContainerView, row: Row): Record<string, () => unknown> {
    const [{ index, open, parent }, page] = [row, Math.floor(tree.room / ROW)];
    const terminal = tree.terminalOf(row);
    const go = (to: number) => () => goToRow(tree, to);
    const disconnect = (): void =>
      workspace.attempt(() => mapping.disconnect(connectorsAt(mapping, terminal)));
    const menu = (): void => {
      goToRow(tree, index);
      openMenuAt(tree.el.querySelector('.sw-current')!);
    };
    return {
      ArrowDown: go(index + 1),
      ArrowUp: go(index - 1),
      PageDown: go(index + page),
      PageUp: go(index - page),
      Home: go(0),
      End: go(Infinity),
      ArrowRight: open === false ? () => tree.toggle(row) : go(index + Number(!!open)),
      ArrowLeft: open ? () => tree.toggle(row) : go(parent?.index ?? index),
      Enter: () => choose(workspace, terminal),
      ' ': () => choose(workspace, terminal),
      Delete: disconnect,
      Backspace: disconnect,
      F2: () =>
        workspace.isFree(tree.operator) &&
        row.spot?.member &&
        renameNode(workspace, tree.operator, row.spot),
      '=': () => workspace.trigger('formula'),
      ContextMenu: menu,
    };
  }

  /** Moves or, with Shift, resizes. The presses while one box has the focus are one undo step. */
  function nudge(box: BoxView, [dx, dy]: [number, number], resizes: boolean): void {
    const { frame } = box;
    if (resizes) {
      resize(box, frame.width + dx * STEP, frame.height + dy * STEP);
      keepSize(workspace, canvas, box, run);
    } else {
      const boxes = movingWith(workspace, canvas, box);
      for (const { frame } of boxes)
        Object.assign(frame, { x: frame.x + dx * STEP, y: frame.y + dy * STEP });
      workspace.attempt(() => canvas.arrangement.fix(boxes), run);
    }
    canvas.zoom.reveal(frame);
  }

  function actionOf(event: KeyboardEvent): (() => unknown) | undefined {
    const target = event.target as Element;
    const { box, tree, socket } = hitOf(target);
    const key = event.key === 'F10' && event.shiftKey ? 'ContextMenu' : event.key;
    const arrow = arrows[key];
    if (tree && target.matches('.sw-search') && (key === 'ArrowDown' || key === 'Enter')) {
      return () => goToRow(tree, tree.rows.nearest(tree.match ?? [])?.index ?? 0);
    }
    if (isInControl(event) || event.altKey) return undefined;
    if (event.ctrlKey || event.metaKey) {
      const [step] = arrow ?? [];
      return step ? () => canvas.boxes[canvas.boxes.indexOf(box!) + step]?.focus() : undefined;
    }
    if (tree?.current && target.matches('.sw-tree')) {
      const action = treeKeys(tree, tree.current)[key];
      if (!action && /^[\p{L}\d@_]$/u.test(key)) tree.focus('.sw-search');
      return action;
    }
    if (key === 'Enter' || key === ' ') {
      // On the box itself, Enter stands for its output, or its first free input.
      const sought = workspace.get('pending')?.direction === 'output' ? 'input' : 'output';
      const terminal =
        socket ?? (tree ? undefined : box?.terminalAt({ x: 0, y: -Infinity }, sought));
      return terminal && (() => choose(workspace, terminal));
    }
    const moves = box && arrow && target === box.el && workspace.editable;
    return moves ? () => nudge(box, arrow, !!tree && event.shiftKey) : undefined;
  }

  let pressed = false;
  listen(
    workspace.root.ownerDocument,
    { signal, capture: true },
    {
      pointerdown: () => (pressed = true),
      keydown: () => (pressed = false),
    },
  );
  listen(
    canvas.el,
    { signal, capture: true },
    {
      keydown(event) {
        const action = actionOf(event);
        if (!action) return;
        event.preventDefault();
        event.stopPropagation();
        action();
      },
      focusin({ target }) {
        const { box, tree } = hitOf(target);
        run = {};
        if (pressed || !box) return;
        if (!tree) {
          if (!workspace.selection.includes(box.operator)) workspace.select([box.operator]);
          canvas.zoom.reveal(box.frame);
        } else if ((target as Element).matches('.sw-tree')) goToRow(tree, tree.current!.index);
        else {
          workspace.select([]);
          canvas.zoom.reveal({ ...box.frame, height: ROW });
        }
      },
    },
  );
}
