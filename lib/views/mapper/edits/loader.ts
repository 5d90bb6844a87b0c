import { select } from 'd3-selection';
import { decodeText } from '../../../base/decode';
import { SvgWireError } from '../../../base/errors';
import { limits, tooLarge } from '../../../formats/limits';
import { readSchema, type SchemaOptions } from '../../../formats/read-schema';
import { isTabular, type Schema } from '../../../formats/schema/schema';
import { SchemaError } from '../../../formats/schema/schema-error';
import { quoted } from '../../../formats/quoted';
import type { Container } from '../../../models/mapping/container';
import { acceptDrops, addFileChooser } from '../../file-chooser';
import type { MenuEntry } from '../../menu/menu';
import { isWorkbookFile } from '../preview';
import type { Workspace } from '../workspace';
import { answered, tableQuestions } from './table-questions';

type Content = string | Uint8Array;
type Files = Map<string, Content>;

const SHOWN_WARNINGS = 3;

/** Reads files, and hands them on unless one fails or the editor is gone by then. */
export async function readFiles(
  workspace: Workspace,
  files: File[],
  use: (files: Files) => void,
): Promise<void> {
  const read: Files = new Map();
  try {
    for (const file of files) {
      if (file.size > limits.file) throw tooLarge('The file', limits.file, 'Use a part of it.');
      read.set(file.name, new Uint8Array(await file.arrayBuffer()));
    }
    if (workspace.root.isConnected) use(read);
  } catch (error) {
    workspace.fail(error, files.map(({ name }) => name).join(', '));
  }
}

/** The files that no other one names. */
function mainFiles(files: Files): string[] {
  const names = [...files.keys()];
  if (names.length === 1) return names;
  const texts = [...files.values()].map((content) =>
    isWorkbookFile(content) ? '' : decodeText(content),
  );
  const isNamed = (name: string, own: number): boolean =>
    texts.some(
      (text, at) =>
        at !== own &&
        [`"${name}`, `/${name}`, `'${name}`, `$ref: ${name}`].some((use) => text.includes(use)),
    );
  const free = names.filter((name, at) => !isNamed(name, at));
  return free.length > 0 ? free : names;
}

/** Brings schemas and samples into one container: by its file input, by a drop or by a paste. */
export class Loader {
  private readonly openChooser: () => void;
  private readonly stopDrops: () => void;
  /** What the chosen files are for. */
  private use = (files: Files): void => this.take(files);

  constructor(
    private readonly workspace: Workspace,
    private readonly container: Container,
    element: Element,
  ) {
    const usual = this.use;
    this.openChooser = addFileChooser(element, {
      multiple: true,
      onChoose: (files) => {
        void readFiles(workspace, files, this.use);
        this.use = usual;
      },
    });
    this.stopDrops = acceptDrops(element, (files) => void readFiles(workspace, files, usual));
    // Anywhere else in the editor, a dropped file is a mapping.
    select(element).on('dragenter dragover drop', (event: Event) => event.stopPropagation());
  }

  browse(use = (files: Files): void => this.take(files)): void {
    this.use = use;
    this.openChooser();
  }

  /** Asks for a document to preview with, and leaves the tree as it is. */
  browseSample(): void {
    this.browse(([first]) => this.workspace.setSample(this.container, first![1]));
  }

  paste(data: DataTransfer): void {
    const text = data.getData('text/plain');
    if (text) this.take(new Map([['', text]]));
    else if (data.files.length > 0)
      void readFiles(this.workspace, [...data.files], (files) => this.take(files));
  }

  askForText(): void {
    const { say } = this.workspace;
    this.workspace.ask({
      title: say('loadPasted'),
      questions: [{ label: say('content'), lines: 12 }],
      accept: (text) => this.load('', new Map([['', text]])),
    });
  }

  remove(): void {
    this.stopDrops();
  }

  /** Where the schema cannot change, all that comes is a sample to preview with. */
  private take(files: Files): void {
    const { workspace, container } = this;
    const names = mainFiles(files);
    if (!workspace.isFree(container)) {
      if (container.get('side') === 'source') workspace.setSample(container, files.get(names[0]!));
    } else if (names.length === 1) this.attempt(names[0]!, files);
    else this.choose('mainFile', names, (name) => this.attempt(name, files));
  }

  private choose(
    title: 'mainFile' | 'chooseRoot' | 'chooseSheet',
    names: string[],
    accept: (name: string) => void,
  ): void {
    const { say } = this.workspace;
    const choices = names.map((name): [string, string] => [name, name]);
    const lines = Math.min(names.length, 12);
    this.workspace.ask({
      title: say(title),
      questions: [{ label: say('name'), choices, lines }],
      accept,
    });
  }

  private attempt(name: string, files: Files, options?: SchemaOptions): void {
    const { workspace } = this;
    const { say } = workspace;
    try {
      this.load(name, files, options);
    } catch (error) {
      if (error instanceof SvgWireError && error.code === 'bad-csv') {
        const offer = this.tableOffer(name, files, { format: 'csv', root: 'any' });
        return workspace.tell((name && `${name}: `) + workspace.explain(error), 'bad', [offer]);
      }
      if (!(error instanceof SchemaError) || error.files.length === 0)
        return workspace.fail(error, name);
      const withMore = (more: Files): void =>
        this.attempt(name, new Map([...files, ...more]), options);
      workspace.tell(
        say('missingFiles', { name: name || say('content'), files: quoted(error.files) }),
        'bad',
        [
          { label: say('addFiles'), action: () => this.browse(withMore) },
          {
            label: say('withoutFiles'),
            action: () => this.attempt(name, files, { ...options, partial: true }),
          },
        ],
      );
    }
  }

  /** Offers to read a table again, by what the person says of it. */
  private tableOffer(name: string, files: Files, schema: Schema): MenuEntry {
    const { workspace } = this;
    const label = workspace.say(schema.format === 'csv' ? 'tableSettings' : 'sheetSettings');
    const questions = tableQuestions(workspace.say, schema);
    const accept = (...answers: string[]): void =>
      this.load(name, files, answered(questions, answers));
    return { label, action: () => workspace.ask({ title: label, questions, accept }) };
  }

  private load(name: string, files: Files, options: SchemaOptions = {}): void {
    const { workspace, container } = this;
    const { mapping, say } = workspace;
    const content = files.get(name)!;
    const others = [...files].filter(([other]) => other !== name);
    const schema = readSchema(content, {
      ...options,
      files: others.length > 0 ? files : undefined,
    });
    // The choice of a root or a sheet belongs to the same undo step.
    workspace.edit(() => mapping.setSchema(container, schema), files);
    if (schema.sample && container.get('side') === 'source')
      workspace.setSample(container, content);

    const count = mapping.connectors.where({ broken: true }).length;
    const { warnings = [], roots = [], sheets = [] } = schema;
    const notes = [
      ...(count ? [say('nowBroken', { count })] : []),
      ...warnings.slice(0, SHOWN_WARNINGS),
    ];
    if (warnings.length > SHOWN_WARNINGS)
      notes.push(say('moreProblems', { count: warnings.length - SHOWN_WARNINGS }));
    const offers = isTabular(schema.format) ? [this.tableOffer(name, files, schema)] : [];
    if (notes.length > 0) workspace.tell(notes.join('\n'), 'warn', offers);
    if (sheets.length > 1 && options.sheet === undefined) {
      this.choose('chooseSheet', sheets, (sheet) =>
        this.attempt(name, files, { ...options, sheet }),
      );
    }
    if (roots.length > 1 && !options.root) {
      this.choose('chooseRoot', roots, (root) => this.attempt(name, files, { ...options, root }));
    }
  }
}
