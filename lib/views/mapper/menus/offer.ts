import type { MenuEntry } from '../../menu/menu';
import type { OwnKey, Say } from '../texts';

/** An entry of a menu, which is left out unless its condition holds. */
export interface Offer {
  label: OwnKey;
  when: boolean;
  action(): void;
}

/** The entries for the offers that hold, with a line between the groups. */
export function offerEntries(say: Say, groups: Offer[][]): MenuEntry[] {
  return groups.flatMap((offers) =>
    offers
      .filter(({ when }) => when)
      .map(({ label, action }, at) => ({ label: say(label), action, separated: at === 0 })),
  );
}
