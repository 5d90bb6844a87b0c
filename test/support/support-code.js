// Gives the exporter its support code, cut from the source as it is now, as the build does.
import { createRequire, register } from 'node:module';

const require = createRequire(import.meta.url);
const isPieces = (path) => /export[\\/]javascript[\\/]pieces\.ts$/.test(path);

export async function load(url, context, next) {
  if (!isPieces(url)) return next(url, context);
  const { piecesModule } = await import('../../build/support-code.js');
  return { format: 'module', shortCircuit: true, source: piecesModule() };
}

if (!import.meta.url.endsWith('?hooks')) {
  register(`${import.meta.url}?hooks`);
  // Mocha loads a test with `require` where it can.
  const loadTypeScript = require.extensions['.ts'];
  require.extensions['.ts'] = (module, file) => {
    if (!isPieces(file)) return loadTypeScript(module, file);
    module.exports = { pieces: require('../../build/support-code.js').supportPieces() };
  };
}
