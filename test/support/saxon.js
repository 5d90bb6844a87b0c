// Runs exported stylesheets on Saxon-HE, and compares what they give with the runtime's results.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SvgWireError, transform } from '../../lib/entries/engine';
import { exportCode } from '../../lib/entries/export';
import { canonicalXml } from './documents.js';
import { describeLong } from './long.js';

/** Debian's libsaxonhe-java. The tests need a JDK too, which runs a source file. */
export const saxonJar = process.env.SAXON_JAR ?? '/usr/share/java/Saxon-HE.jar';
export const describeSaxon = (...args) =>
  (existsSync(saxonJar) ? describeLong : describe.skip)(...args);

const endingOf = (text) => (text.trimStart().startsWith('<') ? 'xml' : 'json');
const textIn = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : undefined);

/** Each job is `{ stylesheet, inputs, parameters, sources }`. Gives `{ output, error }` by input. */
function runOnSaxon(jobs) {
  const root = mkdtempSync(join(tmpdir(), 'svgwire-saxon-'));
  try {
    jobs.forEach(({ stylesheet, inputs, parameters = {}, sources = {} }, at) => {
      const write = (name, text) => writeFileSync(join(root, `${at}`, name), text);
      mkdirSync(join(root, `${at}`));
      write('map.xsl', stylesheet);
      inputs.forEach((input, number) => write(`in-${number}.${endingOf(input)}`, input));
      for (const [name, text] of Object.entries(parameters)) write(`param-${name}`, text);
      for (const [name, text] of Object.entries(sources)) {
        write(`source-${name}`, text);
        write(`param-${name}`, `source-${name}`);
      }
    });
    const quick = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];
    const batch = ['-cp', saxonJar, 'test/support/SaxonBatch.java', root];
    const { status, stderr, error } = spawnSync('java', [...quick, ...batch], { maxBuffer: 1e9 });
    if (status !== 0) throw error ?? new Error(`Saxon failed: ${String(stderr).slice(-2000)}`);
    return jobs.map(({ inputs, stylesheet }, at) => {
      const fault = textIn(join(root, `${at}`, 'map.error'));
      if (fault) throw new Error(`A stylesheet does not compile: ${fault}\n${stylesheet}`);
      const beside = (number, ending) => textIn(join(root, `${at}`, `in-${number}.${ending}`));
      return inputs.map((_, n) => ({ output: beside(n, 'out'), error: beside(n, 'error') }));
    });
  } finally {
    rmSync(root, { recursive: true });
  }
}

/** JSON keeps its order and the spelling of its numbers. Only its escapes may differ. */
const canonicalJson = (text) =>
  text.replace(/"(?:[^"\\]|\\.)*"/g, (string) => JSON.stringify(JSON.parse(string)));

const canonical = (text) => (endingOf(text) === 'xml' ? canonicalXml(text) : canonicalJson(text));

function byRuntime(saved, input, options) {
  try {
    return { output: canonical(transform(saved, input, options)) };
  } catch (error) {
    if (error instanceof SvgWireError) return { error: error.message };
    throw error;
  }
}

/**
 * Each job is `{ saved, inputs, parameters, sources }`. For each input it gives what the runtime and
 * Saxon make of it, as `{ output }` in a form that can be compared, or as `{ error }`.
 */
export function compareWithSaxon(jobs) {
  const withCode = jobs.map((job) => ({
    ...job,
    stylesheet: exportCode(job.saved, { language: 'xslt' }),
  }));
  return runOnSaxon(withCode).map((results, at) => {
    const { saved, inputs, parameters, sources } = jobs[at];
    return results.map(({ output, error }, number) => ({
      input: inputs[number],
      runtime: byRuntime(saved, inputs[number], { parameters, sources }),
      saxon: error === undefined ? { output: canonical(output) } : { error },
    }));
  });
}
