import { select } from 'd3-selection';
import { endKey, type NodeEnd } from '../../../engine/saved/saved';
import type { Marks } from '../canvas/marks';
import { classesOf, setAttributes, write, type Drawn } from '../elements';
import type { Workspace } from '../workspace';
import { isList, isRequired, kindMarks, kindOf, nameOf, traitsOf } from './row-text';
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
  const selectedKey = node && endKey(node);
  list
    .selectChildren<HTMLElement, Row>()
    .data(rows, ({ path }) => keyOf(path))
    .join((enter) => enter.append<HTMLElement>('xhtml:div').attr('role', 'treeitem'))
    .each(function (row) {
      const end = context.endOf(row);
      const [key, name, kind] = [endKey(end), nameOf(row, say), kindOf(row)];
      const problem = marks.problems.get(key);
      const value = preview?.valueAt?.(end) ?? '';
      const traits = [...traitsOf(row, say), ...(row.wired ? [say('wired')] : [])].join(', ');
      const hint = [name, traits, value, problem && workspace.explain(problem)].filter(Boolean);
      const [list, required] = [isList(row), isRequired(row)];
      setAttributes(this, {
        id: context.idOf(row),
        title: hint.join('\n'),
        class: classesOf('row', {
          list,
          required,
          current: row === context.current,
          missing: !row.spot,
          faulty: !row.spot || problem?.severity === 'error',
          lit: marks.lit.has(key),
        }),
        'data-kind': kind,
        'data-mark': kindMarks[kind],
        'aria-description': traits,
        'aria-level': row.depth + 1,
        'aria-posinset': row.place,
        'aria-setsize': row.siblings,
        'aria-expanded': row.open,
        'aria-selected': key === selectedKey,
      });
      this.style.paddingLeft = `${Math.min(22 + row.depth * INDENT, context.deepest)}px`;
      // Most rows need only their name.
      const parts = [
        row.open !== undefined && ['sw-twisty', ''],
        ['sw-name sw-cut', name],
        (list || required) && ['sw-marks', ''],
        value && ['sw-value sw-cut', value],
      ].filter(Boolean) as [string, string][];
      select(this)
        .selectChildren<Element, [string, string]>()
        .data(parts, ([className]) => className)
        .join((enter) => enter.append('span').attr('class', ([className]) => className))
        .each(function ([, text]) {
          write(this, text);
        });
    });
}
