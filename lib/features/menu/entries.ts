import { saveFile } from '../../views/save-file';
import type { MenuEntry } from '../../views/menu/menu';
import type { DiagramView } from '../../views/diagram/diagram';

interface MenuContext {
  choose(): void;
  wire?: () => void;
  fail(error: unknown): void;
}

/** What a diagram's menu offers over an element. */
export function menuEntries(
  diagram: DiagramView,
  target: Element,
  { choose, wire, fail }: MenuContext,
): MenuEntry[] {
  const { menu, zoom } = diagram.options;
  const { texts } = diagram.fields.language;
  if (menu === false || target.closest('.sw-debug,.sw-wiring')) return [];
  const save = (extension: string, make: () => Promise<Blob>) => () =>
    void make().then((blob) => saveFile(`drawing.${extension}`, blob), fail);
  const svg = async (): Promise<Blob> =>
    new Blob([await diagram.toSVG()], { type: 'image/svg+xml' });

  const entries: MenuEntry[] = [{ label: texts.load, action: choose }];
  if (diagram.svg) {
    entries.push(
      { label: texts.saveSvg, action: save('svg', svg) },
      { label: texts.savePng, action: save('png', () => diagram.toPNG({ background: 'white' })) },
    );
    if (diagram.fields.length > 0)
      entries.push({ label: texts.reset, action: () => diagram.reset(), separated: true });
    if (zoom) entries.push({ label: texts.fit, action: () => diagram.fit() });
    if (wire) entries.push({ label: texts.wire, action: wire });
  }
  if (typeof menu === 'function') return menu(entries, diagram.nameOf(target));
  const added = Array.isArray(menu) ? menu : [];
  return [...entries, ...added.map((entry, index) => ({ separated: index === 0, ...entry }))];
}
