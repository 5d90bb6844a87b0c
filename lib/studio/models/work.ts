import { Model } from '../../base/model';
import type { Field, Place, Settings, Table } from '../api';

export interface DrawingFile {
  name: string;
  bytes: ArrayBuffer;
}

export interface Feed {
  url: string;
  every?: number;
}

/** All that a person has made. It is plain data, and is never changed in place. */
export interface WorkState {
  file?: DrawingFile;
  /** By `input:name` or `output:name`. */
  fields: Record<string, Settings>;
  wiring?: object;
  tables: Record<string, Table>;
  feed?: Feed;
  /** Shapes that were drawn in the studio. Like `fields`, they belong in the saved settings. */
  places: Record<string, Place>;
}

export const NO_WORK: WorkState = {
  file: undefined,
  fields: {},
  wiring: undefined,
  tables: {},
  feed: undefined,
  places: {},
};

export const keyOf = (field: Field): string => `${field.get('type')}:${field.get('name')}`;
export const nameIn = (key: string): string => key.replace(/^(in|out)put:/, '');

export const withoutKeys = <Value>(
  record: Record<string, Value>,
  keys: readonly string[],
): Record<string, Value> =>
  Object.fromEntries(Object.entries(record).filter(([key]) => !keys.includes(key)));

/**
 * The work, with its past and its undone future. Read it from `state`, and change it by `edit`.
 * After Backbone's `change` events it triggers `step` with the cause: `edit`, `travel` or `restore`.
 */
export class Work extends Model<WorkState> {
  private past: WorkState[] = [];
  private future: WorkState[] = [];
  private topic?: string;

  override defaults(): WorkState {
    return NO_WORK;
  }

  get state(): WorkState {
    return { ...NO_WORK, ...this.attributes };
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Edits in a row on one topic, such as the keystrokes in one box, are undone together. */
  edit(change: Partial<WorkState>, topic?: string): void {
    if (!topic || topic !== this.topic) this.past.push(this.state);
    this.topic = topic;
    this.future = [];
    this.become({ ...this.state, ...change }, 'edit');
  }

  /** Takes stored work, which is no step to undo. */
  restore(state: WorkState): void {
    this.become(state, 'restore');
  }

  undo(): void {
    this.travel(this.past, this.future);
  }

  redo(): void {
    this.travel(this.future, this.past);
  }

  private travel(from: WorkState[], to: WorkState[]): void {
    const state = from.pop();
    if (!state) return;
    to.push(this.state);
    this.topic = undefined;
    this.become(state, 'travel');
  }

  private become(state: WorkState, cause: string): void {
    this.set({ ...NO_WORK, ...state });
    this.trigger('step', cause);
  }
}
