import { dragSelect } from '../../gestures/drag-select/drag-select';
import { panZoom, type PanZoom } from '../../gestures/pan-zoom/pan-zoom';
import type { Field } from '../../models/diagram/field';
import { bodyOf } from '../../drawing/anatomy/frame';
import type { DiagramOptions } from '../../views/diagram/options';
import { isUnavailable } from '../../views/diagram/plan/choice';
import type { Scene } from '../../views/diagram/scene/scene';
import { chosenIn } from '../shape-controls/choice';

export interface Gestures {
  view?: PanZoom;
  remove(): void;
}

/** What a band can take: a field, or one option of a multiple choice. */
interface Target {
  field: Field;
  option?: unknown;
}

/** Adds pan, zoom and band selection to a scene, as the options ask. */
export function addGestures(
  scene: Scene,
  options: DiagramOptions,
  change: (apply: () => void) => void,
): Gestures {
  const { el, canvas } = scene.stage;
  const { zoom, select } = options;
  const { max = 16, wheel = 'page' } = typeof zoom === 'object' ? zoom : {};
  let spaceHeld = false;
  // With both on, a drag selects; the middle button, Space with a drag, or two fingers pan.
  const pans = (event: Event): boolean => (event as MouseEvent).button === 1 || spaceHeld;

  const view = zoom
    ? panZoom({
        surface: el,
        scaleExtent: [1, max],
        wheel,
        filter: select ? pans : undefined,
        // The drawing is laid out larger, not scaled, so that text and fields stay sharp.
        onChange({ x, y, k }) {
          const size = `${k * 100}%`;
          const [left, top] = [`${(x / el.clientWidth) * 100}%`, `${(y / el.clientHeight) * 100}%`];
          Object.assign(canvas.style, { left, top, width: size, height: size });
          el.classList.toggle('sw-zoomed', k > 1);
          scene.layout.follow();
        },
      })
    : undefined;
  for (const type of view && select ? ['keydown', 'keyup', 'blur'] : []) {
    el.addEventListener(type, (event) => {
      if (event.target !== el || (type !== 'blur' && (event as KeyboardEvent).key !== ' ')) return;
      spaceHeld = type === 'keydown';
      event.preventDefault();
    });
  }
  const band = select
    ? addBand(scene, select, view, (event) => !event.button && !spaceHeld, change)
    : undefined;
  return {
    view,
    remove() {
      view?.remove();
      band?.cancel();
    },
  };
}

function addBand(
  scene: Scene,
  rule: true | 'enclosure' | 'intersection',
  view: PanZoom | undefined,
  filter: (event: PointerEvent) => boolean,
  change: (apply: () => void) => void,
): { cancel(): void } {
  const targets = new Map<Element, Target>();
  const survey = (): Element[] => {
    targets.clear();
    for (const [field, { shapes }] of scene.plans) {
      const { control, multiple, options, disabled } = field.attributes;
      if (control === 'choice' && (!multiple || disabled)) continue;
      shapes.forEach((shape, index) => {
        if (control === 'choice' && isUnavailable(shape)) return;
        const element = bodyOf(shape);
        targets.set(element, {
          field,
          option: control === 'choice' ? options?.[index]?.value : undefined,
        });
      });
    }
    return [...targets.keys()];
  };
  const current = (): Element[] => {
    const chosen = new Map([...scene.plans.keys()].map((field) => [field, chosenIn(field)]));
    return survey().filter((element) => {
      const { field, option } = targets.get(element)!;
      return option === undefined ? field.attributes.selected : chosen.get(field)?.has(option);
    });
  };
  const apply = ({ selectedElements }: { selectedElements: readonly Element[] }): void => {
    const picked = new Map(
      [...targets.values()].map(({ field }): [Field, unknown[]] => [field, []]),
    );
    for (const element of selectedElements) {
      const target = targets.get(element);
      if (target) picked.get(target.field)?.push(target.option);
    }
    change(() => {
      for (const [field, options] of picked) {
        if (field.attributes.control === 'choice') field.assign(options);
        else if (options.length > 0 !== Boolean(field.attributes.selected))
          field.set('selected', options.length > 0);
      }
    });
  };
  return dragSelect<Element>({
    svg: scene.stage.root,
    selector: rule === true ? 'intersection' : rule,
    // A field's shape is often only an outline, but the field fills it.
    match: 'box',
    threshold: 4,
    filter,
    shapes: survey,
    selection: current,
    autoScroll: view ? view.scrollBy : true,
    onSelectionChange: apply,
    onSelectionEnd: apply,
  });
}
