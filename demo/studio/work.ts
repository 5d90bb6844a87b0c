export type Options = NonNullable<Parameters<typeof SvgWire.diagram>[1]>;
export type Diagram = ReturnType<typeof SvgWire.diagram>;
export type Field = Diagram['fields']['models'][number];
export type Settings = NonNullable<Options['fields']>[string];

export interface DrawingFile {
  name: string;
  bytes: ArrayBuffer;
}

/** All that a person has made. It is never changed in place, so undo is a list of these. */
export interface Work {
  file?: DrawingFile;
  /** By `input:name` or `output:name`. */
  fields: Record<string, Settings>;
  wiring?: object;
}

export const keyOf = (field: Field): string => `${field.get('type')}:${field.get('name')}`;
export const nameIn = (key: string): string => key.replace(/^(in|out)put:/, '');

/** The work, with its past and its undone future. */
export class History {
  private past: Work[] = [];
  private future: Work[] = [];
  private topic?: string;

  constructor(
    public work: Work,
    private readonly onChange: (cause: 'edit' | 'travel') => void,
  ) {}

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Edits in a row on one topic, such as the keystrokes in one box, are undone together. */
  edit(change: Partial<Work>, topic?: string): void {
    if (!topic || topic !== this.topic) this.past.push(this.work);
    this.topic = topic;
    this.future = [];
    this.work = { ...this.work, ...change };
    this.onChange('edit');
  }

  undo(): void {
    this.travel(this.past, this.future);
  }

  redo(): void {
    this.travel(this.future, this.past);
  }

  private travel(from: Work[], to: Work[]): void {
    const work = from.pop();
    if (!work) return;
    to.push(this.work);
    this.work = work;
    this.topic = undefined;
    this.onChange('travel');
  }
}
