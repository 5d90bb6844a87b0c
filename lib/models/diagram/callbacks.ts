import { hasOwn } from '../../base/built-ins';
import { callbackFailed, type SvgWireError } from '../../base/errors';
import type { Fields, Values } from './fields';

export interface CallbackOptions<Inputs = Values> {
  /** Gives outputs by name, at once or later. It runs at the start and after every change. */
  onOutputCompute?(inputs: Inputs): object | void | PromiseLike<object | void>;
  /** A function for each output. Written as a method, so that it may state the types of the inputs. */
  onOutputUpdate?: Record<string, { give(inputs: Inputs): unknown }['give']>;
  /** Fixed values, which outrank those from the two callbacks. */
  outputValues?: Values;
}

interface Owner {
  /** Sets fields, and then computes what follows from them. */
  batch(change: () => void): void;
  failed(error: SvgWireError): void;
}

const isPromise = (answer: unknown): answer is PromiseLike<unknown> =>
  typeof (answer as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';

/** Asks the page's callbacks for outputs. An answer that comes after a newer question is dropped. */
export class Callbacks {
  /** Whether a callback has answered with a promise. */
  isWaiting = false;
  private question = 0;
  /** The names of the outputs that `onOutputCompute` last gave. */
  private computed: string[] = [];

  constructor(
    private readonly fields: Fields,
    private readonly options: () => CallbackOptions,
    private readonly owner: Owner,
  ) {}

  ask(): void {
    const { onOutputCompute, onOutputUpdate, outputValues } = this.options();
    const inputs = onOutputCompute || onOutputUpdate ? this.fields.valuesOf('input') : {};
    this.question++;

    if (onOutputCompute) {
      const showAll = (answer: unknown): void => this.showComputed(answer ?? {});
      this.consult('onOutputCompute', () => onOutputCompute(inputs), showAll);
    }
    for (const [name, give] of Object.entries(onOutputUpdate ?? {})) {
      const showOne = (answer: unknown): void => this.show(name, answer);
      this.consult(`onOutputUpdate.${name}`, () => give(inputs), showOne);
    }
    for (const name of Object.keys(outputValues ?? {})) this.show(name, undefined);
  }

  /** Ignores any answer that is still to come. */
  stop(): void {
    this.question++;
  }

  /** A callback that throws, or whose promise is rejected, has answered with nothing. */
  private consult(label: string, call: () => unknown, use: (answer: unknown) => void): void {
    const { question } = this;
    const accept = (answer?: unknown): void => {
      if (question === this.question) this.owner.batch(() => use(answer));
    };
    const reject = (cause: unknown): void => {
      if (question !== this.question) return;
      accept(undefined);
      this.owner.failed(callbackFailed(label, cause));
    };
    try {
      const answer = call();
      if (!isPromise(answer)) return accept(answer);
      this.isWaiting = true;
      answer.then(accept, reject);
    } catch (cause) {
      reject(cause);
    }
  }

  /** An output that the last answer had, and this one lacks, is emptied. */
  private showComputed(answer: object): void {
    const { onOutputUpdate } = this.options();
    const values = new Map(Object.entries(answer));
    for (const name of new Set([...this.computed, ...values.keys()])) {
      if (!hasOwn(onOutputUpdate ?? {}, name)) this.show(name, values.get(name));
    }
    this.computed = [...values.keys()];
  }

  private show(name: string, value: unknown): void {
    const { outputValues = {} } = this.options();
    const field = this.fields.output(name);
    if (!field || field.attributes.formula) return;
    field.assign(hasOwn(outputValues, name) ? outputValues[name] : value);
  }
}
