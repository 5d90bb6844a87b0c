import { select, type Selection } from 'd3-selection';
import { float, type FormulaInput, isOnDark, moveTo } from './floating';
import type { SignaturePiece } from './signature';
import type { Suggestion } from './suggest';

type Drawn = Selection<HTMLDivElement, unknown, null, undefined>;

export interface Status {
  text: string;
  /** A formula is unfinished, and not wrong, while its fault is where the typing goes on. */
  kind: 'result' | 'error' | 'unfinished';
}

export interface PanelContent {
  suggestions: readonly Suggestion[];
  /** The place of the suggestion that Enter takes, or -1. */
  active: number;
  call?: { signature: SignaturePiece[]; help: string };
  status?: Status;
}

const MARGIN = 4;
const WIDTH = { least: 260, most: 560 };

/** What shows under the input: the result, the function at the caret, and the suggestions. */
export class Panel {
  readonly id = `sw-fx-${Math.random().toString(36).slice(2, 10)}`;
  private readonly el: HTMLElement;
  private readonly status: Drawn;
  private readonly call: Drawn;
  private readonly list: Drawn;

  constructor(
    private readonly input: FormulaInput,
    listLabel: string,
    private readonly onPick: (suggestion: Suggestion) => void,
  ) {
    this.el = input.ownerDocument.createElement('div');
    const panel = select(this.el)
      .attr('class', 'sw-fx')
      // The focus stays in the input.
      .on('mousedown', (event: Event) => event.preventDefault());
    this.status = panel.append('div').attr('class', 'sw-fx-status').attr('role', 'status');
    this.call = panel.append('div').attr('class', 'sw-fx-call').attr('aria-live', 'polite');
    this.list = panel
      .append('div')
      .attr('id', this.id)
      .attr('role', 'listbox')
      .attr('tabindex', -1)
      .attr('aria-label', listLabel);
  }

  optionId(place: number): string {
    return `${this.id}-${place}`;
  }

  show(content: PanelContent): void {
    const { suggestions, call, status } = content;
    if (!status && !call && suggestions.length === 0) return this.hide();
    select(this.el).classed('sw-fx-dark', isOnDark(this.input));
    float(this.el, this.input);
    this.status.attr('data-kind', status?.kind ?? null).text(status?.text ?? '');
    this.drawCall(call);
    this.drawList(content);
    this.place();
  }

  /** Under the input, or over it where there is more room there. */
  place(): void {
    const { el, input } = this;
    if (!el.isConnected) return;
    const { clientWidth, clientHeight } = input.ownerDocument.documentElement;
    const box = input.getBoundingClientRect();
    const wanted = Math.max(WIDTH.least, Math.min(box.width, WIDTH.most));
    const width = Math.min(wanted, clientWidth - 2 * MARGIN);
    el.style.width = `${width}px`;
    const height = el.offsetHeight + MARGIN;
    const goesOver = box.bottom + height > clientHeight && box.top > clientHeight - box.bottom;
    const x = Math.max(MARGIN, Math.min(box.left, clientWidth - width - MARGIN));
    moveTo(el, x, goesOver ? box.top - height : box.bottom + MARGIN);
  }

  hide(): void {
    this.el.remove();
  }

  private drawCall(call: PanelContent['call']): void {
    // A screen reader would read it out again at each key.
    const key = JSON.stringify(call);
    if (this.call.datum() === key) return;
    this.call.datum(key).text('');
    if (!call) return;
    const code = this.call.append('code');
    for (const { text, isCurrent } of call.signature) {
      code.append(isCurrent ? 'b' : 'span').text(text);
    }
    this.call.append('div').text(call.help);
  }

  private drawList({ suggestions, active }: PanelContent): void {
    const options = this.list
      .property('hidden', suggestions.length === 0)
      .selectAll<HTMLDivElement, Suggestion>('[role="option"]')
      .data(suggestions)
      .join((entering) => {
        const option = entering.append('div').attr('role', 'option');
        option.append('code');
        option.append('span');
        return option.on('click', (_, suggestion) => this.onPick(suggestion));
      })
      .attr('id', (_, place) => this.optionId(place))
      .attr('aria-selected', (_, place) => place === active)
      .attr('title', ({ text, help }) => `${text}\n${help}`.trim())
      .classed('sw-fx-function', ({ isFunction }) => isFunction);
    options.select('code').text(({ text }) => text);
    options.select('span').text(({ help }) => help);

    const list = this.list.node()!;
    const { offsetTop = 0, offsetHeight = 0 } = options.nodes()[active] ?? {};
    const lowest = offsetTop + offsetHeight - list.clientHeight;
    list.scrollTop = Math.min(offsetTop, Math.max(list.scrollTop, lowest));
  }
}
