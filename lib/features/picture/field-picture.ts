import { lastOf } from '../../base/built-ins';
import type { Field } from '../../models/diagram/field';
import { inertHtml } from '../../drawing/isolate/html';
import type { Parent } from '../../views/diagram/fields/control';
import { outputText } from '../../views/diagram/fields/outputs';
import { fontSizeFor, transformOf, type Frame } from '../../drawing/anatomy/frame';

const PADDING = 6;
const LEADING = 1.3;

/** The part of a control's computed style that its picture takes on. */
export type Look = Record<(typeof LOOK)[number], string>;

const LOOK = [
  'backgroundColor',
  'borderTopColor',
  'borderTopWidth',
  'color',
  'fontFamily',
  'fontWeight',
  'textAlign',
] as const;

export function lookOf(control: Element): Look {
  const style = getComputedStyle(control);
  return Object.fromEntries(LOOK.map((name) => [name, style[name]])) as Look;
}

/** Draws a field as plain SVG: a box, and its value as text. */
export function drawField(parent: Parent, field: Field, frame: Frame, look: Look): void {
  const { width, height } = frame;
  const { name, control, value } = field.attributes;
  const size = fontSizeFor(frame);
  const border = parseFloat(look.borderTopWidth) || 0;
  const box = parent
    .append('g')
    .attr('data-field-name', name)
    .attr('transform', transformOf(frame))
    .append('svg')
    .attr('width', width)
    .attr('height', height);
  const [fill, stroke] = [
    control === 'color' ? String(value) : look.backgroundColor,
    look.borderTopColor,
  ];
  box
    .append('rect')
    .attr('width', width)
    .attr('height', height)
    .attr('rx', 4)
    .attr('style', `fill:${fill};stroke:${stroke};stroke-width:${2 * border}`);

  const font = `${look.fontWeight} ${size}px ${look.fontFamily}`;
  const text = textOf(field);
  const wraps = control === 'html' || control === 'textarea';
  const lines = wraps ? wrap(text, font, width - 2 * PADDING) : [text];
  const align = control === 'checkbox' ? 'center' : look.textAlign.replace('end', 'right');
  const [x, anchor] = { center: [width / 2, 'middle'], right: [width - PADDING, 'end'] }[align] ?? [
    PADDING,
    'start',
  ];
  lines.forEach((line, index) => {
    box
      .append('text')
      .attr('x', x!)
      .attr('y', wraps ? PADDING + size * (LEADING * index + 1) : height / 2 + size * 0.35)
      .attr('style', `font:${font};fill:${look.color};stroke:none;text-anchor:${anchor}`)
      .text(line);
  });
}

function textOf(field: Field): string {
  const { type, control, value } = field.attributes;
  if (type === 'input' && control === 'checkbox') return value ? '✓' : '';
  if (control === 'color' || (type === 'input' && !field.text())) return '';
  if (control !== 'html') return outputText(field);
  const html = inertHtml(outputText(field).replace(/\s+/g, ' '));
  for (const block of html.querySelectorAll('p,div,br,li,tr,h1,h2,h3,h4,h5,h6')) block.after('\n');
  return html.textContent.replace(/\s*\n\s*/g, '\n').trim();
}

function wrap(text: string, font: string, width: number): string[] {
  const ruler = Object.assign(document.createElement('canvas').getContext('2d')!, { font });
  return text.split('\n').flatMap((paragraph) => {
    const lines = [''];
    for (const word of paragraph.match(/[^ ]* |[^ ]+/g) ?? []) {
      const longer = lastOf(lines) + word;
      if (lastOf(lines) && ruler.measureText(longer.trimEnd()).width > width) lines.push(word);
      else lines[lines.length - 1] = longer;
    }
    return lines;
  });
}
