// Works out which fields a drawing gets, from three sources in turn: the names that match a pattern,
// the shapes whose own settings declare a field, and the option `fields`, which outranks both.
// Planning changes nothing, so a plan can be dropped or made again.

import { lastOf } from '../../../base/built-ins';
import { SvgWireError } from '../../../base/errors';
import { rationed } from '../../../base/safe-regex/ration';
import type { Drawing } from '../../../drawing/load';
import type { FieldType } from '../../../drawing/names/patterns';
import type { Shape } from '../../../drawing/names/shapes';
import { readSettings, type Settings } from '../../../models/diagram/settings';
import { keyOf, splitKey, typeOf } from '../../../models/diagram/spec';
import { isHandle, type Vocabulary } from '../../../models/diagram/vocabulary';
import type { FieldPlan, Plan } from '../contract';
import { customPart } from '../fields/custom-part';
import type { BaseOptions, FieldOptions } from '../options';
import { findChoices } from './choice';
import { choiceShapesPart } from './choice-shapes-part';
import { completePlan, planAddedField, startPlan } from './field-plan';
import { declaresField, isToggle, markedShapes, writtenOn } from './written';

export class DrawingPlan implements Plan {
  readonly options: BaseOptions;
  readonly problems: SvgWireError[] = [];
  private readonly byKey = new Map<string, FieldPlan>();
  /** The shapes whose own settings have been read. */
  private readonly taken = new Set<Shape>();

  constructor(
    private readonly drawing: Drawing,
    options: BaseOptions,
    readonly vocabulary: Vocabulary,
  ) {
    this.options = { ...options };
    // All the patterns of one drawing share one allowance of work.
    rationed(() => {
      this.planMatches();
      this.planDeclared();
      for (const [key, given] of Object.entries(options.fields ?? {})) this.planOption(key, given);
      this.planChoices();
      for (const plan of this.byKey.values()) completePlan(plan, this);
    });
  }

  get fields(): FieldPlan[] {
    return [...this.byKey.values()];
  }

  get shapes(): Plan['shapes'] {
    return this.drawing.shapes;
  }

  readonly warn = (problem: SvgWireError): void => void this.problems.push(problem);

  addField(name: string, options: FieldOptions, shapes: Shape[]): void {
    const plan = planAddedField(name, options, shapes, this);
    this.byKey.delete(keyOf({ name, type: 'input' }));
    this.byKey.delete(keyOf({ name, type: 'output' }));
    this.byKey.set(keyOf(plan), plan);
  }

  /** Throws `NotFetched` if the scene would need code that is still to come. */
  checkFetched(): void {
    if (this.options.renderInput || this.options.renderOutput) customPart.get();
  }

  /** An empty list of patterns says that the page alone decides what is a field. */
  private get trustsShapes(): boolean {
    return this.options.patterns?.length !== 0;
  }

  private find(name: string, type: FieldType): FieldPlan | undefined {
    return this.byKey.get(keyOf({ name, type }));
  }

  private findOrStart(name: string, type: FieldType): FieldPlan {
    const key = keyOf({ name, type });
    let plan = this.byKey.get(key);
    if (!plan) {
      plan = { name, type, settings: {}, shapes: [], mapping: undefined };
      this.byKey.set(key, plan);
    }
    return plan;
  }

  private settingsOn(shape: Shape, name: string): Settings {
    return readSettings(name, writtenOn(shape, this.vocabulary), this);
  }

  /** Of several shapes of one field, the first to state a setting decides it. */
  private addShape(plan: FieldPlan, shape: Shape, own: Settings): void {
    plan.settings = { ...own, ...plan.settings };
    // A handle may share its field with a box, which may come first.
    if (isHandle(own.control)) plan.settings.control = own.control;
    // Tools often give a group and the one shape in it the same name.
    if (!lastOf(plan.shapes)?.element.contains(shape.element)) plan.shapes.push(shape);
    this.taken.add(shape);
  }

  private planMatches(): void {
    for (const { shape, mapping } of this.drawing.matches) {
      const plan = this.findOrStart(mapping.name, mapping.type);
      plan.mapping ??= mapping;
      this.addShape(plan, shape, this.settingsOn(shape, mapping.name));
    }
  }

  private planDeclared(): void {
    for (const shape of markedShapes(this.drawing)) {
      const { element, names } = shape;
      if (this.taken.has(shape)) continue;
      const isField =
        isToggle(element) || (this.trustsShapes && declaresField(shape, this.vocabulary));
      if (!isField) continue;
      const name =
        names[0]?.value ?? element.getAttribute('aria-label') ?? `button${this.byKey.size + 1}`;
      const own = this.settingsOn(shape, name);
      if (isToggle(element)) own.control ??= 'toggle';
      this.addShape(this.findOrStart(name, typeOf(own)), shape, own);
    }
  }

  private planOption(key: string, given: FieldOptions): void {
    // A field may itself be named "input:x".
    const isName = this.find(key, 'input') ?? this.find(key, 'output');
    const { name, type } = isName ? { name: key, type: undefined } : splitKey(key);
    const stated = startPlan(name, { type, ...given }, this);
    const { settings, onClick } = stated;

    const drawn = this.drawnFieldFor(stated);
    if (drawn) {
      if (settings.shape) drawn.shapes = this.shapesFor(stated);
      drawn.settings = { ...drawn.settings, ...settings };
      drawn.onClick = onClick;
      return;
    }
    const shapes = this.shapesFor(stated);
    const [first] = shapes;
    if (!first && !settings.shape && !this.mayLackShape(stated)) return;
    const own = first && !this.taken.has(first) ? this.settingsOn(first, name) : {};
    this.byKey.set(keyOf(stated), { ...stated, shapes, settings: { ...own, ...settings } });
  }

  /** The field of the drawing that some settings from code are meant for, if there is one. */
  private drawnFieldFor({ name, type, settings }: FieldPlan): FieldPlan | undefined {
    const [input, output] = [this.find(name, 'input'), this.find(name, 'output')];
    return settings.type || (input && output) ? this.find(name, type) : (input ?? output);
  }

  /** A formula may be a step on the way to another, and a choice is made of its options. */
  private mayLackShape({ settings }: FieldPlan): boolean {
    return Boolean(settings.formula) || settings.control === 'choice';
  }

  private shapesFor(plan: FieldPlan): Shape[] {
    const { name, settings } = plan;
    return (settings.shape ?? [name]).flatMap((wanted) => {
      const shape = this.drawing.shapes.named(wanted);
      if (!shape && (settings.shape || !this.mayLackShape(plan))) {
        const message = `The settings for “${name}” found no shape named “${wanted}”. Check the name, or name a shape so.`;
        this.warn(new SvgWireError('shape-not-found', message, { field: name }));
      }
      return shape ?? [];
    });
  }

  private planChoices(): void {
    const choices = findChoices(this.drawing);
    for (const [name, { flags }] of choices) {
      const isNew = !this.find(name, 'input');
      if (isNew && !this.trustsShapes) continue;
      const plan = this.findOrStart(name, 'input');
      plan.settings = { ...flags, ...plan.settings };
      if (isNew) plan.settings.control = 'choice';
    }
    for (const plan of this.byKey.values()) {
      if (plan.settings.control !== 'choice') continue;
      const { giveShapesToChoice } = choiceShapesPart.get();
      giveShapesToChoice(plan, choices.get(plan.name)?.members, this.drawing, this.warn);
    }
  }
}
