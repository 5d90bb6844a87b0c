// The command line. `main` reads the arguments and runs the command. Every failure that a user can
// cause is an `SvgWireError`, which is told on standard error and sets the exit code.

import { version } from '../../../package.json';
import { SvgWireError } from '../../base/errors';
import { helpText, parseCommand } from './arguments';
import { exportCommand } from './export-command';
import { mapCommand } from './map-command';
import { Report } from './report';
import { studioCommand } from './studio/studio-command';
import { testCommand } from './test-command';

/** Runs the command line, and gives its exit code. */
export async function main(args: string[]): Promise<number> {
  const report = new Report(process.stderr);
  try {
    if (args[0] === 'studio') {
      await studioCommand(args.slice(1), report);
      return 0;
    }
    if (args[0] === 'test') return await testCommand(args.slice(1));
    if (args[0] === 'export') {
      await exportCommand(args.slice(1));
      return 0;
    }
    const command = parseCommand(args);
    if (command === 'help') process.stdout.write(helpText());
    else if (command === 'version') process.stdout.write(`${version}\n`);
    else await mapCommand(command, report);
    report.clear();
    return 0;
  } catch (error) {
    if (!(error instanceof SvgWireError)) throw error;
    report.say(error.message);
    return error.code === 'usage' ? 2 : 1;
  }
}
