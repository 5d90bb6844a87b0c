import { expect } from 'chai';
import fc from 'fast-check';
import { SvgWireError } from '../../lib/base/errors';
import { safeRegex } from '../../lib/base/safe-regex';

describe('safeRegex', () => {
  const ordinary = [
    ['^input-(.+)$', 'input-größe'],
    ['^[\\w.+-]+@([a-z\\d-]+\\.)+[a-z]{2,}$', 'a.b@mail.example.org'],
    ['(\\d{3})-(\\d{2,4}?)', 'call 555-12345'],
    ['^(?=.*\\d)(?!.*\\s).{8,}$', 'password1'],
    ['^(?=.*\\d)(?!.*\\s).{8,}$', 'pass word1'],
    ['(?<year>\\d{4})|(x)', 'in 2026'],
    ['\\bcat\\b', 'concat cat'],
    ['[\\]a]+{', 'a]{'],
    ['\\-\\_', 'a-_'],
    ['a{0}b{2}|', 'bb'],
  ];
  for (const [pattern, text] of ordinary) {
    it(`finds what JavaScript finds for /${pattern}/ in "${text}"`, () => {
      const [ours, native] = [safeRegex(pattern).exec(text), new RegExp(pattern).exec(text)];
      expect(ours && [ours.index, ...ours]).to.eql(native ? [native.index, ...native] : undefined);
    });
  }

  it('agrees with JavaScript on random expressions', () => {
    const { choice } = fc.letrec((tie) => ({
      atom: fc.oneof(
        { maxDepth: 2 },
        fc.constantFrom('a', 'b', '.', '[ab]', '\\d'),
        tie('choice').map((inner) => `(?:${inner})`),
      ),
      piece: fc
        .tuple(tie('atom'), fc.constantFrom('', '', '*', '+', '?', '*?', '+?', '{2}', '{1,2}'))
        .map((parts) => parts.join('')),
      sequence: fc.array(tie('piece'), { maxLength: 2 }).map((pieces) => `[a1]${pieces.join('')}`),
      choice: fc.array(tie('sequence'), { minLength: 1, maxLength: 2 }).map((all) => all.join('|')),
    }));
    const texts = fc.string({ unit: fc.constantFrom('a', 'b', '1'), maxLength: 10 });
    const agrees = fc.property(choice, texts, (pattern, text) => {
      const native = text.replace(new RegExp(`(${pattern})`, 'g'), '<$1>');
      expect(safeRegex(`(${pattern})`).replace(text, '<$1>')).to.equal(native);
    });
    fc.assert(agrees, { seed: 1, numRuns: 1000 });
  });

  it('takes flags, Unicode classes and whole code points', () => {
    expect(safeRegex('^\\p{Lu}.$', 'gi').test('ä😀')).to.equal(true);
    expect(safeRegex('').replace('a😀', '-')).to.equal('-a-😀-');
  });

  for (const pattern of ['(a+)+$', '(a|a)*$b', '(a*)*b', '.*.*.*.*.*b', '^(\\w+\\s?)*$']) {
    it(`answers /${pattern}/ on text that would hang a native one`, () => {
      expect(safeRegex(pattern).test(`${'a'.repeat(20_000)}!`)).to.equal(false);
    });
  }

  it('gives up with an error where lookahead makes the work quadratic', () => {
    const search = () => safeRegex('(?=a*b)').test('a'.repeat(100_000));
    expect(search).to.throw(SvgWireError, 'takes too long');
  });

  it('refuses what it cannot run, and says why', () => {
    expect(() => safeRegex('(a)\\1')).to.throw(SvgWireError, 'backreference');
    expect(() => safeRegex('(?<=a)b')).to.throw(SvgWireError, 'lookbehind');
    expect(() => safeRegex('(a{999}){999}')).to.throw(SvgWireError, 'too big');
    expect(() => safeRegex('(a')).to.throw(SvgWireError, 'cannot be read');
  });
});
