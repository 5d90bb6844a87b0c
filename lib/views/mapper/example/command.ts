import type { Command } from '../commands/command';
import { nowOrWhenFetched } from '../state/fetching';
import type { ExampleNeeds, ExampleView } from './panel';
import { examplePart } from './part';

/** Opens and closes the panel that learns from an example. It is made when first asked for. */
export function exampleCommand(needs: ExampleNeeds): Command {
  let panel: ExampleView | undefined;

  function toggle(): void {
    if (needs.signal.aborted) return;
    panel ??= new (examplePart.get('Learning').ExampleView)(needs);
    panel.toggle();
  }

  return {
    run: () => nowOrWhenFetched(toggle, (error) => needs.messages.fail(error)),
    offered: needs.edits.editable,
    isExpanded: () => panel?.isOpen ?? false,
  };
}
