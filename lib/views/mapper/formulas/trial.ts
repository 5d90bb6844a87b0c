// Tries a formula that is still being typed, on a copy of the mapping.

import { SvgWireError } from '../../../base/errors';
import { findProblems } from '../../../engine/problems';
import { startsWith } from '../../../engine/program/term';
import { endKey, type NodeEnd, type OpenMapping } from '../../../engine/saved/saved';
import { trace } from '../../../engine/trace';
import { writeJson } from '../../../formats/json/write';
import type { Value } from '../../../formats/values/value';
import { setFormula } from '../../../models/mapping/formulas';
import { Graph, takesLoop } from '../../../models/mapping/graph';
import { loopNodesOf } from '../../../models/mapping/loops';
import type { Mapping } from '../../../models/mapping/mapping';
import type { Evaluation } from '../../formula-editor/formula-editor';
import { type PreviewData, previewData } from '../preview/preview';
import type { Samples } from '../state/samples';
import type { Wording } from '../state/wording';

const SHOWN_LENGTH = 200;

/** The mapping with the formula in it, less the targets that do not bear on that one. */
function withFormula(mapping: Mapping, end: NodeEnd, text: string): OpenMapping {
  const copy = new Graph(mapping.snapshot());
  // A loop that was guessed may move for a formula, and that it was guessed is not saved.
  for (const { to } of mapping.connectors.where({ guessed: true })) {
    copy.connectors.findFromTarget(to)[0]!.set({ guessed: true });
  }
  const node = copy.nodeAt(end)!;
  setFormula(copy, node, text);
  const loops = new Set(loopNodesOf(copy, node).map((loop) => endKey(copy.inTarget(loop))));
  const { saved, catalogue } = copy.snapshot();
  const connectors = saved.connectors.filter(
    ({ to }) =>
      !('path' in to) ||
      startsWith(node.path, to.path) ||
      startsWith(to.path, node.path) ||
      loops.has(endKey(to)),
  );
  return { saved: { ...saved, connectors }, catalogue };
}

/** Text is in quotes, so that its spaces show, and so that it is not taken for a number. */
export const shownValue = (value: unknown): string =>
  (typeof value === 'string' ? `"${value}"` : writeJson(value as Value, 0)).slice(0, SHOWN_LENGTH);

/** A sample that cannot be read is among the problems, and no fault of the formula. */
function readableData(samples: Samples): PreviewData | undefined {
  try {
    return samples.of(samples.mapping.source) ? previewData(samples) : undefined;
  } catch (error) {
    if (error instanceof SvgWireError) return undefined;
    throw error;
  }
}

/** It throws for a formula that cannot be read. With no sample, a right one gives nothing. */
export function tryFormula(
  text: string,
  end: NodeEnd,
  { samples, wording }: { samples: Samples; wording: Wording },
): Evaluation | undefined {
  const trial = withFormula(samples.mapping, end, text);
  const isHere = (path: NodeEnd['path'] = []): boolean => endKey({ ...end, path }) === endKey(end);
  const problem = findProblems(trial).find(
    ({ severity, path }) => severity === 'error' && path && isHere(path),
  );
  if (problem) return { error: wording.explain(problem) };
  const given = readableData(samples);
  if (!given) return undefined;
  const options = { ...samples.options, onWarning: undefined, sources: given.sources };
  const { failures, valuesAt } = trace(trial, given.data, options);
  const failure = failures.find(({ path }) => isHere(path));
  if (failure) return { error: wording.explain(failure.error) };
  // Of a loop, what matters is the items that it walks.
  const isLoop = takesLoop(samples.mapping.nodeAt(end)!);
  const loop = isLoop && trial.saved.connectors.find(({ to }) => endKey(to) === endKey(end));
  const values = valuesAt(loop ? loop.from : end);
  return { result: values.map(shownValue).join(', ') };
}
