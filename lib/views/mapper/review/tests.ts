import { select } from 'd3-selection';
import { isBytes } from '../../../base/decode';
import type { Model } from '../../../base/model';
import { View } from '../../../base/view';
import type { SavedTest } from '../../../engine/saved/saved-test';
import { openDocument } from '../../../engine/tests/documents';
import { renewTest } from '../../../engine/tests/make-test';
import type { TestResult } from '../../../engine/tests/run-test';
import { useStyles } from '../../styles';
import { type Drawn, add, addButton, addInput } from '../elements';
import type { Sample } from '../options';
import { nowOrWhenFetched } from '../state/fetching';
import type { ReviewNeeds, Sheet } from './needs';
import css from './review.css';

type Test = Model<SavedTest>;

const SHOWN_DIFFERENCES = 20;
/** In characters or bytes. A test is saved with the mapping, and runs after every edit. */
const LARGEST_INPUT = 500_000;

function sizeOf(sample: Sample): number {
  if (isBytes(sample)) return sample.byteLength;
  return (typeof sample === 'string' ? sample : JSON.stringify(sample)).length;
}

/** The mapping's tests, each as passing or with its differences. They run again after each edit. */
export class TestsView extends View {
  private readonly list: Drawn;
  private readonly count: Drawn;
  private readonly hint: Drawn;
  /** Whether the mapping has changed since they ran. A new sample does not bear on them. */
  private isStale = false;

  constructor(
    private readonly sheet: Sheet,
    private readonly needs: ReviewNeeds,
  ) {
    super({ className: 'sw-review sw-tests' });
    const { mapping, editable } = needs.edits;
    const { say } = needs.messages.wording;
    useStyles('mapper-review', css, sheet.body.node()!);
    sheet.body.node()!.append(this.el);
    this.count = add(sheet.tab, 'span', 'sw-count').property('hidden', true);
    const head = add(select(this.el), 'div', 'sw-review-head');
    if (editable) addButton(head, say('keepTest'), () => this.keep()).classed('sw-offer', true);
    this.hint = add(head, 'span', 'sw-muted').attr('role', 'status');
    this.list = add(select(this.el), 'div').attr('role', 'list').attr('aria-label', say('tests'));
    this.listenTo(mapping, 'change', () => (this.isStale = true));
    this.listenTo(needs.results, 'update', () => this.isStale && this.run());
    this.listenTo(mapping.tests, 'update reset change', () => queueMicrotask(() => this.run()));
    this.run();
  }

  private run(): void {
    const { edits, results, messages } = this.needs;
    this.isStale = false;
    nowOrWhenFetched(
      () => this.draw(edits.mapping.runTests(results.samples.run)),
      (error) => messages.fail(error),
    );
  }

  private draw(results: TestResult[]): void {
    const { say } = this.needs.messages.wording;
    const count = results.length;
    const passed = results.filter((result) => result.passed).length;
    this.count
      .text(`${passed}/${count}`)
      .property('hidden', !count)
      .classed('sw-bad', passed < count);
    this.hint.text(say(count ? 'testsPassed' : 'noTests', { passed, count }));
    this.list
      .selectChildren<HTMLElement, Test>()
      .data(this.needs.edits.mapping.tests.models, ({ cid }) => cid)
      .join((enter) => enter.append('div').each((test, at, all) => this.addRow(all[at]!, test)))
      .each((_, at, all) => this.drawResult(select(all[at]!), results[at]!));
  }

  private addRow(element: HTMLElement, test: Test): void {
    const { edits, messages } = this.needs;
    const { say } = messages.wording;
    const item = select(element).attr('class', 'sw-test').attr('role', 'listitem');
    const row = add(item, 'div', 'sw-review-row');
    const name = addInput(row, say('testName')).property('readOnly', !edits.editable);
    name.on('change', () => {
      const typed = name.node()!.value.trim();
      if (typed) edits.attempt(() => test.set({ name: typed }));
      else name.property('value', test.get('name'));
    });
    add(row, 'span', 'sw-spacer sw-outcome');
    add(item, 'div', 'sw-differences');
    if (edits.editable)
      addButton(row, say('renewTest'), () => this.renew(test)).classed('sw-renew', true);
    addButton(row, say('previewTest'), () => this.preview(test));
    if (edits.editable) addButton(row, say('removeTest'), () => this.drop(test), { icon: 'close' });
  }

  private drawResult(item: Drawn, { name, passed, differences, error }: TestResult): void {
    const { wording } = this.needs.messages;
    const { say } = wording;
    const count = differences.length;
    const verdict = error
      ? wording.explain(error)
      : say(passed ? 'testPasses' : 'testDiffers', { count });
    item.classed('sw-failed', !passed);
    item.select('input:not(:focus)').property('value', name);
    item.select('.sw-outcome').text(verdict);
    item.select('.sw-renew').property('hidden', count === 0);

    const holder = item.select<HTMLElement>('.sw-differences').text('');
    if (count === 0) return;
    const table = add(holder, 'table');
    const head = add(table, 'tr');
    for (const key of ['testPlace', 'testExpected', 'testActual'] as const)
      add(head, 'th').text(say(key));
    for (const { path, expected, actual } of differences.slice(0, SHOWN_DIFFERENCES)) {
      const line = add(table, 'tr');
      for (const text of [path, expected, actual]) {
        add(line, 'td')
          .text(text ?? say('testNothing'))
          .classed('sw-muted', text === undefined);
      }
    }
    const more = count - SHOWN_DIFFERENCES;
    if (more > 0) add(holder, 'div', 'sw-muted').text(say('moreProblems', { count: more }));
  }

  private keep(): void {
    const { edits, messages, results } = this.needs;
    const { samples } = results;
    const { say } = messages.wording;
    const input = samples.of(edits.mapping.source);
    if (!input) return messages.tell(say('noSample'), { tone: 'warn' });
    const sources = samples.ofFurtherSources((source) => samples.of(source)!);
    if ([input, ...Object.values(sources)].some((each) => sizeOf(each) > LARGEST_INPUT)) {
      return messages.tell(say('testTooLarge'), { tone: 'warn' });
    }
    edits.attempt(() =>
      edits.mapping.addTest({ name: say('newTest'), input, sources, options: samples.run }),
    );
  }

  private renew(test: Test): void {
    const { edits, results } = this.needs;
    const { mapping } = edits;
    const renewed = (): SavedTest =>
      renewTest(mapping.toJSON(), test.toJSON() as SavedTest, results.samples.options);
    edits.attempt(() => test.set(renewed()), { onDone: () => this.sheet.tab.node()!.focus() });
  }

  /** Makes a test's documents the samples, so that each row shows its values. */
  private preview(test: Test): void {
    const { samples } = this.needs.results;
    const { input, sources = {}, options } = test.toJSON() as SavedTest;
    const { source: main, sources: all } = samples.mapping;
    nowOrWhenFetched(
      () => {
        for (const source of all) {
          const saved =
            source === main ? input : new Map(Object.entries(sources)).get(source.get('name')!);
          if (saved === undefined) continue;
          const isData = source === main && options?.format === 'json';
          samples.give(
            source,
            isData ? (JSON.parse(saved as string) as object) : openDocument(saved),
          );
        }
        this.sheet.leave();
      },
      (error) => this.needs.messages.fail(error),
    );
  }

  private drop(test: Test): void {
    const { edits } = this.needs;
    this.sheet.tab.node()!.focus();
    edits.attempt(() => edits.mapping.tests.remove(test));
  }
}
