// What users write. It must compile in their projects, and each marked line must not.
import {
  compile,
  defineElement,
  diagram,
  DiagramView,
  dragSelect,
  Field,
  mapper,
  Mapping,
  parseSVG,
  readSchema,
  SvgWireError,
  useJQuery,
  type DiagramOptions,
} from 'svgwire';
import * as core from 'svgwire/core';
import type { Feature } from 'svgwire/core';
import { formulas } from 'svgwire/features';
import { transform } from 'svgwire/engine';
import 'svgwire/styles';

const options: DiagramOptions = {
  svgUrl: 'tank.svg',
  patterns: [
    { prefix: 'input-', type: 'input' },
    { regex: /^out-(.+)/, type: 'output' },
  ],
  fields: { depth: { control: 'number', min: 0, unit: 'm' }, volume: { formula: 'depth * 12.5' } },
  onOutputCompute: (inputs) => ({ sum: Number(inputs.a) + 1 }),
  onOutputUpdate: { note: async (inputs) => `Depth is ${inputs.depth}` },
  renderInput({ value, onChange }) {
    const element = document.createElement('input');
    element.value = String(value);
    element.oninput = () => onChange(element.value);
    return { element, update: (next) => (element.value = String(next.value)) };
  },
};

const tank = diagram('#host', options);
tank.ready.catch((error) => error instanceof SvgWireError && error.code);
tank.on('change', (name: string, value: unknown) => console.log(name, value, tank.values().a));
tank.fields.map((field) => field.get('name')?.toUpperCase());
tank.shape('Bulb')?.getBBox();

interface Size {
  depth: number;
}
const size: Size = { depth: 2 };
tank.set(size).set('depth', 3).reset().remove();

diagram(document.body, {
  mappings: parseSVG('<svg/>').mappings,
  defaultInputs: { a: '1' },
  onOutputCompute: (inputs: Record<string, string>) => ({ sum: parseFloat(inputs.a ?? '0') }),
});
// @ts-expect-error There is no such theme.
diagram('#host', { theme: 'loud' });
// @ts-expect-error Size has no width.
console.log(diagram<Size>('#host').values().width);

const mapping = new Mapping({ source: readSchema('{"a":1}'), target: readSchema('{"b":1}') });
mapping.connect(['a'], ['b']);
compile(mapping.toJSON())({ a: 1 });
transform(mapping, '{"a":1}').trim();
mapper('#host', { mapping }).mapping.problems();

dragSelect({
  svg: document.querySelector('svg')!,
  onSelectionEnd: ({ selectedElements }) => selectedElements.map((each) => each.getBBox()),
}).cancel();

class Tank extends DiagramView {
  override initialize(): void {
    this.listenTo(this.fields, 'change', () => this.outputs());
  }
}
new Tank({ host: '#host', svgUrl: 'tank.svg' }).values();
new (Field.extend({ defaults: { label: 'Depth' } }))();

defineElement();
document.querySelector('svg-wire')?.diagram?.values();

useJQuery($);
$('#host').svgwire(options).svgwire('set', { depth: 1 }).svgwire('reset').addClass('ready');
console.log($('#host').svgwire('values').depth, $('#host').svgwireMapper('mapping').problems());
// @ts-expect-error There is no such method.
$('#host').svgwire('vals');

const blur: Feature = {
  name: 'blur',
  bindings: { blur: (shape) => (value) => (shape.element.style.filter = `blur(${value}px)`) },
  controls: { plain: { like: 'number', inBox: (box) => (value) => box.append(String(value)) } },
  attach(view, hooks) {
    hooks.onScene((scene) => scene.stage.root.setAttribute('lang', view.options.locale ?? 'en'));
    return () => view.fit();
  },
};
core.use(blur);
core.diagram('#host', { features: [formulas, blur], fields: { fog: { bind: 'blur' } } });
diagram('#host', { features: [blur] });

declare module 'svgwire' {
  interface FieldSettings {
    ink?: string;
  }
}
const inked = diagram('#host', { fields: { level: { ink: 'red' } } });
inked.fields.named('level')?.get('ink')?.toUpperCase();
