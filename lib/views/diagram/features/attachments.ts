import type { Calculation } from '../../../models/diagram/calculation';
import type { FeatureOf, Hooks, Load, Plan, Scene, Undo } from '../contract';
import type { FeatureMethods } from '../methods';
import type { BaseOptions } from '../options';
import { FeatureSet } from './feature-set';
import type { Library } from './library';
import { Phase } from './phase';

type Feature = FeatureOf<never>;
type LoadHandler = Parameters<Hooks['onLoad']>[0];
type PlanHandler = Parameters<Hooks['onPlan']>[0];
type EmptyHandler = Parameters<Hooks['onEmpty']>[0];

/** What the hooks pass on to. */
export interface Services extends Pick<Hooks, 'keep' | 'guard' | 'warn' | 'fail'> {
  diagram: object;
  calculation: Calculation;
  scene(): Scene | undefined;
}

/** Attaches features to one diagram, and holds what they have registered through their hooks. */
export class Attachments {
  features: FeatureSet;
  readonly configured = new Phase<BaseOptions>();
  readonly shown = new Phase<Scene>();
  private readonly loadHandlers = new Set<LoadHandler>();
  private readonly planHandlers = new Set<PlanHandler>();
  private readonly emptyHandlers = new Set<EmptyHandler>();
  private readonly methods = new Map<Feature, Partial<FeatureMethods>>();
  /** For each feature that is attached, the functions that detach it. */
  private readonly undos = new Map<Feature, (() => unknown)[]>();

  constructor(
    private readonly library: Library,
    private readonly services: Services,
  ) {
    this.features = new FeatureSet(library, []);
  }

  /** Attaches the library's features and these, and detaches any others. */
  choose(chosen: readonly Feature[]): void {
    this.features = new FeatureSet(this.library, chosen);
    const { all } = this.features;
    for (const feature of [...this.undos.keys()]) if (!all.includes(feature)) this.detach(feature);
    for (const feature of all) if (!this.undos.has(feature)) this.attach(feature);
  }

  /** Waits for what the features need before a plan. */
  prepare(load: Load): Promise<unknown> {
    return Promise.all([...this.loadHandlers].map((handler) => handler(load)));
  }

  /** Lets the features amend a plan. Gives what they want done once the plan is taken. */
  amend(plan: Plan): (scene: Scene) => void {
    const commits = [...this.planHandlers].flatMap((handler) => handler(plan) ?? []);
    return (scene) => commits.forEach((commit) => commit(scene));
  }

  offerWaysOut(notice: HTMLElement): void {
    for (const handler of this.emptyHandlers) handler(notice);
  }

  /** The later feature wins by its place in the list, whichever of two was fetched last. */
  method<Name extends keyof FeatureMethods>(name: Name): FeatureMethods[Name] | undefined {
    return this.features.all.flatMap((feature) => this.methods.get(feature)?.[name] ?? []).pop();
  }

  remove(): void {
    for (const feature of [...this.undos.keys()].reverse()) this.detach(feature);
  }

  private attach(feature: Feature): void {
    const undos: (() => unknown)[] = [];
    this.undos.set(feature, undos);
    if (!feature.attach) return;
    const label = `The feature “${feature.name}”`;
    const hooks = this.hooksFor(feature, label, undos);
    const undo = this.guarded(label, () => feature.attach?.(this.services.diagram as never, hooks));
    if (undo) undos.push(undo);
  }

  private detach(feature: Feature): void {
    const undos = this.undos.get(feature) ?? [];
    this.undos.delete(feature);
    this.methods.delete(feature);
    for (const undo of undos.reverse()) undo();
  }

  /** Runs a feature's handler. Neither it nor its undoing can take the diagram down. */
  private guarded(label: string, call: () => Undo): Undo {
    const { guard } = this.services;
    const undo = guard(label, call);
    return typeof undo === 'function' ? () => guard(label, undo) : undefined;
  }

  private hooksFor(feature: Feature, label: string, undos: (() => unknown)[]): Hooks {
    const { calculation, scene, keep, guard, warn, fail } = this.services;
    const features = (): FeatureSet => this.features;
    const register = <Item>(set: Set<Item>, item: Item): void => {
      set.add(item);
      undos.push(() => set.delete(item));
    };
    const during = <Subject>(phase: Phase<Subject>, handler: (subject: Subject) => Undo): void => {
      undos.push(phase.add((subject) => this.guarded(label, () => handler(subject))));
    };
    const planning =
      (handler: PlanHandler): PlanHandler =>
      (plan) => {
        const commit = handler(plan);
        return typeof commit === 'function'
          ? (next) => guard(label, () => commit(next))
          : undefined;
      };
    return {
      get scene() {
        return scene();
      },
      get features() {
        return features().all;
      },
      get fed() {
        return calculation.fed;
      },
      get rules() {
        return [...calculation.rules.keys()];
      },
      has: (name) => features().offers(name),
      onConfigure: (handler) => during(this.configured, handler),
      onLoad: (handler) => register(this.loadHandlers, handler),
      onPlan: (handler) => register(this.planHandlers, planning(handler)),
      onScene: (handler) => during(this.shown, handler),
      onEmpty: (handler) =>
        register(this.emptyHandlers, (notice) => guard(label, () => handler(notice))),
      addRule: (rule) => void undos.push(calculation.addRule(rule, label)),
      provide: (more) => void this.methods.set(feature, { ...this.methods.get(feature), ...more }),
      batch: (change) => calculation.batch(change),
      recalculate: (change) => calculation.restart(change),
      keep,
      guard,
      warn,
      fail,
    };
  }
}
