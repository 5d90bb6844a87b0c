/** For a list of the output, the number of the source's record that each item was made from. */
const known = /* @__PURE__ */ new WeakMap<object, (number | undefined)[]>();

export function setRecords(list: object, records: (number | undefined)[]): void {
  known.set(list, records);
}

export const listedRecord = (list: object, at: number): number | undefined => known.get(list)?.[at];
