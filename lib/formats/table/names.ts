/** A name without its case, spacing and the marks that people swap for a space. */
export function looseName(name: string): string {
  const loose = name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_\uFEFF-]+/g, '');
  return loose || name;
}

/** A distinct name for each column, though the header repeats one or leaves one out. */
export function columnNames(headings: string[]): string[] {
  const uses = new Map<string, number>();
  return headings.map((heading, index) => {
    const base = heading.trim() || `column ${index + 1}`;
    let name = base;
    while (uses.has(name)) {
      const number = uses.get(base)! + 1;
      uses.set(base, number);
      name = `${base} ${number}`;
    }
    uses.set(name, 1);
    return name;
  });
}

/** The index that a name such as `column 3` stands for. */
export function indexNamed(name: string): number | undefined {
  const number = /^column ([1-9]\d*)$/.exec(name)?.[1];
  return number ? Number(number) - 1 : undefined;
}
