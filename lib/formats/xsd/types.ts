import { checkDepth, memberCounter } from '../limits';
import { described } from '../schema/description';
import type { LeafType, Member, ObjectType, Type, TypeRef } from '../schema/schema';
import type { SchemaFiles } from '../schema/schema-files';
import type { TypeTable } from '../schema/type-table';
import {
  instanceNamespace,
  isAttribute,
  typeAttribute,
  xmlNamespace,
  type Prefixes,
} from '../xml/names';
import {
  anyAttribute,
  anyContent,
  attributeWildcard,
  isAnyAttribute,
  isText,
  wildcard,
  withModel,
} from './content';
import { resolveName, type Definitions } from './definitions';
import { isTrue, type Definition } from './definition';
import { Models, wildcardOf } from './models';
import { choiceOf, keyOf, occurring, overlay, pooled, sequenceOf } from './members';
import { builtInType, listType, restrict, unionType } from './simple-types';
import { Substitutes } from './substitutes';

/** A type with more derived types than this is a root of everything, not a choice of a few. */
const mostSubtypes = 100;

const anyText: LeafType = { kind: 'string' };

/** Turns XSD definitions into types. A simple type counts as content whose one member is `#text`. */
export class XsdTypes {
  private readonly contents = new Map<Definition, Member[]>();
  private readonly substitutes: Substitutes;
  private readonly models: Models;
  private readonly count = memberCounter();
  private depth = 0;
  /** Each choice, and each sequence that repeats, gets the next number. */
  private groups = 0;

  constructor(
    private readonly table: TypeTable,
    private readonly definitions: Definitions,
    private readonly files: SchemaFiles,
    private readonly prefixes: Prefixes,
  ) {
    this.substitutes = new Substitutes(definitions);
    this.models = new Models(definitions, (element) => this.elements(element));
  }

  /** The member for an element or an attribute that is declared, not referred to. */
  declared(definition: Definition): Member {
    const { kind, attributes, defaults, global, target } = definition;
    const { name = '', fixed, nillable, form = defaults[`${kind}FormDefault`] } = attributes;
    const namespace = global || form === 'qualified' ? target : '';
    return {
      name: kind === 'attribute' ? `@${name}` : name,
      type: this.typeOf(definition),
      ...(namespace && { namespace }),
      ...(fixed !== undefined && { fixed }),
      ...(attributes.default !== undefined && { default: attributes.default }),
      ...(isTrue(nillable) && { nullable: true }),
      ...described([definition.documentation]),
    };
  }

  private typeOf(declaration: Definition, depth = 0): TypeRef {
    checkDepth(depth);
    const { type: typeName, substitutionGroup: head } = declaration.attributes;
    let type = declaration.children.find(({ kind }) => kind.endsWith('Type'));
    if (typeName) {
      const builtIn = this.definitions.builtIn(typeName, declaration);
      if (builtIn) return builtInType(builtIn);
      type = this.definitions.find('type', typeName, declaration);
    }
    if (!type) {
      // An element with no type has that of the head of its substitution group.
      const headElement = head && this.definitions.find('element', head, declaration);
      if (headElement) return this.typeOf(headElement, depth + 1);
      return declaration.kind === 'attribute' ? 'string' : 'any';
    }
    const name = type.attributes.name ?? declaration.attributes.name ?? '';
    return this.table.refer(type, name, () => this.make(type, name));
  }

  private make(definition: Definition, name: string): Type {
    const content = this.content(definition);
    const own = content.filter((member) => !isAnyAttribute(member));
    const [text] = own;
    const abstract = isTrue(definition.attributes.abstract);
    if (own.length === 1 && isText(text!) && !abstract) {
      return { ...(text!.type as LeafType), ...attributeWildcard(content) };
    }
    const all = this.withSubtypes(definition, content, name);
    const members = all.filter(
      (member) => member.name !== wildcard.name && !isAnyAttribute(member),
    );
    const ordered = [
      ...members.filter(isAttribute),
      ...members.filter((each) => !isAttribute(each)),
    ];
    const named = this.prefixes.setApart(ordered);
    const type: ObjectType = { kind: 'object', members: named, ...attributeWildcard(all) };
    if (all.some((member) => member.name === wildcard.name)) type.values = 'any';
    const names = new Map(ordered.map((member, at) => [keyOf(member), named[at]!.name]));
    if (named[0]?.name === typeAttribute) type.variants = this.variants(definition, names);
    return withModel(type, this.models.named(definition, names));
  }

  private typeName({ target, attributes }: Definition): string {
    const prefix = target && this.prefixes.of(target);
    return (prefix && `${prefix}:`) + attributes.name;
  }

  private variants(definition: Definition, names: Map<string, string>): ObjectType['variants'] {
    const derived = this.substitutes.of(definition).filter((type) => type !== definition);
    const entries = derived.map((type) => {
      const attributes = this.content(type).filter(
        (member) => isAttribute(member) && member.required,
      );
      const required = attributes.map((member) => names.get(keyOf(member))!);
      const content = this.models.named(type, names) ?? anyContent;
      return [this.typeName(type), { content, ...(required.length > 0 && { required }) }];
    });
    return Object.fromEntries(entries);
  }

  /** Adds the members of the types that `xsi:type` may name in place of this one. */
  private withSubtypes(definition: Definition, own: Member[], name: string): Member[] {
    const types = this.substitutes.of(definition);
    if (types.length === 1 && types[0] === definition) return own;
    if (types.length === 0 || types.length > mostSubtypes) {
      const heading = `xsi:type is not followed, with no or over ${mostSubtypes} derived types, for`;
      this.files.report(heading, name);
      return own;
    }
    const subtypes = new Map(types.map((type) => [this.typeName(type), this.content(type)]));
    for (const members of subtypes.values()) this.count(members.length / 4);
    this.prefixes.of(instanceNamespace, 'xsi');
    const attribute: Member = {
      name: typeAttribute,
      type: { kind: 'string', enum: [...subtypes.keys()] },
      namespace: instanceNamespace,
      ...(types[0] !== definition && { required: true }),
    };
    return [attribute, ...pooled(own, subtypes)];
  }

  /** The members that a definition gives the element that it describes. */
  private content(definition: Definition | undefined): Member[] {
    if (!definition) return [];
    if (!this.contents.has(definition)) {
      // A definition that builds on itself then finds nothing there.
      this.contents.set(definition, []);
      this.depth++;
      checkDepth(this.depth / 2);
      const members = this.read(definition);
      this.depth--;
      this.count(members.length / 4);
      this.contents.set(definition, members);
    }
    return this.contents.get(definition)!;
  }

  private read(definition: Definition): Member[] {
    const { kind, attributes, children } = definition;
    const parts = (): Member[][] => children.map((child) => this.content(child));
    const referred = (): Member[] =>
      attributes.ref
        ? this.content(this.definitions.find(kind, attributes.ref, definition))
        : this.sequence(parts());
    const cycleOf = (runs: Member[][]): number | undefined =>
      runs.some((run) => run.length > 1) ? this.groups++ : undefined;

    switch (kind) {
      case 'element':
        return occurring(this.elements(definition), definition);
      case 'attribute':
        return attributes.use === 'prohibited' ? [] : [this.attribute(definition)];
      case 'choice':
        return occurring(choiceOf(parts(), this.groups++), definition, cycleOf(parts()));
      case 'sequence':
      case 'all':
      case 'group':
      case 'attributeGroup': {
        const members = referred();
        const cycle = attributes.maxOccurs ? cycleOf([members]) : undefined;
        return occurring(members, definition, cycle);
      }
      case 'complexType':
      case 'complexContent':
      case 'simpleContent':
      case 'simpleType':
        return overlay(isTrue(attributes.mixed) ? textMembers(anyText) : [], parts().flat());
      case 'extension':
        return this.extension(definition);
      case 'restriction':
        return this.restriction(definition);
      case 'list': {
        const [item = anyText] = this.simpleTypes(definition, attributes.itemType);
        return textMembers(listType(item));
      }
      case 'union':
        return textMembers(unionType(this.simpleTypes(definition, attributes.memberTypes)));
      case 'anyAttribute':
        return [{ name: anyAttribute + JSON.stringify(wildcardOf(definition)), type: 'any' }];
      case 'any':
        return [wildcard];
      default:
        this.files.report('These parts of XSD were passed over', kind);
        return [];
    }
  }

  /** The types that a list or a union names, and those that it holds. */
  private simpleTypes(definition: Definition, names = ''): LeafType[] {
    const named = (names.match(/\S+/g) ?? []).map((base) =>
      this.base({ ...definition, attributes: { base } }),
    );
    const own = definition.children.map((child) => this.content(child));
    return [...named, ...own].map(([text]) => (text?.type as LeafType | undefined) ?? anyText);
  }

  private sequence(parts: Member[][]): Member[] {
    const members = parts.flat();
    const neverRepeats = (member: Member): boolean =>
      isAttribute(member) || isText(member) || member.name === wildcard.name;
    const elements = sequenceOf(
      members.filter((member) => !neverRepeats(member)),
      (name) =>
        this.files.report('These are named twice in one sequence, and show as one list', name),
    );
    return [...overlay([], members.filter(neverRepeats)), ...elements];
  }

  private base(derivation: Definition): Member[] {
    const { base } = derivation.attributes;
    if (!base) return this.content(derivation.children.find(({ kind }) => kind === 'simpleType'));
    const builtIn = this.definitions.builtIn(base, derivation);
    if (!builtIn) return this.content(this.definitions.find('type', base, derivation));
    return builtIn === 'anyType' ? [] : textMembers(builtInType(builtIn));
  }

  /** An extension's elements follow those of its base, and its attributes replace their namesakes. */
  private extension(definition: Definition): Member[] {
    const inherited = this.base(definition);
    const own = definition.children.flatMap((child) => this.content(child));
    const content = inherited.filter((member) => !isAttribute(member));
    return this.sequence([content, overlay(inherited.filter(isAttribute), own)]);
  }

  /** A restriction inherits attributes and text, and spells its elements out again. */
  private restriction(definition: Definition): Member[] {
    const { children } = definition;
    const prohibited = children
      .filter(({ attributes }) => attributes.use === 'prohibited')
      .map((each) => this.attribute(each).name);
    const unchecked = (facet: string): void =>
      this.files.report('Output is not checked against these facets', facet);
    const inherited = this.base(definition).flatMap((member) => {
      if (isText(member)) {
        return textMembers(restrict(member.type as LeafType, children, unchecked));
      }
      const isKept =
        isAttribute(member) && !isAnyAttribute(member) && !prohibited.includes(member.name);
      return isKept ? member : [];
    });
    const isFacet = ({ attributes }: Definition): boolean => attributes.value !== undefined;
    const own = children
      .filter((child) => child.kind !== 'simpleType' && !isFacet(child))
      .flatMap((child) => this.content(child));
    return overlay(inherited, own);
  }

  /** An element, or for the head of a substitution group the choice of all that may stand for it. */
  private elements(definition: Definition): Member[] {
    const { ref } = definition.attributes;
    const head = ref ? this.definitions.find('element', ref, definition) : definition;
    if (!head) return [undeclared('', ref!, definition)];
    // What is written beside a reference is about its head, not about what may stand for that.
    const branches = this.substitutes.of(head).map((each) => {
      const own = each === head && described([definition.documentation]);
      return [{ ...this.declared(each), ...own, required: true }];
    });
    return branches.length > 1 ? choiceOf(branches, this.groups++) : branches.flat();
  }

  private attribute(definition: Definition): Member {
    const { ref, use, fixed, default: fallback } = definition.attributes;
    const declaration = ref ? this.definitions.find('attribute', ref, definition) : definition;
    return {
      ...(declaration ? this.declared(declaration) : undeclared('@', ref!, definition)),
      ...(fixed !== undefined && { fixed }),
      ...(fallback !== undefined && { default: fallback }),
      ...described([definition.documentation]),
      ...(use === 'required' && { required: true }),
    };
  }
}

function textMembers(type: LeafType): Member[] {
  return [{ name: '#text', type, ...(type.kind !== 'string' && { required: true }) }];
}

/** Of a reference that leads nowhere, such as `xml:lang`, at least the name is known. */
function undeclared(mark: string, ref: string, from: Definition): Member {
  const [namespace, local] = resolveName(ref, from);
  return {
    name: mark + local,
    type: namespace === xmlNamespace ? 'string' : 'any',
    ...(namespace && { namespace }),
  };
}
