import type { Work } from './work';

/** What a chosen file changes in the work. It throws for one that cannot be used. */
export async function changeFrom(file: File): Promise<Partial<Work>> {
  if (/\.json$/i.test(file.name)) return settingsIn(await file.text());
  const bytes = await file.arrayBuffer();
  const [error] = SvgWire.parseSVG(bytes, { patterns: [] }).errors;
  if (error && error.code !== 'bad-drawio-model') throw error;
  return { file: { name: file.name, bytes } };
}

/** Settings that were saved earlier, as a diagram reads them. */
async function settingsIn(text: string): Promise<Partial<Work>> {
  const reader = SvgWire.diagram(document.createElement('div'), { settings: JSON.parse(text) });
  try {
    await reader.ready;
    const { fields = {}, wiring } = reader.toJSON();
    return { fields, wiring };
  } finally {
    reader.remove();
  }
}
