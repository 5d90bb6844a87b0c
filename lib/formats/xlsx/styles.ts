/** The number from which a workbook counts the formats that it defines. */
const FIRST_OWN_FORMAT = 164;

const style = (format: number, font: number, more = ''): string =>
  `<xf numFmtId="${format}" fontId="${font}" fillId="0" borderId="0" xfId="0"${more}/>`;

const list = (name: string, items: string[]): string =>
  items.length ? `<${name} count="${items.length}">${items.join('')}</${name}>` : '';

const font = (weight: string): string =>
  `<font>${weight}<sz val="11"/><name val="Calibri"/></font>`;
const fill = (pattern: string): string => `<fill><patternFill patternType="${pattern}"/></fill>`;

/** The styles that every written workbook has. `literal` is text that stays so when it is edited. */
export const fixedStyles = { plain: 0, heading: 1, literal: 2 };

/** The styles of a workbook that is being written. */
export class Styles {
  private readonly patterns = new Map<string, number>();

  /** The number of the style that shows a cell by a pattern. */
  withPattern(pattern: string): number {
    if (!this.patterns.has(pattern)) this.patterns.set(pattern, this.patterns.size);
    return Object.keys(fixedStyles).length + this.patterns.get(pattern)!;
  }

  toXml(): string {
    const patterns = [...this.patterns.keys()];
    const formats = patterns.map(
      (pattern, at) => `<numFmt numFmtId="${FIRST_OWN_FORMAT + at}" formatCode="${pattern}"/>`,
    );
    return [
      list('numFmts', formats),
      list('fonts', [font(''), font('<b/>')]),
      // Excel reserves the first two fills.
      list('fills', [fill('none'), fill('gray125')]),
      list('borders', ['<border><left/><right/><top/><bottom/><diagonal/></border>']),
      list('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
      list('cellXfs', [
        style(0, 0),
        style(0, 1, ' applyFont="1"'),
        style(0, 0, ' quotePrefix="1"'),
        ...patterns.map((_, at) => style(FIRST_OWN_FORMAT + at, 0, ' applyNumberFormat="1"')),
      ]),
      list('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
    ].join('');
  }
}
