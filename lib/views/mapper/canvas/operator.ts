import { select } from 'd3-selection';
import type { Point } from '../../../base/geometry';
import type { Literal } from '../../../engine/program/term';
import type { PortEnd } from '../../../engine/saved/saved';
import type { AnchorAttributes, Direction } from '../../../models/mapping/anchor';
import type { Operator } from '../../../models/mapping/operator';
import type { Dialogs } from '../dialogs/dialogs';
import { add, addButton, addInput, setText, type Drawn } from '../elements';
import { hueOf } from '../operators/families';
import type { OperatorHelp } from '../operators/help';
import { connectorsAt, type AnchorRef } from '../state/anchors';
import { BoxView, type AnchorPlace, type BoxNeeds, type DrawnAnchor } from './box';
import { readLiteral, showLiteral } from './literals';
import type { Marks } from './marks';

export const OPERATOR_WIDTH = 136;
const HEAD_HEIGHT = 25;
const PORT_HEIGHT = 22;
const FOOT_HEIGHT = 3;

/** One line of an operator's box. */
interface Port extends AnchorAttributes {
  /** Whether a value can be typed into it, as into any input that has no connector. */
  takesTyping: boolean;
}

/** An operator: a line for each input, where a value can be typed, and one for each output. */
export class OperatorView extends BoxView {
  private readonly dialogs: Dialogs;
  private readonly help: OperatorHelp;
  private ports: Port[] = [];
  private inputCount = 0;
  /** What is wrong with it, if anything. */
  private problem: string | undefined;

  constructor(operator: Operator, needs: BoxNeeds & { dialogs: Dialogs; help: OperatorHelp }) {
    super(operator, 'sw-operator', needs);
    this.dialogs = needs.dialogs;
    this.help = needs.help;
  }

  refresh(): void {
    const inputs = this.model.inputs();
    this.inputCount = inputs.length;
    this.ports = [...inputs, ...this.model.outputs()].map(({ attributes }) => {
      const anchor = attributes as AnchorAttributes;
      return { ...anchor, takesTyping: anchor.direction === 'input' && !this.isConnected(anchor) };
    });
    this.frame.width = OPERATOR_WIDTH;
    this.frame.height = HEAD_HEIGHT + this.ports.length * PORT_HEIGHT + FOOT_HEIGHT;
  }

  placeOf({ end, direction }: AnchorRef): AnchorPlace {
    const line = (end as PortEnd).port + (direction === 'output' ? this.inputCount : 0);
    return { box: this, place: HEAD_HEIGHT + (line + 0.5) * PORT_HEIGHT };
  }

  heightOf({ place }: AnchorPlace): number {
    return place;
  }

  beyond(): 0 {
    return 0;
  }

  /** The port on the pointer's line or, from any other line, the first that is free. */
  anchorAt({ y }: Point, direction: Direction): AnchorRef | undefined {
    const onLine = this.ports[Math.floor((y - this.frame.y - HEAD_HEIGHT) / PORT_HEIGHT)];
    return onLine?.direction === direction ? onLine : this.firstFreeAnchor(direction);
  }

  /** If all are taken, the first. */
  firstFreeAnchor(direction: Direction): AnchorRef | undefined {
    const fitting = this.ports.filter((port) => port.direction === direction);
    const free = fitting.find((port) => port.takesTyping && this.settingOf(port) === undefined);
    return free ?? fitting[0];
  }

  protected build(body: Drawn): void {
    const { wording } = this;
    const type = this.model.get('type')!;
    this.drawn.attr('data-type', type).style('--sw-hue', hueOf(type));
    const head = add(body, 'xhtml:div', 'sw-head').on('pointerenter', () =>
      this.help.fetch(
        () => this.drawTooltip(),
        (reason) => head.attr('title', this.problem ?? reason),
      ),
    );
    add(head, 'xhtml:span', 'sw-title sw-cut').text(wording.labelOf(type));
  }

  protected fill(marks: Marks): DrawnAnchor[] {
    const { drawn, wording } = this;
    const problem = marks.problems.get(this.model.id);
    this.problem = problem && wording.explain(problem);
    this.drawTooltip();
    drawn
      .select('.sw-body')
      .selectChildren<HTMLElement, Port>('.sw-port')
      .data(this.ports, (port) => [port.direction, port.name, port.takesTyping].join())
      .join((enter) =>
        enter
          .append<HTMLElement>('xhtml:div')
          .each((port, at, lines) => this.buildPort(select(lines[at]!), port)),
      )
      .each((port, at, lines) => this.fillPort(select(lines[at]!), port, marks));
    return this.ports.map((port) => ({
      end: port.end,
      direction: port.direction,
      isConnected: this.isConnected(port),
      y: this.placeOf(port).place,
      label: wording.say(port.direction, { name: this.labelOf(port) }),
    }));
  }

  private drawTooltip(): void {
    const tooltip = this.problem ?? this.help.textOf(this.model.get('type')!);
    this.drawn.select('.sw-head').attr('title', tooltip);
  }

  private isConnected(anchor: AnchorRef): boolean {
    return connectorsAt(this.edits.mapping, anchor).length > 0;
  }

  /** An input that repeats has a number after its name, as in `value2`. */
  private labelOf({ name }: Port): string {
    const stem = name.replace(/\d+$/, '');
    const number = name.slice(stem.length);
    return `${this.wording.say(`port.${stem}`)} ${number}`.trim();
  }

  private settingOf({ name }: Port): Literal | undefined {
    return this.model.get('settings')?.[name];
  }

  private setSetting({ name }: Port, value: Literal | undefined): void {
    const { edits } = this;
    edits.attempt(() => edits.mapping.setSetting(this.model, name, value));
  }

  private buildPort(line: Drawn, port: Port): void {
    const label = this.labelOf(port);
    line.classed('sw-port', true).classed('sw-out', port.direction === 'output');
    add(line, 'xhtml:span', 'sw-cut').attr('title', label).text(label);
    if (!port.takesTyping) add(line, 'xhtml:span', 'sw-value sw-cut');
    else if (port.type === 'table') addButton(line, '', () => this.editTable(port));
    else this.buildInput(line, port);
  }

  private editTable(port: Port): void {
    const table = this.settingOf(port);
    this.dialogs.lookupTable(this.labelOf(port), table, (rows) => this.setSetting(port, rows));
  }

  private buildInput(line: Drawn, port: Port): void {
    const field = addInput(line, this.labelOf(port)).property('readOnly', !this.edits.editable);
    const input = field.node()!;
    const shown = (): string => showLiteral(this.settingOf(port), port.type);
    const commit = (): void => {
      if (input.value !== shown()) this.setSetting(port, readLiteral(input.value, port.type));
      input.value = shown();
    };
    field.on('change', commit).on('keydown', ({ key, isComposing }: KeyboardEvent) => {
      if (isComposing || (key !== 'Enter' && key !== 'Escape')) return;
      if (key === 'Escape') input.value = shown();
      else commit();
      this.focus();
    });
  }

  private fillPort(line: Drawn, port: Port, marks: Marks): void {
    const setting = this.settingOf(port);
    if (!port.takesTyping) {
      const value = this.valueAt(port, marks);
      setText(line.select<Element>('.sw-value').attr('title', value).node()!, value);
    } else if (port.type === 'table') {
      const count = Array.isArray(setting) ? setting.length : 0;
      setText(
        line.select<Element>('button span').node()!,
        this.wording.say('tableRows', { count }),
      );
    } else line.select('input:not(:focus)').property('value', showLiteral(setting, port.type));
  }

  /** An input shows the values of the output that feeds it. */
  private valueAt(port: Port, marks: Marks): string {
    if (port.direction === 'output') return marks.valueAt(port.end);
    const [connector] = connectorsAt(this.edits.mapping, port);
    return connector ? marks.valueAt(connector.from) : '';
  }
}
