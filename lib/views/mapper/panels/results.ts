import { decodeText } from '../../../base/decode';
import { saveFile } from '../../save-file';
import { followDrag } from '../canvas/drag';
import { add, addButton, type Drawn } from '../elements';
import { Panel } from '../panel';
import { isDocument, isWorkbookFile, runInFull, runPreview } from '../preview';
import type { Workspace } from '../workspace';
import { askForFileSettings } from './file-settings';

type Sheet = 'preview' | 'problems';

/** How long edits must rest before the mapping is checked and run. */
const PAUSE = 40;
const SHOWN_TEXT = 100_000;
const SHOWN_PROBLEMS = 200;
const LAYOUT = ['x', 'y', 'width', 'height', 'expanded', 'collapsed'];

/** The preview and the problems, beneath the canvas. It keeps both up to date in the workspace. */
export class ResultsView extends Panel {
  private readonly tabs: Record<Sheet, Drawn>;
  private readonly sheets: Record<Sheet, Drawn>;
  private readonly sample: Drawn<HTMLTextAreaElement>;
  private shown: Sheet | undefined;
  private frame = 0;
  private timer: number | undefined;

  constructor(workspace: Workspace, loadSample: () => void) {
    super(workspace, 'sw-results');
    const { drawn } = this;
    const { say, mapping } = workspace;
    add(drawn, 'div', 'sw-grip').on('pointerdown', (event: PointerEvent) => this.resize(event));
    const bar = add(drawn, 'div', 'sw-bar');
    const tab = (name: Sheet): Drawn =>
      addButton(bar, say(name), () => this.show(this.shown === name ? undefined : name));
    this.tabs = { preview: tab('preview'), problems: tab('problems') };
    add(this.tabs.problems, 'span', 'sw-count');
    add(bar, 'span', 'sw-spacer sw-cut sw-muted');
    addButton(bar, say('reading'), () => askForFileSettings(workspace), 'settings');
    addButton(bar, say('loadSample'), loadSample, 'upload', true);
    addButton(bar, say('download'), () => this.download(), 'download', true);
    this.sheets = {
      preview: add(drawn, 'div', 'sw-sheet'),
      problems: add(drawn, 'div', 'sw-sheet sw-problems'),
    };
    this.sample = add<HTMLTextAreaElement>(this.sheets.preview, 'textarea')
      .attr('aria-label', say('sample'))
      .attr('spellcheck', false)
      .attr('wrap', 'off')
      .on('input', () => workspace.setSample(mapping.source, this.sample.node()!.value));
    add(this.sheets.preview, 'pre', 'sw-preview')
      .attr('role', 'group')
      .attr('aria-label', say('preview'))
      .attr('tabindex', 0);

    // Only after a frame, so that checking a large mapping never holds up drawing it.
    const later = (): void => {
      this.cancel();
      this.frame = requestAnimationFrame(() => {
        this.timer = window.setTimeout(() => this.render(), PAUSE);
      });
    };
    this.listenTo(workspace, 'sample change:run', later);
    this.listenTo(mapping.connectors, 'update change:from change:to', later);
    this.listenTo(mapping.operators, 'update', later);
    this.listenTo(mapping.operators, 'change', ({ changed }) => {
      if (Object.keys(changed).some((name) => !LAYOUT.includes(name))) later();
    });
    this.show(undefined);
    later();
  }

  show(shown: Sheet | undefined): void {
    this.shown = shown;
    for (const name of ['preview', 'problems'] as const) {
      this.tabs[name].attr('aria-expanded', name === shown);
      this.sheets[name].property('hidden', name !== shown);
    }
  }

  override render(): this {
    const { workspace } = this;
    const { mapping, say } = workspace;
    const [problems, preview] = [mapping.problems(), runPreview(workspace)];
    workspace.set({ problems, preview });

    const { text, faults, notes } = preview;
    const waiting = say(preview.valueAt ? 'noOutput' : 'noSample');
    const output = this.drawn.select('pre').classed('sw-muted', !text).text('');
    if (faults.length > 0) output.append('div').attr('class', 'sw-bad').text(faults.join('\n'));
    output
      .append('span')
      .text(
        text.length > SHOWN_TEXT
          ? `${text.slice(0, SHOWN_TEXT)}…`
          : text || (faults.length ? '' : waiting),
      );
    this.drawn.select('.sw-spacer').text(notes.join(' ')).attr('title', notes.join('\n'));
    const sample = this.sample.node()!;
    if (sample.readOnly || !sample.matches(':focus')) this.showSample(preview.sheet);

    const list = this.sheets.problems.text('');
    const isBad = problems.some(({ severity }) => severity === 'error');
    this.drawn
      .select('.sw-count')
      .text(problems.length)
      .classed('sw-warn', problems.length > 0)
      .classed('sw-bad', isBad);
    for (const problem of problems.slice(0, SHOWN_PROBLEMS)) {
      addButton(list, workspace.explain(problem), () => workspace.trigger('goTo', problem.at))
        .classed('sw-problem', true)
        .classed('sw-bad', problem.severity === 'error');
    }
    const count = problems.length - SHOWN_PROBLEMS;
    if (count > 0 || problems.length === 0)
      add(list, 'div', 'sw-muted').text(say(count > 0 ? 'moreProblems' : 'noProblems', { count }));
    return this;
  }

  override remove(): this {
    this.cancel();
    return super.remove();
  }

  private cancel(): void {
    cancelAnimationFrame(this.frame);
    clearTimeout(this.timer);
  }

  private showSample(sheet = ''): void {
    const { mapping, say } = this.workspace;
    const sample = this.workspace.sampleOf(mapping.source) ?? '';
    const isWorkbook = isWorkbookFile(sample);
    const given = isDocument(sample) ? sample : JSON.stringify(sample, null, 2);
    const content = isWorkbook ? sheet.slice(0, SHOWN_TEXT) : given;
    const isLong = (typeof content === 'string' ? content.length : content.byteLength) > SHOWN_TEXT;
    const text = isLong ? '' : decodeText(content);
    this.sample
      .attr('placeholder', isWorkbook ? null : say(isLong ? 'sampleTooLong' : 'sampleHint'))
      .property('readOnly', isWorkbook || !isDocument(sample));
    if (this.sample.property('value') !== text) this.sample.property('value', text);
  }

  private download(): void {
    const { workspace } = this;
    if (!workspace.sampleOf(workspace.mapping.source))
      return workspace.tell(workspace.say('noSample'));
    try {
      const [output, format] = runInFull(workspace);
      saveFile(`output.${format}`, new Blob([output as BlobPart]));
    } catch (error) {
      workspace.fail(error);
    }
  }

  private resize(press: PointerEvent): void {
    const start = this.shown ? this.sheets[this.shown].node()!.offsetHeight : 0;
    followDrag(this.workspace.root, press, {
      start: () => this.show(this.shown ?? 'preview'),
      move: ({ y }) =>
        this.drawn.style('--sw-sheet', `${Math.max(0, start + press.clientY - y)}px`),
    });
  }
}
