// Guesses the loops that a connector needs. It changes nothing: `connect` makes what is planned here.

import { findLast, lastOf } from '../../base/built-ins';
import { SvgWireError } from '../../base/errors';
import { Compiler } from '../../engine/compiler/compiler';
import { type Flow, type Level, cursorsOf } from '../../engine/program/flow';
import type { End, SavedConnector } from '../../engine/saved/saved';
import { type Spot, lineOf } from '../../engine/spot';
import { KEY, type Path } from '../../engine/program/term';
import { endOf } from '../../engine/wiring';
import type { Connector } from './connector';
import { type Graph, isLoopSpot } from './graph';
import { wordsOf } from './auto-map/words';

/** What a connector needs around it. */
export interface LoopPlan {
  /** The loop connectors that are missing. */
  loops: SavedConnector[];
  /** The source lists that would still be open at the target. */
  open: Level[];
  /** The change to the innermost loop that would bind those too, if there is one. */
  deeper?: SavedConnector & { likely: boolean };
  /** The connector's values, as they are inside those loops. */
  flow?: Flow;
}

/** The target's lists and wired keys around a spot, and itself if it is one, outermost first. */
export function loopSpotsOf(graph: Graph, spot: Spot): Spot[] {
  const loops: Spot[] = [];
  for (const each of lineOf(spot)) {
    const key = graph.spotOf(graph.inTarget({ path: [...(each.of ?? each).path, KEY] }));
    if (key && lastOf(each.path) !== KEY && loopOf(graph, key)) loops.push(key);
    if (isLoopSpot(each)) loops.push(each);
  }
  return loops;
}

export const loopOf = (graph: Graph, spot: Spot): Connector | undefined =>
  graph.connectors.findFromTarget(graph.inTarget(spot))[0];

/** A list named like the source list that it walks is meant to have one item for each of those. */
function isNamedAlike(spot: Spot, from: End): boolean {
  if (!('path' in from)) return false;
  const wordsAt = (path: Path): string => wordsOf(String(lastOf(path) ?? '')).join();
  return wordsAt(spot.path) !== '' && wordsAt(spot.path) === wordsAt(from.path);
}

/**
 * Pairs the source's open lists with the target's lists from the outside in. Surplus source lists
 * flatten into the innermost target list, and surplus outer target lists get one item.
 */
export function planLoops(graph: Graph, from: End, spot: Spot): LoopPlan {
  try {
    return pairLevels(graph, from, spot);
  } catch (error) {
    // What does not compile yet has no lists to go by. It shows among the problems.
    if (error instanceof SvgWireError) return { loops: [], open: [] };
    throw error;
  }
}

/**
 * The source list that a target list is to walk, if the flow has enough of them. `listsLeft` counts
 * that target list and those inside it.
 */
function levelToWalk(flow: Flow, listsLeft: number): Level | undefined {
  const { open, consumed = [] } = flow;
  if (open.length > 0) {
    if (open.length < listsLeft) return undefined;
    return listsLeft === 1 ? lastOf(open) : open[0];
  }
  // A total of an order's lines belongs to the order, so its outer lists are paired too.
  const outer = consumed.slice(0, -1).filter(({ origin }) => origin.kind === 'field');
  return outer.length < listsLeft ? undefined : outer[0];
}

/** One of the target's lists, its loop if it had one, and the source lists that it binds. */
interface Paired {
  list: Spot;
  loop?: Connector;
  levels: Level[];
}

function pairLevels(graph: Graph, from: End, spot: Spot): LoopPlan {
  const compiler = new Compiler(graph.wiring());
  const lists = loopSpotsOf(graph, spot);
  const loops: SavedConnector[] = [];
  let scope = compiler.root;
  let innermost: Paired | undefined;

  /** The output that walks a flow's lists down to one level, with its filters and sorts. */
  function walkerOf(flow: Flow, level: Level): End {
    const step = findLast(flow.steps, ({ after }) => after === level.cursor);
    const hasStepsAbove = !step && flow.steps.length > 0 && level === lastOf(flow.open);
    return hasStepsAbove ? from : endOf(compiler.wiring, (step ?? level).origin)!;
  }

  function pair(list: Spot, listsLeft: number): Paired {
    const loop = loopOf(graph, list);
    const levels = loop ? compiler.flow(loop.from, scope).open : [];
    const isSettled = loop && (!loop.get('guessed') || levels.length > 0);
    if (isSettled) return { list, loop, levels };
    const flow = compiler.flow(from, scope);
    const level = levelToWalk(flow, listsLeft);
    if (!level) return { list, loop, levels };
    const walker = walkerOf(flow, level);
    loops.push({ from: walker, to: graph.inTarget(list) });
    return { list, loop, levels: compiler.flow(walker, scope).open };
  }

  /** The innermost loop can move down only to lists that lie in the one that it is on. */
  function deeperLoop({ list, loop, levels }: Paired, flow: Flow): LoopPlan['deeper'] {
    const liesInside = lastOf(cursorsOf(levels)) === flow.open[0]!.parent;
    if (!loop || !liesInside || !('path' in loop.from)) return undefined;
    const likely = Boolean(loop.get('guessed')) && !isNamedAlike(list, loop.from);
    return { from: walkerOf(flow, lastOf(flow.open)!), to: loop.to, likely };
  }

  for (const [at, list] of lists.entries()) {
    if (list === spot) break;
    innermost = pair(list, lists.length - at);
    scope = scope.bind(innermost.levels);
  }

  const flow = compiler.flow(from, scope);
  const open = isLoopSpot(spot) ? [] : flow.open;
  const deeper = innermost && open.length > 0 ? deeperLoop(innermost, flow) : undefined;
  return { loops, open, flow, deeper };
}
