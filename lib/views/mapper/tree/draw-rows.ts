import { select } from 'd3-selection';
import { endKey, type NodeEnd } from '../../../engine/saved';
import type { Marks } from '../canvas/marks';
import { write, type Drawn } from '../elements';
import type { Workspace } from '../workspace';
import { isList, kindMarks, kindOf, nameOf, traitsOf } from './row-text';
import { keyOf, type Row } from './rows';

const INDENT = 12;

export interface RowContext {
  workspace: Workspace;
  marks: Marks;
  endOf(row: Row): NodeEnd;
  idOf(row: Row): string;
  /** The row that the keys act on. */
  current: Row | undefined;
  /** The deepest indent that leaves room for a name. */
  deepest: number;
}

export function drawRows(list: Drawn, rows: Row[], context: RowContext): void {
  const { workspace, marks } = context;
  const { say } = workspace;
  const { node, preview } = workspace.attributes;
  list
    .selectChildren<HTMLElement, Row>()
    .data(rows, ({ path }) => keyOf(path))
    .join((enter) => {
      const line = enter
        .append<HTMLElement>('xhtml:div')
        .attr('class', 'sw-row')
        .attr('role', 'treeitem');
      for (const part of ['twisty', 'kind', 'name sw-cut', 'marks', 'value sw-cut']) {
        line.append('xhtml:span').attr('class', `sw-${part}`);
      }
      return line;
    })
    .each(function (row) {
      const end = context.endOf(row);
      const [key, name, kind] = [endKey(end), nameOf(row, say), kindOf(row)];
      const problem = marks.problems.get(key);
      const value = preview?.valueAt?.(end) ?? '';
      const traits = [...traitsOf(row, say), ...(row.wired ? [say('wired')] : [])].join(', ');
      const hint = [name, traits, value, problem && workspace.explain(problem)].filter(Boolean);
      const line = select(this)
        .attr('id', context.idOf(row))
        .attr('title', hint.join('\n'))
        .attr('aria-description', traits)
        .attr('aria-level', row.depth + 1)
        .attr('aria-posinset', row.place[0])
        .attr('aria-setsize', row.place[1])
        .attr('aria-expanded', row.open ?? null)
        .attr('aria-selected', !!node && endKey(node) === key)
        .classed('sw-current', row === context.current)
        .classed('sw-list', isList(row))
        .classed('sw-required', !!row.spot?.member?.required && !row.spot.schema.sample)
        .classed('sw-missing', !row.spot)
        .classed('sw-faulty', !row.spot || problem?.severity === 'error')
        .classed('sw-lit', marks.lit.has(key))
        .style('padding-left', `${Math.min(6 + row.depth * INDENT, context.deepest)}px`);
      line.select('.sw-kind').attr('data-kind', kind).attr('data-mark', kindMarks[kind]);
      write(line.select<Element>('.sw-name'), () => name);
      write(line.select<Element>('.sw-value'), () => value);
    });
}
