import { View } from '../../base/view';
import { make } from '../ui/elements';
import type { Openers } from './openers';

const hasFiles = (event: DragEvent): boolean =>
  Boolean(event.dataTransfer?.types.includes('Files'));

/** Takes the files that are chosen, or dropped anywhere on the studio. */
export class FileInput extends View {
  private readonly input = make('input', {
    id: 'file',
    type: 'file',
    multiple: true,
    hidden: true,
  });

  constructor(
    el: HTMLElement,
    private readonly openers: Openers,
  ) {
    super({ el });
    const { input } = this;
    el.append(input);
    input.onchange = () => void this.open(input.files ?? []).finally(() => (input.value = ''));
    this.delegate('dragover', '', (event: DragEvent) => {
      if (!hasFiles(event)) return;
      event.preventDefault();
      el.classList.add('is-dropping');
    });
    this.delegate('dragleave', '', () => el.classList.remove('is-dropping'));
    this.delegate('drop', '', (event: DragEvent) => {
      el.classList.remove('is-dropping');
      if (!hasFiles(event)) return;
      event.preventDefault();
      void this.open(event.dataTransfer!.files);
    });
  }

  choose(): void {
    this.input.accept = this.openers.endings.join();
    this.input.click();
  }

  private async open(files: Iterable<File>): Promise<void> {
    this.el.classList.add('is-opening');
    await this.openers.open(files);
    this.el.classList.remove('is-opening');
  }
}
