// The settings `tooltip`, `caption`, `link` and `legend`, which help a person to read the picture.
// They belong to fields. A table has them because it gives its settings to each of its fields.

import { formulaCatalogue } from '../../engine/operators/formula-catalogue';
import type { FormulaContext } from '../../models/diagram/rows/row-formula';
import { parseTemplate } from '../../models/diagram/rows/template';
import type { Feature, Plan } from '../../views/diagram/feature';
import { Notes } from './notes';
import { TEXT_SETTINGS, Wording } from './wording';

/** Parses each text once, so that the load waits for the code of its operators. */
function fetchOperators({ fields }: Plan, context: FormulaContext): void {
  const texts = new Set<string>();
  for (const name of TEXT_SETTINGS) {
    for (const { settings } of fields) {
      const text = settings[name];
      if (typeof text === 'string') texts.add(text);
    }
  }
  for (const text of texts) parseTemplate(text, context);
}

const ONLY_TOLD = new Set(['shape', 'label', ...TEXT_SETTINGS]);

/** A shape that only has something to tell gets no box, and neither does one whose caption shows it. */
function spareBoxes(plan: Plan): void {
  for (const { name, type, settings, shapes, mapping, onClick } of plan.fields) {
    if (settings.bind || !TEXT_SETTINGS.some((each) => settings[each])) continue;
    const onlyTells = !mapping && Object.keys(settings).every((each) => ONLY_TOLD.has(each));
    if (onlyTells) plan.addField(name, { ...settings, onClick, bind: 'none' }, shapes);
    else if (type === 'output' && settings.caption) settings.bind = ['none'];
  }
}

export const tooltips: Feature = {
  name: 'tooltips',
  attach(diagram, hooks) {
    let ownLinks = new Set<unknown>();
    /** Links from a drawing or from saved settings stay so, even if options are later made of those. */
    const foreignLinks = new Set<unknown>();
    const isOwn = (link: unknown): boolean => {
      if (!ownLinks.has(link)) foreignLinks.add(link);
      return !foreignLinks.has(link);
    };
    const contextFor = (options: Plan['options']): FormulaContext => ({
      catalogue: formulaCatalogue(hooks.features),
      options,
    });

    hooks.onConfigure(({ fields, tables }) => {
      const all = [...Object.values(fields ?? {}), ...Object.values(tables ?? {})];
      ownLinks = new Set(all.map((settings) => settings?.link));
    });
    hooks.onPlan((plan) => {
      fetchOperators(plan, contextFor(plan.options));
      spareBoxes(plan);
    });
    hooks.onScene((scene) => {
      const context = { ...contextFor(scene.options), fields: diagram.fields };
      const wording = new Wording(context, scene.warn);
      const notes = new Notes(scene, diagram, wording, isOwn);
      return () => notes.remove();
    });
  },
};
