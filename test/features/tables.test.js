import { expect } from 'chai';
import fc from 'fast-check';
import { readRows } from '../../lib/models/diagram/rows/documents.ts';
import { guessKey } from '../../lib/features/tables/key-column.ts';
import { columnsNamedIn } from '../../lib/features/tables/totals.ts';
import { Matcher } from '../../lib/features/tables/match.ts';

function matcherOf(names) {
  const shapes = names.map((value) => ({ element: { localName: 'path' }, names: [{ value }] }));
  return new Matcher(shapes, () => undefined);
}

/** What each key finds among shapes of these names: a name, a list of doubtful ones, or null. */
function match(names, keys) {
  const { found, doubtful } = matcherOf(names).match(keys);
  return keys.map((key) => found.get(key)?.name ?? doubtful.get(key) ?? null);
}

describe('The keys of a table', () => {
  it('match across case, spaces, separators, accents and lost zeros', () => {
    const names = ['living-room', 'gameClub', 'cafe', '01001', '105a'];
    expect(match(names, ['Living Room', 'GAME_CLUB', 'Café', '1001', '105 A'])).to.eql(names);
  });

  it('match across a prefix that the names or the keys have in common', () => {
    expect(match(['room-101', 'room-102'], ['101', '102'])).to.eql(['room-101', 'room-102']);
    expect(match(['ca', 'ny'], ['US-CA', 'US-NY'])).to.eql(['ca', 'ny']);
    expect(match(['c01001', 'c01003'], ['1001', '1003'])).to.eql(['c01001', 'c01003']);
  });

  it('find nothing where there are two choices', () => {
    expect(match(['a-1', 'A_1'], ['a 1', 'A_1'])).to.eql([['a-1', 'A_1'], 'A_1']);
    expect(match(['room-1', 'desk-1'], ['1'])).to.eql([['room-1', 'desk-1']]);
  });

  it('are not taken for what is only near', () => {
    expect(match(['new-york', 'ohio', 'utah'], ['York', 'Ohio', 'Utah'])[0]).to.equal(null);
    expect(match(['11-1', 'B', 'level 1'], ['1-11', 'B+', 'level -1'])).to.eql([null, null, null]);
    expect(match(['path12', 'shape48-4'], ['12', '4'])).to.eql([null, null]);
  });

  it('never find a seat with other numbers', () => {
    const seats = fc.uniqueArray(fc.tuple(fc.nat(30), fc.nat(30)), { selector: String });
    const check = (drawn, wanted) => {
      const names = drawn.map(([row, seat]) => `seat-${row}-${seat}`);
      const keys = wanted.map(([row, seat]) => `Seat 0${row}/${seat}`);
      const own = wanted.map(([row, seat]) => `seat-${row}-${seat}`);
      expect(match(names, keys)).to.eql(own.map((name) => (names.includes(name) ? name : null)));
    };
    fc.assert(fc.property(seats, seats, check), { seed: 16, numRuns: 300 });
  });
});

describe('The column of the keys', () => {
  const matcher = matcherOf(['lamp-1', 'lamp-2', 'lamp-3', 'hall', 'attic']);
  const numbered = (...cells) => cells.map((cell, at) => ({ no: at + 1, cell }));

  it('is that of the row numbers only if no words find shapes', () => {
    expect(guessKey(numbered('Hall', 'Attic', 'Yard'), matcher)).to.equal('cell');
    expect(guessKey(numbered('on', 'off', 'on'), matcher)).to.equal('no');
    expect(guessKey(numbered(3, 1, 2), matcher)).to.equal('no');
  });

  it('may lie inside a cell', () => {
    expect(guessKey([{ temp: 20, room: { name: 'Hall' } }], matcher)).to.equal('room.name');
  });
});

describe('The columns that formulas read as lists', () => {
  it('follow the whole name of their table', () => {
    const fields = [{ settings: { formula: 'rooms.area+rooms.seats+bedrooms.beds' } }];
    const columns = columnsNamedIn({ fields, options: {} }, 'rooms');
    expect(columns.map(({ column }) => column)).to.eql(['area', 'seats']);
  });
});

describe('The cells of a table', () => {
  const column = (text, name) =>
    readRows(text, {})
      .typed('id')
      .map((row) => row[name]);

  it('keep the spelling of keys and of codes', () => {
    expect(column('id,v\n1.1,5\n1.10,6\n', 'id')).to.eql(['1.1', '1.10']);
    expect(column('id,zip\na,01234\nb,56789\n', 'zip')).to.eql(['01234', '56789']);
  });

  it('are numbers beside a cell that is none, by the mark of their own column', () => {
    expect(column('id,v\na,"1,200"\nb,n/a\nc,900\n', 'v')).to.eql([1200, 'n/a', 900]);
    expect(column('id;v\n1.10;1,5\n2.1;1.234,5\n3.1;-\n', 'v')).to.eql([1.5, 1234.5, '-']);
    expect(column('id,v\na,12%\nb,$3.50\nc,−4 °C\n', 'v')).to.eql([0.12, 3.5, -4]);
  });

  it('come with a warning if the header looks like a row', () => {
    expect(readRows('1001,5\n1003,6\n', {}).warnings.join()).to.match(/header/);
  });
});
