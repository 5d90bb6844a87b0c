import { addTo } from '../../base/add-to';
import { unwrapLists, type Member, type ObjectType, type Schema } from '../schema/schema';
import { setMember, type Members, type Value } from '../values/value';
import { advance, start, type Place, type Places } from './content/match';
import type { Particle } from './content/particle';
import { ASIDE, withLayout, withLazyMember, type Part } from './layout';
import { isAttribute } from './names';
import { wholeText } from './tag';

/** A child, with the turn that it is in for each repeated group around it, outermost first. */
interface Placed {
  part: Part;
  turns: { name: string; turn: object }[];
}

function turnsAt(last: Place | undefined): Placed['turns'] {
  const turns: Placed['turns'] = [];
  for (let place = last; place; place = place.outer) {
    const { parts, name } = place.particle;
    if (parts && name) turns.unshift({ name, turn: place.turn });
  }
  return turns;
}

/** A child that is out of place in a document that is not valid still finds its group. */
function placeAll(model: Particle | undefined, parts: Part[]): Placed[] {
  let places: Places = start;
  return parts.map((part) => {
    const { name, tag } = part;
    if (!model || !tag || isAttribute(tag)) return { part, turns: [] };
    const child = { name, namespace: tag.namespace };
    const place =
      advance(model, places, child)[0] ??
      advance(model, places, child, true)[0] ??
      advance(model, start, child, true)[0];
    if (place) places = [place];
    return { part, turns: turnsAt(place) };
  });
}

function foreign(placed: Placed[], attributes: boolean): Members[] {
  return placed.flatMap(({ part: { name, tag } }) => {
    if (name || !tag || isAttribute(tag) !== attributes) return [];
    const item = {
      name: tag.name.replace('@', ''),
      namespace: tag.namespace,
      '#text': wholeText(tag),
    };
    return withLayout(item, { tag });
  });
}

/** Makes the items of an element's views. */
export class ViewReader {
  constructor(private readonly schema: Schema) {}

  addTo(object: Members, type: ObjectType, parts: Part[]): void {
    let placed: Placed[] | undefined;
    this.add(object, type, () => (placed ??= placeAll(type.content, parts)), 0);
  }

  private add(
    object: Members,
    { members }: ObjectType,
    placed: () => Placed[],
    depth: number,
  ): void {
    for (const member of members) {
      if (member.view)
        withLazyMember(object, member.name, () => this.items(member, placed(), depth));
    }
  }

  private items({ name, view, type: ref }: Member, placed: Placed[], depth: number): Value[] {
    if (view === 'any' || view === 'anyAttribute') return foreign(placed, view === 'anyAttribute');
    const type = unwrapLists(this.schema, ref)[0] as ObjectType;
    if (view === 'content') {
      const isContent = ({ part }: Placed): boolean =>
        part.name !== ASIDE && !(part.tag && isAttribute(part.tag));
      return placed.filter(isContent).map((each) => this.item(type, [each], depth));
    }
    const turns = new Map<object, Placed[]>();
    for (const each of placed) {
      const own = each.turns[depth];
      if (own?.name === name) addTo(turns, own.turn, each);
    }
    return [...turns.values()].map((turn) => this.item(type, turn, depth + 1));
  }

  private item(type: ObjectType, placed: Placed[], depth: number): Members {
    const parts = placed.map(({ part }) => part);
    const values = new Map<string, Value[]>();
    for (const { name, value } of parts) addTo(values, name, value);
    const item: Members = {};
    for (const { name, type: ref, view } of type.members) {
      const own = values.get(name);
      const isList = unwrapLists(this.schema, ref)[1] > 0;
      if (!view && (own || isList)) setMember(item, name, isList ? (own ?? []) : own![0]);
    }
    this.add(item, type, () => placed, depth);
    return withLayout(item, { parts });
  }
}
