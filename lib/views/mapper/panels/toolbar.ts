import { select } from 'd3-selection';
import { View } from '../../../base/view';
import type { MenuView } from '../../menu/menu';
import { menuPart } from '../../menu/part';
import { canRun, commandEntries, isOffered } from '../commands/command';
import type { CommandName, Commands } from '../commands/command';
import { add, addButton, editorOf, type Drawn, type Icon } from '../elements';
import { nowOrWhenFetched } from '../state/fetching';
import type { Messages } from '../state/messages';
import type { Say } from '../texts';

/** A command that has an icon of its name. */
type Tool = CommandName & Icon;

const FILE_MENU: CommandName[][] = [
  ['open', 'save'],
  ['export', 'exportWorkbook', 'exportCsv'],
  ['exportJavascript', 'exportTypes', 'exportXslt'],
  ['addSource'],
];

/** The File menu, and a button for each common command. */
export class ToolbarView extends View {
  private readonly bar = select(this.el);
  private readonly buttons = new Map<Tool, Drawn>();
  private readonly say: Say;
  private readonly scale: Drawn;
  private menu: MenuView | undefined;

  constructor(
    private readonly commands: Commands,
    private readonly messages: Messages,
  ) {
    super({ className: 'sw-bar sw-toolbar' });
    const { bar } = this;
    const { say } = messages.wording;
    this.say = say;
    const openMenu = ({ currentTarget }: Event): void =>
      nowOrWhenFetched(
        () => this.openMenu(currentTarget as Element),
        (error) => messages.fail(error),
      );
    const file = addButton(bar, say('file'), openMenu, { icon: 'menu', showsLabel: true });
    file.attr('aria-haspopup', 'menu');
    this.addGroup(['undo', 'redo']);
    this.addGroup(['operators', 'autoMap', 'example', 'tidy'], { showsLabel: true });
    add(bar, 'span', 'sw-spacer');
    this.addTool('zoomOut');
    this.scale = add(bar, 'span', 'sw-zoom sw-muted');
    this.addTool('zoomIn');
    this.addTool('fit');
    this.showScale(1);
    this.render();
  }

  override render(): this {
    for (const [name, button] of this.buttons) {
      const command = this.commands[name];
      // A button that is truly disabled would drop the focus, and the shortcuts with it.
      button.attr('aria-disabled', canRun(command) ? null : true);
      button.attr('aria-expanded', command.isExpanded?.() ?? null);
    }
    return this;
  }

  showScale(scale: number): void {
    this.scale.text(`${Math.round(scale * 100)}%`);
  }

  override remove(): this {
    this.menu?.remove();
    return super.remove();
  }

  private addGroup(names: Tool[], look?: { showsLabel: boolean }): void {
    const offered = names.filter((name) => isOffered(this.commands[name]));
    if (offered.length > 0) add(this.bar, 'span', 'sw-rule');
    for (const name of offered) this.addTool(name, look);
  }

  private addTool(name: Tool, look?: { showsLabel: boolean }): void {
    const command = this.commands[name];
    const run = (): void => {
      if (canRun(command)) command.run();
    };
    const button = addButton(this.bar, this.say(name), run, { icon: name, ...look });
    this.buttons.set(name, button.attr('data-command', name));
  }

  private openMenu(button: Element): void {
    const { MenuView } = menuPart.get('The menu');
    if (!button.isConnected) return;
    const { left, bottom } = button.getBoundingClientRect();
    const entries = commandEntries(this.say, this.commands, FILE_MENU);
    const below = { x: left, y: bottom + 2 };
    this.menu?.remove();
    this.menu = new MenuView().open(editorOf(button)!, entries, below, this.say('file'));
  }
}
