import { placeAt } from '../place';
import { quoted } from '../quoted';

const shown = 5;

/** Gathers the places where one thing happened into one warning. */
export class Remarks {
  private readonly first: [word: string, offset: number][] = [];
  private count = 0;

  add(word: string, offset: number): void {
    if (this.count < shown) this.first.push([word, offset]);
    this.count++;
  }

  /** A list that is empty if nothing was added. */
  warnings(heading: string, text: string): string[] {
    if (!this.count) return [];
    const places = this.first.map(([word, offset]) => {
      const { line, column } = placeAt(text, offset);
      return `${quoted([word])} (line ${line}, column ${column})`;
    });
    const more = this.count > shown ? ` and ${this.count - shown} more` : '';
    return [`${heading}: ${places.join(', ')}${more}.`];
  }
}
