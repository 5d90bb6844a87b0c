import { buildSync } from 'esbuild';

/** A script tag that sets the global `name` to the exports of a module that is not public. */
export function sourceScript(browser, name, path) {
  const options = { bundle: true, write: false, globalName: name, loader: { '.css': 'text' } };
  const [{ text }] = buildSync({ entryPoints: [path], ...options }).outputFiles;
  return `<script src="${browser.server.put(`/${name}.js`, text)}"></script>`;
}
