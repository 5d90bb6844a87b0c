import { Gunzip } from 'fflate';
import { decodeText, isBytes, toUint8Array, type Bytes } from '../../base/decode';
import { SvgWireError } from '../../base/errors';
import { checkLimit, newTally, type Tally } from '../limits';
import { unpack } from '../unpack';

/** What people pick by mistake, by how the file starts. */
const signatures: [RegExp, string][] = [
  [/^.PNG\r?\n/s, 'a PNG image'],
  [/^(\xff\xd8\xff|.{6}(JFIF|Exif))/s, 'a JPEG image'],
  [/^GIF8/, 'a GIF image'],
  [/^RIFF.{4}WEBP/s, 'a WebP image'],
  [/^%(PDF|!PS)/, 'a PDF, EPS or Illustrator file'],
  [/^PK[^\w\s]{2}/, 'a ZIP archive or a drawing tool’s own file'],
];

/** The text of an SVG file, unpacked and decoded. */
export function svgText(content: string | Bytes, tally = newTally()): string {
  if (typeof content !== 'string' && !isBytes(content)) {
    throw new SvgWireError('no-drawing', 'Give the drawing as SVG text, as bytes or as a file.');
  }
  let data = typeof content === 'string' ? content : toUint8Array(content);
  checkLimit('bytes', data.length);
  if (typeof data !== 'string' && data[0] === 0x1f && data[1] === 0x8b) data = gunzip(data, tally);

  const head = data.slice(0, 16);
  const start = typeof head === 'string' ? head : String.fromCharCode(...head);
  const kind = signatures.find(([signature]) => signature.test(start))?.[1];
  if (kind) {
    throw new SvgWireError(
      'not-svg',
      `This is ${kind}, not an SVG file. Export the drawing from its tool as SVG.`,
    );
  }
  return decodeText(data);
}

function gunzip(bytes: Uint8Array, tally: Tally): Uint8Array {
  try {
    return unpack(bytes, new Gunzip(), tally);
  } catch (cause) {
    if (cause instanceof SvgWireError) throw cause;
    const message = 'The compressed file is damaged or cut short. Export it again.';
    throw new SvgWireError('bad-gzip', message, {}, cause);
  }
}
