import { saveFile } from '../../save-file';
import type { CanvasView } from '../canvas/canvas';
import { codePart } from '../files/code-part';
import type { PaletteView } from '../panels/palette';
import type { Edits } from '../state/edits';
import { nowOrWhenFetched } from '../state/fetching';
import type { Messages } from '../state/messages';
import type { Selection } from '../state/selection';
import type { Command, Commands, FileCommand, MappingCommand, ViewCommand } from './command';

const ZOOM_STEP = 1.25;

function saveJson(name: string, value: unknown): void {
  saveFile(name, new Blob([`${JSON.stringify(value, null, 2)}\n`], { type: 'application/json' }));
}

export function fileCommands(
  edits: Edits,
  messages: Messages,
  chooseMapping: () => void,
): Commands<FileCommand> {
  const { mapping } = edits;
  const saveAdjacency = (): void => saveJson('adjacency.json', mapping.toAdjacency());
  const later = (work: () => void): Command => ({
    run: () => nowOrWhenFetched(work, (error) => messages.fail(error)),
  });
  return {
    open: { run: chooseMapping, offered: edits.containersEditable },
    save: { run: () => saveJson('mapping.json', mapping) },
    export: later(saveAdjacency),
    exportJavascript: later(() => codePart.get().saveCode(mapping, 'javascript')),
    exportTypes: later(() => codePart.get().saveCode(mapping, 'types')),
    exportXslt: later(() => codePart.get().saveCode(mapping, 'xslt')),
  };
}

export function mappingCommands(
  edits: Edits,
  selection: Selection,
  autoMap: () => void,
): Commands<MappingCommand> {
  const { mapping, editable } = edits;

  function addSource(): void {
    edits.attempt(() => mapping.addSource(), {
      onDone: ({ id }) => selection.goTo({ operator: id, path: [] }),
    });
  }

  return {
    addSource: { run: addSource, offered: edits.containersEditable },
    undo: {
      run: () => edits.undo(),
      offered: editable,
      isEnabled: () => mapping.canUndo,
      keys: ['mod+z'],
    },
    redo: {
      run: () => edits.redo(),
      offered: editable,
      isEnabled: () => mapping.canRedo,
      keys: ['mod+shift+z', 'mod+y'],
    },
    autoMap: {
      run: autoMap,
      offered: editable,
      isEnabled: () => mapping.source.has('schema') && mapping.target.has('schema'),
    },
  };
}

export function viewCommands(
  { editable }: Edits,
  { zoom, arrangement }: CanvasView,
  palette: PaletteView,
): Commands<ViewCommand> {
  return {
    operators: { run: () => palette.toggle(), offered: editable, isExpanded: () => palette.isOpen },
    insertOperator: { run: () => palette.focus(), offered: editable, keys: ['/', 'shift+/'] },
    tidy: { run: () => arrangement.tidy(), offered: editable },
    zoomOut: { run: () => zoom.zoomBy(1 / ZOOM_STEP) },
    zoomIn: { run: () => zoom.zoomBy(ZOOM_STEP) },
    fit: { run: () => arrangement.fit() },
  };
}
