import { select } from 'd3-selection';
import { decodeText } from '../../base/decode';
import type { End } from '../../engine/saved/saved';
import { acceptDrops, addFileChooser } from '../file-chooser';
import { attachMenu } from '../menu/context-menu';
import { CanvasView } from './canvas/canvas';
import type { ContainerView } from './canvas/container';
import { listenToKeys } from './canvas/keys';
import { listenToPointers } from './canvas/pointers';
import { commandsOf } from './commands';
import { readFiles } from './edits/loader';
import { add } from './elements';
import { menuAt } from './menus';
import { FormulaView } from './panels/formula';
import { NoticeView } from './panels/notice';
import { PaletteView } from './panels/palette';
import { ResultsView } from './panels/results';
import { ToolbarView } from './panels/toolbar';
import { listenToShortcuts } from './shortcuts';
import type { Workspace } from './workspace';

/** From these sizes on, the palette and the preview are open at first. */
const ROOMY = { width: 960, height: 600 };

/** Puts the editor's parts into its element, and takes them away when the signal is aborted. */
export function assemble(
  workspace: Workspace,
  load: (saved: string) => void,
  signal: AbortSignal,
): CanvasView {
  const { root, say, containersEditable } = workspace;
  const canvas = new CanvasView(workspace);
  const open = (files: File[]): void => {
    if (containersEditable)
      void readFiles(workspace, files, ([first]) => load(decodeText(first![1])));
  };
  const commands = commandsOf(
    workspace,
    canvas,
    addFileChooser(canvas.svg.node()!, { accept: '.json', onChoose: open }),
  );
  const toolbar = new ToolbarView(workspace, canvas, commands);
  const formula = new FormulaView(workspace);
  const palette = new PaletteView(workspace, canvas);
  const notice = new NoticeView(workspace);
  const results = new ResultsView(workspace, () =>
    (canvas.boxes[0] as ContainerView).loader.browseSample(),
  );
  root.append(toolbar.el, formula.el);
  add(select(root), 'div', 'sw-middle').node()!.append(palette.el, canvas.el, notice.el);
  root.append(results.el);

  listenToPointers(workspace, canvas, signal);
  listenToKeys(workspace, canvas, signal);
  listenToShortcuts(workspace, commands, signal);
  const detachMenu = attachMenu(
    canvas.el,
    (target, at) => menuAt(workspace, canvas, commands, target, at),
    say('menu'),
  );
  const stopDrops = acceptDrops(root, open);
  canvas.listenTo(workspace, 'goTo', (end: End) => canvas.goTo(end));
  canvas.listenTo(workspace, 'refocus', () => canvas.refocus());

  let shown = false;
  function measure(): void {
    if (!shown && root.offsetWidth > 0) {
      shown = true;
      root.classList.toggle('sw-unsized', root.clientHeight === 0);
      const { offsetWidth, offsetHeight } = root;
      if (offsetHeight >= ROOMY.height) results.show('preview');
      workspace.set({ palette: workspace.editable && offsetWidth >= ROOMY.width });
    }
    canvas.measure();
  }
  // Outside the observer's own call, which reports an error if what it watches changes size there.
  let frame = 0;
  const observer = new ResizeObserver(() =>
    shown ? measure() : (frame = requestAnimationFrame(measure)),
  );
  observer.observe(canvas.el);
  signal.addEventListener('abort', () => {
    observer.disconnect();
    cancelAnimationFrame(frame);
    detachMenu();
    stopDrops();
    for (const part of [toolbar, formula, palette, notice, results, canvas]) part.remove();
  });
  measure();
  return canvas;
}
