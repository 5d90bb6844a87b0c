import type { SvgWireError } from '../../base/errors';
import type { DiagramView, Hooks } from '../../views/diagram/feature';
import type { MenuEntry } from '../../views/menu/menu';
import { saveFile } from '../../views/save-file';

function saveEntries(diagram: DiagramView, { fail }: Hooks): MenuEntry[] {
  const { texts } = diagram.fields.language;
  const save = (name: string, file: Promise<Blob>): void => {
    file.then(
      (blob) => saveFile(name, blob),
      (error: SvgWireError) => fail(error),
    );
  };
  const svg = async (): Promise<Blob> =>
    new Blob([await diagram.toSVG()], { type: 'image/svg+xml' });
  const png = (): Promise<Blob> => diagram.toPNG({ background: 'white' });
  return [
    { label: texts.saveSvg, action: () => save('drawing.svg', svg()) },
    { label: texts.savePng, action: () => save('drawing.png', png()) },
  ];
}

function isEditable({ options, constructor }: DiagramView): boolean {
  const { editable } = options;
  return Boolean(editable === true ? (constructor as typeof DiagramView).wiringEditor : editable);
}

function builtInEntries(diagram: DiagramView, hooks: Hooks, chooseFile: () => void): MenuEntry[] {
  const { texts } = diagram.fields.language;
  const entries: MenuEntry[] = [{ label: texts.load, action: chooseFile }];
  if (!diagram.svg) return entries;
  if (hooks.has('picture')) entries.push(...saveEntries(diagram, hooks));
  const hasFields = diagram.fields.length > 0;
  // With `sendTo`, a control shows the state of something else, which a reset would not change.
  if (hasFields && !diagram.options.sendTo) {
    entries.push({ label: texts.reset, action: () => diagram.reset(), separated: true });
  }
  const isListed = diagram.el.classList.contains('sw-listed');
  if (diagram.options.zoom && !isListed)
    entries.push({ label: texts.fit, action: () => diagram.fit() });
  if (hasFields && hooks.has('list')) {
    const action = (): unknown => diagram.configure({ view: isListed ? 'drawing' : 'list' });
    entries.push({ label: isListed ? texts.showDrawing : texts.showList, action });
  }
  if (isEditable(diagram)) entries.push({ label: texts.wire, action: () => diagram.wire() });
  return entries;
}

/** What a diagram's menu offers over an element. */
export function menuEntries(
  diagram: DiagramView,
  hooks: Hooks,
  target: Element,
  chooseFile: () => void,
): MenuEntry[] {
  const { menu } = diagram.options;
  const entries = builtInEntries(diagram, hooks, chooseFile);
  if (typeof menu === 'function') return menu(entries, diagram.nameOf(target));
  const added = Array.isArray(menu) ? menu : [];
  return [...entries, ...added.map((entry, index) => ({ separated: index === 0, ...entry }))];
}
