import { Connector } from '../../models/mapping/connector';
import type { Clipping } from '../../models/mapping/boxes';
import type { Operator } from '../../models/mapping/operator';
import type { MenuEntry } from '../menu/menu';
import { saveFile } from '../save-file';
import type { CanvasView } from './canvas/canvas';
import { ContainerView } from './canvas/container';
import type { Workspace } from './workspace';

/** What a button, a menu entry and a shortcut have in common. */
export interface Command {
  run(): unknown;
  /** Whether this editor has it at all, and whether it can run now. */
  offered?: boolean;
  enabled?(): unknown;
  /** Each is a key's name in lower case, after `mod+` for Ctrl or ⌘ and `shift+`. */
  keys?: string[];
}

export type CommandName =
  | 'open'
  | 'save'
  | 'export'
  | 'addSource'
  | 'undo'
  | 'redo'
  | 'operators'
  | 'insertOperator'
  | 'autoMap'
  | 'tidy'
  | 'zoomOut'
  | 'zoomIn'
  | 'fit'
  | 'selectAll'
  | 'cut'
  | 'copy'
  | 'paste'
  | 'delete';
export type Commands = Record<CommandName, Command>;

const ZOOM = 1.25;
const PASTE_OFFSET = 24;

/** What was last copied, in any editor of the page, and how often it has been pasted. */
let clipboard: { clipping: Clipping; pasted: number } | undefined;

function saveJson(name: string, value: unknown): void {
  saveFile(name, new Blob([`${JSON.stringify(value, null, 2)}\n`], { type: 'application/json' }));
}

export function commandsOf(
  workspace: Workspace,
  canvas: CanvasView,
  chooseMapping: () => void,
): Commands {
  const { mapping, say, editable, containersEditable } = workspace;
  const operators = (): Operator[] =>
    workspace.selection.filter((each) => !(each instanceof Connector)) as Operator[];
  const editing = (command: Command): Command => ({ offered: editable, ...command });

  function travel(way: 'undo' | 'redo'): void {
    workspace.set({ pending: undefined, notice: undefined });
    mapping[way]();
    workspace.flush();
  }

  function copy(): void {
    const clipping = mapping.copy(operators());
    for (const copied of clipping.operators) {
      const { x, y } = canvas.viewOf({ operator: copied.id }).frame;
      Object.assign(copied, { x, y });
    }
    clipboard = { clipping, pasted: 0 };
  }

  function remove(): void {
    const connectors = workspace.selection.filter((each) => each instanceof Connector);
    workspace.attempt(() => {
      if (connectors.length > 0) mapping.disconnect(connectors);
      mapping.removeOperators(operators());
    });
  }

  function autoMap(): void {
    const made = workspace.attempt(() => mapping.autoMap());
    if (made) workspace.tell(say('autoMapped', { count: made.length }));
  }

  function paste(): void {
    const offset = PASTE_OFFSET * ++clipboard!.pasted;
    const [first, ...others] =
      workspace.attempt(() => mapping.paste(clipboard!.clipping, offset)) ?? [];
    if (!first) return;
    canvas.goTo({ operator: first.id, port: 0 });
    workspace.select([first, ...others]);
  }

  function addSource(): void {
    const source = workspace.attempt(() => mapping.addSource());
    if (source) canvas.goTo({ operator: source.id, path: [] });
  }

  function selectAll(): void {
    const boxes = canvas.boxes.filter((box) => !(box instanceof ContainerView));
    workspace.select([...boxes.map(({ operator }) => operator), ...mapping.connectors.models]);
  }

  const hasOperators = (): boolean => operators().length > 0;
  return {
    open: { run: chooseMapping, offered: containersEditable },
    save: { run: () => saveJson('mapping.json', mapping) },
    export: { run: () => saveJson('adjacency.json', mapping.toAdjacency()) },
    addSource: { run: addSource, offered: containersEditable },
    undo: editing({ run: () => travel('undo'), enabled: () => mapping.canUndo, keys: ['mod+z'] }),
    redo: editing({
      run: () => travel('redo'),
      enabled: () => mapping.canRedo,
      keys: ['mod+shift+z', 'mod+y'],
    }),
    operators: editing({ run: () => workspace.set({ palette: !workspace.get('palette') }) }),
    insertOperator: editing({ run: () => workspace.trigger('palette'), keys: ['/', 'shift+/'] }),
    autoMap: editing({
      run: autoMap,
      enabled: () => mapping.source.get('schema') && mapping.target.get('schema'),
    }),
    tidy: editing({ run: () => canvas.arrangement.tidy() }),
    zoomOut: { run: () => canvas.zoom.zoomBy(1 / ZOOM) },
    zoomIn: { run: () => canvas.zoom.zoomBy(ZOOM) },
    fit: { run: () => canvas.arrangement.fit() },
    selectAll: { run: selectAll, keys: ['mod+a'] },
    cut: editing({
      run() {
        copy();
        remove();
      },
      enabled: hasOperators,
      keys: ['mod+x'],
    }),
    copy: { run: copy, enabled: hasOperators, keys: ['mod+c'] },
    paste: editing({ run: paste, enabled: () => clipboard, keys: ['mod+v'] }),
    delete: editing({
      run: remove,
      enabled: () => workspace.selection.length,
      keys: ['delete', 'backspace'],
    }),
  };
}

export const canRun = ({ offered = true, enabled }: Command): boolean =>
  offered && (!enabled || !!enabled());

/** The command that a key press stands for. */
export function commandFor(commands: Commands, event: KeyboardEvent): Command | undefined {
  const { ctrlKey, metaKey, shiftKey, altKey, code } = event;
  // On a keyboard with no Latin letters, a shortcut goes by the key's place.
  const key = /^[^ -~]$/.test(event.key) ? code.replace('Key', '') : event.key;
  const name = `${ctrlKey || metaKey ? 'mod+' : ''}${shiftKey ? 'shift+' : ''}${key}`.toLowerCase();
  return altKey ? undefined : Object.values(commands).find(({ keys }) => keys?.includes(name));
}

/** Menu entries for commands, with a line between the groups. */
export function entriesOf(
  { say }: Workspace,
  commands: Commands,
  ...groups: CommandName[][]
): MenuEntry[] {
  const mod = /Mac|iP/.test(navigator.platform) ? '⌘' : 'Ctrl+';
  return groups.flatMap((names) =>
    names
      .filter((name) => commands[name].offered !== false)
      .map((name, at) => ({
        label: say(name),
        action: commands[name].run,
        disabled: !canRun(commands[name]),
        hint: commands[name].keys?.[0]!.replace(/\b\w/g, (first) => first.toUpperCase()).replace(
          'Mod+',
          mod,
        ),
        separated: at === 0,
      })),
  );
}
