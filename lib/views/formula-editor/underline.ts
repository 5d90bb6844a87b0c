import { select } from 'd3-selection';
import type { Span } from './caret';
import { float, type FormulaInput, isOnDark, moveTo } from './floating';

const copiedStyles = [
  'font-family',
  'font-size',
  'font-style',
  'font-weight',
  'letter-spacing',
  'line-height',
  'padding-top',
  'padding-right',
  'padding-bottom',
  'padding-left',
  'tab-size',
  'text-align',
];

/** Marks a stretch of an input's text. An input cannot, so an unseen copy of its text lies on it. */
export class Underline {
  private readonly el: HTMLElement;

  constructor(private readonly input: FormulaInput) {
    this.el = input.ownerDocument.createElement('div');
    select(this.el)
      .attr('class', 'sw-fx-underline')
      .attr('aria-hidden', true)
      .classed('sw-fx-wraps', input.localName === 'textarea');
  }

  show({ start, end }: Span): void {
    const { el, input } = this;
    const { value } = input;
    el.textContent = '';
    const line = select(el).classed('sw-fx-dark', isOnDark(input)).append('div');
    line.append('span').text(value.slice(0, start));
    line.append('mark').text(value.slice(start, end));
    line.append('span').text(value.slice(end));
    const style = getComputedStyle(input);
    for (const name of copiedStyles) el.style.setProperty(name, style.getPropertyValue(name));
    float(el, input);
    this.place();
  }

  place(): void {
    const { el, input } = this;
    if (!el.isConnected) return;
    const { left, top } = input.getBoundingClientRect();
    el.style.width = `${input.clientWidth}px`;
    el.style.height = `${input.clientHeight}px`;
    moveTo(el, left + input.clientLeft, top + input.clientTop);
    const line = el.firstElementChild as HTMLElement;
    line.style.transform = `translate(${-input.scrollLeft}px, ${-input.scrollTop}px)`;
  }

  hide(): void {
    this.el.remove();
  }
}
