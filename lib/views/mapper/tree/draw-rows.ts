import { select } from 'd3-selection';
import { endKey, type NodeEnd } from '../../../engine/saved/saved';
import type { Node } from '../../../models/mapping/container';
import type { Marks } from '../canvas/marks';
import { setAttributes, setText, type Drawn } from '../elements';
import type { Wording } from '../state/wording';
import { isAlternative, isList, isRequired, kindOf, markOf, nameOf, traitsOf } from './row-text';
import { pathKey, type Row } from './rows';

/** The room for the twisty of a row at the top, and what each level adds. */
const FIRST_INDENT = 22;
const INDENT = 12;

interface RowContext {
  wording: Wording;
  marks: Marks;
  modelOf(row: Row): Node | undefined;
  /** The formula on the row's chip, if it has one. */
  formulaOf(row: Row): string | undefined;
  endOf(row: Row): NodeEnd;
  idOf(row: Row): string;
  /** The row that the keys act on. */
  current: Row | undefined;
  deepestIndent: number;
}

interface Span {
  className: string;
  text: string;
}

type Texts = Record<'name' | 'value' | 'note', string>;

/** A row has only the spans that it needs, which is mostly its name alone. */
function spansOf(row: Row, node: Node | undefined, { name, value, note }: Texts): Span[] {
  const spans: Span[] = [];
  if (row.isOpen !== undefined) spans.push({ className: 'sw-twisty', text: '' });
  spans.push({ className: 'sw-name sw-cut', text: name });
  const hasMarks = isList(node) || isRequired(node) || isAlternative(node);
  if (hasMarks) spans.push({ className: 'sw-marks', text: '' });
  if (note) spans.push({ className: 'sw-noted', text: '' });
  if (value) spans.push({ className: 'sw-value sw-cut', text: value });
  return spans;
}

function drawRow(element: HTMLElement, row: Row, context: RowContext): void {
  const { wording, marks } = context;
  const node = context.modelOf(row);
  const end = context.endOf(row);
  const key = endKey(end);
  const name = nameOf(row, node, wording.say);
  const traits = traitsOf(row, node, wording.say).join(', ');
  const value = marks.valueAt(end);
  const problem = marks.problems.get(key);
  const description = node?.get('description');
  const note = marks.notes.get(key) ?? '';
  const tooltip = [name, traits, description, note, value, problem && wording.explain(problem)];
  const indent = Math.min(FIRST_INDENT + row.depth * INDENT, context.deepestIndent);

  setAttributes(element, {
    id: context.idOf(row),
    title: tooltip.filter(Boolean).join('\n'),
    'data-kind': kindOf(node),
    'data-mark': markOf(node),
    'aria-description': [traits, context.formulaOf(row), description, note]
      .filter(Boolean)
      .join('. '),
    'aria-level': row.depth + 1,
    'aria-posinset': row.position,
    'aria-setsize': row.siblings,
    'aria-expanded': row.isOpen,
    'aria-selected': marks.isSelectedNode(end),
  });
  select(element)
    .classed('sw-list', isList(node))
    .classed('sw-required', isRequired(node))
    .classed('sw-alternative', isAlternative(node))
    .classed('sw-current', row === context.current)
    .classed('sw-missing', !node)
    .classed('sw-faulty', !node || problem?.severity === 'error')
    .classed('sw-lit', marks.lit.has(key))
    .style('padding-left', `${indent}px`)
    .selectChildren<Element, Span>()
    .data(spansOf(row, node, { name, value, note }), ({ className }) => className)
    .join((enter) => enter.append('span').attr('class', ({ className }) => className))
    .each(function ({ text }) {
      setText(this, text);
    });
}

export function drawRows(list: Drawn, rows: Row[], context: RowContext): void {
  list
    .selectChildren<HTMLElement, Row>()
    .data(rows, ({ path }) => pathKey(path))
    .join((enter) =>
      enter.append<HTMLElement>('xhtml:div').classed('sw-row', true).attr('role', 'treeitem'),
    )
    .each(function (row) {
      drawRow(this, row, context);
    });
}
