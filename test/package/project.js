import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';

// A user's shell has neither our loaders nor the settings of the npm that runs the tests.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(NODE_OPTIONS|npm_package_|GIT_(DIR|INDEX|WORK))/.test(name),
  ),
);

/** A folder outside the checkout, in which commands are run as a user would run them. */
export class Project {
  constructor(folder) {
    this.folder = folder;
    mkdirSync(folder, { recursive: true });
  }

  path(...parts) {
    return join(this.folder, ...parts);
  }

  write(files) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(
        this.path(name),
        typeof content === 'string' ? content : JSON.stringify(content),
      );
    }
  }

  /** Gives what the command printed, and throws that if it fails. */
  async run(command, ...args) {
    const { stdout } = await promisify(execFile)(command, args, { cwd: this.folder, env }).catch(
      (error) => Promise.reject(new Error(`${error.message}\n${error.stdout}`)),
    );
    return stdout.trim();
  }

  async install(source) {
    this.write({ 'package.json': { name: 'site', private: true } });
    await this.run('npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source);
  }
}

/** Packs the present build into a folder, and gives the tarball's path. */
export async function pack(folder) {
  const flags = ['--ignore-scripts', '--silent', `--pack-destination=${folder}`];
  return join(folder, await new Project(process.cwd()).run('npm', 'pack', ...flags));
}

/** Commits the sources, with nothing built or installed, to a new repository. Gives its URL. */
export async function publishToGit(folder) {
  const filter = (path) => !['.git', 'node_modules', 'dist'].includes(basename(path));
  cpSync('.', folder, { recursive: true, filter });
  const repository = new Project(folder);
  const settings = ['user.name=Test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  const git = (...args) =>
    repository.run('git', ...settings.flatMap((each) => ['-c', each]), ...args);
  await git('init', '--template=');
  await git('add', '.');
  await git('commit', '--message=All');
  return `git+${pathToFileURL(folder)}`;
}
