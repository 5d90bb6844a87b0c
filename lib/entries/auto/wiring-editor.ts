import { Part } from '../../base/on-demand';
import type { SvgWireError } from '../../base/errors';
import type { Host } from '../../base/view';
import { wiredOf } from '../../features/wiring/wired';
import type { DiagramView, WiringEditor } from '../../views/diagram/diagram-view';

const part = new Part('mapper', () => import('../../features/wiring/editor'));

/** Opens the editor once it has come, unless it has been closed by then. */
export function wiringEditor(diagram: DiagramView, host?: Host): ReturnType<WiringEditor> {
  const { hooks } = wiredOf(diagram);
  let editor: ReturnType<WiringEditor> | undefined;
  let isClosed = false;
  part
    .fetch()
    .then((content) => {
      if (!isClosed) editor = content.wiringEditor(diagram, host);
    })
    .catch((error: SvgWireError) => hooks.fail(error));
  return {
    remove() {
      isClosed = true;
      editor?.remove();
    },
  };
}
