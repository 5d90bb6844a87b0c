import { expect } from 'chai';
import { NO_WORK } from '../../lib/studio/models/work.ts';
import { dragged, tidied, WHOLE } from '../../lib/studio/placing/boxes.ts';
import { withoutPlaces, withPlace } from '../../lib/studio/placing/edits.ts';

const box = (x, y, width, height) => ({ x, y, width, height });
const from = box(10, 10, 40, 20);

describe('Placing', () => {
  it('snaps a moved box by its nearest side or middle, and keeps its size', () => {
    const snapping = { targets: [[box(100, 200, 60, 20)]], reach: 5 };
    expect(dragged(from, WHOLE, { x: 98, y: 7 }, snapping)).to.deep.equal({
      box: box(110, 17, 40, 20),
      guides: { x: 130, y: undefined },
    });
  });

  it('prefers the first group of targets to a nearer line of the second', () => {
    const snapping = { targets: [[box(14, 90, 500, 5)], [box(11, 90, 500, 5)]], reach: 5 };
    expect(dragged(from, WHOLE, { x: 0, y: 0 }, snapping).box.x).to.equal(14);
  });

  it('moves only the sides of a grip, which may pass their opposites', () => {
    expect(dragged(from, 'e', { x: 5, y: 99 }).box).to.deep.equal(box(10, 10, 45, 20));
    expect(dragged(from, 'nw', { x: 50, y: -5 }).box).to.deep.equal(box(50, 5, 10, 25));
  });

  it('keeps the digits that a drawing in small units needs, and a size that can be seen', () => {
    expect(tidied(box(0.123456, 1, 0, 1), 0.001)).to.deep.equal(box(0.1235, 1, 0.008, 1));
  });

  it('gives what is coloured a legend, and keeps one place for it', () => {
    const state = {
      ...NO_WORK,
      fields: { a: { colors: '0=red' }, b: {} },
      places: { old: { ...from, legend: true } },
    };
    const next = withPlace(state, { tool: 'legend', shape: 'key', place: from, taken: [] });
    expect(next.fields).to.deep.equal({ a: { colors: '0=red', legend: true }, b: {} });
    expect(next.places).to.have.keys('key');
  });

  it('deletes with a place only the fields that have no other shape', () => {
    const fields = { a: { shape: 'p' }, b: { shape: ['p', 'q'] }, c: { formula: '1' } };
    expect(withoutPlaces({ ...NO_WORK, fields, places: { p: from } }, ['p'])).to.deep.equal({
      fields: { b: { shape: ['q'] }, c: fields.c },
      places: {},
    });
  });
});
