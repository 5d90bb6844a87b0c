import { Run } from '../../../lib/engine/stream/run';
import { SvgWireError } from '../../../lib/entries/engine';

/** Cuts text or bytes into chunks of these sizes, over and over. */
export function chunksOf(input, sizes) {
  const chunks = [];
  for (let at = 0; at < input.length; at += chunks.at(-1).length) {
    chunks.push(input.slice(at, at + sizes[chunks.length % sizes.length]));
  }
  return chunks;
}

/** The pieces of a stream that holds back next to nothing, so that a small input really streams. */
export function piecesOf(saved, chunks, { skip, again, ...options } = {}) {
  const run = new Run({ saved, options, skip, again, headSize: 60 });
  return [...chunks.flatMap((chunk) => [...run.push(chunk)]), run.end()];
}

/** The output and the warnings of a run, or its error. */
export function outcomeOf(run) {
  const warnings = [];
  try {
    return { output: run((warning) => warnings.push(warning)), warnings: warnings.sort() };
  } catch (error) {
    if (!(error instanceof SvgWireError)) throw error;
    const { code, message, place } = error;
    return { code, message, place };
  }
}
