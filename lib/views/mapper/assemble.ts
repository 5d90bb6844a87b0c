import { select } from 'd3-selection';
import { decodeText } from '../../base/decode';
import type { Point } from '../../base/geometry';
import { Container } from '../../models/mapping/container';
import type { Operator } from '../../models/mapping/operator';
import { acceptDrops, addFileChooser } from '../file-chooser';
import { attachMenu } from '../menu/context-menu';
import type { MenuEntry } from '../menu/menu';
import type { BoxView } from './canvas/box';
import { CanvasView } from './canvas/canvas';
import { ContainerView } from './canvas/container';
import { Marks } from './canvas/marks';
import { OperatorView } from './canvas/operator';
import type { Commands } from './commands/command';
import { fileCommands, mappingCommands, viewCommands } from './commands/commands';
import { formulaCommands } from './commands/formula-commands';
import { selectionCommands } from './commands/selection-commands';
import { listenToShortcuts } from './commands/shortcuts';
import { Dialogs } from './dialogs/dialogs';
import { add } from './elements';
import { exampleCommand } from './example/command';
import { Loader } from './files/loader';
import { firstOf, readFiles } from './files/read-files';
import { OperatorHelp } from './operators/help';
import { listenToKeys } from './input/keys';
import { listenToPointers } from './input/pointers';
import { menusPart } from './menus/part';
import { FormulaView } from './panels/formula';
import { NoticeView } from './panels/notice';
import { PaletteView } from './panels/palette';
import { Placing } from './panels/placing';
import { ResultsView } from './panels/results';
import { ToolbarView } from './panels/toolbar';
import { addReview } from './review/review';
import { Connecting } from './state/connecting';
import type { Edits } from './state/edits';
import { Folds } from './state/folds';
import type { Messages } from './state/messages';
import { notesOf } from './state/notes';
import { Results } from './state/results';
import type { Samples } from './state/samples';
import { Selection } from './state/selection';

/** From these sizes on, the palette and the preview are open at first. */
const ROOMY = { width: 960, height: 600 };

type Menus = NonNullable<typeof menusPart.content>;

interface Assembly {
  edits: Edits;
  samples: Samples;
  messages: Messages;
  /** Opens the text of a saved mapping. */
  load(saved: string): void;
  /** Aborted when the editor is removed. */
  signal: AbortSignal;
}

/** Makes the editor's parts, joins them and puts them into `root`. Only this file knows them all. */
export function assemble(root: HTMLElement, assembly: Assembly): CanvasView {
  const { edits, samples, messages, load, signal } = assembly;
  const { wording } = messages;
  const { say } = wording;
  const selection = new Selection(edits);
  const connecting = new Connecting(edits, selection, messages);
  const results = new Results(samples, wording);
  const dialogs = new Dialogs(root, edits, messages);
  const { catalogue } = edits.mapping;
  const help = new OperatorHelp(catalogue, wording);

  const folds = new Folds(edits);
  const marks = new Marks(selection, connecting, results);
  const showNotes = (): void => {
    const notes = notesOf(edits.mapping);
    if (notes.size > 0 || marks.notes.size > 0) marks.showNotes(notes);
  };
  marks.listenTo(edits, 'redrawn', showNotes);
  showNotes();
  const loaderFor = (container: Container, element: Element): Loader =>
    new Loader(container, element, { edits, samples, messages, dialogs });
  const boxFor = (model: Operator): BoxView =>
    model instanceof Container
      ? new ContainerView(model, { edits, wording, selection, messages, marks, folds, loaderFor })
      : new OperatorView(model, { edits, wording, dialogs, help });
  const canvas = new CanvasView({ edits, selection, marks, folds, boxFor, label: say('canvas') });

  function openMapping(chosen: File[]): void {
    if (!edits.containersEditable) return;
    void readFiles(chosen, (files) => load(decodeText(firstOf(files))), { messages, signal });
  }
  const chooseMapping = addFileChooser(canvas.svg.node()!, {
    accept: '.json',
    onChoose: openMapping,
  });

  const placing = new Placing(canvas, edits, selection);
  const palette = new PaletteView(catalogue, { wording, help, placing });
  function makeRoom(isPanelOpen: boolean): void {
    if (isPanelOpen && palette.isOpen) palette.toggle();
    toolbar.render();
  }
  const commands: Commands = {
    ...fileCommands(edits, messages, chooseMapping),
    ...mappingCommands(edits, selection, () => autoMap()),
    ...selectionCommands(edits, selection, canvas),
    ...formulaCommands(root, selection, assembly),
    ...viewCommands(edits, canvas, palette),
    example: exampleCommand({ ...assembly, selection, canvas: canvas.el, onToggle: makeRoom }),
  };
  const toolbar = new ToolbarView(commands, messages);
  toolbar.listenTo(edits, 'redraw', toolbar.render);
  toolbar.listenTo(palette, 'toggle', toolbar.render);
  toolbar.listenTo(canvas, 'zoom', toolbar.showScale);

  const formula = new FormulaView({ edits, selection, messages, results, dialogs });
  palette.listenTo(edits.mapping, 'formulas', () => {
    help.refresh();
    palette.render();
  });
  const notice = new NoticeView(messages, () => canvas.refocus());
  const sheets = new ResultsView(results, wording, {
    askForSettings: () => dialogs.fileSettings(samples),
    chooseSample: () => (canvas.boxes[0] as ContainerView).loader.browseSample(),
    download: () => dialogs.download(samples),
    goTo: (end) => selection.goTo(end),
  });
  const autoMap = addReview(sheets, { edits, results, selection, messages }, signal);
  root.append(toolbar.el, formula.el);
  add(select(root), 'div', 'sw-middle').node()!.append(palette.el, canvas.el, notice.el);
  root.append(sheets.el);

  const editFormula = (): void => formula.focus();
  listenToPointers(canvas, { edits, selection, connecting, editFormula }, signal);
  listenToKeys(canvas, { edits, selection, connecting, dialogs, editFormula }, signal);
  listenToShortcuts(root, { commands, selection, connecting, messages }, signal);
  const entriesAt = (menus: Menus, target: Element, at: Point): MenuEntry[] =>
    new menus.CanvasMenu(canvas, say, {
      commands,
      folds,
      boxes: new menus.BoxMenus(edits, selection, dialogs),
      connectors: new menus.ConnectorMenus(connecting, selection, wording),
    }).entriesAt(target, at);
  const detachMenu = attachMenu(
    canvas.el,
    (target, at) =>
      menusPart.content
        ? entriesAt(menusPart.content, target, at)
        : menusPart.fetch().then((menus) => entriesAt(menus, target, at)),
    say('menu'),
    (error) => messages.fail(error),
  );
  const stopDrops = acceptDrops(root, openMapping);

  signal.addEventListener('abort', () => {
    detachMenu();
    stopDrops();
    results.stop();
    for (const view of [toolbar, formula, palette, notice, sheets, canvas]) view.remove();
  });

  keepMeasured(root, canvas, signal, () => {
    select(root).classed('sw-unsized', root.clientHeight === 0);
    const { offsetWidth, offsetHeight } = root;
    if (offsetHeight >= ROOMY.height) sheets.show('preview');
    if (edits.editable && offsetWidth >= ROOMY.width) palette.open();
  });
  return canvas;
}

/** Keeps the canvas measured, and calls `arrange` before that when the editor first has a width. */
function keepMeasured(
  root: HTMLElement,
  canvas: CanvasView,
  signal: AbortSignal,
  arrange: () => void,
): void {
  let isShown = false;
  let frame = 0;

  function measure(): void {
    if (!isShown && root.offsetWidth > 0) {
      isShown = true;
      arrange();
    }
    canvas.measure();
  }

  const observer = new ResizeObserver(() => {
    // An observer reports an error if what it watches changes size within its own call.
    if (isShown) measure();
    else frame = requestAnimationFrame(measure);
  });
  observer.observe(canvas.el);
  signal.addEventListener('abort', () => {
    observer.disconnect();
    cancelAnimationFrame(frame);
  });
  measure();
}
