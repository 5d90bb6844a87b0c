// `npm test`: the checks, the build and the tests, as jobs that keep every core busy.
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { runJobs } from './support/jobs.js';

const engines = (process.env.SVGWIRE_BROWSERS || 'chromium').split(',');

/** A browser often waits for its next frame, so one job more than there are cores fills the gaps. */
const AT_ONCE = availableParallelism() + 1;

const files = readdirSync('test', { recursive: true })
  .map((path) => `test/${path.replaceAll('\\', '/')}`)
  .filter((path) => path.endsWith('.test.js') && !path.includes('/node_modules/'))
  .sort();
const under = (...folders) =>
  files.filter((path) => folders.some((folder) => path.startsWith(`test/${folder}/`)));
const [ofPackage, inBrowser] = [under('package'), under('browser')];
const inNode = files.filter((path) => !ofPackage.includes(path) && !inBrowser.includes(path));

const script = (name, needs) => ({ name, command: `npm run --silent ${name}`, needs });

/** Deals the files out to `count` runs of mocha. */
function mocha(name, paths, count, env) {
  return Array.from({ length: count }, (_, part) => ({
    name: count > 1 ? `${name} ${part + 1}/${count}` : name,
    command: `npx mocha ${paths.filter((_, at) => at % count === part).join(' ')}`,
    needs: ['build:demo', 'setup:sites'],
    env,
  }));
}

const failed = await runJobs(
  [
    script('build'),
    script('build:demo', ['build']),
    script('lint'),
    script('setup:sites'),
    script('typecheck'),
    ...mocha('package', ofPackage, 1),
    ...engines.flatMap((engine) => mocha(engine, inBrowser, 4, { SVGWIRE_BROWSERS: engine })),
    ...mocha('node', inNode, 3),
  ],
  AT_ONCE,
);

console.log(failed.length > 0 ? `Failed: ${failed.join(', ')}` : 'All passed.');
process.exitCode = failed.length > 0 ? 1 : 0;
