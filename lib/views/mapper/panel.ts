import { select } from 'd3-selection';
import { View } from '../../base/view';
import type { Drawn } from './elements';
import type { Workspace } from './workspace';

/** A part of the editor. */
export class Panel<El extends Element = HTMLElement> extends View<undefined, El> {
  protected readonly drawn: Drawn<El>;

  constructor(
    protected readonly workspace: Workspace,
    className: string,
    tagName = 'div',
  ) {
    super({ className, tagName });
    this.drawn = select(this.el);
  }
}
