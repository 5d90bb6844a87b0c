import { checkDepth, memberCounter } from '../limits';
import type { Member } from '../schema/schema';
import { maxOf, minOf, type Particle, type Wildcard } from '../xml/content/particle';
import type { Definition } from './definition';
import type { Definitions } from './definitions';
import { keyOf } from './members';

const nothing: Particle = { kind: 'sequence', parts: [] };

export function wildcardOf({ attributes, target }: Definition): Wildcard {
  const { namespace = '##any', notNamespace } = attributes;
  const special: Record<string, string> = { '##targetNamespace': target, '##local': '' };
  const listed = (text: string): string[] =>
    (text.match(/\S+/g) ?? []).map((each) =>
      each.startsWith('##') ? (special[each] ?? each) : each,
    );
  if (notNamespace) return { except: listed(notNamespace) };
  if (namespace.trim() === '##any') return {};
  return namespace.trim() === '##other'
    ? { except: [...new Set([target, ''])] }
    : { only: listed(namespace) };
}

const isOnce = (particle: Particle): boolean => minOf(particle) === 1 && maxOf(particle) === 1;

/** A group with no needless level: a part of its own kind is spread, and a sole part stands alone. */
function grouped(kind: Particle['kind'], all: Particle[]): Particle {
  const parts = all.flatMap((part) => (part.kind === kind && isOnce(part) ? part.parts! : part));
  return parts.length === 1 ? parts[0]! : { kind, parts };
}

function withCounts(particle: Particle, { attributes }: Definition): Particle {
  const { minOccurs = '1', maxOccurs = '1' } = attributes;
  const [min, max] = [minOccurs, maxOccurs].map((text) =>
    /^\s*\+?\d{1,9}\s*$/.test(text) ? Number(text) : Infinity,
  );
  if (min === 1 && max === 1) return particle;
  const inner = isOnce(particle) ? particle : { kind: 'sequence' as const, parts: [particle] };
  return {
    ...inner,
    ...(min !== 1 && { min: Number.isFinite(min) ? min : 0 }),
    ...(max !== 1 && { max: max === Infinity ? 'unbounded' : max }),
  };
}

/** Turns XSD definitions into content models. Their elements are named by `keyOf` until `named`. */
export class Models {
  private readonly known = new Map<Definition, Particle | undefined>();
  private readonly count = memberCounter();
  private depth = 0;

  constructor(
    private readonly definitions: Definitions,
    /** The members that an element may stand for. */
    private readonly elementsOf: (element: Definition) => Member[],
  ) {}

  /** The model of a complex type, over its members. There is none if a part of it is not known. */
  named(type: Definition, names: Map<string, string>): Particle | undefined {
    const copy = (particle: Particle): Particle => {
      this.count(1 / 4);
      const { name, parts } = particle;
      if (parts) return { ...particle, parts: parts.map(copy) };
      return name === undefined ? particle : { ...particle, name: names.get(name) ?? name };
    };
    const model = this.of(type);
    return model && copy(model);
  }

  private of(definition: Definition | undefined): Particle | undefined {
    if (!definition) return undefined;
    if (!this.known.has(definition)) {
      // A definition that builds on itself then finds nothing there.
      this.known.set(definition, undefined);
      this.depth++;
      checkDepth(this.depth / 2);
      this.known.set(definition, this.read(definition));
      this.depth--;
    }
    return this.known.get(definition);
  }

  private group(
    kind: Particle['kind'],
    definitions: (Definition | undefined)[],
  ): Particle | undefined {
    const kept = definitions.filter((each) => Number(each?.attributes.maxOccurs ?? 1) !== 0);
    const parts = kept.map((each) => this.of(each));
    if (parts.includes(undefined)) return undefined;
    this.count(parts.reduce((sum, part) => sum + (part!.parts?.length ?? 1), 0) / 20);
    return grouped(kind, parts as Particle[]);
  }

  private read(definition: Definition): Particle | undefined {
    const { kind, attributes, children } = definition;
    const counted = (particle?: Particle): Particle | undefined =>
      particle && withCounts(particle, definition);
    switch (kind) {
      case 'element': {
        const leaves = this.elementsOf(definition).map((member): Particle => ({
          kind: 'element',
          name: keyOf(member),
        }));
        return counted(grouped('choice', leaves));
      }
      case 'any':
        return counted({ kind: 'any', ...wildcardOf(definition) });
      case 'sequence':
      case 'choice':
      case 'all':
        return counted(this.group(kind, children));
      case 'group':
        if (!attributes.ref) return this.group('sequence', children);
        return counted(this.of(this.definitions.find(kind, attributes.ref, definition)));
      case 'complexType':
      case 'complexContent':
      case 'restriction':
        return this.group('sequence', children);
      case 'extension':
        return this.extension(definition);
      case 'openContent':
        return undefined;
      default:
        return nothing;
    }
  }

  private extension(definition: Definition): Particle | undefined {
    const { base = '' } = definition.attributes;
    const isBuiltIn = this.definitions.builtIn(base, definition);
    const inherited = isBuiltIn
      ? nothing
      : this.of(this.definitions.find('type', base, definition));
    const own = this.group('sequence', definition.children);
    if (!inherited || !own) return undefined;
    const kind = inherited.kind === 'all' && own.kind === 'all' ? 'all' : 'sequence';
    return grouped(kind, [inherited, own]);
  }
}

/** Whether members say all that a model does: each comes in its turn, once or without limit. */
export function isPlain(model: Particle): boolean {
  const parts = model.kind === 'sequence' && isOnce(model) ? model.parts! : [model];
  const isSimple = (part: Particle): boolean =>
    part.kind === 'element' && minOf(part) <= 1 && [1, Infinity].includes(maxOf(part));
  return parts.every(isSimple) && new Set(parts.map(({ name }) => name)).size === parts.length;
}
