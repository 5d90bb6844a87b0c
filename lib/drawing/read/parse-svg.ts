import type { Bytes } from '../../base/decode';
import { SvgWireError } from '../../base/errors';
import { NotFetched } from '../../base/on-demand';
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

/** Lists a drawing's fields without showing it. What is wrong with it is returned, not thrown. */
export function parseSVG(content: string | Bytes, options: ParseOptions = {}): ParseResult {
  const { patterns, mode } = options;
  try {
    const reading = readDrawing({ content }, { patterns, mode });
    const mappings = reading.matches.map(({ mapping }) => mapping);
    const errors = reading.problems;
    const wantsFields = patterns?.length !== 0;
    if (mappings.length === 0 && wantsFields) errors.push(noFields(reading));
    const attributes = [
      ...(patterns ?? []).flatMap(({ attribute }) => attribute ?? []),
      ...mappings.flatMap(({ matchedAttribute }) => matchedAttribute ?? []),
    ];
    const metadata = metadataOf(reading.mode, reading.exporter.name, attributes);
    return { mappings, errors, metadata };
  } catch (error) {
    if (!(error instanceof SvgWireError) || error instanceof NotFetched) throw error;
    const metadata = metadataOf(mode === 'data-id' ? mode : 'direct-id', 'generic', []);
    return { mappings: [], errors: [error], metadata };
  }
}

/** `parseSVG` for a file that is known to come from draw.io. */
export function parseDrawIoSVG(content: string | Bytes, options: ParseOptions = {}): ParseResult {
  return parseSVG(content, { ...options, mode: 'data-id' });
}

function metadataOf(
  mode: MatchingMode,
  exporter: string,
  attributes: string[],
): ParseResult['metadata'] {
  return {
    tool: mode === 'data-id' ? 'drawio' : 'generic',
    detectedMode: mode,
    attributesUsed: [...new Set(attributes)],
    exporter,
  };
}
