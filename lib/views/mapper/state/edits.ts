import { Model } from '../../../base/model';
import type { Container } from '../../../models/mapping/container';
import type { EditOptions } from '../../../models/mapping/history';
import type { Mapping } from '../../../models/mapping/mapping';
import type { MapperOptions } from '../options';
import type { Messages } from './messages';

type Permissions = Pick<MapperOptions, 'readOnly' | 'fixedSchemas'>;

/**
 * The editor's way to change its mapping, and what it is allowed to change. It triggers `step` for
 * each edit, undo or redo made through it. It triggers `redraw` and then `redrawn` when the mapping
 * needs drawing again, whoever has changed it.
 */
export class Edits extends Model {
  readonly editable: boolean;
  /** Whether containers can be added, renamed, removed, or replaced by opening a file. */
  readonly containersEditable: boolean;
  private readonly fixedSchemas: boolean | string[];
  private isStale = false;

  constructor(
    readonly mapping: Mapping,
    private readonly messages: Messages,
    { readOnly, fixedSchemas = false }: Permissions,
  ) {
    super();
    this.editable = !readOnly;
    this.containersEditable = !readOnly && !fixedSchemas;
    this.fixedSchemas = fixedSchemas;
    this.listenTo(mapping, 'change', this.drawSoon);
    this.listenTo(mapping.operators, 'change:expanded change:collapsed', this.drawSoon);
  }

  /** Whether a container's schema can be loaded and edited. */
  isSchemaEditable(container: Container): boolean {
    const { fixedSchemas } = this;
    const name = container.get('name')!;
    const isFixed = Array.isArray(fixedSchemas) ? fixedSchemas.includes(name) : fixedSchemas;
    return this.editable && !isFixed;
  }

  /** Makes one undo step. What goes wrong is thrown. */
  edit<Result>(change: () => Result, options?: EditOptions): Result {
    const result = this.mapping.edit(change, options);
    this.announceStep();
    this.flush();
    return result;
  }

  /** Makes one undo step, or tells why not. */
  attempt<Result>(change: () => Result, options?: EditOptions): Result | undefined {
    if (!this.editable) return undefined;
    try {
      return this.edit(change, options);
    } catch (error) {
      this.messages.fail(error);
      return undefined;
    }
  }

  undo(): void {
    this.announceStep();
    this.mapping.undo();
    this.flush();
  }

  redo(): void {
    this.announceStep();
    this.mapping.redo();
    this.flush();
  }

  /** Leaves nothing to undo. */
  startAfresh(): void {
    this.mapping.forgetSteps();
    this.drawSoon();
    this.flush();
  }

  /** Draws the changes so far. A program's many changes in a row are otherwise drawn once. */
  flush(): void {
    if (!this.isStale) return;
    this.isStale = false;
    this.trigger('redraw');
    this.trigger('redrawn');
  }

  private announceStep(): void {
    this.messages.dismiss();
    this.trigger('step');
  }

  private drawSoon(): void {
    if (!this.isStale) queueMicrotask(() => this.flush());
    this.isStale = true;
  }
}
