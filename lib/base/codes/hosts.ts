/** Options, features and the command line */
export interface HostCodes {
  /**
   * The element that should hold the widget is not in the page.
   * @remedy Check the selector, and run the script after that element.
   */
  'no-host': 'error';
  /**
   * An option has a value that cannot be used.
   * @remedy Give one of the values that the message lists.
   */
  'bad-option': 'error' | 'warning';
  /**
   * A jQuery plug-in, `useJQuery` or `load` was called with something that it does not take.
   * @remedy Correct the call as the message says.
   */
  'bad-call': 'error';
  /**
   * A setting, a method or a saved file needs a [feature](builds.md) that is absent. The message
   * names it.
   * @remedy Pass it to `use` or in `features`. With `dist/auto`, first await `SvgWire.load(name)`.
   * In a shell, give `--use`.
   */
  'missing-feature': 'error';
  /**
   * The code of a feature could not be fetched.
   * @remedy Check the connection, and that the whole folder `dist/auto` is served.
   */
  'feature-failed': 'error';
  /**
   * A [feature of your own](features.md) is malformed, or its operator gave a result of the wrong
   * type.
   * @remedy Mend what the message names.
   */
  'bad-feature': 'error';
  /**
   * A function that you gave threw, or gave something that it should not. A diagram goes on
   * working.
   * @remedy Mend the function. The error's `cause` is what it threw.
   */
  'callback-failed': 'error';
  /**
   * The [command](command-line.md) has a wrong or missing argument. Its exit code is 2.
   * @remedy Run `npx svgwire --help`.
   */
  usage: 'error';
  /**
   * The command cannot read a file.
   * @remedy Check the file's name and its permissions.
   */
  'cannot-read': 'error';
  /**
   * The command cannot write its output.
   * @remedy Check the folder, its permissions and the free space.
   */
  'cannot-write': 'error';
  /**
   * `svgwire test` was given a mapping that has no tests.
   * @remedy [Add one](mapper.md#tests) in the mapper.
   */
  'no-tests': 'error';
  /**
   * `svgwire studio` cannot use the port.
   * @remedy Give another with `--port`.
   */
  'cannot-listen': 'error';
  /**
   * The studio's files are missing from the package.
   * @remedy Install svgwire again.
   */
  'no-studio': 'error';
}
