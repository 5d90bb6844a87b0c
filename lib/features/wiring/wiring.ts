// The option `wiring`: a mapping that computes outputs from the inputs and from fed documents. The
// method `wire` opens its editor, which is handed in apart because it holds the whole mapper.

import { SvgWireError } from '../../base/errors';
import type { DiagramView, Feature, WiringEditor } from '../../views/diagram/feature';
import { WiringRule } from './rule';
import { WIRED, type Wired } from './wired';

function editorOf(diagram: DiagramView): WiringEditor {
  const { editable } = diagram.options;
  const { wiringEditor } = diagram.constructor as typeof DiagramView;
  const editor = typeof editable === 'function' ? editable : wiringEditor;
  if (editor) return editor;
  const message = 'Wiring needs the mapper. Use svgwire.umd.js, or pass editable: wiringEditor.';
  throw new SvgWireError('no-mapper', message);
}

export const wiring: Feature = {
  name: 'wiring',
  attach(diagram, hooks) {
    const rule = new WiringRule(diagram.fields);
    let editor: ReturnType<WiringEditor> | undefined;
    Reflect.set(diagram, WIRED, { rule, hooks } satisfies Wired);
    hooks.addRule(rule);

    hooks.onPlan(({ options }) => {
      const compiled = rule.compile(options.wiring, hooks.features);
      // In whatever form it was given, the diagram saves it as plain data of the newest version.
      if (compiled) options.wiring = compiled.saved;
      return () => rule.use(compiled);
    });
    hooks.provide({
      wire() {
        const open = editorOf(diagram);
        editor?.remove();
        editor = open(diagram);
      },
    });
    return () => {
      editor?.remove();
      Reflect.deleteProperty(diagram, WIRED);
    };
  },
};
