import { select } from 'd3-selection';
import type { Bytes } from '../../../base/decode';
import { reportUncaught } from '../../../base/built-ins';
import { SvgWireError } from '../../../base/errors';
import { View } from '../../../base/view';
import type { TransformOptions } from '../../../engine/transform';
import { learnPart } from '../../../models/mapping/learn/part';
import type { Learned } from '../../../models/mapping/learn/findings';
import { useStyles } from '../../styles';
import { type Drawn, add, addButton } from '../elements';
import type { Edits } from '../state/edits';
import { nowOrWhenFetched } from '../state/fetching';
import type { Messages } from '../state/messages';
import { type Samples, isDocument } from '../state/samples';
import type { Selection } from '../state/selection';
import css from './example.css';
import { offerTest } from './offer-test';
import { Report } from './report';
import { Slot } from './slot';

export interface ExampleNeeds {
  edits: Edits;
  samples: Samples;
  selection: Selection;
  messages: Messages;
  /** The element that the panel stands after. */
  canvas: Element;
  /** Called once the panel has opened or closed, and so the canvas has another width. */
  onToggle(isOpen: boolean): void;
  signal: AbortSignal;
}

interface Example {
  input: string | Bytes;
  output: string | Bytes;
}

/** The panel beside the canvas that asks for an example, and then tells what came of it. */
export class ExampleView extends View {
  private readonly asking: Drawn;
  private readonly telling: Drawn;
  private readonly fault: Drawn;
  private readonly start: Drawn;
  private readonly input: Slot;
  private readonly output: Slot;
  /** Brings the report up to date with the mapping. */
  private refresh: (() => void) | undefined;

  constructor(private readonly needs: ExampleNeeds) {
    super({ className: 'sw-example' });
    const { edits, messages, canvas, signal } = needs;
    const { say } = messages.wording;
    const panel = select(this.el).attr('role', 'region').attr('aria-label', say('example'));
    const head = add(panel, 'div', 'sw-bar');
    add(head, 'b', 'sw-spacer').text(say('example'));
    addButton(head, say('close'), () => this.toggle(), { icon: 'close' });

    this.asking = add(panel, 'div', 'sw-example-body');
    add(this.asking, 'div').text(say('exampleHint'));
    const onChange = (isFirstFile: boolean): void => this.onChange(isFirstFile);
    this.input = new Slot(this.asking, { side: 'input', messages, signal, onChange });
    this.output = new Slot(this.asking, { side: 'output', messages, signal, onChange });
    this.fault = add(this.asking, 'div', 'sw-bad').attr('role', 'alert');
    this.start = addButton(this.asking, say('exampleLearn'), () => this.learn()).classed(
      'sw-primary',
      true,
    );
    this.telling = add(panel, 'div', 'sw-example-body').property('hidden', true);

    // Anywhere else in the editor, a dropped file is a mapping.
    panel.on('dragenter dragover drop', (event: Event) => {
      event.stopPropagation();
      if ((event as DragEvent).dataTransfer?.types.includes('Files')) event.preventDefault();
    });
    this.el.hidden = true;
    canvas.after(this.el);
    useStyles('mapper-example', css, canvas);
    this.listenTo(edits, 'redrawn', () => this.isOpen && this.refresh?.());
    this.listenTo(
      needs.samples,
      'sample',
      () => this.isOpen && !this.refresh && this.takeSamples(),
    );
    signal.addEventListener('abort', () => this.remove());
  }

  get isOpen(): boolean {
    return !this.el.hidden;
  }

  toggle(): void {
    const { canvas, onToggle } = this.needs;
    const hadFocus = this.el.matches(':focus-within');
    this.el.hidden = this.isOpen;
    onToggle(this.isOpen);
    if (hadFocus) canvas.querySelector<HTMLElement>('[tabindex="0"]')?.focus();
    if (!this.isOpen) return;
    if (this.refresh) return this.refresh();
    this.onChange(false);
    this.takeSamples();
  }

  /** The files that were dropped on the containers may be the example already. */
  private takeSamples(): void {
    const { samples } = this.needs;
    const { source, target, connectors } = samples.mapping;
    if (this.example) return;
    for (const [slot, container] of [
      [this.input, source],
      [this.output, target],
    ] as const) {
      const sample = container.has('schema') ? samples.of(container) : undefined;
      if (slot.content === undefined && isDocument(sample)) slot.set(sample);
    }
    if (this.example) this.onChange(connectors.length === 0);
  }

  private get example(): Example | undefined {
    const [input, output] = [this.input.content, this.output.content];
    return input === undefined || output === undefined ? undefined : { input, output };
  }

  /** What the example is run with. The connectors that are there may read further sources. */
  private get options(): TransformOptions {
    const { samples } = this.needs;
    const sources = samples.ofFurtherSources((source) => {
      const sample = samples.of(source);
      return isDocument(sample) ? sample : sample && JSON.stringify(sample);
    });
    return { ...samples.options, sources: sources as Record<string, string | Bytes> };
  }

  private onChange(learnsAtOnce: boolean): void {
    this.fault.text('');
    this.start.attr('aria-disabled', this.example ? null : true);
    if (learnsAtOnce) this.learn();
  }

  private learn({ replace = false } = {}): void {
    const { edits, samples, signal } = this.needs;
    const { mapping } = edits;
    const { example } = this;
    if (!example) return;
    const hadSchema = !replace && (mapping.source.has('schema') || mapping.target.has('schema'));
    const mayReplace =
      hadSchema && [mapping.source, mapping.target].every((each) => edits.isSchemaEditable(each));
    nowOrWhenFetched(
      () => {
        if (signal.aborted) return;
        const options = { ...this.options, replace };
        const learned = edits.edit(() => mapping.learn(example.input, example.output, options));
        samples.give(mapping.source, example.input);
        this.tell(example, learned, mayReplace && !learned.matches);
      },
      (error) => this.tellFailure(error, mayReplace),
    );
  }

  private tellFailure(error: unknown, mayReplace: boolean): void {
    this.ask();
    this.fault.text(this.needs.messages.wording.explain(error));
    if (mayReplace) this.offerToReplace(add(this.fault, 'div'));
    if (!(error instanceof SvgWireError)) reportUncaught(error);
  }

  private offerToReplace(parent: Drawn): void {
    const label = this.needs.messages.wording.say('exampleReplace');
    addButton(parent, label, () => this.learn({ replace: true })).classed('sw-offer', true);
  }

  private ask(): void {
    this.refresh = undefined;
    this.telling.property('hidden', true).selectChildren().remove();
    this.asking.property('hidden', false);
  }

  private forgetExample(): void {
    this.input.set(undefined);
    this.output.set(undefined);
    this.ask();
    this.onChange(false);
  }

  private askForAnother(): void {
    this.forgetExample();
    this.el.querySelector('textarea')!.focus();
  }

  private tell(example: Example, learned: Learned, mayReplace: boolean): void {
    const { edits, selection, messages } = this.needs;
    const { wording } = messages;
    const { say } = wording;
    const { telling } = this;
    this.asking.property('hidden', true);
    telling.property('hidden', false).selectChildren().remove();
    const status = add(telling, 'div', 'sw-verdict').attr('role', 'status').attr('tabindex', -1);
    const { rules, unsure, unexplained } = learned;
    const counts = { sure: rules.length, unsure: unsure.length, unexplained: unexplained.length };
    add(telling, 'div', 'sw-muted').text(say('exampleCounts', counts));
    const actions = add(telling, 'div', 'sw-example-actions');
    const { sources, ...options } = this.options;
    const name = this.input.name || say('exampleTest');
    const test = { name, input: example.input, expected: example.output, sources, options };
    const showKept = offerTest(actions, test, edits, say);
    addButton(actions, say('exampleAnother'), () => this.askForAnother()).classed('sw-offer', true);
    if (mayReplace) this.offerToReplace(actions);
    const report = new Report(telling, learned, { edits, selection, wording });

    const show = (matches: boolean): void => {
      status.text(say(matches ? 'exampleMatches' : 'exampleDiffers')).attr('data-matches', matches);
      report.refresh();
      showKept();
    };
    const { target } = edits.mapping;
    const recheck = (): void => {
      // Another mapping was opened, of which the report says nothing.
      if (edits.mapping.target !== target) return this.forgetExample();
      const { givesExample } = learnPart.get('Learning');
      show(givesExample(edits.mapping, example.input, example.output, this.options));
    };
    this.refresh = () => nowOrWhenFetched(recheck, (error) => messages.fail(error));
    show(learned.matches);
    status.node()!.focus();
  }
}
