import Backbone from 'backbone';

/** What `listenTo` keeps about one listener and one object. Backbone 1.4 gave it the methods. */
interface Listening {
  id: string;
  objId: string;
  count: number;
  obj: Listened;
  listeningTo: Record<string, unknown>;
  off?(): void;
  cleanup?(): void;
}

interface Listened {
  _events?: Record<string, { listening?: Listening }[]>;
  _listeners?: Record<string, Listening>;
}

const methods = {
  off(this: Listening): void {
    if (--this.count === 0) this.cleanup!();
  },
  cleanup(this: Listening): void {
    delete this.listeningTo[this.objId];
    delete this.obj._listeners?.[this.id];
  },
};

/**
 * Backbone's `off`, safe for a page's own Backbone 1.2 or 1.3. Their `listenTo` writes its records
 * straight into our objects, and the stock `off` throws on meeting one.
 */
export function off<T extends object>(target: T, args: unknown[]): T {
  for (const handlers of Object.values((target as Listened)._events ?? {})) {
    for (const { listening } of handlers) {
      if (listening && !listening.off) Object.assign(listening, methods);
    }
  }
  Reflect.apply(Backbone.Events.off, target, args);
  return target;
}
