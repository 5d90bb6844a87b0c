import type { ReadOptions } from '../formats/options';

/** What the host gives to a mapping or a formula when it runs. */
export interface RunOptions {
  /** The values of `parameter` operators, by name. */
  parameters?: Record<string, unknown>;
  /** What `call` operators run, by name. A saved mapping never holds code. */
  functions?: Record<string, (...inputs: never[]) => unknown>;
  /** Settles text such as `03/04/2026` where a date is needed. */
  dateOrder?: ReadOptions['dateOrder'];
  /** Hears, once in a run, of each thing passed over, such as the longer list's end in a zip. */
  onWarning?: (message: string) => void;
}
