import { hasOwn } from '../../base/built-ins';
import type { DiagramView } from '../../views/diagram/feature';
import type { Rewiring } from './draft';
import { wiredOf } from './wired';

/** Changes a diagram's formulas and wiring in place. It throws if the wiring cannot run. */
export function rewire(diagram: DiagramView, { formulas, wiring }: Rewiring): void {
  const { rule, hooks } = wiredOf(diagram);
  const compiled = rule.compile(wiring, hooks.features);
  const fields = { ...diagram.options.fields };
  hooks.recalculate(() => {
    rule.use(compiled);
    for (const [field, formula = ''] of formulas) {
      const { name, formula: before = '' } = field.attributes;
      if (formula === before) continue;
      const hasPlainKey = hasOwn(fields, name) && !diagram.fields.input(name);
      const key = hasPlainKey ? name : `output:${name}`;
      fields[key] = { ...fields[key], formula };
      field.set({ formula, value: '', error: undefined });
    }
  });
  hooks.keep({ fields, wiring });
}
