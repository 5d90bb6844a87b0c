import type { Session } from '../models/session';
import { NO_WORK, type Work } from '../models/work';
import type { Openers } from './openers';
import { workIn } from './settings-files';
import { takeHanded } from './storage';

/** Opens what another page of the site left for the studio, if anything. */
export async function openHanded(work: Work, openers: Openers, session: Session): Promise<void> {
  // Where storage is turned off, `keepWork` has said so.
  const handed = await takeHanded().catch(() => undefined);
  if (!handed) return;
  const { name, bytes, example } = handed;
  if (!example) return openers.open([new File([bytes], name, { type: 'image/svg+xml' })]);

  const { settings, feed } = example;
  const before = work.state;
  work.edit({ ...NO_WORK, ...(settings && (await workIn(settings))), file: { name, bytes }, feed });
  if (!before.file) return;
  session.tell(`The example took the place of your work on ${before.file.name}.`, {
    label: 'Bring it back',
    take: () => work.edit(before),
  });
}
