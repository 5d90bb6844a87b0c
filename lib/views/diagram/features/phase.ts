import type { Undo } from '../contract';

type Handler<Subject> = (subject: Subject) => Undo;

/** Handlers that are in force while something lasts, such as a scene. A late one catches up. */
export class Phase<Subject> {
  private subject?: Subject;
  private readonly undos = new Map<Handler<Subject>, Undo>();

  /** Gives the function that undoes the handler and takes it away. */
  add(handler: Handler<Subject>): () => void {
    this.undos.set(handler, this.subject && handler(this.subject));
    return () => {
      this.undo(handler);
      this.undos.delete(handler);
    };
  }

  begin(subject: Subject): void {
    this.end();
    this.subject = subject;
    for (const handler of [...this.undos.keys()]) this.undos.set(handler, handler(subject));
  }

  end(): void {
    this.subject = undefined;
    for (const handler of this.undos.keys()) this.undo(handler);
  }

  private undo(handler: Handler<Subject>): void {
    const undo = this.undos.get(handler);
    this.undos.set(handler, undefined);
    undo?.();
  }
}
