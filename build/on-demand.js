// Lets `svgwire/core` and `svgwire/features` load rare code with `import()`, which a user's bundler
// turns into files of their own. They get a second copy of the library, in which each `x.auto.ts`
// stands in for `x.ts`. The other entries need all of that code at once, and keep the plain copy.

import { existsSync, readFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';

const LIB = resolve('lib');
/** Not on disk. The copy of lib/x/y.ts is known as lib/on-demand/x/y.ts. */
const COPY = join(LIB, 'on-demand');

const isIn = (folder, id) => !relative(folder, id).startsWith('..');
const originalOf = (id) => join(LIB, relative(COPY, id));

const standInFor = (id) => id.replace(/\.ts$/, '.auto.ts');

export const onDemandCopyOf = (path) => join(COPY, relative(LIB, path));

/** There is one list of the features in use, and one class of errors, for both copies. */
function isShared(id) {
  if (!isIn(LIB, id) || !id.endsWith('.ts')) return true;
  const isPart = id.endsWith('.auto.ts') || existsSync(standInFor(id));
  return isIn(join(LIB, 'base'), id) && !isPart;
}

export const onDemandCopy = () => ({
  name: 'on-demand-copy',
  resolveId: {
    order: 'pre',
    async handler(source, importer) {
      if (!importer) return isIn(COPY, source) ? source : null;
      if (importer.startsWith('\0') || !isIn(COPY, importer)) return null;
      const found = await this.resolve(source, originalOf(importer));
      if (!found || found.external || isShared(found.id)) return found;
      const standIn = standInFor(found.id);
      return { ...found, id: onDemandCopyOf(existsSync(standIn) ? standIn : found.id) };
    },
  },
  load: (id) =>
    !id.startsWith('\0') && isIn(COPY, id) ? readFileSync(originalOf(id), 'utf8') : null,
});
