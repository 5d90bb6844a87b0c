// The option `select`: dragging a band selects fields, and chooses the shapes of a multiple choice.

import { addTo } from '../../base/add-to';
import { bodyOf } from '../../drawing/anatomy/frame';
import { dragSelect } from '../../gestures/drag-select/drag-select';
import type { Field } from '../../models/diagram/field';
import { chosenIn } from '../../models/diagram/values';
import type { Option } from '../../models/diagram/written';
import type { DiagramView, Feature, Hooks, Scene } from '../../views/diagram/feature';

/** What a band can take: a field, or one option of a multiple choice. */
interface Target {
  field: Field;
  option?: Option;
}

type Targets = Map<Element, Target>;

function targetsIn({ plans }: Scene): Targets {
  const targets: Targets = new Map();
  for (const [field, { shapes }] of plans) {
    const { multiple, options, disabled } = field.attributes;
    const isChoice = field.kind() === 'choice';
    if (isChoice && (!multiple || disabled)) continue;
    shapes.forEach((shape, index) => {
      const option = isChoice ? options?.[index] : undefined;
      // A seat may have a table's field too, and is still an option.
      if (!option && targets.get(bodyOf(shape))?.option) return;
      if (!option?.disabled) targets.set(bodyOf(shape), { field, option });
    });
  }
  return targets;
}

function selectedOf(targets: Targets): Element[] {
  const chosen = new Map<Field, Set<unknown>>();
  const isSelected = ({ field, option }: Target): boolean => {
    if (!option) return Boolean(field.attributes.selected);
    if (!chosen.has(field)) chosen.set(field, chosenIn(field.attributes.value));
    return chosen.get(field)!.has(option.value);
  };
  return [...targets].filter(([, target]) => isSelected(target)).map(([element]) => element);
}

function take(
  diagram: DiagramView,
  hooks: Hooks,
  targets: Targets,
  taken: readonly Element[],
): void {
  const fields = new Set<Field>();
  const choices = new Map<Field, unknown[]>();
  for (const { field, option } of targets.values()) if (option) choices.set(field, []);
  for (const { field, option } of taken.flatMap((element) => targets.get(element) ?? [])) {
    if (option) addTo(choices, field, option.value);
    else fields.add(field);
  }
  hooks.batch(() => choices.forEach((values, field) => field.assign(values)));
  const before = diagram.selection();
  const isSame = before.length === fields.size && before.every((field) => fields.has(field));
  if (!isSame) diagram.select([...fields]);
}

export const select: Feature = {
  name: 'select',
  attach(diagram, hooks) {
    hooks.onScene((scene) => {
      const { select: rule, zoom } = scene.options;
      if (!rule) return undefined;
      let targets: Targets = new Map();
      const survey = (): Targets => (targets = targetsIn(scene));
      const apply = ({ selectedElements }: { selectedElements: readonly Element[] }): void =>
        take(diagram, hooks, targets, selectedElements);
      const scrollView = (dx: number, dy: number): boolean =>
        scene.panning?.scrollBy(dx, dy) ?? false;

      const band = dragSelect<Element>({
        svg: scene.stage.root,
        selector: rule === true ? 'intersection' : rule,
        // A field's shape is often only an outline, but the field fills it.
        match: 'box',
        threshold: 4,
        filter: (event) => !event.button && !scene.panning?.claims(event),
        shapes: () => [...survey().keys()],
        selection: () => selectedOf(survey()),
        autoScroll: zoom ? scrollView : true,
        onSelectionChange: apply,
        onSelectionEnd: apply,
      });
      return () => band.cancel();
    });
  },
};
