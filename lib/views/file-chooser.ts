import { select } from 'd3-selection';

export interface FileChooserOptions {
  accept?: string;
  multiple?: boolean;
  onChoose: (files: File[]) => void;
}

/**
 * Adds a hidden file input to an SVG element, and gives the function that opens it. The
 * `foreignObject` itself is hidden: in Firefox it would otherwise take clicks over its whole box.
 */
export function addFileChooser(
  parent: Element,
  { accept, multiple = false, onChoose }: FileChooserOptions,
): () => void {
  const input = select(parent)
    .append('foreignObject')
    .classed('sw-file', true)
    .style('display', 'none')
    .append<HTMLInputElement>('xhtml:input')
    .attr('type', 'file')
    .attr('accept', accept ?? null)
    .property('multiple', multiple)
    // These are no business of a form or a dialog around the widget.
    .on('click input cancel', (event: Event) => event.stopPropagation())
    .on('change', function (event: Event) {
      event.stopPropagation();
      const files = [...(this.files ?? [])];
      // Emptied, so that choosing the same file again is a change too.
      this.value = '';
      if (files.length > 0) onChoose(files);
    });
  return () => input.node()?.click();
}

/**
 * Lets files be dropped on an element, which has the class `sw-dropping` while they are held over
 * it. Gives the function that undoes this.
 */
export function acceptDrops(element: Element, onDrop: (files: File[]) => void): () => void {
  const target = select(element)
    .on('dragenter.drop dragover.drop drop.drop', (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      const files = [...(event.dataTransfer.files ?? [])];
      event.preventDefault();
      target.classed('sw-dropping', event.type !== 'drop');
      if (event.type === 'drop' && files.length > 0) onDrop(files);
    })
    .on('dragleave.drop', () => target.classed('sw-dropping', false));
  return () => {
    target.on('.drop', null);
  };
}
