import { SvgWireError } from '../../base/errors';

/** Whether a shape must lie inside the band, or only meet it. */
export type Rule = 'enclosure' | 'intersection';

export interface DragSelectOptions<Item = SVGGraphicsElement> {
  svg: SVGSVGElement;
  /** Only what is inside this is selected. If it moves during a drag, the band moves with it. */
  referenceElement?: SVGElement | null;
  /** Whether a shape must lie inside the band (the default) or only meet it, or your own rule. */
  selector?: Rule | ((context: SelectorContext) => readonly Item[]);
  /** Whether a shape is its painted outline (the default) or its bounding box. */
  match?: 'outline' | 'box';
  /** The only elements to select, each as a whole: a CSS selector, or a function asked at each drag. */
  shapes?: string | (() => Iterable<Element>);
  /** Selects the nearest group that has a name, or matches this CSS selector, in place of its parts. */
  groups?: boolean | string;
  /** Whether a press begins a band. By default the main button does. One in a control never does. */
  filter?(event: PointerEvent): boolean;
  /** How far the pointer must move, in pixels, before any callback. By default a press is enough. */
  threshold?: number;
  /** What Shift adds to, Alt takes from and Escape returns to. By default, the last drag's result. */
  selection?(): Iterable<Item>;
  /** Whether the view scrolls at its edge, as it does by default. A function also pans your own. */
  autoScroll?: boolean | ((dx: number, dy: number) => unknown);
  onSelectionStart?(event: SelectionStart): unknown;
  /** Called only when the selection differs. Each drag begins from an empty one. */
  onSelectionChange?(event: SelectionChange<Item>): unknown;
  onSelectionEnd?(event: SelectionEnd<Item>): unknown;
}

export interface DragSelect {
  /** Removes the behaviour and its overlay. A drag under way ends with no further callback. */
  cancel(): void;
  dragAreaOverlay: HTMLDivElement;
}

export interface SelectionEvent {
  svg: SVGSVGElement;
  referenceElement: SVGElement | null;
  pointerEvent: PointerEvent;
  /** `'add'` if Shift was held at the press, `'subtract'` if Alt was. */
  mode: 'replace' | 'add' | 'subtract';
}

export interface SelectionStart extends SelectionEvent {
  /** Leaves this press alone. */
  cancel(): void;
}

export interface DragAreas extends SelectionEvent {
  dragAreaInClientCoordinate: DOMRect;
  /** In the units of the SVG's viewBox. */
  dragAreaInSvgCoordinate: DOMRect;
  /** In CSS pixels from the SVG's corner. */
  dragAreaInInitialSvgCoordinate: DOMRect;
  /** In the user space of `referenceElement`, or else of the SVG. */
  dragAreaInReferenceCoordinate: DOMRect;
}

export interface SelectorContext extends DragAreas {
  getEnclosures(): SVGGraphicsElement[];
  getIntersections(): SVGGraphicsElement[];
}

export interface SelectionChange<Item = SVGGraphicsElement> extends DragAreas {
  selectedElements: readonly Item[];
  previousSelectedElements: readonly Item[];
  newlySelectedElements: readonly Item[];
  newlyDeselectedElements: readonly Item[];
}

export interface SelectionEnd<Item = SVGGraphicsElement> extends DragAreas {
  selectedElements: readonly Item[];
  /** True after Escape or a second finger. The selection is then what it was before the drag. */
  cancelled: boolean;
}

/** Refuses at once what would otherwise fail in the middle of a drag. */
export function checkOptions(options: DragSelectOptions<unknown> | undefined): void {
  const { svg, selector, match, shapes } = options ?? {};
  if (!svg?.createSVGRect) throw badOption('svg', svg, 'an inline <svg> element');
  if (typeof selector !== 'function' && !isOneOf(selector, ['enclosure', 'intersection'])) {
    throw badOption('selector', selector, '"enclosure", "intersection" or a function');
  }
  if (!isOneOf(match, ['outline', 'box'])) throw badOption('match', match, '"outline" or "box"');
  if (shapes && typeof shapes === 'object') {
    throw badOption('shapes', shapes, 'a CSS selector or a function');
  }
}

/** An option that is left out has its default, which is right. */
function isOneOf(given: string | undefined, allowed: string[]): boolean {
  return given == null || allowed.includes(given);
}

function badOption(name: string, given: unknown, wanted: string): SvgWireError {
  return new SvgWireError('bad-option', `dragSelect: "${name}" is ${given}. Give ${wanted}.`);
}
