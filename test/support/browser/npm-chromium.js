import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';

/**
 * Puppeteer's options for the Linux Chromium of an npm package, which is a headless shell. A bare
 * system may lack NSS and fonts, so it gets those that the package holds.
 */
export async function npmChromium() {
  const { default: chromium } = await import('@sparticuz/chromium');
  const executablePath = await chromium.executablePath();
  const unpacked = (name) => join(dirname(executablePath), name);
  const libraries = unpacked('al2023');
  if (!existsSync(join(libraries, 'lib'))) {
    const archive = readFileSync('node_modules/@sparticuz/chromium/bin/al2023.tar.br');
    mkdirSync(libraries, { recursive: true });
    execFileSync('/bin/tar', ['-xf', '-', '-C', libraries], {
      input: brotliDecompressSync(archive),
    });
  }
  const env = { ...process.env, LD_LIBRARY_PATH: join(libraries, 'lib') };
  if (!existsSync('/etc/fonts/fonts.conf')) env.FONTCONFIG_PATH = unpacked('fonts');
  return { executablePath, env, headless: 'shell' };
}
