import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Runs a job, reports all that it printed in one piece, and gives whether it passed. */
async function run({ name, command, env }, report) {
  const start = Date.now();
  const child = spawn(command, {
    shell: true,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let printed = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => (printed += text));
  }
  const [status] = await once(child, 'close');
  const seconds = Math.round((Date.now() - start) / 1000);
  report(`${status === 0 ? 'passed' : 'FAILED'} ${name} (${seconds} s)\n${printed}`.trim());
  return status === 0;
}

/**
 * Runs shell commands in order, `atOnce` at a time. A job is `{ name, command, needs, env }`, and
 * starts only when those that it needs have passed. Gives the names of all that did not pass.
 */
export async function runJobs(jobs, atOnce, report = console.log) {
  const [waiting, running, passed] = [new Set(jobs), new Set(), new Set()];

  function start(job) {
    waiting.delete(job);
    const ending = run(job, report).then((hasPassed) => {
      if (hasPassed) passed.add(job.name);
      running.delete(ending);
    });
    running.add(ending);
  }

  for (;;) {
    const ready = [...waiting].filter(({ needs = [] }) => needs.every((name) => passed.has(name)));
    ready.slice(0, atOnce - running.size).forEach(start);
    if (running.size === 0) break;
    await Promise.race(running);
  }
  return jobs.map(({ name }) => name).filter((name) => !passed.has(name));
}
