import type { Schema } from '../../../formats/schema/schema';
import { add, addButton, openMenuAt, setAttributes, setText, type Drawn } from '../elements';
import type { Say } from '../texts';
import type { Tree } from '../tree/tree';
import { Finder } from './finder';

interface FaceActions {
  /** Called when the search or the filter has changed. */
  narrow(): void;
  /** Chooses a schema's file. Without it, an empty container invites none. */
  browse?: () => void;
}

function drawLabel(label: Drawn, text: string): void {
  setText(label.node()!, text);
  setAttributes(label.node()!, { title: text, hidden: text ? null : '' });
}

/** The HTML of a container around its rows: the title, the finder, and what it says below them. */
export class Face {
  readonly finder: Finder;
  readonly rows: Drawn;
  private readonly title: Drawn;
  private readonly format: Drawn;
  private readonly menuButton: Drawn;
  private readonly list: Drawn;
  private readonly note: Drawn;
  private readonly invitation: Drawn | undefined;

  constructor(
    body: Drawn,
    private readonly say: Say,
    { narrow, browse }: FaceActions,
  ) {
    const head = add(body, 'xhtml:div', 'sw-head');
    this.title = add(head, 'xhtml:span', 'sw-title sw-cut');
    this.format = add(head, 'xhtml:span', 'sw-format');
    add(head, 'xhtml:span', 'sw-spacer');
    const openMenu = ({ currentTarget }: Event): void => openMenuAt(currentTarget as Element);
    this.menuButton = addButton(head, '', openMenu, { icon: 'more' });
    this.finder = new Finder(body, say, narrow);
    this.list = add(body, 'xhtml:div', 'sw-tree').attr('role', 'tree').attr('tabindex', 0);
    this.rows = add(this.list, 'xhtml:div', 'sw-rows').attr('role', 'none');
    this.note = add(body, 'xhtml:div', 'sw-note sw-cut').attr('role', 'status');
    if (!browse) return;
    this.invitation = add(body, 'xhtml:div', 'sw-invitation').text(say('empty'));
    addButton(this.invitation, say('browse'), browse).classed('sw-primary', true);
  }

  /** `currentId` is the id of the row that the keys act on, if that is in the page. */
  draw(name: string, schema: Schema | undefined, tree: Tree, currentId: string | undefined): void {
    const { say } = this;
    const menuLabel = say('menuOf', { name });
    const hasRows = tree.rows.length > 0;
    drawLabel(this.title, name);
    drawLabel(this.format, schema?.format ?? '');
    drawLabel(this.note, tree.note ? say(tree.note) : '');
    setAttributes(this.menuButton.node()!, { 'aria-label': menuLabel, title: menuLabel });
    setAttributes(this.list.node()!, {
      'aria-label': name,
      'aria-activedescendant': currentId,
      hidden: hasRows ? null : '',
    });
    this.finder.draw(name, { hasSchema: !!schema });
    this.invitation?.property('hidden', !!schema || hasRows);
  }
}
