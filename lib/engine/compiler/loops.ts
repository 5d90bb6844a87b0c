// A connector that has open lists is a loop: what is wired beneath its node runs for each item.

import {
  type Get,
  type Items,
  mapItems,
  move,
  newCursor,
  plainLevel,
  walkOf,
} from '../program/flow';
import type { Scope } from '../program/scope';
import type { CompiledConnector, ConnectorCompiler } from './connectors';

export class Loop {
  /** Does the work of one item. */
  private readonly get: Get;
  private readonly counter = newCursor();
  /** The items are counted only where something, such as INDEX, reads the count. */
  private readonly isCounted: boolean;

  constructor(
    private readonly connectors: ConnectorCompiler,
    private readonly connector: CompiledConnector,
    scope: Scope,
    build: (inner: Scope) => Get,
  ) {
    const { node, flow } = connector;
    connectors.counters.set(JSON.stringify(node.path), this.counter);
    const { result, reads } = scope.reading(() => build(scope.inLoop(flow.open, this.counter)));
    this.get = result;
    this.isCounted = reads.includes(this.counter);
  }

  /** The outermost list that it walks, or the null or missing in its place. */
  firstList(): Items {
    const { flow, fail } = this.connector;
    try {
      return flow.open[0]?.list();
    } catch (error) {
      return fail(error);
    }
  }

  /** Gives a function that runs the loop. */
  each(visit = this.get): () => void {
    const { counter } = this;
    const { flow, fail } = this.connector;
    const countAndVisit = (): void => {
      move(counter, undefined, counter.index + 1);
      visit();
    };
    const run = walkOf(flow)(this.isCounted ? countAndVisit : visit);
    return () => {
      counter.index = -1;
      try {
        run();
      } catch (error) {
        fail(error);
      }
    };
  }

  /** Gives a function that lists the items' values, but for missing ones. */
  list(): () => Items {
    const { get } = this;
    const { flow, fail } = this.connector;
    const level = plainLevel(flow);
    // Whoever hears of faults also gets the items that were made before one.
    if (!level || this.isCounted || this.connectors.hooks.fault) return this.growingList();
    return () => {
      try {
        return mapItems(level.cursor, level.list(), get, level.cost!());
      } catch (error) {
        return fail(error);
      }
    };
  }

  private growingList(): () => Items {
    const { get } = this;
    const items: unknown[] = [];
    const run = this.each(() => {
      const item = get();
      if (item !== undefined) items.push(item);
    });
    return () => {
      items.length = 0;
      run();
      // The items are moved out, since a list grown by `push` keeps room to spare.
      return items.length > 0 ? items.splice(0) : this.firstList() && [];
    };
  }
}
