import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Starts `svgwire studio` on a free port. Gives the address that it prints, and the way to stop it. */
export async function startStudio(program, args, cwd) {
  const all = [program, 'studio', ...args, '--no-open', '--port', '0'];
  const child = spawn(process.execPath, all, { cwd, stdio: ['ignore', 'pipe', 'inherit'] });
  const ended = once(child, 'exit');
  const [printed] = await Promise.race([once(child.stdout, 'data'), ended]);
  const [address] = /http:\S+/.exec(printed) ?? [];
  if (!address) throw new Error(`svgwire studio ended with ${printed}.`);
  return {
    address,
    async stop() {
      child.kill();
      await ended;
    },
  };
}
