import { XmlElement, parseXml as reference } from '@rgrove/parse-xml';
import { expect } from 'chai';
import fc from 'fast-check';
import { parseXml } from '../../lib/formats/xml/parse';
import { wholeText } from '../../lib/formats/xml/tag';
import { fuzzOptions, mutated } from '../support/fuzz.js';
import { errorOf } from '../support/mapping.js';

const ours = (tag) => [
  tag.name,
  wholeText(tag),
  tag.children.map((child) => (child.name[0] === '@' ? [child.name, child.text] : ours(child))),
];

const local = (name) => name.slice(name.indexOf(':') + 1);
const theirs = ({ name, text, attributes, children }) => [
  local(name),
  text,
  [
    ...Object.entries(attributes).map(([key, value]) => [`@${local(key)}`, value]),
    ...children.filter((child) => child instanceof XmlElement).map(theirs),
  ],
];

describe('the XML parser', () => {
  it('reads whatever another parser reads, and alike', () => {
    const sample = `<?xml version="1.0"?>\r\n<!-- <x> --><größe a="1 &lt;\t2>" b = '"&#x1F600;&#10;'>one\r
      <p:i c="">&amp;&#233;<![CDATA[<&\r\n]]]]><?pi <y>?><e/>two</p:i ><!----><i>😀</i>three</größe>\n`;
    const check = (text) => {
      let expected;
      try {
        expected = theirs(reference(text).root);
      } catch {
        return;
      }
      expect(ours(parseXml(text))).to.eql(expected);
    };
    expect(ours(parseXml(sample))).to.eql(theirs(reference(sample).root));
    fc.assert(fc.property(mutated(sample), check), fuzzOptions(2000));
  });

  it('passes over all of a DOCTYPE but its entities', () => {
    const doctype = `<!DOCTYPE r PUBLIC "-//a//b" "r[1].dtd" [ <!-- <!ENTITY e "no"> it's -->
      <!ELEMENT r (#PCDATA)> <!ATTLIST r a CDATA "]>"> <!ENTITY % p SYSTEM "p.ent"> %p;
      <!ENTITY e 'a "b" >'> <!ENTITY e "second"> ] >`;
    expect(parseXml(`${doctype}<r>&e;</r>`).text).to.equal('a "b" >');
  });

  for (const [text, column, cause] of [
    ['<a><b></a>', 7, 'Expected "</b>" but found "</a>"'],
    ['<a><b>1', 8, 'cut short'],
    ['<a b=1/>', 3, 'an attribute such as'],
    ['<a b="1"c="2"/>', 9, 'an attribute such as'],
    ['<a b="1" b="2"/>', 9, 'comes twice'],
    ['<a>1 < 2</a>', 6, 'Expected "</a>"'],
    ['<a><!-- x</a>', 4, 'Expected "</a>"'],
    ['<a>&nbsp;</a>', 4, '"&nbsp;" is no known entity'],
    ['<a>&#0;</a>', 4, 'no known entity or character'],
    ['<a>\x01</a>', 4, 'forbids the character'],
    ['<a/><a/>', 5, 'nothing after the root'],
    ['x<a/>', 1, 'Expected an element'],
  ]) {
    it(`refuses ${JSON.stringify(text)}, and says where and why`, () => {
      const error = errorOf(() => parseXml(text));
      expect(error).to.deep.include({ code: 'bad-xml', place: { line: 1, column } });
      expect(error.message).to.include(cause);
    });
  }
});
