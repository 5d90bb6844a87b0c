import { exec } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, normalize } from 'node:path';
import { promisify } from 'node:util';
import { SITE } from './site';

/**
 * Puts the npm package in the site, and gives its file's name. It packs a copy that has no scripts,
 * because `npm pack` would run `prepare` and so build everything again.
 */
export async function writePackage(): Promise<string> {
  const manifest: { files: string[] } = JSON.parse(readFileSync('package.json', 'utf8'));
  const copy = mkdtempSync(join(tmpdir(), 'svgwire-package-'));
  try {
    const shipped = manifest.files.filter((path) => !path.startsWith('!'));
    const filter = (path: string): boolean => normalize(path) !== normalize(SITE);
    for (const path of ['README.md', 'LICENSE', ...shipped]) {
      cpSync(path, join(copy, path), { recursive: true, filter });
    }
    const withoutScripts = JSON.stringify({ ...manifest, scripts: undefined }, null, 2);
    writeFileSync(join(copy, 'package.json'), withoutScripts);
    const { stdout } = await promisify(exec)('npm pack --silent', { cwd: copy });
    const name = stdout.trim();
    cpSync(join(copy, name), `${SITE}/${name}`);
    return name;
  } finally {
    rmSync(copy, { recursive: true });
  }
}
