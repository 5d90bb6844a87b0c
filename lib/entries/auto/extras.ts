import { Part } from '../../base/on-demand';
import { regexPart } from '../../base/safe-regex/part.auto';
import { drawingParts } from '../../drawing/parts.auto';
import { patternsPart } from '../../engine/formatter/patterns-part.auto';
import { fieldPart } from '../../models/diagram/field-part.auto';
import { mapperPart } from './mapper-part';

/** Code that adds members to `SvgWire`. */
export interface Extra {
  part: Part<object>;
  /** Its functions. Until it has come, each of them throws an error that names it. */
  functions: string[];
}

const operatorsPart = new Part('operators', async () => {
  const { fetchOperators } = await import('../../engine/operators/on-demand');
  await fetchOperators();
  return {};
});

const enginePart = new Part('engine', async () => {
  const [{ wholeEngine }] = await Promise.all([import('./engine'), operatorsPart.fetch()]);
  return wholeEngine();
});

export const extras: Extra[] = [
  { part: mapperPart, functions: ['mapper'] },
  { part: operatorsPart, functions: [] },
  { part: enginePart, functions: ['compile', 'readSchema', 'transform', 'transformStream'] },
  {
    part: new Part('calculate', async () => {
      const { calculate } = await import('../../hosts/calculate/calculate');
      // It cannot wait for the code of an operator, a format or a pattern.
      await Promise.all(
        [operatorsPart, patternsPart, regexPart, fieldPart].map((part) => part.fetch()),
      );
      return { calculate };
    }),
    functions: ['calculate'],
  },
  {
    part: new Part('drag-select', async () => {
      const { dragSelect } = await import('../../gestures/drag-select/drag-select');
      return { dragSelect };
    }),
    functions: ['dragSelect'],
  },
  {
    part: new Part('parse-svg', async () => {
      const { parseSVG, parseDrawIoSVG } = await import('../../drawing/read/parse-svg');
      // They cannot wait for what a file turns out to need.
      await Promise.all(drawingParts.map((part) => part.fetch()));
      return { parseSVG, parseDrawIoSVG };
    }),
    functions: ['parseSVG', 'parseDrawIoSVG'],
  },
  {
    part: new Part('anatomy', async () => {
      const { anatomyOf } = await import('../../drawing/anatomy/anatomy');
      return { anatomyOf };
    }),
    functions: ['anatomyOf'],
  },
  {
    part: new Part('fields', async () => ({ Field: (await fieldPart.fetch()).Field })),
    functions: [],
  },
  { part: new Part('jquery', () => import('./jquery')), functions: ['useJQuery'] },
];
