import { xmlCopiesPart } from '../../engine/compiler/xml-copies-part.auto';
import { transformStream } from '../../engine/stream/transform-stream';
import { customFormatPart } from '../../formats/custom/part.auto';
import { attributeListsPart } from '../../formats/xml/attribute-lists-part.auto';
import { viewsPart } from '../../formats/xml/read-views-part.auto';
import { operatorList } from '../../hosts/operator-list';
import { learnPart } from '../../models/mapping/learn/part.auto';
import { toolsPart } from '../../models/mapping/tools-part.auto';
import * as mapping from '../mapping';

const members = { ...mapping, operatorList, transformStream };
const parts = [
  attributeListsPart,
  customFormatPart,
  learnPart,
  toolsPart,
  viewsPart,
  xmlCopiesPart,
];

/** The mapper waits for these parts when it needs one. A program's own calls cannot. */
export async function wholeEngine(): Promise<typeof members> {
  await Promise.all(parts.map((part) => part.fetch()));
  return members;
}
