import { SvgWireError } from '../../base/errors';
import type { Cells } from '../drawio/cells';
import { detectExporter, drawio, type Exporter } from '../names/exporters';
import { matchMappings } from '../names/mappings';
import { nameReader } from '../names/names';
import { matchPatterns, type FieldMapping, type Match, type Pattern } from '../names/patterns';
import { listShapes, type Shape } from '../names/shapes';
import { drawioPart, unpackPart } from '../parts';
import { checkCopies } from './copies';
import { parseDrawing } from './parse';
import { svgText, type SvgFile } from './text';

export type MatchingMode = 'data-id' | 'direct-id';

export interface ParseOptions {
  /** Which shapes become fields. By default, those named `input-…` and `output-…`. */
  patterns?: readonly Pattern[];
  /** `data-id` reads draw.io's model, and `direct-id` only what is drawn. Detected by default. */
  mode?: MatchingMode | 'auto';
}

export interface ReadOptions extends ParseOptions {
  /** Fields from `parseSVG`, in place of `patterns`. */
  mappings?: readonly FieldMapping[];
}

/** A file's elements and names, before anything is done to make it safe. */
export interface Reading {
  root: SVGSVGElement;
  exporter: Exporter;
  mode: MatchingMode;
  shapes: Shape[];
  /** The shapes that are fields. */
  matches: Match[];
  /** What went wrong without spoiling the whole drawing. */
  problems: SvgWireError[];
}

/** How draw.io's model starts: as XML, percent-encoded, or in Base64. */
const MODEL_START = /^\s*(<(mx|diagram|\?xml)|%3C|[\w+/]{40})/i;

/** Parses a file and finds its fields. It has no effect, so it can be tried again. */
export function readDrawing(file: SvgFile, options: ReadOptions): Reading {
  const text = svgText(file);
  const root = parseDrawing(text);
  checkCopies(root);
  const hasModel = MODEL_START.test(root.getAttribute('content') ?? '');
  const exporter = hasModel ? drawio : detectExporter(text);
  const mode = modeFor(exporter, options);

  const drawn = listShapes(root, nameReader(text, exporter));
  const cells =
    mode === 'data-id' ? readCells(root, drawn) : { shapes: drawn, lost: [], problems: [] };
  const { matches, missing } = findFields(cells, options);
  const problems = [...cells.problems, ...missing.map(notDrawn)];
  return { root, exporter, mode, shapes: cells.shapes, matches, problems };
}

function modeFor(exporter: Exporter, { mode = 'auto' }: ParseOptions): MatchingMode {
  const readsCells = mode === 'auto' ? exporter.name === drawio.name : mode === 'data-id';
  return readsCells ? 'data-id' : 'direct-id';
}

function readCells(root: SVGSVGElement, drawn: Shape[]): Cells {
  const subject = 'This draw.io export';
  return drawioPart
    .get(subject)
    .readCells(root, drawn, (packed, tally) => unpackPart.get(subject).inflate(packed, tally));
}

function findFields(
  { shapes, lost }: Cells,
  { patterns, mappings }: ReadOptions,
): { matches: Match[]; missing: FieldMapping[] } {
  if (mappings) return matchMappings(shapes, mappings);
  return {
    matches: matchPatterns(shapes, patterns),
    missing: matchPatterns(lost, patterns).map(({ mapping }) => mapping),
  };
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
