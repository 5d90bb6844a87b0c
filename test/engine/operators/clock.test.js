import { expect } from 'chai';
import { errorOf, mapData, mappingOf, mappingWith, run } from '../../support/mapping.js';
import { parseFormula } from '../../support/formulas.js';

const valueOf = (text, options) => parseFormula(text, { run: options }).evaluate(() => undefined);

function gives(rows, options) {
  for (const [text, result] of rows) {
    it(`${text} gives ${result}`, () => expect(valueOf(text, options)).to.equal(result));
  }
}

function refuses(rows) {
  for (const [text, words] of rows) {
    it(`${text} is refused`, () => expect(errorOf(() => valueOf(text)).message).to.include(words));
  }
}

describe('A date', () => {
  describe('keeps every digit of its second', () => {
    gives([
      ['DATEADD("2026-01-01T00:00:00.123456Z", 1)', '2026-01-02T00:00:00.123456Z'],
      ['"2026-01-01T00:00:00.123456789+01:00" + 1', '2026-01-02T00:00:00.123456789+01:00'],
      ['FORMATDATE("2026-01-01T00:00:00.123456Z", "SSSSSS")', '123456'],
      ['PARSEDATE("2026 1:2:3.0000005", "YYYY H:m:s.S")', '2026-01-01T01:02:03.0000005'],
      ['TOZONE("2026-01-01T00:00:00.123456Z", "+01:00")', '2026-01-01T01:00:00.123456+01:00'],
      ['"2026-01-01T00:00:00.0000001Z" > "2026-01-01T00:00:00Z"', true],
      ['DATEDIFF("2026-01-01T00:00:00.0009", "2026-01-01T00:00:01.0001", "second")', 0],
      ['FROMEPOCH(TOEPOCH("1969-12-31T23:59:58.123456Z"))', '1969-12-31T23:59:58.123456Z'],
    ]);
  });

  describe('is read as mail and feeds write it', () => {
    const parse = (zone) =>
      `PARSEDATE("Wed, 02 Oct 2002 13:00:00 ${zone}", "DDD, DD MMM YYYY HH:mm:ss Z")`;
    gives([
      [parse('GMT'), '2002-10-02T13:00:00Z'],
      [parse('EST'), '2002-10-02T13:00:00-05:00'],
      [parse('pdt'), '2002-10-02T13:00:00-07:00'],
      [parse('GMT+0530'), '2002-10-02T13:00:00+05:30'],
      ['TOZONE("Wed, 2 Oct 2002 13:00 EDT", "UTC")', '2002-10-02T17:00:00Z'],
      ['TOZONE("Sat,3 Feb 01  0930 -0100 (AZOT)", "UTC")', '2001-02-03T10:30:00Z'],
      ['HOUR("2 Oct 2002 1:00 PM")', 13],
      ['MONTH("3 Sept 2020") & MONTH("3 Februar 2020") & MONTH("3 marzo 2020")', '923'],
      ['FORMATDATE("2026-01-01 15:04", "h:mm AM/PM")', '3:04 PM'],
    ]);
    refuses([
      [parse('IST'), 'is not a date'],
      ['MONTH("12 Marketing 2020")', 'is not a date'],
      ['PARSEDATE("Decimal 2020", "MMM YYYY")', 'is not a date'],
    ]);
  });

  describe('is ordered by its day or time, however it is spelled', () => {
    gives([
      ['"25/12/2026" > "13/01/2027"', false],
      ['"12/25/2099" < TODAY()', false],
      ['MAX("9:00", "17:00")', '17:00'],
      ['TIER("25/12/2026", {"2026-01-01": 1, "2027-01-01": 2})', 1],
      ['"03/04/2026" < "soon"', true],
    ]);
    gives([['MIN("03/04/2026", "04/03/2026")', '04/03/2026']], { dateOrder: 'dmy' });
    refuses([['"03/04/2026" < "2026-03-20"', 'dateOrder']]);
  });

  describe('moves between time zones', () => {
    gives([
      ['TOZONE("2026-03-08T06:59:00Z", "America/New_York")', '2026-03-08T01:59:00-05:00'],
      ['TOZONE("2026-03-08T07:00:00Z", "America/New_York")', '2026-03-08T03:00:00-04:00'],
      ['TOZONE("2026-12-31T12:00:00Z", "Pacific/Kiritimati")', '2027-01-01T02:00:00+14:00'],
      ['TOZONE("2026-01-01T00:00:00Z", "Asia/Kathmandu")', '2026-01-01T05:45:00+05:45'],
      ['TOZONE("2026-01-01T01:00:00Z", "America/St_Johns")', '2025-12-31T21:30:00-03:30'],
      ['TOZONE("2026-10-25 02:30", "UTC", "Europe/Berlin")', '2026-10-25T00:30:00Z'],
      ['TOZONE("2026-10-25 03:00", "UTC", "Europe/Berlin")', '2026-10-25T02:00:00Z'],
      ['TOZONE("2026-09-06", "UTC", "America/Santiago")', '2026-09-06T04:00:00Z'],
      ['TOZONE("2026-01-01", "UTC+2")', '2026-01-01T02:00:00+02:00'],
      ['TOEPOCH("2001-09-09T03:46:40+02:00")', 1e9],
      ['TOEPOCH("1970-01-01T00:00:01.5", "ms")', 1500],
      ['FROMEPOCH(-1, "milliseconds")', '1969-12-31T23:59:59.999Z'],
    ]);
    refuses([
      ['TOZONE("2026-03-29 02:30", "UTC", "Europe/Berlin")', 'is skipped by the clocks'],
      ['TOZONE("2026-01-01", "BST")', '"BST" is not a time zone'],
      ['TOZONE("2026-01-01", "Mars/Olympus")', '"Mars/Olympus" is not a time zone'],
      ['FROMEPOCH(1769817600000)', 'year'],
    ]);
  });

  it('can be wired into + and from it', () => {
    const schema = (name) => ({
      $schema: 'http://json-schema.org/draft-07/schema#',
      properties: { [name]: { type: 'string', format: 'date' } },
    });
    const mapping = mappingOf(schema('sent'), schema('due'));
    const add = mapping.addOperator('add', { settings: { b: 30 } });
    expect(mapping.check(['sent'], add)).to.equal(undefined);
    mapping.connect(['sent'], add);
    mapping.connect(add, ['due']);
    expect(run(mapping, { sent: '2026-01-31' })).to.eql({ due: '2026-03-02' });
    expect(mappingWith({ n: 1 }, schema('due'), { due: 'n + 1' }).problems()[0].code).to.equal(
      'type-clash',
    );
  });
});

describe('The clock', () => {
  describe('follows the host', () => {
    gives(
      [
        ['TODAY()', '2026-03-05'],
        ['TODAY("UTC")', '2026-03-04'],
        ['NOW()', '2026-03-05T09:00:00+11:00'],
        ['(NOW() - TODAY()) * 24', 9],
        ['NOW() >= TODAY()', true],
        ['DATEDIFF(TODAY(), NOW(), "hour")', 9],
        ['TOEPOCH(TODAY()) = TOEPOCH(NOW()) - 9 * 3600', true],
      ],
      { now: new Date('2026-03-04T22:00:00Z'), timeZone: 'Australia/Sydney' },
    );
  });

  it('is the machine’s, in UTC, unless it is fixed', () => {
    const before = Date.now();
    const now = valueOf('NOW()');
    expect(now).to.match(/Z$/);
    expect(Date.parse(now)).to.be.within(before, Date.now());
  });

  it('is read once in a run, and again in the next', () => {
    let ticks = 0;
    const options = { now: () => ++ticks * 1000 };
    const times = () =>
      mapData(
        [{ a: 1 }, { a: 2 }],
        [{ t: 0 }],
        { '': '$', t: 'TOEPOCH(NOW()) + TOEPOCH(NOW())' },
        options,
      );
    expect([times(), times()].flat()).to.eql([{ t: 2 }, { t: 2 }, { t: 4 }, { t: 4 }]);
  });

  it('names a time that it cannot be fixed at', () => {
    expect(errorOf(() => valueOf('NOW()', { now: 'noon' })).message).to.include('"noon"');
  });
});

describe('UUID', () => {
  it('is of version 4, and new each time', () => {
    const ids = [valueOf('UUID()'), valueOf('UUID()')];
    for (const id of ids) {
      expect(id).to.match(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/);
    }
    expect(ids[0]).not.to.equal(ids[1]);
  });

  it('takes the host’s random source', () => {
    expect(valueOf('UUID()', { random: () => 0 })).to.equal('00000000-0000-4000-8000-000000000000');
  });

  it('is one for each record and box, however many targets the box feeds', () => {
    const mapping = mappingWith([{ a: 1 }], [{ id: '', same: '', other: '' }], {
      '': '$',
      id: 'UUID()',
      other: 'UUID()',
    });
    mapping.connect(mapping.operators.findWhere({ type: 'uuid' }), ['same']);
    const rows = run(mapping, [{ a: 1 }, { a: 1 }]);
    expect(rows.map(({ same }) => same)).to.eql(rows.map(({ id }) => id));
    expect(new Set(rows.flatMap(Object.values)).size).to.equal(4);
  });
});
