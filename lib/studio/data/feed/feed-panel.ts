import { View } from '../../../base/view';
import { make } from '../../ui/elements';
import type { Needs } from '../needs';
import { labelMatcher } from '../tables/labels';
import { tableFor } from '../tables/table-for';
import type { Point } from './feed-place';
import { feedPoint, feedShape } from './feed-shape';
import { Listener } from './listener';
import type { Reading } from './readings';
import { ValueTree } from './value-tree';

const USUAL_SECONDS = 5;
const INVITATION = 'Paste the address of JSON, CSV or XML, of an event stream, or of a WebSocket.';

/** The whole address, which works from any page. People leave out `http://`. */
function addressIn(typed: string): string | undefined {
  const isLocal = /^(localhost|[\d.]+)(:\d+)?(\/|$)|^[\w.-]+:\d+(\/|$)/.test(typed);
  const isHost = /^[\w-]+(\.[\w-]+)+\//.test(typed);
  const scheme = isLocal || isHost ? `http${isLocal ? '' : 's'}://` : '';
  try {
    const { href, protocol } = new URL(scheme + typed, location.href);
    return /^(https?|wss?):$/.test(protocol) ? href : undefined;
  } catch {
    return undefined;
  }
}

/** The feed's address, and its values to put on shapes. */
export class FeedPanel extends View {
  private readonly listener = new Listener();
  private readonly tree: ValueTree;
  private readonly address = make('input', {
    id: 'feed-address',
    className: 'input',
    inputMode: 'url',
    placeholder: 'https://example.org/readings.json',
    spellcheck: false,
    onchange: () => this.enter(),
    oninput: (event) => (event as InputEvent).inputType === 'insertFromPaste' && this.enter(),
  });
  private readonly every = make('input', {
    id: 'feed-every',
    className: 'input',
    type: 'number',
    min: '0.1',
    step: 'any',
    onchange: () => this.enter(),
  });
  private readonly pace = make(
    'label',
    { className: 'field' },
    'Seconds between readings',
    this.every,
  );
  private readonly status = make('p', { id: 'feed-status', role: 'status' });

  constructor(
    private readonly needs: Needs,
    private readonly wiring: { open(): void },
  ) {
    super({ tagName: 'section', className: 'section' });
    this.tree = new ValueTree(needs, {
      putOn: (reading, target) => void this.attempt(reading, () => this.putOn(reading, target)),
      makeTable: (reading) => void this.attempt(reading, () => this.makeTable(reading)),
    });
    const address = make('label', { className: 'field' }, 'Address', this.address);
    this.el.append(make('h2', {}, 'Live feed'), address, this.status, this.tree.el, this.pace);
    this.listenTo(needs.work, 'change:feed', this.render);
    this.listenTo(this.listener, 'change', this.showHeard);
    this.render();
  }

  override render(): this {
    const { feed } = this.needs.work.state;
    this.address.value = feed?.url ?? '';
    this.every.value = String(feed?.every ?? USUAL_SECONDS);
    this.pace.hidden = !feed?.url.startsWith('http');
    this.listener.listen(feed);
    this.showHeard();
    return this;
  }

  private showHeard(): void {
    const { readings, problem } = this.listener.attributes;
    this.tree.show(readings);
    this.needs.session.set({ fedNames: this.tree.names });
    if (problem) this.say(problem, 'note bad');
    else if (!this.needs.work.state.feed) this.say(INVITATION, 'hint');
    else if (!readings) this.say('Connecting…', 'hint');
    else if (this.tree.names.size === 0) this.say('The answer holds no values.', 'note warn');
    else
      this.say(
        'Live. Drag a value onto a shape, or click the one and then the other.',
        'note good',
      );
  }

  /** A screen reader repeats whatever is written anew. */
  private say(text: string, className: string): void {
    if (this.status.textContent !== text)
      Object.assign(this.status, { textContent: text, className });
  }

  private enter(): void {
    const { work } = this.needs;
    const { feed } = work.state;
    const typed = this.address.value.trim();
    const url = typed && addressIn(typed);
    if (url === undefined)
      return this.say('An address starts with https, http, wss or ws.', 'note bad');
    const seconds = this.every.valueAsNumber;
    const every = seconds > 0 && seconds !== USUAL_SECONDS ? seconds : undefined;
    if (url !== (feed?.url ?? '') || every !== feed?.every)
      work.edit({ feed: url ? { url, every } : undefined });
  }

  private async attempt({ label }: Reading, use: () => Promise<void>): Promise<void> {
    await use().catch((cause) => this.needs.session.complain(`“${label}” cannot be shown`, cause));
  }

  private async putOn(reading: Reading, target: string | Point): Promise<void> {
    const { work, stage, selection, session } = this.needs;
    const { names } = this.tree;
    const shape =
      typeof target === 'string'
        ? feedShape(this.needs, reading, target, names)
        : feedPoint(this.needs, reading, target, names);
    await stage.settled();
    selection.select([shape]);
    const { bind, min, max = 100 } = work.state.fields[`output:${reading.name}`] ?? {};
    if (String(bind) === 'level' && max !== 100)
      session.tell(`“${reading.label}” is taken to run from ${min} to ${max}. Check its range.`);
    // The next message may be long in coming.
    if (!work.state.wiring) return void stage.diagram.set(reading.name, reading.value);
    this.wiring.open();
    session.tell(`This feed goes through the wiring. Connect the output “${reading.name}” there.`);
  }

  private async makeTable({ name, rows }: Reading): Promise<void> {
    const { work, stage } = this.needs;
    const [table] = await tableFor(work.state.file!.bytes, [{ rows }], labelMatcher(stage.diagram));
    work.edit({ tables: { ...work.state.tables, [name]: { ...table, rows: undefined } } });
  }
}
