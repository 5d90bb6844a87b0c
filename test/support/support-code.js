// Gives the exporter its support code, cut from the source as it is now, as the build does.
import { register } from 'node:module';

export async function load(url, context, next) {
  if (!url.endsWith('/export/javascript/pieces.ts')) return next(url, context);
  const { piecesModule } = await import('../../build/support-code.js');
  return { format: 'module', shortCircuit: true, source: await piecesModule() };
}

if (!import.meta.url.endsWith('?hooks')) register(`${import.meta.url}?hooks`);
