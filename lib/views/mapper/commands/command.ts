// A command is what a button of the toolbar, an entry of a menu and a shortcut have in common. Its
// name is also the key of its label among the texts.

import type { MenuEntry } from '../../menu/menu';
import type { Say } from '../texts';

export interface Command {
  run(): void;
  /** Whether this editor has it at all. True by default. */
  offered?: boolean;
  /** Whether it can run now. True by default. */
  isEnabled?(): boolean;
  /** For one that opens and closes a panel, whether that is open. */
  isExpanded?(): boolean;
  /** Each is a key's name in lower case, after `mod+` for Ctrl or ⌘ and `shift+`. */
  keys?: string[];
}

export type FileCommand =
  'open' | 'save' | 'export' | 'exportJavascript' | 'exportTypes' | 'exportXslt';
export type MappingCommand = 'addSource' | 'undo' | 'redo' | 'autoMap';
export type SelectionCommand = 'selectAll' | 'cut' | 'copy' | 'paste' | 'delete';
export type FormulaCommand = 'editNamed' | 'exportWorkbook' | 'exportCsv';
export type ViewCommand = 'operators' | 'insertOperator' | 'tidy' | 'zoomOut' | 'zoomIn' | 'fit';
export type CommandName =
  FileCommand | MappingCommand | SelectionCommand | FormulaCommand | ViewCommand | 'example';
export type Commands<Name extends CommandName = CommandName> = Record<Name, Command>;

export const isOffered = ({ offered = true }: Command): boolean => offered;

export const canRun = (command: Command): boolean =>
  isOffered(command) && (command.isEnabled?.() ?? true);

/** A shortcut as a menu shows it, such as `Ctrl+Shift+Z`. */
function hintOf(shortcut: string): string {
  const isApple = /Mac|iP/.test(navigator.platform);
  const capitalised = shortcut.replace(/\b\w/g, (first) => first.toUpperCase());
  return capitalised.replace('Mod+', isApple ? '⌘' : 'Ctrl+');
}

/** Menu entries for commands, with a line between the groups. */
export function commandEntries(say: Say, commands: Commands, groups: CommandName[][]): MenuEntry[] {
  return groups.flatMap((names) => {
    const offered = names.filter((name) => isOffered(commands[name]));
    return offered.map((name, at) => {
      const command = commands[name];
      const shortcut = command.keys?.[0];
      return {
        label: say(name),
        action: command.run,
        disabled: !canRun(command),
        hint: shortcut && hintOf(shortcut),
        separated: at === 0,
      };
    });
  });
}
