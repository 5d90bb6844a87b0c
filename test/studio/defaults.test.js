import { expect } from 'chai';
import fc from 'fast-check';
import { encloses, insetOf, overlap } from '../../lib/studio/defaults/boxes.ts';
import { freeName, isMadeUp } from '../../lib/studio/defaults/names.ts';
import { roomBeside } from '../../lib/studio/defaults/room.ts';
import { drawnShare } from '../../lib/studio/defaults/vessel.ts';
import { readingIn } from '../../lib/studio/defaults/wording.ts';

const box = (left, top, width, height) => ({
  left,
  top,
  right: left + width,
  bottom: top + height,
});

describe('The studio’s defaults', () => {
  it('tell an author’s name from a tool’s', () => {
    const madeUp = ['rect1234', 'Rectangle 12', 'patch_3', 'line2d_4', 'XMLID_7_', '42', 'g@1x9k'];
    const cells = ['4HtR6V68OXTWiB9sCTWL-218', 'cell-3', 'L_A_B_0'];
    const own = ['fluid', 'Tank 2', 'R1', 'Größe', 'water-line'];
    expect([...madeUp, ...cells, ...own].filter(isMadeUp)).to.eql([...madeUp, ...cells]);
  });

  it('name a field so that a formula needs no brackets', () => {
    expect(freeName(['Width (m):'], [])).to.equal('width');
    expect(freeName([undefined, 'Größe des alten Tanks'], [])).to.equal('größe_des_alten');
    expect(freeName(['Total cost of the trip'], [])).to.equal('total_cost');
    expect(freeName(['Flow in'], [])).to.equal('flow_in');
    expect(freeName(['2nd', 'True', 'Number'], [])).to.equal('number');
    expect(freeName(['Width'], ['WIDTH', 'width_2'])).to.equal('width_3');
  });

  it('tell a drawn value from a caption, and take no number that reads in two ways', () => {
    expect(readingIn('1660 gal')).to.eql({ value: 1660, unit: 'gal' });
    expect(readingIn('−2.5°C')).to.eql({ value: -2.5, unit: '°C' });
    expect(readingIn('___')).to.eql({});
    for (const text of ['1,200', '1.200']) expect(readingIn(text).value).to.equal(undefined);
    for (const text of ['Num 1', 'x', '3 large rooms']) expect(readingIn(text)).to.equal(undefined);
  });

  it('put a box under a caption if it fits there, and else beside it', () => {
    const view = box(0, 0, 1000, 1000);
    const roomIn = (frame, caption) =>
      roomBeside({ frame, caption, line: 14, obstacles: [], view });
    const [tall, wide] = [box(100, 100, 120, 80), box(100, 100, 400, 30)];
    const [under, beside] = [
      roomIn(tall, box(140, 133, 40, 14)),
      roomIn(wide, box(280, 108, 40, 14)),
    ];
    expect([encloses(tall, under), under.top > 147]).to.eql([true, true]);
    expect([encloses(wide, beside), beside.left > 320]).to.eql([true, true]);
    expect(insetOf(box(112, 140, 96, 32), tall)).to.eql([50, 10, 10, 10]);
  });

  it('put a box inside a low shape or under it, and not across its edge', () => {
    const view = box(0, 0, 1000, 1000);
    for (let height = 20; height <= 80; height += 5) {
      const [frame, caption] = [box(100, 100, 120, height), box(130, 93 + height / 2, 60, 14)];
      const room = roomBeside({ frame, caption, line: 14, obstacles: [], view });
      expect(encloses(frame, room), `${height} high`).to.equal(height >= 60);
      expect(overlap(frame, room), `${height} high`).to.equal(height >= 60);
    }
  });

  it('never put a box on its caption', () => {
    const length = (max) => fc.integer({ min: 1, max });
    const anyBox = fc.tuple(length(500), length(500), length(400), length(200));
    const property = fc.property(anyBox, anyBox, length(40), (shape, text, line) => {
      const [frame, caption, view] = [box(...shape), box(...text), box(0, 0, 900, 700)];
      return !overlap(roomBeside({ frame, caption, line, obstacles: [], view }), caption);
    });
    fc.assert(property, { seed: 17, numRuns: 300 });
  });

  it('see how full a liquid was drawn', () => {
    const tank = box(0, 0, 100, 210);
    expect(drawnShare(box(5, 155, 90, 50), [tank])).to.equal(0.25);
    expect(drawnShare(box(5, 5, 90, 200), [tank])).to.equal(undefined);
    expect(drawnShare(box(40, 155, 20, 50), [tank])).to.equal(undefined);
  });
});
