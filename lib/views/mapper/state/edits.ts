import { Model } from '../../../base/model';
import type { NodeEnd } from '../../../engine/saved/saved';
import type { Container } from '../../../models/mapping/container';
import type { EditOptions } from '../../../models/mapping/history';
import type { Mapping } from '../../../models/mapping/mapping';
import type { MapperOptions } from '../options';
import { nowOrWhenFetched } from './fetching';
import type { Messages } from './messages';

type Permissions = Pick<MapperOptions, 'readOnly' | 'fixedSchemas'>;

interface AttemptOptions<Result> extends EditOptions {
  /** Gets what the change gave, once the step is made and drawn. */
  onDone?(result: Result): void;
}

/**
 * The editor's way to change its mapping, and what it is allowed to change. It triggers `step` for
 * each edit, undo or redo made through it. It triggers `redraw` and then `redrawn` when the mapping
 * needs drawing again, whoever has changed it. What a listener to `edited` changes is part of the step.
 */
export class Edits extends Model {
  readonly editable: boolean;
  /** Whether containers can be added, renamed, removed, or replaced by opening a file. */
  readonly containersEditable: boolean;
  private readonly fixedSchemas: boolean | string[];
  private isStale = false;
  private isStopped = false;

  constructor(
    readonly mapping: Mapping,
    readonly messages: Messages,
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

  /** What is too deep to print, or goes round in a circle, is among the problems instead. */
  shownFormula(node: NodeEnd): string {
    try {
      return this.mapping.formulaOf(node);
    } catch {
      return '…';
    }
  }

  /** Makes one undo step. What goes wrong is thrown. */
  edit<Result>(change: () => Result, options?: EditOptions): Result {
    const result = this.mapping.edit(() => {
      const made = change();
      this.trigger('edited');
      return made;
    }, options);
    this.announceStep();
    this.flush();
    return result;
  }

  /** Makes one undo step, or tells why not. It waits if the step needs code that is not fetched. */
  attempt<Result>(change: () => Result, { onDone, merge }: AttemptOptions<Result> = {}): void {
    const work = (): void => {
      if (!this.editable || this.isStopped) return;
      const result = this.edit(change, { merge });
      onDone?.(result);
    };
    nowOrWhenFetched(work, (error) => this.messages.fail(error));
  }

  stop(): void {
    this.isStopped = true;
    this.stopListening();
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
