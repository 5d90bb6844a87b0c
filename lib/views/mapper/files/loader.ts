import { select } from 'd3-selection';
import type { Container } from '../../../models/mapping/container';
import { acceptDrops, addFileChooser } from '../../file-chooser';
import { isFailedFetch, nowOrWhenFetched } from '../state/fetching';
import { firstOf, pasted, readFiles, type Files } from './read-files';
import { readingPart } from './reading-part';
import type { ReadingNeeds, SchemaReading } from './schema-reading';

/** Brings schemas and samples into one container: by its file input, by a drop or by a paste. */
export class Loader {
  private readonly lifetime = new AbortController();
  private readonly openChooser: () => void;
  /** What the files that are being chosen are for, if not for the schema. */
  private chosenFor: ((files: Files) => void) | undefined;
  private reading: SchemaReading | undefined;

  constructor(
    private readonly container: Container,
    element: Element,
    private readonly needs: ReadingNeeds,
  ) {
    this.openChooser = addFileChooser(element, {
      multiple: true,
      onChoose: (chosen) => {
        this.read(chosen, this.chosenFor);
        this.chosenFor = undefined;
      },
    });
    const stopDrops = acceptDrops(element, (dropped) => this.read(dropped));
    this.lifetime.signal.addEventListener('abort', stopDrops);
    // Anywhere else in the editor, a dropped file is a mapping.
    select(element).on('dragenter dragover drop', (event: Event) => event.stopPropagation());
  }

  browse(use?: (files: Files) => void): void {
    this.chosenFor = use;
    this.openChooser();
  }

  /** Asks for a document to preview with, and leaves the tree as it is. */
  browseSample(): void {
    this.browse((files) => this.needs.samples.give(this.container, firstOf(files)));
  }

  paste(data: DataTransfer): void {
    const text = data.getData('text/plain');
    if (text) this.take(pasted(text));
    else if (data.files.length > 0) this.read([...data.files]);
  }

  askForText(): void {
    this.withReading((reading) => reading.askForText());
  }

  remove(): void {
    this.lifetime.abort();
  }

  private read(chosen: File[], use = (files: Files): void => this.take(files)): void {
    void readFiles(chosen, use, { messages: this.needs.messages, signal: this.lifetime.signal });
  }

  private take(files: Files): void {
    this.withReading((reading) => reading.take(files));
  }

  private withReading(work: (reading: SchemaReading) => void): void {
    const { container, needs } = this;
    const origin = { signal: this.lifetime.signal, browse: this.browse.bind(this) };
    nowOrWhenFetched(
      () => {
        const { SchemaReading } = readingPart.get('A file');
        work((this.reading ??= new SchemaReading(container, origin, needs)));
      },
      (error) => {
        const retry = isFailedFetch(error) ? (): void => this.withReading(work) : undefined;
        needs.messages.fail(error, { retry });
      },
    );
  }
}
