import { select } from 'd3-selection';
import type { Box, Point } from '../../../base/geometry';
import { View } from '../../../base/view';
import type { Direction } from '../../../models/mapping/anchor';
import type { Operator } from '../../../models/mapping/operator';
import { add, setAttributes, type Drawn } from '../elements';
import { anchorKey, type AnchorRef } from '../state/anchors';
import type { Edits } from '../state/edits';
import type { Wording } from '../state/wording';
import { markKey, type Marks } from './marks';

/** An anchor as it is drawn, `y` below the top of its box. */
export interface DrawnAnchor extends AnchorRef {
  y: number;
  isConnected: boolean;
  isList?: boolean;
  /** Set where the anchor is a tab stop. A container's rows stand in for its anchors. */
  label?: string;
}

/** Where an anchor is on its box. It stays true while the box moves or scrolls. */
export interface AnchorPlace {
  box: BoxView;
  /** A row's index, or a port's distance from the top. */
  place: number;
  /** Whether the node is inside a row that is closed. */
  isTucked?: boolean;
}

export interface BoxNeeds {
  edits: Edits;
  wording: Wording;
}

/** The radius of an anchor's dot, and of the area around it that takes a press. */
const DOT = 4.5;
const REACH = 11;
const CORNER = 8;

/** The frame and the anchors that containers and operators share. Its HTML is made when first seen. */
export abstract class BoxView<Shown extends Operator = Operator> extends View<Shown, SVGGElement> {
  /** Where it is drawn. That is ahead of its model during a drag, and until it is first moved. */
  frame: Box = { x: 0, y: 0, width: 0, height: 0 };
  /** How much of the canvas to its left is kept for chips. */
  lane = 0;
  protected readonly drawn: Drawn<SVGGElement> = select(this.el);
  protected readonly edits: Edits;
  protected readonly wording: Wording;
  private anchorLayer: Drawn<SVGGElement> | undefined;

  constructor(model: Shown, className: string, { edits, wording }: BoxNeeds) {
    super({ model, className: `sw-box ${className}`, tagName: 'svg:g' } as object);
    this.edits = edits;
    this.wording = wording;
    this.drawn.datum(this).attr('role', 'group').attr('tabindex', 0).attr('data-id', model.id);
  }

  /** Reads the model again. */
  abstract refresh(): void;

  abstract placeOf(anchor: AnchorRef): AnchorPlace;

  /** As `placeOf`, for an anchor that has a connector. */
  attach(anchor: AnchorRef): AnchorPlace {
    return this.placeOf(anchor);
  }

  /** How far below the top of the box a place is now. */
  abstract heightOf(place: AnchorPlace): number;

  /** Whether a place is scrolled out above, -1, or below, 1. */
  abstract beyond(place: AnchorPlace): -1 | 0 | 1;

  /** What a connector that is dropped at a point of the canvas would end at. */
  abstract anchorAt(point: Point, direction: Direction): AnchorRef | undefined;

  /** Makes what is in the box, once. */
  protected abstract build(body: Drawn): void;

  /** Brings what is in the box up to date, and gives its anchors. `view` is what can be seen. */
  protected abstract fill(marks: Marks, view: Box): DrawnAnchor[];

  focus(): void {
    this.el.focus({ preventScroll: true });
  }

  /** Moves the element to its frame. */
  place(): void {
    setAttributes(this.el, { transform: `translate(${this.frame.x},${this.frame.y})` });
  }

  draw(marks: Marks, view: Box): void {
    const { model } = this;
    const { width, height } = this.frame;
    if (!this.anchorLayer) this.buildFrame();
    this.place();
    setAttributes(this.part('.sw-shadow'), { width, height });
    setAttributes(this.part('.sw-frame'), { width, height });
    setAttributes(this.part('.sw-content'), { width: width - 2, height: height - 2 });
    this.drawn
      .attr('aria-label', this.wording.titleOf(model))
      .classed('sw-selected', marks.selected.has(model))
      .classed('sw-lit', marks.lit.has(model.id))
      .classed('sw-faulty', marks.problems.has(model.id));
    this.drawAnchors(this.fill(marks, view), marks);
  }

  protected part(selector: string): HTMLElement {
    return this.el.querySelector(selector)!;
  }

  private buildFrame(): void {
    const { drawn } = this;
    add(drawn, 'rect', 'sw-shadow').attr('rx', CORNER).attr('y', 2);
    add(drawn, 'rect', 'sw-frame').attr('rx', CORNER);
    const content = add(drawn, 'foreignObject', 'sw-content').attr('x', 1).attr('y', 1);
    this.build(add(content, 'xhtml:div', 'sw-body'));
    this.anchorLayer = add<SVGGElement>(drawn, 'g');
  }

  private drawAnchors(anchors: DrawnAnchor[], marks: Marks): void {
    const { width } = this.frame;
    this.anchorLayer!.selectChildren<SVGGElement, DrawnAnchor>()
      .data(anchors, anchorKey)
      .join((enter) =>
        enter.append('g').each((anchor, at, all) => this.buildAnchor(all[at]!, anchor)),
      )
      .classed('sw-list', ({ isList }) => !!isList)
      .classed('sw-wired', ({ isConnected }) => isConnected)
      .classed('sw-faulty', ({ end }) => 'path' in end && marks.problems.has(markKey(end)))
      .classed('sw-accepts', (anchor) => marks.accepts(anchor))
      .classed('sw-chosen', (anchor) => marks.isChosen(anchor))
      .each(function ({ direction, y }) {
        // A transform would make each anchor a piece of its own for the compositor.
        const centre = { cx: direction === 'output' ? width : 0, cy: y };
        for (const circle of this.children) setAttributes(circle, centre);
      });
  }

  private buildAnchor(element: SVGGElement, { end, direction, label }: DrawnAnchor): void {
    const anchor = select(element)
      .classed('sw-anchor', true)
      .attr('data-side', this.model.get('side') ?? direction);
    if ('path' in end) anchor.attr('data-path', JSON.stringify(end.path));
    else anchor.attr('data-port', end.port);
    anchor.append('circle').attr('r', REACH);
    add(anchor, 'circle', 'sw-dot').attr('r', DOT);
    if (label === undefined || !this.edits.editable) return;
    anchor.attr('role', 'button').attr('tabindex', 0).attr('aria-label', label);
  }
}
