import { type Bytes, decodeText } from '../../../base/decode';
import { acceptDrops, addFileChooser } from '../../file-chooser';
import { type Drawn, add, addButton } from '../elements';
import { readFiles } from '../files/read-files';
import type { Messages } from '../state/messages';
import { isWorkbookFile } from '../state/samples';

const SHOWN_BYTES = 100_000;

interface SlotOptions {
  side: 'input' | 'output';
  messages: Messages;
  signal: AbortSignal;
  /** `isFirstFile` is set where a file has come into a slot that was empty. */
  onChange(isFirstFile: boolean): void;
}

/** One of the example's two documents. It takes a drop, a chosen file or typed text. */
export class Slot {
  content: string | Bytes | undefined;
  /** The name of its file, if it came from one. */
  name = '';
  private readonly text: Drawn<HTMLTextAreaElement>;
  private readonly caption: Drawn;

  constructor(
    parent: Drawn,
    private readonly options: SlotOptions,
  ) {
    const { side, messages, onChange } = options;
    const { say } = messages.wording;
    const label = say(side === 'input' ? 'exampleInput' : 'exampleOutput');
    const slot = add(parent, 'div', 'sw-example-slot').attr('data-slot', side);
    const head = add(slot, 'div', 'sw-example-slot-head');
    add(head, 'b').text(label);
    this.caption = add(head, 'span', 'sw-spacer sw-cut sw-muted');
    const take = (files: File[]): void => this.read(files[0]!);
    const holder = slot.append('svg').attr('width', 0).attr('height', 0).attr('aria-hidden', true);
    addButton(head, say('browse'), addFileChooser(holder.node()!, { onChoose: take }));
    this.text = add<HTMLTextAreaElement>(slot, 'textarea')
      .attr('aria-label', label)
      .attr('placeholder', say('exampleDrop'))
      .attr('spellcheck', false)
      .attr('wrap', 'off')
      .on('input', () => {
        const { value } = this.text.node()!;
        this.content = value.trim() ? value : undefined;
        this.name = '';
        this.caption.text('');
        onChange(false);
      });
    acceptDrops(slot.node()!, take);
  }

  /** A workbook or a long file is held, and not shown. */
  set(content: string | Bytes | undefined, name = ''): void {
    const { say } = this.options.messages.wording;
    const size = typeof content === 'string' ? content.length : (content?.byteLength ?? 0);
    const isHidden = size > SHOWN_BYTES || isWorkbookFile(content);
    this.content = content;
    this.name = name;
    this.caption.text(name);
    this.text
      .property('value', content === undefined || isHidden ? '' : decodeText(content))
      .attr('placeholder', say(isHidden ? 'exampleHeld' : 'exampleDrop'));
  }

  private read(file: File): void {
    const { messages, signal, onChange } = this.options;
    const use = (files: Map<string, string | Bytes>): void => {
      const wasEmpty = this.content === undefined;
      this.set(files.get(file.name), file.name);
      onChange(wasEmpty);
    };
    void readFiles([file], use, { messages, signal });
  }
}
