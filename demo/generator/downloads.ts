import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { writePackage } from './package';
import { BUNDLES, SITE } from './site';

interface Download {
  file: string;
  size: string;
  gzipped?: string;
}

const LICENCES = {
  'LICENSE.txt': 'LICENSE',
  'THIRD-PARTY-LICENSES.txt': 'dist/THIRD-PARTY-LICENSES.txt',
};

const kilobytes = ({ length }: Uint8Array): string =>
  `${Math.round(length / 1000).toLocaleString('en')} kB`;

/** It unpacks to one folder, `auto`, which holds the licences too. */
function zipOfAuto(): Uint8Array {
  const built = readdirSync('dist/auto').map((name) => [name, `dist/auto/${name}`] as const);
  const files = [...built, ...Object.entries(LICENCES)];
  return zipSync(
    Object.fromEntries(files.map(([name, path]) => [`auto/${name}`, readFileSync(path)])),
  );
}

function measure(file: string): Download {
  const bytes = readFileSync(`dist/${file}`);
  return { file, size: kilobytes(bytes), gzipped: kilobytes(gzipSync(bytes)) };
}

/** Writes the zip, the package and the licences, and gives each download with its size. */
export async function writeDownloads(): Promise<Record<string, Download | undefined>> {
  const packing = writePackage();
  for (const [name, path] of Object.entries(LICENCES)) cpSync(path, `${SITE}/${name}`);
  cpSync('node_modules/@fontsource-variable/inter/LICENSE', `${SITE}/theme/inter-license.txt`);
  const [file, zip] = ['svgwire-auto.zip', zipOfAuto()];
  writeFileSync(`${SITE}/${file}`, zip);
  const [whole, diagram] = BUNDLES.map(measure);
  const tarball = await packing;
  const npm = { file: tarball, size: kilobytes(readFileSync(`${SITE}/${tarball}`)) };
  return { auto: { file, size: kilobytes(zip) }, whole, diagram, npm };
}
