// Lets the source import a stylesheet as text, as the build does.
import { readFile } from 'node:fs/promises';
import { register } from 'node:module';

export async function load(url, context, next) {
  if (!url.endsWith('.css')) return next(url, context);
  const text = await readFile(new URL(url), 'utf8');
  return { format: 'module', shortCircuit: true, source: `export default ${JSON.stringify(text)}` };
}

if (!import.meta.url.endsWith('?hooks')) register(`${import.meta.url}?hooks`);
