// The build in dist/auto fetches code only when a page needs it. Most of the library is synchronous
// and cannot wait, so a `Part` that is not there yet throws `NotFetched`. The nearest caller that
// can wait runs its work through `withParts`, which fetches the part and does the work again.
//
// A file named `x.auto.ts` stands in for `x.ts` in that build, and has the same exports. So it does
// in the ES modules of `svgwire/core` and `svgwire/features`. No other build holds a `Part`.

import { messageOf, SvgWireError } from './errors';

/** Code that is fetched when it is first needed. */
export class Part<Content> {
  /** Nothing until the part has come. */
  content?: Content;
  private request?: Promise<Content>;

  constructor(
    /** The name that `SvgWire.load` takes. */
    readonly name: string,
    private readonly importer: () => Promise<Content>,
  ) {}

  /** The content, for code that cannot wait. `subject` is what needs it, for the error. */
  get(subject = 'This'): Content {
    if (this.content) return this.content;
    throw new NotFetched(subject, [this]);
  }

  /** After a failure, the next call tries again. */
  fetch(): Promise<Content> {
    this.request ??= this.importer().then(
      (content) => (this.content = content),
      (cause) => {
        this.request = undefined;
        const message = `The feature “${this.name}” could not be loaded: ${messageOf(cause)}`;
        throw new SvgWireError('feature-failed', message, {}, cause);
      },
    );
    return this.request;
  }
}

/** Code that catches errors to report them and go on must let this one through. */
export class NotFetched extends SvgWireError {
  constructor(
    subject: string,
    readonly parts: readonly Part<unknown>[],
  ) {
    const { name } = parts[0]!;
    super(
      'missing-feature',
      `${subject} needs the feature “${name}”. First await SvgWire.load('${name}').`,
    );
  }

  fetch(): Promise<unknown> {
    return Promise.all(this.parts.map((part) => part.fetch()));
  }
}

/** Does some work, and does it again after fetching each part that it turns out to need. */
export async function withParts<Result>(work: () => Result | Promise<Result>): Promise<Result> {
  for (;;) {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof NotFetched)) throw error;
      await error.fetch();
    }
  }
}
