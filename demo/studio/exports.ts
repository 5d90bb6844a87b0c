import { button, byId } from './elements';
import type { Diagram, DrawingFile } from './work';

const BUNDLE = 'svgwire-diagram.umd.js';

const stemOf = ({ name }: DrawingFile): string => name.replace(/\.\w+$/, '');
const asHtml = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

function save(name: string, data: BlobPart): void {
  const href = URL.createObjectURL(new Blob([data], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

async function bundle(): Promise<string> {
  const response = await fetch(BUNDLE);
  if (!response.ok) throw new Error(`${BUNDLE} could not be fetched from this site.`);
  return (await response.text()).replace(/^\/\/# sourceMappingURL=.*/m, '');
}

function dataUrl({ bytes }: DrawingFile): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = Object.assign(new FileReader(), {
      onload: () => resolve(String(reader.result)),
      onerror: reject,
    });
    reader.readAsDataURL(new Blob([bytes], { type: 'image/svg+xml' }));
  });
}

/** The studio's own zoom is no part of the work. */
const settingsOf = (diagram: Diagram): object => ({ ...diagram.toJSON(), zoom: undefined });

/** Saves one page that holds the bundle, the drawing and the settings. */
export async function downloadPage(diagram: Diagram, file: DrawingFile): Promise<void> {
  // Inside a script element, only these could end it early.
  const script = (await bundle()).replace(/<(?=\/script|!--)/gi, '\\x3C');
  const settings = JSON.stringify(settingsOf(diagram)).replaceAll('<', '\\u003c');
  const page = [
    '<!doctype html>',
    `<html lang="${document.documentElement.lang}">`,
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${asHtml(stemOf(file))}</title>`,
    `<svg-wire style="max-width: 1100px; margin: auto" src="${await dataUrl(file)}">`,
    `<script type="application/json">${settings}</script>`,
    '</svg-wire>',
    `<script>${script}</script>`,
  ];
  save(`${stemOf(file)}.html`, page.join('\n'));
}

export function showEmbedding(diagram: Diagram, file: DrawingFile): void {
  const settingsName = `${stemOf(file)}.svgwire.json`;
  const address = (name: string): string => asHtml(encodeURIComponent(name));
  const snippet = `<script src="${BUNDLE}"></script>\n<svg-wire src="${address(file.name)}" settings="${address(settingsName)}"></svg-wire>`;
  byId('snippet').textContent = snippet;
  byId('files').replaceChildren(
    button(file.name, () => save(file.name, file.bytes)),
    button(settingsName, () =>
      save(settingsName, `${JSON.stringify(settingsOf(diagram), null, 2)}\n`),
    ),
    button(BUNDLE, async () => save(BUNDLE, await bundle())),
  );
  const copy = byId('copy');
  copy.textContent = 'Copy the snippet';
  copy.onclick = async () => {
    getSelection()?.selectAllChildren(byId('snippet'));
    const copied = await navigator.clipboard?.writeText(snippet).then(
      () => true,
      () => false,
    );
    copy.textContent = copied ? 'Copied' : 'Now press Ctrl+C';
  };
  byId<HTMLDialogElement>('embedding').showModal();
}
