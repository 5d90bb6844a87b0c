import { select } from 'd3-selection';
import type { DiagramTexts } from '../../models/diagram/texts';
import { addFileChooser } from '../file-chooser';

export type NoticeKind = 'error' | 'warning' | 'blank';

/** The message below a drawing, or in its place. There is one at a time. */
export class Notice {
  private el?: HTMLElement;
  kind?: NoticeKind;

  constructor(
    private readonly parent: HTMLElement,
    private readonly texts: () => DiagramTexts,
  ) {}

  /** With `choose`, it offers to load a file. */
  show(kind: NoticeKind, message: string, choose?: () => void): void {
    this.clear();
    const { load, close } = this.texts();
    const notice = select(this.parent)
      .insert('div', '.sw-debug')
      .attr('class', `sw-notice sw-notice-${kind}`)
      .attr('role', kind === 'error' ? 'alert' : 'status');
    notice.append('span').text(message);
    const button = (text: string, action: () => void): HTMLElement =>
      notice.append('button').attr('type', 'button').text(text).on('click', action).node()!;
    if (choose) button(load, choose);
    if (kind !== 'blank' && this.parent.querySelector('.sw-stage')) {
      button('×', () => this.clear()).setAttribute('aria-label', close);
    }
    this.el = notice.node()!;
    this.kind = kind;
  }

  clear(): void {
    this.el?.remove();
    this.el = this.kind = undefined;
  }
}

/** Gives the function that asks for an SVG file. Its input lies in the drawing, if there is one. */
export function svgChooser(
  el: HTMLElement,
  layer: Element | undefined,
  onChoose: (file: File) => void,
): () => void {
  select(el).selectAll('.sw-spare,.sw-file').remove();
  const parent = layer ?? select(el).append('svg').classed('sw-spare', true).node()!;
  return addFileChooser(parent, {
    accept: '.svg,.svgz,image/svg+xml',
    onChoose: ([file]) => onChoose(file!),
  });
}
