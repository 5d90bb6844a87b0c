// Makes the items of an element's views, which content/views.ts describes. They are made only when a
// mapping first reads them.

import { addTo } from '../../base/add-to';
import { unwrapLists, type Member, type ObjectType, type Schema } from '../schema/schema';
import { setMember, type Members, type Value } from '../values/value';
import { advance, start, type Position, type Positions } from './content/match';
import type { Particle } from './content/particle';
import { ASIDE, withLayout, withLazyMember, type Part } from './layout';
import { isAttribute } from './names';
import { wholeText, type Tag } from './tag';

/** One time round a repeated group. `view` is the name of the group's view. */
interface Turn {
  view: string;
  id: object;
}

/** A part, with the turn that it is in for each repeated group around it, outermost first. */
interface Placed {
  part: Part;
  turns: Turn[];
}

function turnsAt(last: Position | undefined): Turn[] {
  const turns: Turn[] = [];
  for (let position = last; position; position = position.outer) {
    const { parts, name } = position.particle;
    if (parts && name) turns.unshift({ view: name, id: position.turn });
  }
  return turns;
}

/** A child that is out of place in a document that is not valid still finds its group. */
function placeAll(model: Particle | undefined, parts: Part[]): Placed[] {
  let positions: Positions = start;
  return parts.map((part) => {
    const { name, tag } = part;
    if (!model || !tag || isAttribute(tag)) return { part, turns: [] };
    const child = { name, namespace: tag.namespace };
    const position =
      advance(model, positions, child)[0] ??
      advance(model, positions, child, { lenient: true })[0] ??
      advance(model, start, child, { lenient: true })[0];
    if (position) positions = [position];
    return { part, turns: turnsAt(position) };
  });
}

/** The elements and attributes that the schema does not name. */
const foreignTags = (placed: Placed[]): Tag[] =>
  placed.flatMap(({ part }) => (!part.name && part.tag ? part.tag : []));

function foreignItem(tag: Tag): Members {
  const name = tag.name.replace('@', '');
  return withLayout({ name, namespace: tag.namespace, '#text': wholeText(tag) }, { tag });
}

const isContent = ({ part }: Placed): boolean =>
  part.name !== ASIDE && !(part.tag && isAttribute(part.tag));

export class ViewReader {
  constructor(private readonly schema: Schema) {}

  /** Gives the object of an element its views. */
  addViews(object: Members, type: ObjectType, parts: Part[]): void {
    let placed: Placed[] | undefined;
    this.addLazily(object, type, () => (placed ??= placeAll(type.content, parts)), 0);
  }

  /** `depth` is the number of repeated groups that the object lies in. */
  private addLazily(
    object: Members,
    type: ObjectType,
    placed: () => Placed[],
    depth: number,
  ): void {
    for (const member of type.members) {
      if (!member.view) continue;
      withLazyMember(object, member.name, () => this.items(member, placed(), depth));
    }
  }

  private items({ name, view, type: ref }: Member, placed: Placed[], depth: number): Value[] {
    if (view === 'anyAttribute') return foreignTags(placed).filter(isAttribute).map(foreignItem);
    if (view === 'any') {
      return foreignTags(placed)
        .filter((tag) => !isAttribute(tag))
        .map(foreignItem);
    }
    const type = unwrapLists(this.schema, ref)[0] as ObjectType;
    if (view === 'content') {
      return placed.filter(isContent).map((each) => this.item(type, [each], depth));
    }
    const byTurn = new Map<object, Placed[]>();
    for (const each of placed) {
      const turn = each.turns[depth];
      if (turn?.view === name) addTo(byTurn, turn.id, each);
    }
    return [...byTurn.values()].map((inTurn) => this.item(type, inTurn, depth + 1));
  }

  private item(type: ObjectType, placed: Placed[], depth: number): Members {
    const parts = placed.map(({ part }) => part);
    const byName = new Map<string, Value[]>();
    for (const { name, value } of parts) addTo(byName, name, value);
    const item: Members = {};
    for (const { name, type: ref, view } of type.members) {
      if (view) continue;
      const values = byName.get(name);
      const [, lists] = unwrapLists(this.schema, ref);
      if (lists > 0) setMember(item, name, values ?? []);
      else if (values) setMember(item, name, values[0]);
    }
    this.addLazily(item, type, () => placed, depth);
    return withLayout(item, { parts });
  }
}
