import { select } from 'd3-selection';
import { lastOf } from '../../base/built-ins';
import { fontSizeFor, transformOf } from '../../drawing/anatomy/frame';
import { inertHtml } from '../../drawing/isolate/html';
import type { Field } from '../../models/diagram/field';
import { outputText } from '../../models/diagram/output-text';
import type { FieldBox } from '../../views/diagram/feature';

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
export function drawField(parent: Element, { field, frame }: FieldBox, look: Look): void {
  const { width, height } = frame;
  const { name, control, value } = field.attributes;
  const size = fontSizeFor(frame);
  const border = parseFloat(look.borderTopWidth) || 0;
  const box = select(parent)
    .append('g')
    .attr('data-field-name', name)
    .attr('transform', transformOf(frame))
    .append('svg')
    .attr('width', width)
    .attr('height', height);
  const fill = control === 'color' ? String(value) : look.backgroundColor;
  box
    .append('rect')
    .attr('width', width)
    .attr('height', height)
    .attr('rx', 4)
    .style('fill', fill)
    .style('stroke', look.borderTopColor)
    // The outer half of the stroke is cut off.
    .style('stroke-width', 2 * border);

  const font = `${look.fontWeight} ${size}px ${look.fontFamily}`;
  const text = textOf(field);
  const wraps = control === 'html' || control === 'textarea';
  const lines = wraps ? wrap(text, font, width - 2 * PADDING) : [text];
  const { x, textAnchor } = alignment(control === 'checkbox' ? 'center' : look.textAlign, width);
  lines.forEach((line, index) => {
    box
      .append('text')
      .attr('x', x)
      .attr('y', wraps ? PADDING + size * (LEADING * index + 1) : height / 2 + size * 0.35)
      .style('font', font)
      .style('fill', look.color)
      .style('stroke', 'none')
      .style('text-anchor', textAnchor)
      .text(line);
  });
}

function alignment(textAlign: string, width: number): { x: number; textAnchor: string } {
  if (textAlign === 'center') return { x: width / 2, textAnchor: 'middle' };
  if (textAlign === 'right' || textAlign === 'end')
    return { x: width - PADDING, textAnchor: 'end' };
  return { x: PADDING, textAnchor: 'start' };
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
  const ruler = document.createElement('canvas').getContext('2d')!;
  ruler.font = font;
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
