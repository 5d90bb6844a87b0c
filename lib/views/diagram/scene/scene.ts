// A scene is one drawing in the page, with all that shows its fields. It puts each field on its
// shapes, as a box that the layout keeps in place or through a feature's control or bindings. It is
// made whole from a plan and removed whole: another drawing, or other options, get a new scene.

import Backbone from 'backbone';
import { select } from 'd3-selection';
import type { SvgWireError } from '../../../base/errors';
import type { Point } from '../../../base/geometry';
import { NotFetched } from '../../../base/on-demand';
import { measuredParts, visibilityTest } from '../../../drawing/anatomy/frame';
import type { Drawing } from '../../../drawing/load';
import type { Shape } from '../../../drawing/names/shapes';
import type { Field } from '../../../models/diagram/field';
import type { Form } from '../../../models/diagram/form';
import { readSettings } from '../../../models/diagram/settings';
import { useStyles } from '../../styles';
import type { Announcer } from '../announcer';
import type { FieldBox, FieldPlan, Panning, Press, Scene } from '../contract';
import { definitionOf, type Definition } from '../definition';
import type { FeatureSet } from '../features/feature-set';
import { featureControls } from '../fields/feature-control';
import { FieldView } from '../fields/field-view';
import fieldsCss from '../fields/fields.css';
import { keepPresses } from '../fields/keep-presses';
import { Layout } from '../layout/layout';
import type { BaseOptions, FieldOptions } from '../options';
import { planAddedField } from '../plan/field-plan';
import { Displays } from './displays';
import { FormLink } from './form-link';
import { Hint } from './hint';
import { keyboardGuide } from './keyboard-guide';
import { Presses } from './presses';
import sceneCss from './scene.css';
import { ShapeEvents } from './shape-events';
import { DrawingStage } from './stage';

/** What a scene needs of the mount that shows it. */
export interface SceneOwner {
  host: HTMLElement;
  form: Form;
  announcer: Announcer;
  isRebuilt: boolean;
  features(): FeatureSet;
  /** Something has been added to the drawing. */
  grew(): void;
  /** Asks for a new scene of the same drawing, once the code that is absent has come. */
  rebuild(absence: NotFetched): void;
}

const isPlainOutput = ({ attributes: { type, control } }: Field): boolean =>
  type === 'output' && !control;

export class DrawingScene implements Scene {
  readonly host: HTMLElement;
  readonly isRebuilt: boolean;
  readonly stage: DrawingStage;
  readonly plans = new Map<Field, FieldPlan>();
  panning?: Panning;
  awaitsFields = false;
  private readonly layout: Layout;
  private readonly shapeEvents: ShapeEvents;
  private readonly presses: Presses;
  private readonly displays: Displays;
  private readonly formLink: FormLink;
  private readonly events: Backbone.Events = Object.create(Backbone.Events);
  private readonly fieldsByElement = new Map<Element, Field>();
  private isAnnounced = false;
  private isRefreshDue = false;

  constructor(
    readonly drawing: Drawing,
    readonly options: BaseOptions,
    private readonly owner: SceneOwner,
  ) {
    const { host, form, features, announcer } = owner;
    const { guard } = announcer;
    this.host = host;
    this.isRebuilt = owner.isRebuilt;
    drawing.scope.resources.onProblem = this.warn;
    useStyles('scene', sceneCss + fieldsCss, host);

    const stage = new DrawingStage(drawing, host);
    this.stage = stage;
    host.prepend(stage.el);
    const featureControl = featureControls(this, features);
    const context = { options, drawing, guard, featureControl };
    this.layout = new Layout(stage, (field) => new FieldView(field, context));
    this.displays = new Displays(this, features, guard);
    this.shapeEvents = new ShapeEvents(drawing.shapes, announcer, this.fieldsByElement, this.plans);
    this.presses = new Presses(stage, this.shapeEvents);
    this.formLink = new FormLink(stage.el, form.fields, {
      reset: () => form.reset(),
      isShown: (field) => this.isShown(field),
      focus: (field) => this.focus(field),
    });
    this.events.listenTo(form.fields, 'change', (field: Field) => this.displays.show(field));
    this.events.listenTo(form.fields, 'change:bind', (field: Field) => this.rebind(field));
    this.guidePeople();
  }

  /** Makes the planned fields, and shows them. */
  open(plans: readonly FieldPlan[]): void {
    this.attach(this.owner.form.open(plans), plans);
    this.layout.update();
  }

  /** Until the scene is announced, warnings are kept with the drawing's own. */
  readonly warn = (problem: SvgWireError): void => {
    if (this.isAnnounced) this.owner.announcer.warned(problem);
    else this.drawing.problems.push(problem);
  };

  announceProblems(): void {
    this.isAnnounced = true;
    this.drawing.problems.forEach(this.warn);
  }

  addShape(shape: Shape): void {
    const { element } = shape;
    for (const each of [element, ...element.querySelectorAll('*')]) {
      each.setAttribute(this.drawing.scope.marker, '');
    }
    this.stage.addOnTop(element);
    this.drawing.shapes.add(shape);
    this.awaitsFields = true;
    this.owner.grew();
  }

  addField(name: string, options: FieldOptions, shapes: Shape[]): void {
    this.addFields([[name, options, shapes]]);
  }

  addFields(fields: Parameters<Scene['addFields']>[0]): void {
    const { form, features } = this.owner;
    let plans: FieldPlan[];
    try {
      const context = { vocabulary: features().vocabulary, warn: this.warn };
      plans = fields.map((field) => planAddedField(...field, context));
      features().checkFields(plans);
    } catch (error) {
      if (error instanceof NotFetched) return this.owner.rebuild(error);
      throw error;
    }
    const made = plans.map((plan) => form.add(plan));
    this.attach(made, plans);
    this.refreshSoon();
  }

  shapeNamed(name: string): Shape | undefined {
    const field = this.owner.form.fields.named(name);
    return this.drawing.shapes.named(name) ?? (field && this.plans.get(field)?.shapes[0]);
  }

  elementsOf(field: Field): SVGGraphicsElement[] {
    return this.plans.get(field)?.shapes.map(({ element }) => element) ?? [];
  }

  /** The field that an element is a part of, or a part of whose shape it is. */
  fieldAt(element: Element | null): Field | undefined {
    const { fieldName, fieldType } = element?.closest<SVGElement>('.sw-field')?.dataset ?? {};
    if (fieldType) return this.owner.form.fields.get(`${fieldType}:${fieldName}`);
    while (element && !this.fieldsByElement.has(element)) element = element.parentElement;
    return element ? this.fieldsByElement.get(element) : undefined;
  }

  focus(field: Field): void {
    const placement = this.layout.placements.find((each) => each.field === field);
    const isTabStop = (element: Element): boolean => element.getAttribute('tabindex') === '0';
    if (placement) this.layout.reach(placement).focus();
    else this.elementsOf(field).find(isTabStop)?.focus();
  }

  isShown(field: Field): boolean {
    const isShown = visibilityTest(this.stage.root);
    const shapes = this.plans.get(field)?.shapes ?? [];
    return shapes.some(({ element, isReused }) => isReused || isShown(element));
  }

  addBox(field: Field, shape: Shape): void {
    this.layout.add(field, shape);
  }

  pressableAt(event: MouseEvent): Element | undefined {
    return this.presses.controlAt(event);
  }

  onPress(element: Element, handler: (press: Press) => void): void {
    this.presses.add(element, handler);
  }

  press(stack: Element[], point: Point): string | undefined {
    const hit = this.presses.pressTop(stack, point);
    return this.shapeEvents.describe(hit)?.name;
  }

  boxes(): FieldBox[] {
    return this.layout.boxes();
  }

  viewMoved(): void {
    this.layout.follow();
  }

  newId(stem: string): string {
    return this.drawing.scope.newName(stem);
  }

  resolve(address: string): string | undefined {
    const { resources, url } = this.drawing.scope;
    return resources.resolve(address, url);
  }

  definition(options: BaseOptions): Definition {
    return definitionOf(this.owner.form, (field) => this.elementsOf(field), options);
  }

  remove(): void {
    this.isRefreshDue = false;
    this.events.stopListening();
    this.presses.stopWaiting();
    this.displays.remove();
    this.formLink.remove();
    this.layout.remove();
    this.stage.remove();
  }

  /** Sets up what helps a person through the fields: the Tab order, hints and the focus ring. */
  private guidePeople(): void {
    const { stage, layout } = this;
    const guideKeyboard = keyboardGuide(this, layout);
    const hint = new Hint(stage.el, (field) => this.elementToPointAt(field));
    const fieldOf = ({ target }: Event): Field | undefined => this.fieldAt(target as Element);
    keepPresses(stage.layer);

    layout.onPass = () => {
      guideKeyboard({ hasShapeControls: !this.presses.isEmpty });
      this.formLink.update();
      hint.draw();
    };
    this.events.listenTo(this.owner.form.fields, 'change', (field: Field) => {
      if (field.attributes.type === 'input') hint.consider(field);
    });
    select(stage.canvas)
      .on('focusin.hint pointerover.hint', (event: Event) => hint.consider(fieldOf(event)))
      .on('focusout.hint', (event: Event) => fieldOf(event)?.set('touched', true));
  }

  /** Puts fields on their shapes, each by its plan. The layout is updated apart. */
  private attach(fields: Field[], plans: readonly FieldPlan[]): void {
    if (fields.length > 0) this.stage.exposeContents();
    fields.forEach((field, index) => this.prepare(field, plans[index]!));
    this.stage.measureAll();
    for (const field of fields) this.displays.show(field);
  }

  private prepare(field: Field, plan: FieldPlan): void {
    this.plans.set(field, plan);
    const isOnShapes = this.displays.addControl(field, plan.shapes);
    for (const shape of plan.shapes) {
      // Where fields share a shape, a click on it is for the one that it is the control of.
      if (isOnShapes || !this.fieldsByElement.has(shape.element)) {
        this.fieldsByElement.set(shape.element, field);
      }
      if (!isOnShapes && !isPlainOutput(field)) this.layout.add(field, shape);
      if (plan.onClick) this.presses.add(shape.element, () => undefined);
    }
    this.bind(field, plan);
  }

  /** A plain output has a box only where no binding shows it. */
  private bind(field: Field, { shapes }: FieldPlan): void {
    shapes.forEach((shape, index) => {
      const isBound = this.displays.addBindings(field, shape, index);
      if (isPlainOutput(field) && !isBound) this.layout.add(field, shape);
    });
  }

  /** Follows `field.set('bind', …)`, which may be written as the setting is. */
  private rebind(field: Field): void {
    const plan = this.plans.get(field);
    if (!plan) return;
    const { name, bind: written } = field.attributes;
    const features = this.owner.features();
    const context = { vocabulary: features.vocabulary, warn: this.warn };
    const settings = readSettings(name, [['bind', written]], context);
    features.checkFields([{ ...plan, settings }]);
    field.attributes.bind = settings.bind;
    this.displays.removeBindings(field);
    if (isPlainOutput(field)) this.layout.drop(field);
    this.bind(field, plan);
    this.stage.measureAll();
    this.layout.update();
  }

  /** Many additions in a row are computed and laid out once. */
  private refreshSoon(): void {
    if (this.isRefreshDue) return;
    this.isRefreshDue = true;
    queueMicrotask(() => {
      if (!this.isRefreshDue) return;
      this.isRefreshDue = false;
      this.owner.form.calculation.restart();
      this.layout.update();
    });
  }

  /** The box that has the focus, or else the field's first box, or else its first shape. */
  private elementToPointAt(field: Field): Element | undefined {
    const views = this.layout.viewsOf(field);
    const view = views.find((each) => each.hasFocus()) ?? views[0];
    const [shape] = this.plans.get(field)?.shapes ?? [];
    return view?.el ?? (shape && measuredParts(shape)[0]);
  }
}
