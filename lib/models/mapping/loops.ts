import { findLast, lastOf } from '../../base/built-ins';
import { SvgWireError } from '../../base/errors';
import { Compiler } from '../../engine/compiler/compiler';
import { type Flow, type Level, cursorsOf } from '../../engine/program/flow';
import type { End, SavedConnector } from '../../engine/saved/saved';
import { type Spot, lineOf } from '../../engine/spot';
import { KEY } from '../../engine/program/term';
import { endOf } from '../../engine/wiring';
import type { Connector } from './connector';
import { type Graph, isLoopSpot } from './graph';
import { wordsOf } from './words';

/** What a connector needs around it. */
export interface LoopPlan {
  /** The loop connectors that are missing. */
  loops: SavedConnector[];
  /** The source lists that would still be open at the target. */
  open: Level[];
  /** The change to the innermost loop that would bind those too, if there is one. */
  deeper?: SavedConnector & { likely: boolean };
  flow?: Flow;
}

/** The target's lists and wired keys around a spot, and itself if it is one, outermost first. */
export function loopSpotsOf(graph: Graph, spot: Spot): Spot[] {
  return lineOf(spot).flatMap((each) => {
    const key = graph.spotOf(graph.inTarget({ path: [...(each.of ?? each).path, KEY] }));
    const keyed = key && lastOf(each.path) !== KEY && loopOf(graph, key);
    return [...(keyed ? [key] : []), ...(isLoopSpot(each) ? [each] : [])];
  });
}

export const loopOf = (graph: Graph, spot: Spot): Connector | undefined =>
  graph.connectors.findFromTarget(graph.inTarget(spot))[0];

/** A list named like the source list that it walks is meant to have one item for each of those. */
function isNamedAlike(spot: Spot, from: End): boolean {
  const [a, b] = [spot, from].map((each) =>
    'path' in each ? wordsOf(String(lastOf(each.path) ?? '')).join() : '',
  );
  return a !== '' && a === b;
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

function pairLevels(graph: Graph, from: End, spot: Spot): LoopPlan {
  const compiler = new Compiler(graph.wiring());
  const lists = loopSpotsOf(graph, spot);
  const loops: SavedConnector[] = [];
  let scope = compiler.root;
  let innermost: { list: Spot; loop?: Connector; levels: Level[] } | undefined;

  /** The output that walks a flow's lists down to one level, with its filters and sorts. */
  function walkerOf(flow: Flow, level: Level): End {
    const step = findLast(flow.steps, ({ after }) => after === level.cursor);
    const stepsAbove = !step && flow.steps.length > 0 && level === lastOf(flow.open);
    return stepsAbove ? from : endOf(compiler.wiring, (step ?? level).origin)!;
  }

  for (const [at, list] of lists.entries()) {
    if (list === spot) break;
    const loop = loopOf(graph, list);
    let levels = loop ? compiler.flow(loop.from, scope).open : [];
    if (!loop || (loop.get('guessed') && levels.length === 0)) {
      const flow = compiler.flow(from, scope);
      const left = lists.length - at;
      // A total of an order's lines belongs to the order, so its outer lists are paired too.
      const outer = (flow.consumed ?? [])
        .slice(0, -1)
        .filter(({ origin }) => origin.kind === 'field');
      const open = flow.open.length > 0 ? flow.open : outer;
      if (open.length >= left) {
        const walker = walkerOf(flow, left === 1 && open === flow.open ? lastOf(open)! : open[0]!);
        loops.push({ from: walker, to: graph.inTarget(list) });
        levels = compiler.flow(walker, scope).open;
      }
    }
    scope = scope.bind(levels);
    innermost = { list, loop, levels };
  }

  const flow = compiler.flow(from, scope);
  const open = isLoopSpot(spot) ? [] : flow.open;
  const { list, loop, levels = [] } = innermost ?? {};
  const descends = open[0] && lastOf(cursorsOf(levels)) === open[0].parent;
  if (!list || !loop || !descends || !('path' in loop.from)) return { loops, open, flow };
  const likely = !!loop.get('guessed') && !isNamedAlike(list, loop.from);
  return {
    loops,
    open,
    flow,
    deeper: { from: walkerOf(flow, lastOf(open)!), to: loop.to, likely },
  };
}
