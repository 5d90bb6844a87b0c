import { membersOf, type Schema } from '../../../formats/schema/schema';

/**
 * Of the roots that a schema offers, the one that most likely stands for a whole document: that
 * with the most fields. Until one is chosen, each root is a member of the schema's own.
 */
export function likeliestRoot(schema: Schema): string | undefined {
  let likeliest: string | undefined;
  let most = 0;
  for (const { name, type } of membersOf(schema, schema.root)) {
    const count = membersOf(schema, type).length;
    if (count <= most || !schema.roots?.includes(name)) continue;
    likeliest = name;
    most = count;
  }
  return likeliest;
}
