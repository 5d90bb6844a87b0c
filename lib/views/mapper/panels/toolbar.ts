import { MenuView } from '../../menu/menu';
import type { CanvasView } from '../canvas/canvas';
import { canRun, entriesOf, type CommandName, type Commands } from '../commands';
import { add, addButton, type Drawn, type Icon } from '../elements';
import { Panel } from '../panel';
import type { Workspace } from '../workspace';

export class ToolbarView extends Panel {
  private menu: MenuView | undefined;

  constructor(workspace: Workspace, canvas: CanvasView, commands: Commands) {
    super(workspace, 'sw-bar sw-toolbar');
    const { drawn } = this;
    const { say, root } = workspace;
    const buttons = new Map<CommandName, Drawn>();

    function addGroup(names: (CommandName & Icon)[], labelled = false): void {
      for (const name of names.filter((each) => commands[each].offered !== false)) {
        const button = addButton(
          drawn,
          say(name),
          () => canRun(commands[name]) && commands[name].run(),
          name,
          labelled,
        );
        buttons.set(name, button.attr('data-command', name));
      }
    }

    const openFileMenu = ({ currentTarget }: Event): void => {
      const { left, bottom } = (currentTarget as Element).getBoundingClientRect();
      const entries = entriesOf(workspace, commands, ['open', 'save', 'export'], ['addSource']);
      this.menu = new MenuView().open(root, entries, { x: left, y: bottom + 2 }, say('file'));
    };
    addButton(drawn, say('file'), openFileMenu, 'menu', true).attr('aria-haspopup', 'menu');
    for (const [at, names] of (
      [
        ['undo', 'redo'],
        ['operators', 'autoMap', 'tidy'],
      ] as const
    ).entries()) {
      if (workspace.editable) add(drawn, 'span', 'sw-rule');
      addGroup([...names], at > 0);
    }
    add(drawn, 'span', 'sw-spacer');
    addGroup(['zoomOut']);
    const scale = add(drawn, 'span', 'sw-zoom sw-muted').text('100%');
    addGroup(['zoomIn', 'fit']);

    // A button that is truly disabled would drop the focus, and the shortcuts with it.
    const update = (): void => {
      for (const [name, button] of buttons)
        button.attr('aria-disabled', !canRun(commands[name]) || null);
      buttons.get('operators')?.attr('aria-expanded', !!workspace.get('palette'));
    };
    update();
    this.listenTo(workspace, 'edited change:palette', update);
    this.listenTo(canvas, 'zoom', (k: number) => scale.text(`${Math.round(k * 100)}%`));
  }

  override remove(): this {
    this.menu?.remove();
    return super.remove();
  }
}
