import { expect } from 'chai';
import { quoted } from '../../lib/formats/quoted';

describe('A text that a message quotes', () => {
  it('shows the characters that cannot be seen', () => {
    expect(quoted(['1\u00a0200', 'a\u200bb\ufeff', '\u0085\u{e0001}'])).to.equal(
      '"1\\u00a0200", "a\\u200bb\\ufeff", "\\u0085\\udb40\\udc01"',
    );
  });

  it('keeps plain spaces, letters and pictures as they are', () => {
    expect(quoted(['é 東 😀'])).to.equal('"é 東 😀"');
  });
});
