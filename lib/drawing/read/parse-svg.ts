import type { Bytes } from '../../base/decode';
import { SvgWireError } from '../../base/errors';
import type { FieldMapping } from '../names/patterns';
import { noFields, readDrawing, type MatchingMode, type ParseOptions } from './read';

export interface ParseResult {
  mappings: FieldMapping[];
  errors: SvgWireError[];
  metadata: {
    tool: 'drawio' | 'generic';
    detectedMode: MatchingMode;
    /** The attributes in which the patterns looked, or found a name. */
    attributesUsed: string[];
    /** The tool that wrote the file, such as `figma`, or `generic`. */
    exporter: string;
  };
}

/** Lists a drawing's fields without showing it. Errors are returned, not thrown. */
export function parseSVG(content: string | Bytes, options: ParseOptions = {}): ParseResult {
  const result = (mode: MatchingMode, exporter: string, used: string[]): ParseResult => ({
    mappings: [],
    errors: [],
    metadata: {
      tool: mode === 'data-id' ? 'drawio' : 'generic',
      detectedMode: mode,
      attributesUsed: [...new Set(used)],
      exporter,
    },
  });
  try {
    const reading = readDrawing(content, { patterns: options.patterns, mode: options.mode });
    const mappings = reading.matches.map(({ mapping }) => mapping);
    const errors = reading.problems;
    if (mappings.length === 0 && options.patterns?.length !== 0) errors.push(noFields(reading));
    const used = [
      ...(options.patterns ?? []).flatMap(({ attribute }) => attribute ?? []),
      ...mappings.flatMap(({ matchedAttribute }) => matchedAttribute ?? []),
    ];
    return { ...result(reading.mode, reading.exporter.name, used), mappings, errors };
  } catch (error) {
    if (!(error instanceof SvgWireError)) throw error;
    const mode = options.mode === 'data-id' ? 'data-id' : 'direct-id';
    return { ...result(mode, 'generic', []), errors: [error] };
  }
}

/** `parseSVG` for a file that is known to come from draw.io. */
export function parseDrawIoSVG(content: string | Bytes, options: ParseOptions = {}): ParseResult {
  return parseSVG(content, { ...options, mode: 'data-id' });
}
