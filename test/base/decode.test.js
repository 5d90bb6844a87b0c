import { expect } from 'chai';
import { decodeText } from '../../lib/base/decode';

const text = '<a>größe €</a>';
const utf16 = (value) => Buffer.from(value, 'utf16le');

describe('decodeText', () => {
  const saved = {
    'UTF-8': Buffer.from(text),
    'UTF-8 with a mark': Buffer.from(`\uFEFF${text}`),
    'UTF-16LE with a mark': utf16(`\uFEFF${text}`),
    'UTF-16BE with a mark': utf16(`\uFEFF${text}`).swap16(),
    'UTF-16LE with no mark': utf16(text),
    'UTF-16BE with no mark': utf16(text).swap16(),
    'Windows-1252': Buffer.from(text.replace('€', '\x80'), 'latin1'),
    'a string that starts with a mark': `\uFEFF${text}`,
  };
  for (const [how, bytes] of Object.entries(saved)) {
    it(`reads ${how}`, () => expect(decodeText(bytes)).to.equal(text));
  }

  it('follows a declared legacy encoding', () => {
    const bytes = Buffer.from('<?xml version="1.0" encoding="windows-1251"?>\xe4\xe0', 'latin1');
    expect(decodeText(bytes)).to.match(/>да$/);
  });

  it('reads UTF-8 under a declaration that an editor left behind', () => {
    const stale = `<?xml version="1.0" encoding="ISO-8859-1"?>${text}`;
    expect(decodeText(Buffer.from(stale))).to.equal(stale);
  });

  it('reads a stray Windows-1252 byte in a UTF-8 file', () => {
    const bytes = Buffer.concat([Buffer.from(text), Buffer.from('é', 'latin1')]);
    expect(decodeText(bytes)).to.equal(`${text}é`);
  });

  it('asks for the encoding of bytes that are plainly in another code page', () => {
    const bytes = Buffer.from('name: \xc8\xe2\xe0\xed', 'latin1');
    expect(() => decodeText(bytes)).to.throw('encoding');
    expect(decodeText(bytes, 'windows-1251')).to.equal('name: Иван');
  });

  it('names an encoding that it does not know', () => {
    expect(() => decodeText(Buffer.from('a'), 'klingon')).to.throw('"klingon"');
  });
});
