import type { Bytes } from '../../base/decode';
import { SvgWireError } from '../../base/errors';
import { checkCopies } from '../isolate/copies';
import { readCells } from '../drawio/cells';
import { detectExporter, drawio, nameReader, type Exporter } from '../names/exporters';
import { normalize } from './normalize';
import { parseDrawing } from './parse';
import { matchMappings, matchPatterns } from '../names/patterns';
import type { FieldMapping, Match, Pattern } from '../names/patterns';
import { listShapes, type Shape } from '../names/shapes';
import { svgText } from './text';

export type MatchingMode = 'data-id' | 'direct-id';

export interface ParseOptions {
  /** Which shapes become fields. By default, those named `input-…` and `output-…`. */
  patterns?: readonly Pattern[];
  /** `data-id` reads draw.io's model, and `direct-id` only what is drawn. Detected by default. */
  mode?: MatchingMode | 'auto';
}

/** A file's elements and names, before anything is done to make it safe. */
export interface Reading {
  root: SVGSVGElement;
  exporter: Exporter;
  mode: MatchingMode;
  shapes: Shape[];
  matches: Match[];
  problems: SvgWireError[];
}

export function readDrawing(
  content: string | Bytes,
  { patterns, mode = 'auto', mappings }: ParseOptions & { mappings?: readonly FieldMapping[] },
): Reading {
  const text = svgText(content);
  const root = normalize(parseDrawing(text));
  checkCopies(root);
  const hasModel = /^\s*(<(mx|diagram|\?xml)|%3C|[\w+/]{40})/i.test(
    root.getAttribute('content') ?? '',
  );
  const exporter = hasModel ? drawio : detectExporter(text);
  const drawn = listShapes(root, nameReader(text, exporter));
  const readsCells = mode === 'auto' ? exporter.name === drawio.name : mode === 'data-id';
  const { shapes, lost, problem } = readsCells
    ? readCells(root, drawn)
    : { shapes: drawn, lost: [] };

  const { matches, missing } = mappings
    ? matchMappings(shapes, mappings)
    : {
        matches: matchPatterns(shapes, patterns),
        missing: matchPatterns(lost, patterns).map(({ mapping }) => mapping),
      };
  const problems = [...(problem ? [problem] : []), ...missing.map(notDrawn)];
  return { root, exporter, mode: readsCells ? 'data-id' : 'direct-id', shapes, matches, problems };
}

function notDrawn({ name, dataId }: FieldMapping): SvgWireError {
  return new SvgWireError(
    'shape-not-found',
    `The shape “${dataId ?? name}” was not found in the drawing. Check that it is not hidden, ` +
      'and export the drawing again.',
    { field: name },
  );
}

/** Says that no shape is named as a field, and how to name one in the tool that was used. */
export function noFields({ exporter, root, shapes }: Reading): SvgWireError {
  let cause = 'No shape in this drawing is named as a field.';
  if (exporter.name === drawio.name && !root.hasAttribute('content')) {
    cause = 'This export holds no copy of the diagram, so its properties cannot be read.';
  } else if (shapes.every(({ names }) => names.length === 0)) {
    cause = 'No shape in this drawing has an id or a name, so it has no fields.';
  }
  return new SvgWireError('no-fields', `${cause} ${exporter.advice}`);
}
