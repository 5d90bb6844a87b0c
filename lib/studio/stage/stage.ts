// The stage holds the diagram, and keeps it in line with the work.
//
// It triggers `show` each time that the diagram has been built anew, `change` when a value changes,
// and `warning`. Listen to the stage rather than to the diagram, which has a Backbone of its own.

import { View } from '../../base/view';
import type { Diagram, Feature, Field, Options, Scene, Shape, Warning } from '../api';
import { layersAt, screenBoxOf } from '../finding/hits';
import { Layers, type Layer } from '../finding/layers';
import type { Selection } from '../models/selection';
import type { Session } from '../models/session';
import { keyOf, type DrawingFile, type Work } from '../models/work';
import type { Box } from '../placing/boxes';
import { make } from '../ui/elements';

/** Changes the options that the diagram is about to get. */
type Amendment = (options: Options) => Options;

function transformed({ x, y, width, height }: Box, { a, d, e, f }: DOMMatrix): DOMRect {
  return new DOMRect(x * a + e, y * d + f, width * a, height * d);
}

export class Stage extends View {
  readonly diagram: Diagram;
  /** What features see of the drawing that is shown, such as `scene.drawing.shapes`. */
  scene?: Scene;
  layers?: Layers;
  /** The colour that the drawing gives to its whole page. */
  background = '';
  /** Those of the drawing that is shown. */
  warnings: Warning[] = [];
  private readonly amendments: Amendment[] = [];
  /** A file that the drawing lacks is mentioned once, and not at each edit. */
  private readonly told = new Set<string>();
  private shownFile?: DrawingFile;
  private building?: Promise<void>;
  private isBehind = false;
  private isRecording = false;

  constructor(
    private readonly work: Work,
    private readonly selection: Selection,
    private readonly session: Session,
  ) {
    super({ className: 'stage', attributes: { role: 'group', 'aria-label': 'Drawing' } });
    const host = this.el.appendChild(make('div', { id: 'drawing' }));
    const watcher: Feature = {
      name: 'studio',
      attach: (_, hooks) => hooks.onScene((scene) => void (this.scene = scene)),
    };
    this.diagram = SvgWire.diagram(host, {
      menu: false,
      zoom: { wheel: 'pan', max: 64, draft: true },
      editable: true,
      features: [watcher],
    });
    this.diagram.on('load', () => this.announce());
    this.diagram.on('change', (...details: unknown[]) => this.trigger('change', ...details));
    this.diagram.on('warning', (warning: Warning) => this.warn(warning));
    this.diagram.on('wire', () => this.recordWiring());
    this.listenTo(work, 'step', () => this.isRecording || this.rebuild());
  }

  /** The elements of the selected shapes. */
  get selectedElements(): SVGGraphicsElement[] {
    return this.selection.shapes.flatMap((name) => this.diagram.shape(name) ?? []);
  }

  get selectedLayers(): Layer[] {
    return this.selection.shapes.flatMap((name) => this.layers?.named(name) ?? []);
  }

  /** The drawing's viewBox. */
  get page(): Box {
    const { x = 0, y = 0, width = 0, height = 0 } = this.diagram.svg?.viewBox.baseVal ?? {};
    return { x, y, width, height };
  }

  /** How long a pixel of the screen is in the drawing. */
  get pixel(): number {
    return this.toDrawing(new DOMRect(0, 0, 1, 1)).width;
  }

  /** The fields on the selected shapes, and those that are selected and have no shape. */
  get selectedFields(): Field[] {
    const { diagram } = this;
    const onShapes = this.selectedElements.flatMap((element) => diagram.fieldAt(element) ?? []);
    const others = this.selection.get('fields')!.flatMap((key) => diagram.fields.get(key) ?? []);
    return [...new Set([...onShapes, ...others])];
  }

  /** For `SvgWire.anatomyOf`. */
  shape(name: string): Shape | undefined {
    return this.scene?.shapeNamed(name);
  }

  /** The name of the shape that a click at this point of the window would select. */
  shapeAt(x: number, y: number): string | undefined {
    return this.shapesAt(x, y)[0];
  }

  /** Those that one click after another would. */
  shapesAt(x: number, y: number): string[] {
    const { layers } = this;
    return layers ? layersAt(layers, x, y).map((layer) => layers.nameOf(layer)) : [];
  }

  toScreen(box: Box): DOMRect {
    return transformed(box, this.matrix());
  }

  toDrawing(box: Box): DOMRect {
    return transformed(box, this.matrix().inverse());
  }

  focus(): void {
    this.el.focus({ preventScroll: true });
  }

  /** Pans to a shape that is out of view. */
  reveal(name: string): void {
    const layer = this.layers?.named(name);
    if (!layer) return;
    const [box, view] = [screenBoxOf(layer), this.el.getBoundingClientRect()];
    const dx = box.x + box.width / 2 - (view.x + view.width / 2);
    const dy = box.y + box.height / 2 - (view.y + view.height / 2);
    const isInView = Math.abs(dx) < view.width / 2 && Math.abs(dy) < view.height / 2;
    if (!isInView && box.width + box.height > 0) this.scene?.panning?.scrollBy(dx, dy);
  }

  /** Shows the first of the selected shapes, with some of what is around it. */
  zoomToSelection(): void {
    const [name] = this.selection.shapes;
    if (name) this.diagram.zoomTo(name).zoomBy(0.5);
  }

  /** Has a say in the diagram's options from now on. Call `rebuild` when that would differ. */
  amend(amendment: Amendment): void {
    this.amendments.push(amendment);
  }

  /** Builds the diagram anew. Of many calls while it is being built, only the last counts. */
  rebuild(): void {
    this.isBehind = true;
    this.el.setAttribute('aria-busy', 'true');
    this.building ??= this.catchUp();
  }

  /** Settles once the diagram shows the work. */
  async settled(): Promise<void> {
    while (this.building) await this.building;
  }

  private async catchUp(): Promise<void> {
    // Several edits in one go are built once.
    await Promise.resolve();
    while (this.isBehind) {
      this.isBehind = false;
      await this.build().catch((cause) =>
        this.session.complain('The drawing cannot be shown', cause),
      );
    }
    this.building = undefined;
    this.el.removeAttribute('aria-busy');
  }

  private async build(): Promise<void> {
    const { file, fields, wiring, tables, feed, places } = this.work.state;
    const own: Options = { fields, wiring, tables, feed };
    // With none, the settings that are saved call for no feature.
    own.places = Object.keys(places).length > 0 ? places : undefined;
    const options = this.amendments.reduce((sofar, amend) => amend(sofar), own);
    const drawing = file === this.shownFile ? {} : { svgContent: file?.bytes ?? '<svg/>' };
    this.shownFile = file;
    this.warnings = [];
    await this.diagram.configure({ ...options, ...drawing });
    if (!this.isBehind) this.completeKeys();
  }

  /** Settings that were written by hand have `depth` for a key, where edits need `input:depth`. */
  private completeKeys(): void {
    const { state } = this.work;
    const fields: typeof state.fields = {};
    for (const [given, settings] of Object.entries(state.fields)) {
      const [field, namesake] = this.diagram.fields.where({ name: given });
      const key = field && !namesake ? keyOf(field) : given;
      fields[key] = { ...fields[key], ...settings };
    }
    if (Object.keys(state.fields).some((key) => !(key in fields)))
      this.work.restore({ ...state, fields });
  }

  private matrix(): DOMMatrix {
    return this.scene?.stage.layer.getScreenCTM() ?? new DOMMatrix();
  }

  private announce(): void {
    const { diagram, selection } = this;
    this.layers = new Layers(diagram, this.scene!);
    this.background = getComputedStyle(diagram.svg!).backgroundColor;
    const left = selection.shapes.filter((name) => this.shape(name));
    this.trigger('show');
    if (left.length < selection.shapes.length) selection.select(left, selection.get('fields'));
  }

  private warn(warning: Warning): void {
    const { code, message } = warning;
    if (code.startsWith('resource') && !this.told.has(message)) {
      this.told.add(message);
      this.session.tell(message);
    }
    this.warnings.push(warning);
    this.trigger('warning', warning);
  }

  /** The diagram already shows what was wired, so it is only recorded. */
  private recordWiring(): void {
    const { fields = {}, wiring } = this.diagram.toJSON();
    this.isRecording = true;
    this.work.edit({ fields, wiring }, 'wiring');
    this.isRecording = false;
  }
}
