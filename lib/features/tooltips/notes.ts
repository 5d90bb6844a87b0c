// The tooltips, captions, links and legends of one scene. They follow the fields: however many
// change together, they are written once.

import Backbone from 'backbone';
import { withParts } from '../../base/on-demand';
import type { Shape } from '../../drawing/names/shapes';
import type { Field } from '../../models/diagram/field';
import type { DiagramView, Scene } from '../../views/diagram/feature';
import { useStyles } from '../../views/styles';
import { Captions } from './captions';
import { Legends } from './legends';
import { Links } from './links';
import { Stops } from './stops';
import { Tips } from './tips';
import css from './tooltips.css';
import type { Wording } from './wording';

const SETTINGS = ['tooltip', 'caption', 'link', 'legend'] as const;
type Setting = (typeof SETTINGS)[number];

/** The bindings and controls that may move or hide shapes, and so their captions. */
const SHIFTING = /^(visible|class|move|rotate|stretch|bend|toggle|choice|slider|knob)$/;

const mayShift = ({ attributes: { bind = [], control = '' } }: Field): boolean =>
  [control, ...bind].some((name) => SHIFTING.test(name));

const isNoted = ({ attributes }: Field): boolean => SETTINGS.some((setting) => attributes[setting]);

export class Notes {
  private tips?: Tips;
  private captions?: Captions;
  private links?: Links;
  private legends?: Legends;
  private stops?: Stops;
  private sizes?: ResizeObserver;
  private readonly events: Backbone.Events = Object.create(Backbone.Events);
  private readonly taken = new Map(SETTINGS.map((setting) => [setting, new Set<Field>()]));
  /** For a field, those whose caption or link shows something of it. */
  private readonly readers = new Map<Field, Set<Field>>();
  private changed: Set<Field>;
  private isDue = false;

  constructor(
    private readonly scene: Scene,
    private readonly diagram: DiagramView,
    private readonly wording: Wording,
    private readonly isOwnLink: (link: unknown) => boolean,
  ) {
    this.changed = new Set([...scene.plans.keys()].filter(isNoted));
    this.events.listenTo(diagram.fields, 'add change', (field: Field) => this.note(field));
    (scene.pictureSteps ??= []).push((picture, width, height) => {
      this.update();
      this.captions?.drawInto(picture, width, height);
      return this.legends?.extend(picture, width, height) ?? picture;
    });
    this.update();
  }

  remove(): void {
    this.events.stopListening();
    this.changed.clear();
    this.sizes?.disconnect();
    this.tips?.remove();
    this.captions?.remove();
    this.legends?.remove();
  }

  private note(field: Field): void {
    if (!isNoted(field) && !this.stops) return;
    this.changed.add(field);
    if (this.isDue) return;
    this.isDue = true;
    queueMicrotask(() => {
      this.isDue = false;
      // Code may have set a text whose operators are still to be fetched.
      withParts(() => this.update()).catch(this.scene.warn);
    });
  }

  private update(): void {
    const changed = [...this.changed];
    if (changed.length === 0) return;
    this.wording.check(changed);
    this.changed = new Set();
    this.take(changed);
    const affected = new Set(changed);
    for (const field of changed) this.readers.get(field)?.forEach((each) => affected.add(each));
    this.captions?.update(changed.some(mayShift) ? undefined : affected);
    if (this.links) for (const field of affected) this.links.update(field);
    if (changed.some((field) => this.taken.get('legend')!.has(field))) this.legends?.update();
    this.tips?.refresh();
  }

  /** Sets up what these fields have asked for since they were last seen. */
  private take(fields: Field[]): void {
    const { scene, diagram, wording } = this;
    const newly = (setting: Setting): Field[] => {
      const taken = this.taken.get(setting)!;
      const fresh = fields.filter((field) => field.attributes[setting] && !taken.has(field));
      for (const field of fresh) taken.add(field);
      if (fresh.length > 0) this.start();
      return fresh;
    };
    const [linked, tipped] = [newly('link'), newly('tooltip')];
    if (linked.length > 0) {
      this.links ??= new Links(scene, wording, this.isOwnLink);
      this.links.add(
        linked.flatMap((field) =>
          this.shapesOf(field).map((shape): [Field, Shape] => [field, shape]),
        ),
      );
    }
    for (const field of tipped)
      (this.tips ??= new Tips(scene, diagram, wording)).add(field, this.shapesOf(field));
    for (const field of newly('caption')) {
      this.captions ??= new Captions(scene.stage, wording);
      this.captions.add(field, this.shapesOf(field));
      if (mayShift(field)) for (const shape of this.shapesOf(field)) this.captions.follow(shape);
    }
    for (const field of newly('legend'))
      (this.legends ??= new Legends(scene, diagram.fields)).add(field);
    for (const field of new Set([...linked, ...tipped])) this.addStops(field);
    for (const field of fields) this.findSources(field);
  }

  /** A diagram with none of the settings pays nothing for them. */
  private start(): void {
    if (this.stops) return;
    const { host, stage } = this.scene;
    useStyles('tooltips', css, host);
    this.stops = new Stops(stage);
    this.sizes = window.ResizeObserver && new ResizeObserver(() => this.resize());
    this.sizes?.observe(stage.canvas);
  }

  private resize(): void {
    this.captions?.update();
    this.legends?.update();
    this.tips?.refresh();
  }

  private shapesOf(field: Field): Shape[] {
    return this.scene.plans.get(field)?.shapes.filter(({ isReused }) => !isReused) ?? [];
  }

  /** An input has a stop of its own, and so has a shape that is the control of another field. */
  private addStops(field: Field): void {
    const { type, tooltip } = field.attributes;
    for (const shape of this.shapesOf(field)) {
      const link = this.links?.around(shape);
      const isStop = type === 'input' || shape.element.closest('a,.sw-pressable[tabindex]');
      if (link ?? (tooltip && !isStop)) this.stops!.add(field, shape, link ?? shape.element);
    }
  }

  private findSources(field: Field): void {
    const { wording, readers } = this;
    for (const setting of ['caption', 'link'] as const) {
      if (!field.attributes[setting]) continue;
      for (const source of wording.sourcesOf(field, setting)) {
        readers.set(source, (readers.get(source) ?? new Set<Field>()).add(field));
      }
    }
  }
}
