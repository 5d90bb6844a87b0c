import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { messageOf, SvgWireError } from '../../../base/errors';
import { usageError } from '../arguments';
import { readWhole } from '../files';
import type { Report } from '../report';
import { studioServer } from './server';
import { siteIn } from './site';

const LOOPBACK = '127.0.0.1';
/** A browser keeps the work by address, so the same port is taken whenever it is free. */
const USUAL_PORT = 7849;
const ANY_PORT = 0;

const HELP = `Usage: svgwire studio [FILE] [--no-open] [--port PORT]

Serves the studio and the mapper to this machine alone, until Ctrl+C. FILE is an
SVG to open. The studio shows it anew each time that it is exported again.

      --no-open     Only print the address
      --port PORT   Listen on this port (${USUAL_PORT}), or with 0 on any that is free
  -h, --help        Show this help
`;

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer' };

const options = {
  'no-open': { type: 'boolean' },
  port: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
} as const;

function parse(args: string[]): { file?: string; port?: number; opens: boolean; help?: boolean } {
  let parsed;
  try {
    parsed = parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw usageError(messageOf(error).replace(/ To specify a positional.*/s, ''));
  }
  const [file, surplus] = parsed.positionals;
  const { port, help, 'no-open': onlyPrints } = parsed.values;
  if (surplus !== undefined) throw usageError(`"${surplus}" is one file too many.`);
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 2 ** 16)) {
    throw usageError(`--port takes a number up to 65535, not "${port}".`);
  }
  return { file, port: port === undefined ? undefined : Number(port), opens: !onlyPrints, help };
}

async function listen(server: Server, port: number): Promise<void> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    const isTaken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    const message = `Cannot listen on port ${port}: ${isTaken ? 'it is in use' : messageOf(error)}.`;
    throw new SvgWireError('cannot-listen', message, {}, error);
  }
}

function openInBrowser(address: string, report: Report): void {
  spawn(OPENERS[process.platform] ?? 'xdg-open', [address], { stdio: 'ignore', detached: true })
    .on('error', () => report.say('No browser could be started. Open the address yourself.'))
    .unref();
}

/** `svgwire studio`. It settles once the server listens, which then keeps the process alive. */
export async function studioCommand(args: string[], report: Report): Promise<void> {
  const { file, port, opens, help } = parse(args);
  if (help) return void process.stdout.write(HELP);
  // A file that cannot be read is told of here, where its name was typed.
  if (file !== undefined) readWhole(file);
  // This module runs as a part of dist/cli.mjs.
  const server = studioServer(siteIn(fileURLToPath(new URL('.', import.meta.url))), file);
  await listen(server, port ?? USUAL_PORT).catch((error: Error) => {
    if (port !== undefined) throw error;
    report.say(`${error.message} Work that was done at that address will not show at this one.`);
    return listen(server, ANY_PORT);
  });

  const address = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
  process.stdout.write(`Studio: ${address}\nMapper: ${address}mapper.html\nCtrl+C stops it.\n`);
  if (opens) openInBrowser(address, report);
}
