import { select } from 'd3-selection';

export type NoticeKind = 'error' | 'warning' | 'blank';

/** The message below a drawing, or in its place. There is one at a time. */
export class Notice {
  kind?: NoticeKind;
  private el?: HTMLElement;

  constructor(private readonly parent: HTMLElement) {}

  /** With `closeLabel` it has a button that closes it. */
  show(kind: NoticeKind, message: string, closeLabel?: string): HTMLElement {
    this.clear();
    const notice = select(this.parent)
      .insert('div', ':scope > :not(.sw-stage)')
      .classed(`sw-notice sw-notice-${kind}`, true)
      .attr('role', kind === 'error' ? 'alert' : 'status');
    notice.append('span').text(message);
    if (closeLabel !== undefined) {
      notice
        .append('button')
        .attr('type', 'button')
        .attr('aria-label', closeLabel)
        .text('×')
        .on('click', () => this.clear());
    }
    this.kind = kind;
    this.el = notice.node()!;
    return this.el;
  }

  clear(): void {
    this.el?.remove();
    this.el = undefined;
    this.kind = undefined;
  }
}
