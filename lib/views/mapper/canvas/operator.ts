import { select } from 'd3-selection';
import type { Point } from '../../../base/geometry';
import { describeOperator, type OperatorInfo } from '../../../engine/operators/reference';
import type { End, PortEnd } from '../../../engine/saved/saved';
import type { Literal } from '../../../engine/program/term';
import type { Anchor, Direction } from '../../../models/mapping/anchor';
import type { Operator } from '../../../models/mapping/operator';
import { connectorsAt } from '../edits/connect';
import { editTable, readLiteral, showLiteral } from '../edits/literals';
import { add, addButton, addInput, write, type Drawn } from '../elements';
import type { Terminal, Workspace } from '../workspace';
import { BoxView, type Pin, type Socket } from './box';
import type { Marks } from './marks';

export const OPERATOR_WIDTH = 136;
const HEAD = 25;
const PORT = 22;

const hues: Record<string, string> = {
  Numbers: '#3b82f6',
  Logic: '#ec4899',
  Text: '#10b981',
  Dates: '#f59e0b',
  Aggregates: '#06b6d4',
  Finance: '#84cc16',
  Lists: '#8b5cf6',
};

export const hueOf = (family: string): string => hues[family] ?? '#8391a7';

const infoOf = ({ mapping }: Workspace, type: string): OperatorInfo =>
  describeOperator(mapping.catalogue, type);

/** `typed` is set on an input that is not wired. */
type Port = Required<Anchor['attributes']> & { typed: boolean };

/** An operator: a line for each input, where a value can be typed, and one for each output. */
export class OperatorView extends BoxView {
  private ports: Port[] = [];
  private inputCount = 0;

  constructor(workspace: Workspace, operator: Operator) {
    super(workspace, operator, 'sw-operator');
  }

  refresh(): void {
    const { connectors } = this.workspace.mapping;
    const inputs = this.operator.inputs();
    this.inputCount = inputs.length;
    this.ports = [...inputs, ...this.operator.outputs()].map(({ attributes, end }, at) => ({
      ...(attributes as Port),
      typed: at < inputs.length && connectors.findFromTarget(end).length === 0,
    }));
    Object.assign(this.frame, {
      width: OPERATOR_WIDTH,
      height: HEAD + this.ports.length * PORT + 3,
    });
  }

  pin(end: End, direction: Direction): Pin {
    const line = (end as PortEnd).port + (direction === 'output' ? this.inputCount : 0);
    return { box: this, place: HEAD + (line + 0.5) * PORT };
  }

  heightOf({ place }: Pin): number {
    return place;
  }

  /** The port on the pointer's line or, from any other line, the first that is free. */
  terminalAt({ y }: Point, direction: Direction): Terminal | undefined {
    const near = this.ports[Math.floor((y - this.frame.y - HEAD) / PORT)];
    if (near?.direction === direction) return near;
    const fitting = this.ports.filter((port) => port.direction === direction);
    const isFree = (port: Port): boolean =>
      direction === 'output' || (port.typed && this.settingOf(port) === undefined);
    return fitting.find(isFree) ?? fitting[0];
  }

  protected build(body: Drawn): void {
    const { type, family } = infoOf(this.workspace, this.operator.get('type')!);
    this.drawn.attr('data-type', type).style('--sw-hue', hueOf(family));
    add(add(body, 'xhtml:div', 'sw-head'), 'xhtml:span', 'sw-title sw-cut').text(
      this.workspace.labelOf(type),
    );
  }

  protected fill(marks: Marks): Socket[] {
    const { workspace, operator } = this;
    const { say } = workspace;
    const { type, help } = infoOf(this.workspace, operator.get('type')!);
    const problem = marks.problems.get(operator.id);

    this.drawn
      .select('.sw-head')
      .attr('title', problem ? workspace.explain(problem) : say(`help.${type}`, {}, help));
    this.drawn
      .select('.sw-body')
      .selectChildren<HTMLElement, Port>('.sw-port')
      .data(this.ports, (port) => [port.direction, port.name, port.typed].join())
      .join((enter) =>
        enter
          .append<HTMLElement>('xhtml:div')
          .each((port, at, lines) => this.buildPort(select(lines[at]!), port)),
      )
      .each((port, at, lines) => this.fillPort(select(lines[at]!), port));
    return this.ports.map((port) => ({
      ...port,
      wired: connectorsAt(workspace.mapping, port).length > 0,
      y: this.pin(port.end, port.direction).place,
      label: say(port.direction, { name: this.labelOf(port) }),
    }));
  }

  private labelOf({ name }: Port): string {
    return name
      .replace(/^(.*?)(\d*)$/, (_, stem, turn) => `${this.workspace.say(`port.${stem}`)} ${turn}`)
      .trim();
  }

  private settingOf({ name }: Port): Literal | undefined {
    return this.operator.get('settings')?.[name];
  }

  private buildPort(line: Drawn, port: Port): void {
    const { workspace, operator } = this;
    const label = this.labelOf(port);
    const set = (value: Literal | undefined): void =>
      workspace.attempt(() => workspace.mapping.setSetting(operator, port.name, value));
    line.attr('class', `sw-port${port.direction === 'output' ? ' sw-out' : ''}`);
    add(line, 'xhtml:span', 'sw-cut').attr('title', label).text(label);
    if (!port.typed) add(line, 'xhtml:span', 'sw-value sw-cut');
    else if (port.type === 'table') {
      addButton(line, '', () => editTable(workspace, label, this.settingOf(port), set));
    } else {
      const input = addInput(line, label).property('readOnly', !workspace.editable).node()!;
      const shown = (): string => showLiteral(this.settingOf(port), port.type);
      const commit = (): void => {
        if (input.value !== shown()) set(readLiteral(input.value, port.type));
        input.value = shown();
      };
      select(input)
        .on('change', commit)
        .on('keydown', ({ key, isComposing }: KeyboardEvent) => {
          if (isComposing || (key !== 'Enter' && key !== 'Escape')) return;
          if (key === 'Escape') input.value = shown();
          commit();
          this.focus();
        });
    }
  }

  private fillPort(line: Drawn, port: Port): void {
    const { mapping, say } = this.workspace;
    const setting = this.settingOf(port);
    const from = port.direction === 'output' ? port.end : connectorsAt(mapping, port)[0]?.from;
    const value = (from && this.workspace.get('preview')?.valueAt?.(from)) ?? '';
    const count = Array.isArray(setting) ? setting.length : 0;
    write(line.select<Element>('.sw-value').attr('title', value).node(), value);
    write(line.select<Element>('button span').node(), say('tableRows', { count }));
    line.select('input:not(:focus)').property('value', showLiteral(setting, port.type));
  }
}
