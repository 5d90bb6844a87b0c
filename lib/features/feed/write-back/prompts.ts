import { select, type Selection } from 'd3-selection';
import type { Field } from '../../../models/diagram/field';
import type { Fields } from '../../../models/diagram/fields';
import { say } from '../texts';

type Box = Selection<HTMLDivElement, unknown, null, undefined>;

/** Questions and failures beneath a diagram, at most one for each field. */
export class Prompts {
  private holder?: Box;
  private readonly closers = new Map<Field, () => void>();

  constructor(
    private readonly host: HTMLElement,
    private readonly fields: Fields,
  ) {}

  /** `answer` is not called if the question is withdrawn. */
  ask(field: Field, question: string, answer: (isAgreed: boolean) => void): void {
    const box = this.open(field, question, 'warning');
    const choose = (isAgreed: boolean): void => {
      this.close(field);
      answer(isAgreed);
    };
    box.attr('role', 'alertdialog').attr('aria-label', question);
    box.on('keydown', ({ key }: KeyboardEvent) => key === 'Escape' && choose(false));
    addButton(box, say(this.fields, 'yes'), () => choose(true));
    // A second press of Enter must not agree unread.
    addButton(box, say(this.fields, 'no'), () => choose(false)).focus();
  }

  tell(field: Field, failure: string): void {
    const box = this.open(field, failure, 'error').attr('role', 'alert');
    addButton(box, this.fields.language.texts.close, () => this.close(field));
  }

  close(field: Field): void {
    this.closers.get(field)?.();
    this.closers.delete(field);
  }

  remove(): void {
    this.holder?.remove();
  }

  private open(field: Field, text: string, kind: string): Box {
    this.close(field);
    const root = this.host.getRootNode() as Document;
    const focused = root.activeElement as HTMLElement | null;
    this.holder ??= select(this.host).append('div').classed('sw-prompts', true);
    const box = this.holder.append('div').attr('class', `sw-notice sw-notice-${kind}`);
    box.append('span').text(text);
    this.closers.set(field, () => {
      if (box.node()!.contains(root.activeElement)) focused?.focus({ preventScroll: true });
      box.remove();
    });
    return box;
  }
}

function addButton(box: Box, label: string, action: () => void): HTMLButtonElement {
  return box.append('button').attr('type', 'button').text(label).on('click', action).node()!;
}
