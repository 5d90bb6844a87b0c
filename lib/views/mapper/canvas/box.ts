import type { Box, Point } from '../../../base/geometry';
import { endKey, type End } from '../../../engine/saved/saved';
import type { Direction } from '../../../models/mapping/anchor';
import type { Operator } from '../../../models/mapping/operator';
import { add, classesOf, setAttributes, type Drawn } from '../elements';
import { Panel } from '../panel';
import type { Terminal, Workspace } from '../workspace';
import { markKey, type Marks } from './marks';

/** An anchor as it is drawn, `y` below the top of its box. */
export interface Socket extends Terminal {
  y: number;
  wired: boolean;
  list?: boolean;
  /** Set where the anchor is a tab stop. A container's rows stand in for its anchors. */
  label?: string;
}

/** Where a connector meets a box. */
export interface Pin {
  box: BoxView;
  /** A row's index, or a port's distance from the top. */
  place: number;
  /** Whether the node is inside a row that is closed. */
  tucked?: boolean;
}

const REACH = 11;

/** The frame and the anchors that containers and operators share. Its HTML is made when first seen. */
export abstract class BoxView<Shown extends Operator = Operator> extends Panel<SVGGElement> {
  /** Where it is drawn. That is ahead of its model during a drag, and until it is first moved. */
  frame: Box = { x: 0, y: 0, width: 0, height: 0 };
  private anchors: Drawn<SVGGElement> | undefined;

  constructor(
    workspace: Workspace,
    readonly operator: Shown,
    className: string,
  ) {
    super(workspace, `sw-box ${className}`, 'svg:g');
    this.drawn.datum(this).attr('role', 'group').attr('tabindex', 0).attr('data-id', operator.id);
  }

  /** Reads the model again. */
  abstract refresh(): void;

  abstract pin(end: End, direction: Direction): Pin;

  /** The pin of a connector's end. */
  attach(end: End, direction: Direction): Pin {
    return this.pin(end, direction);
  }

  /** How far below the top of the box a pin is now. */
  abstract heightOf(pin: Pin): number;

  /** What a connector that is dropped at a point of the canvas would end at. */
  abstract terminalAt(point: Point, direction: Direction): Terminal | undefined;

  protected abstract build(body: Drawn): void;

  /** Draws what is in the box, and gives its anchors. */
  protected abstract fill(marks: Marks, view: Box): Socket[];

  focus(): void {
    this.el.focus({ preventScroll: true });
  }

  place(): void {
    setAttributes(this.el, { transform: `translate(${this.frame.x},${this.frame.y})` });
  }

  draw(marks: Marks, view: Box): void {
    const { drawn, operator, workspace } = this;
    const { width, height } = this.frame;
    if (!this.anchors) {
      add(drawn, 'rect', 'sw-shadow').attr('rx', 8).attr('y', 2);
      add(drawn, 'rect', 'sw-frame').attr('rx', 8);
      this.build(
        add(
          add(drawn, 'foreignObject', 'sw-content').attr('x', 1).attr('y', 1),
          'xhtml:div',
          'sw-body',
        ),
      );
      this.anchors = add<SVGGElement>(drawn, 'g');
    }
    this.place();
    setAttributes(this.part('shadow'), { width, height });
    setAttributes(this.part('frame'), { width, height });
    setAttributes(this.part('content'), { width: width - 2, height: height - 2 });
    drawn
      .attr('aria-label', workspace.titleOf(operator))
      .classed('sw-selected', marks.selected.has(operator))
      .classed('sw-lit', marks.lit.has(operator.id))
      .classed('sw-faulty', marks.problems.has(operator.id));
    this.drawAnchors(this.fill(marks, view), marks);
  }

  protected part(name: string): HTMLElement {
    return this.el.querySelector(`.sw-${name}`)!;
  }

  private drawAnchors(sockets: Socket[], marks: Marks): void {
    const { editable } = this.workspace;
    const pending = this.workspace.get('pending');
    const keyOf = ({ end, direction }: Terminal): string => direction + endKey(end);
    const { width } = this.frame;
    const side = this.operator.get('side');
    this.anchors!.selectChildren<SVGGElement, Socket>()
      .data(sockets, keyOf)
      .join((enter) => {
        const anchor = enter
          .append('g')
          .attr('data-side', (socket) => side ?? socket.direction)
          .attr('data-path', ({ end }) => ('path' in end ? JSON.stringify(end.path) : null))
          .attr('data-port', ({ end }) => ('port' in end ? end.port : null));
        anchor.append('circle').attr('r', REACH);
        anchor.append('circle').attr('class', 'sw-dot').attr('r', 4.5);
        if (side || !editable) return anchor;
        return anchor
          .attr('role', 'button')
          .attr('tabindex', 0)
          .attr('aria-label', ({ label }) => label!);
      })
      .each(function (socket) {
        const { end, direction, y, list, wired } = socket;
        // A transform would make each anchor a piece of its own for the compositor.
        for (const circle of this.children)
          setAttributes(circle, { cx: direction === 'output' ? width : 0, cy: y });
        setAttributes(this, {
          class: classesOf('anchor', {
            list,
            wired,
            faulty: side && marks.problems.has(markKey(end)),
            accepts: marks.accepts(socket),
            chosen: pending && keyOf(pending) === keyOf(socket),
          }),
        });
      });
  }
}
