/** An edit that has been made, and can be taken back and made again. */
export interface Command {
  undo(): void;
  redo(): void;
}

export interface EditOptions {
  /** Edits in a row with the same key are one step, as the moves of one drag should be. */
  merge?: unknown;
}

const keptSteps = 1000;

/** The steps of undo and redo. A step is all the commands of one outermost `edit`. */
export class History {
  private readonly done: Command[][] = [];
  private readonly undone: Command[][] = [];
  /** The commands of the step that is being made, while one is. */
  private open: Command[] | undefined;
  private replaying = false;
  private lastKey: unknown;

  /** `onStep` is called after each step that is made, undone or redone. */
  constructor(private readonly onStep: () => void) {}

  get canUndo(): boolean {
    return this.done.length > 0;
  }

  get canRedo(): boolean {
    return this.undone.length > 0;
  }

  /** Whether changes now are those of an undo or a redo, which bring their own consequences. */
  get isReplaying(): boolean {
    return this.replaying;
  }

  record(command: Command): void {
    if (!this.replaying) this.edit(() => this.open!.push(command));
  }

  /** If `change` throws, all that it did is taken back. */
  edit<T>(change: () => T, { merge }: EditOptions = {}): T {
    const outer = this.open;
    const commands = outer ?? [];
    this.open = commands;
    const start = commands.length;
    let result;
    try {
      result = change();
    } catch (error) {
      this.replay(commands.splice(start).reverse(), 'undo');
      throw error;
    } finally {
      this.open = outer;
    }
    if (!outer && commands.length > 0) this.finish(commands, merge);
    return result;
  }

  clear(): void {
    this.done.length = 0;
    this.undone.length = 0;
    this.lastKey = undefined;
  }

  undo(): boolean {
    return this.shift(this.done, this.undone, 'undo');
  }

  redo(): boolean {
    return this.shift(this.undone, this.done, 'redo');
  }

  private finish(commands: Command[], key: unknown): void {
    const merges = key !== undefined && key === this.lastKey;
    this.done.push(merges ? this.done.pop()!.concat(commands) : commands);
    if (this.done.length > keptSteps) this.done.shift();
    this.undone.length = 0;
    this.lastKey = key;
    this.onStep();
  }

  /**
   * Replays the last step of one list, and moves it to the other. Inside an edit it does nothing.
   */
  private shift(from: Command[][], to: Command[][], way: keyof Command): boolean {
    const step = this.open ? undefined : from.pop();
    if (!step) return false;
    this.replay(way === 'undo' ? [...step].reverse() : step, way);
    to.push(step);
    this.lastKey = undefined;
    this.onStep();
    return true;
  }

  private replay(commands: Command[], way: keyof Command): void {
    this.replaying = true;
    try {
      for (const command of commands) command[way]();
    } finally {
      this.replaying = false;
    }
  }
}
