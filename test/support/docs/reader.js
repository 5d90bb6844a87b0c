// A reader of the manual: somebody with a folder in which the built package is installed, who
// saves the files that a page prints and runs its programs and commands.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

/** What npx does for an installed program, without the time that npm takes to start. */
const NPX = 'npx() { program=$1; shift; node "node_modules/.bin/$program" "$@"; }';

export function readersFolder({ withExamples = true } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'svgwire-reader-'));
  const pathOf = (name) => join(folder, name);
  mkdirSync(pathOf('node_modules/.bin'), { recursive: true });
  symlinkSync(resolve('.'), pathOf('node_modules/svgwire'));
  symlinkSync('../svgwire/dist/cli.mjs', pathOf('node_modules/.bin/svgwire'));
  if (withExamples) cpSync('docs/examples', folder, { recursive: true });

  return {
    folder,
    pathOf,
    save: (name, content) => writeFileSync(pathOf(name), content),
    /** Gives the exit code, and all that a terminal would show. */
    shell(commands) {
      const script = `exec 2>&1\n${NPX}\n${commands}`;
      const env = { ...process.env, FORCE_COLOR: undefined };
      const { status, stdout } = spawnSync('sh', ['-ec', script], { cwd: folder, env });
      return { status, printed: String(stdout) };
    },
    remove: () => rmSync(folder, { recursive: true }),
  };
}
