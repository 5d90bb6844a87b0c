import { hasOwn } from '../../base/built-ins';
import type { Mount } from '../../views/diagram/mount';
import type { Rewiring } from './draft';

/** Changes a diagram's formulas and wiring in place. It throws if the wiring cannot run. */
export function rewire(mount: Mount, { formulas, wiring }: Rewiring): void {
  const { form } = mount;
  const fields = { ...mount.options.fields };
  form.calculation.restart(() => {
    form.feed.rewire(wiring);
    for (const [field, formula = ''] of formulas) {
      const { name, formula: before = '' } = field.attributes;
      if (formula === before) continue;
      const hasPlainKey = hasOwn(fields, name) && !form.fields.input(name);
      const key = hasPlainKey ? name : `output:${name}`;
      fields[key] = { ...fields[key], formula };
      field.set({ formula, value: '', error: undefined });
    }
  });
  mount.keep({ fields, wiring });
}
