import { SvgWireError } from '../../../base/errors';
import { quoted } from '../../../formats/quoted';
import { readSchema, type SchemaOptions } from '../../../formats/read-schema';
import { isTabular, type Schema } from '../../../formats/schema/schema';
import { SchemaError } from '../../../formats/schema/schema-error';
import type { Container } from '../../../models/mapping/container';
import type { MenuEntry } from '../../menu/menu';
import type { Dialogs } from '../dialogs/dialogs';
import type { Edits } from '../state/edits';
import { isFailedFetch, nowOrWhenFetched } from '../state/fetching';
import type { Messages } from '../state/messages';
import type { Samples } from '../state/samples';
import { foldToRequired } from '../tree/large-schemas';
import { mainFiles, pasted, type Files } from './read-files';
import { likeliestRoot } from './roots';
import { areVersions, holdVersions } from './versions';

const SHOWN_WARNINGS = 3;

/** One try at making a schema of a file. */
interface Request {
  /** The main one among the files. */
  name: string;
  files: Files;
  options: SchemaOptions;
}

export interface ReadingNeeds {
  edits: Edits;
  samples: Samples;
  messages: Messages;
  dialogs: Dialogs;
}

/** Where the files come from. */
interface Origin {
  /** Aborted when the container has gone. */
  signal: AbortSignal;
  browse(use: (files: Files) => void): void;
}

const withOptions = (request: Request, options: SchemaOptions): Request => ({
  ...request,
  options: { ...request.options, ...options },
});

/**
 * Makes a container's schema and sample of files. Where a file leaves something open, such as its
 * sheet or its root, it asks and reads the file again.
 */
export class SchemaReading {
  /** A file that had to wait for code must not replace one that came after it. */
  private latest: Request | undefined;
  /** The last schema that was read, and what it was read from. */
  private loaded: { request: Request; schema: Schema } | undefined;

  constructor(
    private readonly container: Container,
    private readonly origin: Origin,
    private readonly needs: ReadingNeeds,
  ) {}

  askForText(): void {
    this.needs.dialogs.pastedText((text) => {
      this.load({ name: '', files: pasted(text), options: {} });
    });
  }

  /** Where the schema cannot change, all that comes is a sample to preview with. */
  take(files: Files): void {
    const { container } = this;
    const { edits, samples, dialogs } = this.needs;
    const names = mainFiles(files);
    const open = (name: string): void => this.attempt({ name, files, options: {} });
    if (!edits.isSchemaEditable(container)) {
      if (container.get('side') === 'source') samples.give(container, files.get(names[0]!));
    } else if (names.length === 1) open(names[0]!);
    else if (container.get('side') === 'source' && holdVersions(files, names)) {
      const versions = names.slice(1).map((name) => files.get(name)!);
      this.attempt({ name: names[0]!, files, options: { versions } });
    } else dialogs.choose({ title: 'mainFile', names, accept: open });
  }

  /** Loads, or tells why not. */
  private attempt(request: Request): void {
    this.latest = request;
    nowOrWhenFetched(
      () => {
        if (this.latest === request) this.load(request);
      },
      (error) => this.tellFailure(request, error),
    );
  }

  private load(request: Request): void {
    const { container } = this;
    const { edits, samples } = this.needs;
    const { mapping } = edits;
    const { name, files, options } = request;
    if (this.origin.signal.aborted) return;
    this.latest = request;
    const content = files.get(name)!;
    const schema = readSchema(content, {
      ...options,
      fileName: name,
      files: files.size > 1 ? files : undefined,
      features: mapping.features,
    });
    // An XML document shows its root as its first row.
    if (options.root && schema.format !== 'xml') schema.title = options.root;
    const replaced = this.loaded?.schema === container.get('schema') ? this.loaded : undefined;
    // The choice of a root or a sheet belongs to the same undo step.
    edits.edit(() => mapping.setSchema(container, schema), { merge: files });
    if (schema.sample) samples.give(container, content);
    if (mapping.connectors.length === 0) foldToRequired(container);

    this.loaded = { request, schema: container.get('schema')! };

    const { sheets = [], roots = [] } = schema;
    const isSource = container.get('side') === 'source';
    if (isSource && replaced && !options.versions && areVersions([replaced.schema, schema])) {
      this.offerVersions(replaced.request, request);
    } else if (sheets.length > 1 && options.sheet === undefined) this.askForSheet(request, schema);
    else if (roots.length > 1 && !options.root) this.askForRoot(request, schema);
    else this.tellWarnings(request, schema);
  }

  private offerVersions(earlier: Request, later: Request): void {
    const { messages } = this.needs;
    const { say } = messages.wording;
    const versions = [...(earlier.options.versions ?? []), later.files.get(later.name)!];
    const files = new Map([...later.files, ...earlier.files]);
    const action = (): void => this.attempt(withOptions({ ...earlier, files }, { versions }));
    const actions = [{ label: say('keepVersions'), action }];
    messages.tell(say('otherVersion'), { tone: 'warn', actions });
  }

  private askForSheet(request: Request, schema: Schema): void {
    this.needs.dialogs.choose({
      title: 'chooseSheet',
      names: schema.sheets!,
      suggested: schema.sheet,
      accept: (sheet) => this.attempt(withOptions(request, { sheet })),
      cancel: () => this.tellWarnings(request, schema),
    });
  }

  private askForRoot(request: Request, schema: Schema): void {
    this.needs.dialogs.choose({
      title: 'chooseRoot',
      names: schema.roots!,
      suggested: likeliestRoot(schema),
      accept: (root) => this.attempt(withOptions(request, { root })),
      cancel: () => this.tellWarnings(request, schema),
    });
  }

  private tellWarnings(request: Request, schema: Schema): void {
    const { edits, messages } = this.needs;
    const { wording } = messages;
    const { warnings = [] } = schema;
    const offer = this.offerFor(request, schema);
    const broken = edits.mapping.connectors.where({ broken: true }).length;
    const unshown = warnings.length - SHOWN_WARNINGS;
    const lines = warnings
      .slice(0, SHOWN_WARNINGS)
      .map((each) => wording.reword(each, offer?.label));
    if (broken > 0) lines.unshift(wording.say('nowBroken', { count: broken }));
    if (unshown > 0) lines.push(wording.say('moreProblems', { count: unshown }));
    const tone = lines.length > 0 ? 'warn' : undefined;
    const { versions } = request.options;
    if (versions) lines.unshift(wording.say('readVersions', { count: versions.length + 1 }));
    if (lines.length > 0) messages.tell(lines.join('\n'), { tone, actions: offer ? [offer] : [] });
  }

  private tellFailure(request: Request, error: unknown): void {
    const { messages } = this.needs;
    const { name } = request;
    if (error instanceof SchemaError && error.files.length > 0) {
      this.askForMissingFiles(request, error.files);
    } else if (error instanceof SvgWireError && error.code === 'bad-csv') {
      const offer = this.tableOffer(request, { format: 'csv', root: 'any' });
      const reason = messages.wording.explain(error, offer.label);
      messages.tell(name ? `${name}: ${reason}` : reason, { tone: 'bad', actions: [offer] });
    } else {
      const retry = isFailedFetch(error) ? (): void => this.attempt(request) : undefined;
      messages.fail(error, { file: name, retry });
    }
  }

  private askForMissingFiles(request: Request, missing: readonly string[]): void {
    const { messages } = this.needs;
    const { say } = messages.wording;
    const withMore = (more: Files): void =>
      this.attempt({ ...request, files: new Map([...request.files, ...more]) });
    const without = (): void => this.attempt(withOptions(request, { partial: true }));
    const names = { name: request.name || say('content'), files: quoted(missing) };
    messages.tell(say('missingFiles', names), {
      tone: 'bad',
      actions: [
        { label: say('addFiles'), action: () => this.origin.browse(withMore) },
        { label: say('withoutFiles'), action: without },
      ],
    });
  }

  /** A way to read the file differently, if there is one. */
  private offerFor(request: Request, schema: Schema): MenuEntry | undefined {
    if (isTabular(schema.format)) return this.tableOffer(request, schema);
    if (!schema.roots || request.options.root) return undefined;
    const label = this.needs.messages.wording.say('chooseRoot');
    return { label, action: () => this.askForRoot(request, schema) };
  }

  /** Offers to read a table again, by what the person says of it. */
  private tableOffer(request: Request, schema: Schema): MenuEntry {
    const { messages, dialogs } = this.needs;
    const label = messages.wording.say(schema.format === 'csv' ? 'tableSettings' : 'sheetSettings');
    const accept = (options: SchemaOptions): void => this.load({ ...request, options });
    return { label, action: () => dialogs.tableSettings(label, schema, accept) };
  }
}
