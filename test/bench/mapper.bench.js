// The mapper beside JointJS and React Flow in Chromium, each with its own culling switched on.
/* global contender */
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { launch } from '../support/browser/index.js';
import { compare } from './compare.js';
import { VIEW } from './mapper/scene.js';

const COUNT = Number(process.env.COUNT ?? 5000);
const MOVES = 9;

const browser = await launch();

function contenderOf(file, head = '') {
  const [{ text }] = buildSync({
    entryPoints: [join(import.meta.dirname, 'mapper', file)],
    bundle: true,
    minify: true,
    write: false,
    globalName: 'contender',
  }).outputFiles;
  const script = `<script src="${browser.server.put(`/${file}`, text)}"></script>`;
  const host = `<div id="host" style="width:${VIEW.width}px;height:${VIEW.height}px"></div>`;
  return async () => {
    await browser.open(host, { head: head + script });
    return browser.run((count, moves) => contender.measure(contender, count, moves), COUNT, MOVES);
  };
}

const flowStyles =
  '<link rel="stylesheet" href="/test/bench/node_modules/@xyflow/react/dist/base.css">';
try {
  await compare(`${COUNT} rows a side and ${COUNT} connectors`, {
    svgwire: contenderOf('svgwire.js'),
    JointJS: contenderOf('jointjs.js'),
    'React Flow': contenderOf('react-flow.js', flowStyles),
  });
} finally {
  await browser.close();
}
