// What each part adds to a bundle: its gzipped size, less that of the bundle without the part.
import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { dragSelectAlone, gzipped } from '../support/size.js';

const kilobytes = (text) => gzipped(text) / 1000;

function partOf(source = '') {
  const library = /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(source)?.[1];
  const folder = /lib\/((?:views\/|models\/)?[\w-]+)\//.exec(source)?.[1];
  return library?.replace(/^d3-.*/, 'd3') ?? folder ?? 'the rest';
}

/** The bundle cut at each semicolon and comma, with the part that each piece came from. */
function piecesOf(file) {
  const map = new SourceMap(JSON.parse(readFileSync(`${file}.map`, 'utf8')));
  return readFileSync(file, 'utf8')
    .split(/(?<=\n)/)
    .flatMap((line, row) =>
      Array.from(line.matchAll(/[^;,]*[;,]?/g), ({ 0: text, index }) => {
        const { originalSource } = map.findEntry(row, index + text.length - 1);
        return { text, part: partOf(originalSource) };
      }),
    );
}

for (const name of ['svgwire-diagram', 'svgwire']) {
  const pieces = piecesOf(`dist/${name}.umd.js`);
  const sizeWithout = (left) =>
    kilobytes(pieces.map(({ text, part }) => (part === left ? '' : text)).join(''));
  const whole = sizeWithout();
  const parts = [...new Set(pieces.map(({ part }) => part))]
    .map((part) => [part, Number((whole - sizeWithout(part)).toFixed(1))])
    .sort((a, b) => b[1] - a[1]);
  console.log(`\n${name}.umd.js is ${whole.toFixed(1)} kB gzipped. Each part adds, in kB:`);
  console.table(Object.fromEntries(parts));
}

console.log(`dragSelect alone is ${kilobytes(await dragSelectAlone()).toFixed(2)} kB gzipped.`);
