import { Model } from '../../../base/model';
import type { Problem } from '../../../engine/problems';
import type { Operator } from '../../../models/mapping/operator';
import { runPreview, type Preview } from '../preview/preview';
import { nowOrWhenFetched } from './fetching';
import type { Samples } from './samples';
import type { Wording } from './wording';

/** How many milliseconds edits must rest before the mapping is checked and run. */
const PAUSE = 40;
/** The attributes of a box that do not bear on what the mapping does. */
const LAYOUT = ['x', 'y', 'width', 'height', 'expanded', 'collapsed', 'notes'];

/** The mapping's problems and its preview, kept up to date. It triggers `update` after each run. */
export class Results extends Model {
  problems: Problem[] = [];
  preview: Preview = { text: '', faults: [], notes: [], problems: [] };
  private frame = 0;
  private timer: number | undefined;

  constructor(
    readonly samples: Samples,
    private readonly wording: Wording,
  ) {
    super();
    const { connectors, operators } = samples.mapping;
    this.listenTo(samples, 'sample change:run', this.runSoon);
    this.listenTo(connectors, 'update change:from change:to', this.runSoon);
    this.listenTo(operators, 'update', this.runSoon);
    this.listenTo(samples.mapping, 'formulas', this.runSoon);
    this.listenTo(operators, 'change', ({ changed }: Operator) => {
      if (Object.keys(changed).some((name) => !LAYOUT.includes(name))) this.runSoon();
    });
    this.runSoon();
  }

  stop(): void {
    this.cancel();
    this.stopListening();
  }

  private cancel(): void {
    cancelAnimationFrame(this.frame);
    clearTimeout(this.timer);
  }

  /** Only after a frame, so that checking a large mapping never holds up drawing it. */
  private runSoon(): void {
    this.cancel();
    this.frame = requestAnimationFrame(() => {
      this.timer = window.setTimeout(() => this.run(), PAUSE);
    });
  }

  private run(): void {
    const { samples, wording } = this;
    nowOrWhenFetched(
      () => this.publish(runPreview(samples, wording)),
      (error) =>
        this.publish({ text: '', faults: [wording.explain(error)], notes: [], problems: [] }),
    );
  }

  private publish(preview: Preview): void {
    const { mapping } = this.samples;
    // Until something is wired, a side with no schema is the next step to take and no fault.
    const isFault = ({ code }: Problem): boolean =>
      code !== 'no-schema' || mapping.connectors.length > 0;
    this.problems = [...preview.problems, ...mapping.problems().filter(isFault)];
    this.preview = preview;
    this.trigger('update');
  }
}
