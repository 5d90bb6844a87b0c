// What failed in the preview, as problems that have a place on the canvas.

import type { SvgWireError } from '../../../base/errors';
import type { Problem } from '../../../engine/problems';
import type { End } from '../../../engine/saved/saved';
import type { Failure } from '../../../engine/trace';
import type { Container } from '../../../models/mapping/container';
import type { Mapping } from '../../../models/mapping/mapping';
import type { Wording } from '../state/wording';

const problemAt = (at: End, message: string): Problem => ({
  code: 'preview-failed',
  severity: 'error',
  message,
  path: 'path' in at ? at.path : undefined,
  at,
});

export function failedValues(failure: Failure, mapping: Mapping, wording: Wording): Problem {
  const { error, count } = failure;
  const reason = wording.explain(error);
  const message = count > 1 ? wording.say('failedMore', { reason, count: count - 1 }) : reason;
  return problemAt(mapping.inTarget(failure), message);
}

export function unreadableSample(error: unknown, source: Container, wording: Wording): Problem {
  const values = { name: wording.titleOf(source), reason: wording.explain(error) };
  return problemAt({ operator: source.id, path: [] }, wording.say('unreadableSample', values));
}

/** The output is made all the same, but may not be what was meant. */
export const warningAt = (container: Container, message: string): Problem => ({
  ...problemAt({ operator: container.id, path: [] }, message),
  severity: 'warning',
  path: undefined,
});

/** A format that refuses a value knows the names on the way to it, at best. */
export function failedOutput(error: unknown, mapping: Mapping, wording: Wording): Problem {
  const names = (error as Partial<SvgWireError>).place?.path ?? [];
  const path = mapping.nodeAt(mapping.inTarget({ path: names }))?.path ?? [];
  return problemAt(mapping.inTarget({ path }), wording.explain(error));
}
