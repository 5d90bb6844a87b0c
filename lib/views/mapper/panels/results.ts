import { select } from 'd3-selection';
import { decodeText } from '../../../base/decode';
import { View } from '../../../base/view';
import type { End } from '../../../engine/saved/saved';
import { add, addButton, type Drawn } from '../elements';
import { followDrag } from '../input/drag';
import type { Sheet } from '../review/needs';
import type { Results } from '../state/results';
import { isDocument, isWorkbookFile } from '../state/samples';
import type { Wording } from '../state/wording';

type SheetName = 'preview' | 'problems' | 'tests' | 'offers';

const SHOWN_TEXT = 100_000;
const SHOWN_PROBLEMS = 200;

/** What the panel's buttons do. */
interface ResultActions {
  askForSettings(): void;
  chooseSample(): void;
  download(): void;
  goTo(end: End): void;
}

/** The sample, the preview and the problems, beneath the canvas. */
export class ResultsView extends View {
  private readonly panel = select(this.el);
  private readonly sheets = new Map<SheetName, Sheet>();
  private readonly count: Drawn;
  private readonly notes: Drawn;
  private readonly sample: Drawn<HTMLTextAreaElement>;
  private readonly output: Drawn;
  private shown: SheetName | undefined;

  constructor(
    private readonly results: Results,
    private readonly wording: Wording,
    private readonly actions: ResultActions,
  ) {
    super({ className: 'sw-results' });
    const { panel } = this;
    const { say } = wording;
    const { samples } = results;
    add(panel, 'div', 'sw-grip').on('pointerdown', (press: PointerEvent) => this.resize(press));
    const bar = add(panel, 'div', 'sw-bar');
    this.notes = add(bar, 'span', 'sw-spacer sw-cut sw-muted');
    const preview = this.addSheet('preview').body;
    const problems = this.addSheet('problems');
    problems.body.classed('sw-problems', true);
    this.count = add(problems.tab, 'span', 'sw-count');
    addButton(bar, say('reading'), actions.askForSettings, { icon: 'settings' });
    addButton(bar, say('loadSample'), actions.chooseSample, { icon: 'upload', showsLabel: true });
    addButton(bar, say('download'), actions.download, { icon: 'download', showsLabel: true });
    this.sample = add<HTMLTextAreaElement>(preview, 'textarea')
      .attr('aria-label', say('sample'))
      .attr('spellcheck', false)
      .attr('wrap', 'off')
      .on('input', () => samples.give(samples.mapping.source, this.sample.node()!.value));
    this.output = add(preview, 'pre', 'sw-preview')
      .attr('role', 'group')
      .attr('aria-label', say('preview'))
      .attr('tabindex', 0);
    this.listenTo(results, 'update', this.render);
  }

  /** Adds a sheet that is closed, with its tab after the others. */
  addSheet(name: SheetName): Sheet {
    const toggle = (): void => this.show(this.shown === name ? undefined : name);
    const tab = addButton(this.panel, this.wording.say(name), toggle).attr('aria-expanded', false);
    this.notes.node()!.before(tab.node()!);
    const sheet = {
      tab,
      body: add(this.panel, 'div', 'sw-sheet').property('hidden', true),
      open: () => this.show(name),
      leave: () => this.shown === name && this.show('preview'),
    };
    this.sheets.set(name, sheet);
    return sheet;
  }

  /** Opens one sheet, or with none closes all. */
  show(shown: SheetName | undefined): void {
    this.shown = shown;
    for (const [name, { tab, body }] of this.sheets) {
      tab.attr('aria-expanded', name === shown);
      body.property('hidden', name !== shown);
    }
  }

  override render(): this {
    const sample = this.sample.node()!;
    const isBeingTyped = !sample.readOnly && sample.matches(':focus');
    if (!isBeingTyped) this.drawSample();
    this.drawOutput();
    this.drawProblems();
    return this;
  }

  private drawSample(): void {
    const { samples, preview } = this.results;
    const sample = samples.of(samples.mapping.source) ?? '';
    const isWorkbook = isWorkbookFile(sample);
    const given = isDocument(sample) ? sample : JSON.stringify(sample, null, 2);
    const content = isWorkbook ? (preview.sheet ?? '').slice(0, SHOWN_TEXT) : given;
    const length = typeof content === 'string' ? content.length : content.byteLength;
    const isLong = length > SHOWN_TEXT;
    const text = isLong ? '' : decodeText(content);
    const hint = this.wording.say(isLong ? 'sampleTooLong' : 'sampleHint');
    this.sample
      .attr('placeholder', isWorkbook ? null : hint)
      .property('readOnly', isWorkbook || !isDocument(sample));
    // Setting the same text again would lose its scroll position.
    if (this.sample.property('value') !== text) this.sample.property('value', text);
  }

  private drawOutput(): void {
    const { output } = this;
    const { text, faults, notes } = this.results.preview;
    output.classed('sw-muted', !text).selectChildren().remove();
    if (faults.length > 0) add(output, 'div', 'sw-bad').text(faults.join('\n'));
    output.append('span').text(this.outputText());
    this.notes.text(notes.join(' ')).attr('title', notes.join('\n'));
  }

  /** With no output and no fault, it says what the preview is waiting for. */
  private outputText(): string {
    const { text, faults, valueAt } = this.results.preview;
    if (text.length > SHOWN_TEXT) return `${text.slice(0, SHOWN_TEXT)}…`;
    if (text || faults.length > 0) return text;
    return this.wording.say(valueAt ? 'noOutput' : 'noSample');
  }

  private drawProblems(): void {
    const { wording } = this;
    const { problems } = this.results;
    const list = this.sheets.get('problems')!.body;
    const hasError = problems.some(({ severity }) => severity === 'error');
    this.count
      .text(problems.length)
      .classed('sw-warn', problems.length > 0)
      .classed('sw-bad', hasError);

    list.selectChildren().remove();
    for (const problem of problems.slice(0, SHOWN_PROBLEMS)) {
      addButton(list, wording.explain(problem), () => this.actions.goTo(problem.at))
        .classed('sw-problem', true)
        .classed('sw-bad', problem.severity === 'error');
    }
    const count = problems.length - SHOWN_PROBLEMS;
    if (count > 0) add(list, 'div', 'sw-muted').text(wording.say('moreProblems', { count }));
    if (problems.length === 0) add(list, 'div', 'sw-muted').text(wording.say('noProblems'));
  }

  private resize(press: PointerEvent): void {
    const start = this.shown ? this.sheets.get(this.shown)!.body.node()!.offsetHeight : 0;
    followDrag(press, {
      start: () => this.show(this.shown ?? 'preview'),
      move: ({ y }) => {
        const height = Math.max(0, start + press.clientY - y);
        this.panel.style('--sw-sheet', `${height}px`);
      },
    });
  }
}
