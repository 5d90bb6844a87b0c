const uuids = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/gi;
const bytesInId = 16;

/**
 * The ids that UUID makes in one run of a test. They are the same in every run, so a part cut from
 * one can be expected as it is. A whole one stands for any id, but for the same one throughout.
 */
export class MadeIds {
  private state = 1;
  private drawn: number[] = [];
  /** The last twelve digits of each id, which its version and variant leave as they were drawn. */
  private readonly endings = new Set<string>();
  private readonly expectedByMade = new Map<string, string>();
  private readonly madeByExpected = new Map<string, string>();

  /** The generator of Park and Miller. */
  readonly random = (): number => {
    this.state = (this.state * 48_271) % 2_147_483_647;
    const byte = this.state % 256;
    if (this.drawn.push(byte) === bytesInId) {
      const digits = this.drawn.map((each) => each.toString(16).padStart(2, '0'));
      this.endings.add(digits.join('').slice(-12));
      this.drawn = [];
    }
    return byte / 256;
  };

  /** Whether two values are equal, but for the ids that were made. */
  readonly isSame = (expected: string, actual: string): boolean => {
    if (this.endings.size === 0) return expected === actual;
    const wanted = [...(expected.match(uuids) ?? [])];
    return expected === actual.replace(uuids, (id) => this.standIn(id, wanted.shift()));
  };

  /** What an id of the output is compared as, where `expected` is the id in its place. */
  private standIn(id: string, expected = ''): string {
    const made = id.toLowerCase();
    if (!this.endings.has(made.slice(-12))) return id;
    const wanted = expected.toLowerCase();
    if (!this.expectedByMade.has(made) && !this.madeByExpected.has(wanted)) {
      this.expectedByMade.set(made, wanted);
      this.madeByExpected.set(wanted, made);
    }
    if (this.expectedByMade.get(made) !== wanted) return 'another id';
    return id === made ? wanted : wanted.toUpperCase();
  }
}
