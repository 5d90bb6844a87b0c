import type { Member, ObjectType, Type } from '../schema/schema';
import type { Particle, Wildcard } from '../xml/content/particle';
import { foreignView, withContent, withGroups } from '../xml/content/views';
import { isAttribute } from '../xml/names';
import { isPlain } from './models';

/** Stands for `xs:any` among a type's members, until the type is made. */
export const wildcard: Member = { name: '*', type: 'any' };
/** The same for `xs:anyAttribute`. Its name goes on with its namespaces, as JSON. */
export const anyAttribute = '@*';
export const isAnyAttribute = ({ name }: Member): boolean => name.startsWith(anyAttribute);
export const isText = ({ name }: Member): boolean => name === '#text';

export const anyContent: Particle = { kind: 'any', min: 0, max: 'unbounded' };

/** Of several wildcards, as a type and its base may have, any one will do. */
export function attributeWildcard(members: Member[]): Pick<Type, 'anyAttribute'> {
  const [first, second] = members.filter(isAnyAttribute);
  if (!first) return {};
  return {
    anyAttribute: second ? {} : (JSON.parse(first.name.slice(anyAttribute.length)) as Wildcard),
  };
}

/** Adds the views of a type's content, and its model unless the members tell it all. */
export function withModel(type: ObjectType, model: Particle | undefined): ObjectType {
  const { members, values, anyAttribute } = type;
  const hasElements = values || members.some((member) => !isAttribute(member) && !isText(member));
  const isMixed = hasElements && members.some(isText);
  const viewed = isMixed
    ? withContent(members, { hasWildcard: Boolean(values) })
    : withGroups(members, model ? [model] : []);
  const foreign = [
    ...(values ? [foreignView('any')] : []),
    ...(anyAttribute ? [foreignView('anyAttribute')] : []),
  ];
  const result = { ...type, members: [...viewed, ...foreign] };
  if (!model) return { ...result, loose: true };
  return isPlain(model) && members.length > 0 && !values ? result : { ...result, content: model };
}
