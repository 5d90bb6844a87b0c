import { messageOf, SvgWireError } from '../../base/errors';
import { Model } from '../../base/model';
import { formatOther, formatterOf } from '../../engine/formatter/field-formats';
import { exactNumber } from '../../formats/values/exact-number';
import { Numbers } from './numbers';
import { fitsPattern } from './pattern';
import type { Row } from './rows/row';
import type { Settings } from './settings';
import { defaultTexts, type DiagramTexts } from './texts';
import { isEmpty } from './empty';
import { convert } from './values';
import { kindOf, vocabularyOf, type ValueKind, type Vocabulary } from './vocabulary';

export interface FieldAttributes extends Settings {
  name: string;
  type: 'input' | 'output';
  /** The current value. The one to start from is `initial`. */
  value?: unknown;
  initial?: unknown;
  /** What was entered, while it cannot be read as a value. */
  entry?: string;
  /** Why an output could not be computed. */
  error?: string;
  selected?: boolean;
  /** The name of the table that made the field. */
  table?: string;
  /** The table's row for the field's shape, if it has one. A feed replaces it with a new object. */
  row?: Row;
  /** For a field whose value is a column of a table, the column's name. */
  column?: string;
  /** The paint of its shapes while it has no value. Without one they stay as they were drawn. */
  emptyPaint?: string;
  /** Whether a person has left the field, or tried to send it. */
  touched?: boolean;
  /** Whether its reading is missing or old, or it is computed from one that is. */
  stale?: boolean;
  /** The columns in which its row has an old cell, and the words that say so. */
  staleCells?: { columns: string[]; note: string };
  /** Whether a person's change of it has yet to be confirmed or delivered. */
  pending?: boolean;
  /** Whether fed values pass it by, as they do while a person is changing it. */
  held?: boolean;
  /** Those states in words, for screen readers. */
  note?: string;
}

/** How a collection of fields speaks. */
export interface Language {
  numbers: Numbers;
  texts: DiagramTexts;
}

const english = (): Language => ({ numbers: new Numbers(), texts: defaultTexts });

/** What a field asks of its collection. */
interface Owner {
  language: Language;
  vocabulary: Vocabulary;
}

/** Small numbers keep six digits, wherever those begin. */
const SMALL = { maximumSignificantDigits: 6 };

/** A format that code has set unchecked, or that does not suit the value, is as good as none. */
function unlessRefused<Result>(useFormat: () => Result): Result | undefined {
  try {
    return useFormat();
  } catch (error) {
    if (error instanceof SvgWireError) return undefined;
    throw error;
  }
}

/** One input or output of a diagram, with its settings as attributes. */
export class Field extends Model<FieldAttributes> {
  declare attributes: FieldAttributes;

  /** Sets the value, as the control's own type. What cannot be one is kept as `entry`. */
  assign(given: unknown): this {
    if (this.attributes.type === 'output')
      return this.set({ value: given ?? '', error: undefined });
    const value = this.convert(given);
    if (value !== undefined) return this.set({ value, entry: undefined });
    if (this.kind() === 'number' && typeof given === 'string') return this.enter(given);
    return this.set({ value: this.convert(null), entry: String(given) });
  }

  /** Takes a value from a fed document, unless the field is held. It triggers `fed` either way. */
  feed(given: unknown): this {
    this.trigger('fed', this, given);
    return this.attributes.held ? this : this.assign(given);
  }

  /** @internal The kind of value that its control holds. */
  kind(): ValueKind {
    return kindOf(this.attributes.control, this.owner().vocabulary ?? vocabularyOf([]));
  }

  /** @internal A value as the control's own type, or nothing if it cannot be one. */
  convert(given: unknown): unknown {
    return convert(given, this.kind(), this.attributes);
  }

  /** Takes text that a person typed, with numbers in the page's language. */
  enter(text: string): this {
    if (this.kind() !== 'number') return this.assign(text);
    const value = text.trim() ? this.readNumber(text) : null;
    return this.set({ value: value ?? null, entry: value === undefined ? text : undefined });
  }

  /** @internal */
  readNumber(text: string): number | undefined {
    return this.language().numbers.read(text, this.numberFormat(), this.attributes.unit);
  }

  /** Whether the value is still the one that the field started with. */
  isInitial(): boolean {
    const { type, value, entry, initial } = this.attributes;
    const first = type === 'output' ? (initial ?? '') : this.convert(initial);
    return entry === undefined && String(value) === String(first);
  }

  /** What is wrong with the value, in words, or nothing. */
  problem(): string | undefined {
    const { type, value, entry, error, required, disabled, pattern } = this.attributes;
    if (type === 'output' || disabled) return error;
    if (entry !== undefined) return this.problemWithEntry(entry);
    if (isEmpty(value) || value === false) return required ? this.say('required') : undefined;
    try {
      if (pattern && !fitsPattern(pattern, String(value))) return this.say('pattern');
    } catch (error) {
      return messageOf(error);
    }
    return this.outOfRange();
  }

  /** The problem, unless it is only that nobody has come to the field yet. */
  shownProblem(): string | undefined {
    const problem = this.problem();
    return this.attributes.touched || problem !== this.language().texts.required
      ? problem
      : undefined;
  }

  /** The value as it is shown, without its unit. */
  text(): string {
    const { type, value, entry, format, formula, options, states } = this.attributes;
    if (entry !== undefined || isEmpty(value)) return entry ?? '';
    if (typeof format === 'function' && type === 'output') return String(format(value as never));
    const formatted =
      options || !format || typeof format === 'function' ? undefined : this.formatted(format);
    if (formatted !== undefined) return formatted;
    if (typeof value !== 'number' || options) {
      const labelOf = (each: unknown): string =>
        (options ?? states)?.find((option) => option.value === each)?.label ??
        (typeof each === 'object' ? JSON.stringify(each) : String(each));
      return [value].flat().map(labelOf).join(', ');
    }
    const { numbers } = this.language();
    if (!Number.isFinite(value)) return '';
    if (type === 'input') return numbers.write(value);
    if (Math.abs(value) < 1) return numbers.write(value, SMALL);
    return numbers.writeRounded(value, { grouped: Boolean(formula) });
  }

  /** @internal The colour that the format gives the value, as `[Red]` does. */
  color(): string | undefined {
    const { value, format } = this.attributes;
    if (typeof format !== 'string' || typeof value !== 'number') return undefined;
    return unlessRefused(() => formatterOf(format).colorOf(value));
  }

  /** What assistive technology calls the field. */
  label(): string {
    return this.attributes.label || this.attributes.name.replace(/[-_]+/g, ' ').trim();
  }

  /** The value by its format, or nothing where that has no section for such a value. */
  private formatted(format: string | Intl.NumberFormatOptions): string | undefined {
    const { type, value } = this.attributes;
    const { numbers } = this.language();
    return unlessRefused(() => {
      if (typeof value !== 'number' && typeof value !== 'bigint') {
        const isPattern = type === 'output' && typeof format === 'string';
        return isPattern ? formatOther(value, format, numbers.signs) : undefined;
      }
      if (!Number.isFinite(Number(value))) return undefined;
      const text = numbers.write(
        typeof value === 'bigint' ? exactNumber(`${value}`) : value,
        format,
      );
      // An input that shows nothing would be taken for a blank one.
      return type === 'input' && !text.trim() ? undefined : text;
    });
  }

  private owner(): Partial<Owner> {
    return (this.collection as Partial<Owner> | undefined) ?? {};
  }

  private language(): Language {
    return this.owner().language ?? english();
  }

  private problemWithEntry(entry: string): string {
    const kind = this.kind();
    if (kind === 'number' || kind === 'range') {
      return this.say('number', this.language().numbers.write(1234.5));
    }
    return this.say(kind === 'date' || kind === 'color' ? kind : 'option', entry);
  }

  /** The format, unless it is a function, which only an output uses. */
  private numberFormat(): string | Intl.NumberFormatOptions | undefined {
    const { format } = this.attributes;
    return typeof format === 'function' ? undefined : format;
  }

  private outOfRange(): string | undefined {
    const { min, max, step } = this.attributes;
    const value = this.attributes.value as number | string;
    if (!/number|range|date/.test(this.kind())) return undefined;
    if (min !== undefined && value < min) return this.say('min', min);
    if (max !== undefined && value > max) return this.say('max', max);
    const steps = (Number(value) - Number(min ?? 0)) / Number(step);
    return step && Math.abs(steps - Math.round(steps)) > 1e-7 ? this.say('step', step) : undefined;
  }

  private say(name: keyof DiagramTexts, detail: string | number = ''): string {
    const { texts, numbers } = this.language();
    return texts[name].replace('{0}', () =>
      typeof detail === 'number' ? numbers.write(detail, this.numberFormat()) : detail,
    );
  }
}
