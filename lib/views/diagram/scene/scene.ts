import Backbone from 'backbone';
import { select } from 'd3-selection';
import type { Drawing } from '../../../drawing/load';
import type { Shape } from '../../../drawing/names/shapes';
import type { Field } from '../../../models/diagram/field';
import type { Fields } from '../../../models/diagram/fields';
import type { ControlContext } from '../fields/control';
import { FieldView } from '../fields/field-view';
import { keepPresses } from '../fields/keep-presses';
import { FormLink } from './form-link';
import { Hint } from './hint';
import { measuredParts, visibilityTest } from '../../../drawing/anatomy/frame';
import { Layout } from '../layout/layout';
import { TabOrder } from '../layout/tab-order';
import type { ShapeClick } from '../options';
import type { FieldPlan } from '../plan/plan';
import type { Addition } from '../../../features/additions/additions';
import { bindings } from '../../../features/bindings/bindings';
import { shapeControls } from '../../../features/shape-controls/shape-controls';
import { focusRing } from './focus-ring';
import type { Images } from '../../images';
import { Presses, type Press } from './presses';
import { labelsIn } from '../../../drawing/anatomy/labels';
import type { Stage } from './stage';

export interface SceneContext extends ControlContext {
  fields: Fields;
  images: Images;
  reset(): void;
  /** A click on a named shape, which goes by each of `names`. */
  clicked(names: string[], click: ShapeClick): void;
}

/** One drawing in the page, with all that shows its fields. A new drawing gets a new scene. */
export class Scene {
  readonly drawing: Drawing;
  readonly layout: Layout;
  readonly presses: Presses;
  readonly plans = new Map<Field, FieldPlan>();
  private readonly events: Backbone.Events = Object.create(Backbone.Events);
  private readonly fieldsByElement = new Map<Element, Field>();
  /** For each field, what shows it on the shapes themselves. */
  private readonly shows = new Map<Field, (() => void)[]>();
  private readonly form: FormLink;

  constructor(
    readonly stage: Stage,
    private readonly context: SceneContext,
  ) {
    const { drawing, fields, reset } = context;
    this.drawing = drawing;
    this.layout = new Layout(stage, (field) => new FieldView(field, context));
    this.presses = new Presses(stage, (element, press) => this.announce(element, press));
    this.form = new FormLink(stage.el, fields, {
      reset,
      isShown: (field) => this.isShown(field),
      focus: (field) => this.focus(field),
    });
    const tabOrder = new TabOrder(stage, this.layout, (element) => this.fieldAt(element));
    const hint = new Hint(stage.el, (field) => this.elementOf(field));
    keepPresses(stage.layer);
    const redrawRing = focusRing(stage, drawing.shapes);

    this.layout.onPass = () => {
      tabOrder.update(!this.presses.isEmpty);
      this.form.update();
      hint.draw();
      redrawRing();
    };
    this.events.listenTo(fields, 'change', (field: Field) => {
      this.show(field);
      if (field.attributes.type === 'input') hint.consider(field);
    });
    select(stage.canvas)
      .on('focusin.hint pointerover.hint', ({ target }: Event) =>
        hint.consider(this.fieldAt(target as Element)),
      )
      .on('focusout.hint', ({ target }: Event) =>
        this.fieldAt(target as Element)?.set('touched', true),
      );
  }

  /** Puts fields on their shapes, each by its plan. The layout is updated apart. */
  attach(fields: Field[], plans: FieldPlan[]): void {
    fields.forEach((field, index) => this.prepare(field, plans[index]!));
    this.stage.measureAll();
    for (const field of fields) this.show(field);
  }

  /** Draws something that code adds, and gives it as a shape. */
  draw({ name, draw }: Addition): Shape {
    const { root, layer } = this.stage;
    const group = select<Element, unknown>(root).insert<Element>('g', () =>
      layer.parentNode === root ? layer : null,
    );
    const element = draw(
      group.classed('sw-added', true),
      this.context.images,
    ) as SVGGraphicsElement;
    for (const each of [element, ...element.querySelectorAll('*')])
      each.setAttribute(this.drawing.scope.marker, '');
    element.setAttribute('data-name', name);
    const shape = { element, id: '', names: [{ value: name, attribute: 'data-name' }] };
    this.drawing.shapes.add(shape);
    this.stage.exposeFields();
    return shape;
  }

  /** The field that an element is a part of, or a part of whose shape it is. */
  fieldAt(element: Element | null): Field | undefined {
    const { fieldName, fieldType } = element?.closest<SVGElement>('.sw-field')?.dataset ?? {};
    if (fieldType) return this.context.fields.get(`${fieldType}:${fieldName}`);
    while (element && !this.fieldsByElement.has(element)) element = element.parentElement;
    return element ? this.fieldsByElement.get(element) : undefined;
  }

  /** The field's shape that an element is a part of, or else the innermost named shape. */
  describe(target: Element): Pick<ShapeClick, 'name' | 'element'> | undefined {
    const shapes = this.drawing.shapes.around(target);
    const own = shapes.find(({ element }) => this.fieldsByElement.has(element));
    const shape = own ?? shapes.find(({ names }) => names.length > 0);
    const name = own ? this.fieldsByElement.get(own.element)?.get('name') : shape?.names[0]?.value;
    return shape && { name: name!, element: shape.element };
  }

  focus(field: Field): void {
    const placement = this.layout.placements.find((each) => each.field === field);
    const elements = this.plans.get(field)?.shapes.map(({ element }) => element);
    if (placement) this.layout.reach(placement).focus();
    else elements?.find((element) => element.getAttribute('tabindex') === '0')?.focus();
  }

  isShown(field: Field): boolean {
    const isShown = visibilityTest(this.stage.root);
    const shapes = this.plans.get(field)?.shapes ?? [];
    return shapes.some(({ element, isReused }) => isReused || isShown(element));
  }

  remove(): void {
    this.events.stopListening();
    this.form.remove();
    this.layout.remove();
    this.stage.remove();
  }

  private prepare(field: Field, plan: FieldPlan): void {
    const { shapes } = plan;
    const { type, control, bind = [] } = field.attributes;
    const shapeControl = type === 'input' && shapeControls[control ?? 'text'];
    const shows = shapeControl ? [shapeControl(field, shapes, this.presses)] : [];
    this.plans.set(field, plan);

    shapes.forEach((shape, index) => {
      if (shapeControl || !this.fieldsByElement.has(shape.element))
        this.fieldsByElement.set(shape.element, field);
      const option = control === 'choice' && field.attributes.options?.[index];
      // A shape with no text to replace, such as one whose text was outlined, gets a box.
      const lacksText = bind.includes('text') && labelsIn(shape).length === 0;
      const boxed = type === 'input' || bind.length === 0 || control || lacksText;
      if (boxed && !shapeControl) this.layout.add(field, shape);
      for (const name of bind) {
        const show = bindings[name](shape, field, { ...this.context, stage: this.stage });
        shows.push(() =>
          show(
            option
              ? [field.attributes.value].flat().includes(option.value)
              : field.attributes.value,
          ),
        );
      }
      if (plan.onClick) this.presses.add(shape.element, () => undefined);
    });
    if (shows.length > 0) this.shows.set(field, shows);
  }

  private show(field: Field): void {
    const shows = this.shows.get(field);
    if (shows)
      this.context.guard(`Showing “${field.attributes.name}”`, () =>
        shows.forEach((show) => show()),
      );
    if (!('selected' in field.changed)) return;
    for (const { element } of this.plans.get(field)?.shapes ?? []) {
      element.classList.toggle('sw-selected', Boolean(field.attributes.selected));
    }
  }

  private elementOf(field: Field): Element | undefined {
    const views = this.layout.placements.flatMap(
      (each) => (each.field === field && each.view) || [],
    );
    const [shape] = this.plans.get(field)?.shapes ?? [];
    return (
      (views.find((view) => view.hasFocus()) ?? views[0])?.el ?? (shape && measuredParts(shape)[0])
    );
  }

  private announce(target: Element, press: Press): void {
    const { guard, clicked } = this.context;
    const field = this.fieldAt(target);
    const named = this.describe(target);
    if (!named || field?.attributes.disabled) return;
    const click = { ...press, ...named };
    if (field) guard('onClick', () => this.plans.get(field)?.onClick?.(click));
    const around = this.drawing.shapes.around(target).flatMap(({ names }) => names);
    clicked([named.name, ...around.map(({ value }) => value)], click);
  }
}
