// Runs every benchmark, or those whose names are given: `npm run bench -- mapping`.
import { execFileSync, execSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const folder = import.meta.dirname;
const wanted = process.argv.slice(2);

execSync('npm ls --silent || npm install --ignore-scripts', { cwd: folder, stdio: 'ignore' });
execSync('npm run --silent build', { stdio: 'inherit' });
for (const file of readdirSync(folder).filter((name) => name.endsWith('.bench.js'))) {
  if (wanted.length > 0 && !wanted.some((name) => file.startsWith(name))) continue;
  const flags = ['--expose-gc', '--import', 'tsx', '--import', './test/support/support-code.js'];
  execFileSync(process.execPath, [...flags, join(folder, file)], { stdio: 'inherit' });
}
