import { expect } from 'chai';
import fc from 'fast-check';
import { leafFault } from '../../../../lib/formats/xml/simple/leaf';
import { fuzzOptions } from '../../../support/fuzz.js';
import { itXmllint } from '../../support.js';
import { typedTexts } from './arbitraries.js';
import { departures } from './departures.js';
import { typeOf, xmllintVerdicts } from './support.js';

/** Each as `{ model, text, ours, theirs }`, where a verdict is true for a valid text. */
function verdicts(cases) {
  const theirs = xmllintVerdicts(cases);
  return cases.flatMap(({ model, texts }, row) => {
    const type = typeOf(model);
    const verdict = (text, at) => ({
      model,
      text,
      ours: !leafFault(text, type),
      theirs: theirs[row][at],
    });
    return texts.map(verdict);
  });
}

function isKnown({ model, text, ours }) {
  const described = JSON.stringify(model);
  return departures.some(
    ({ valid, types, texts, needs = texts }) =>
      valid === ours &&
      types?.test(described) &&
      texts.test(text) &&
      (needs.test(text) || needs.test(described)),
  );
}

describe('simple types beside xmllint', () => {
  itXmllint(
    'give the same verdicts on random types and texts, but for the known departures',
    () => {
      const batch = fc.array(fc.noBias(typedTexts), { minLength: 60, maxLength: 60 });
      const all = fc.sample(batch, fuzzOptions(15)).flatMap(verdicts);
      const differing = all.filter((each) => each.theirs === !each.ours && !isKnown(each));
      expect(differing.map((each) => JSON.stringify(each))).to.eql([]);
      expect(all.filter(({ ours }) => ours).length / all.length).to.be.within(0.25, 0.75);
    },
  );

  for (const { reason, valid, example } of departures) {
    itXmllint(
      `${valid ? 'take' : 'refuse'} what the specification does, where xmllint ${reason}`,
      () => {
        const [model, text] = example;
        expect(verdicts([{ model, texts: [text] }])).to.eql([
          { model, text, ours: valid, theirs: !valid },
        ]);
      },
    );
  }
});
