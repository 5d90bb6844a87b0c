import { hasOwn } from '../../../../base/built-ins';
import type { Value } from '../../../../formats/values/value';
import { type CompiledMapping, fitChecker } from '../../../compile';
import { missingSource } from '../../../compiler/compiler';
import { placeError } from '../../../compiler/place-error';
import type { RunOptions } from '../../../options';
import { type Cursor, type Get, move, newCursor } from '../../../program/flow';
import { metered } from '../../../program/meter';
import type { Path } from '../../../program/term';

interface Source {
  cursor: Cursor;
  /** The first source has none. */
  name?: string;
  isRead?: boolean;
}

interface Whole {
  sources: Source[];
  /** The paths that are read of the first source, and the names that its top may have. */
  mapped: string[][];
  topNames: string[];
  write: Get;
}

/** What the parts of one exported mapping share while it runs. */
export class MappingRun {
  /** The clock's reading, once this run has asked for it. */
  now?: number;
  /** The objects and lists that were made with nothing written in them. */
  readonly hollow = new Set<unknown>();
  private readonly start = newCursor();
  private readonly lists = new Map<Cursor, string | undefined>();
  private readonly warnings = new Set<string>();

  constructor(readonly options: RunOptions) {}

  /** The cursor of a list in a source. */
  list(source?: string): Cursor {
    const cursor = newCursor();
    this.lists.set(cursor, source);
    return cursor;
  }

  /** Keeps a result until one of the cursors that it is asked with moves on. */
  cachedBy<T>(compute: () => T): (cursors: Cursor[]) => T {
    const { start } = this;
    let stamp = -1;
    let value: T;
    return (cursors) => {
      let latest = start.stamp;
      for (let at = 0; at < cursors.length; at++) latest = Math.max(latest, cursors[at]!.stamp);
      if (latest !== stamp) {
        value = compute();
        stamp = latest;
      }
      return value;
    };
  }

  cached<T>(cursors: Cursor[], compute: () => T): () => T {
    const get = this.cachedBy(compute);
    return () => get(cursors);
  }

  warn(message: string): void {
    if (this.warnings.has(message)) return;
    this.warnings.add(message);
    this.options.onWarning?.(message);
  }

  warnAt(target: string): (message: string) => void {
    return (message) => this.warn(`${target}: ${message}`);
  }

  place(error: unknown, path: Path, bound: Cursor[], reads: [field: string, Get][]): unknown {
    const suspects = reads.map(([field, get]) => ({ term: { path: [field] }, flow: { get } }));
    return placeError(error, path, bound, this.lists, suspects);
  }

  mapping({ sources, mapped, topNames, write }: Whole): CompiledMapping {
    const checkFit = fitChecker(mapped, topNames);
    return (data, others = {}) => {
      checkFit(data as Value);
      move(this.start, undefined, 0);
      this.now = undefined;
      if (this.warnings.size > 0) this.warnings.clear();
      if (this.hollow.size > 0) this.hollow.clear();
      for (const cursor of this.lists.keys()) cursor.index = -1;
      const documents = sources.map(({ cursor, name, isRead }) => {
        if (isRead && !hasOwn(others, name!)) throw missingSource(name!);
        move(cursor, name === undefined ? data : others[name], 0);
        return cursor.item;
      });
      return metered(documents, write);
    };
  }
}

/** A host's function may run the mapping again from inside, and then needs cursors of its own. */
export function reentrant(build: () => CompiledMapping): CompiledMapping {
  const idle = [build()];
  return (data, sources) => {
    const map = idle.pop() ?? build();
    try {
      return map(data, sources);
    } finally {
      idle.push(map);
    }
  };
}
