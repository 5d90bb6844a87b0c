import { xmlNamespace } from '../names';
import { attribute } from './escape';

/**
 * The namespaces that one element of the output declares. A prefix is declared when it is first
 * used: on the root while that is still open to it, and else where it is needed.
 */
export class Declarations {
  private own?: Map<string, string>;
  /** The prefixes that this element's names use, and that must keep their meaning on it. */
  private readonly held: string[] = [];
  private isWritten = false;
  private readonly root: Declarations;

  constructor(
    /** The prefix that is wished for each namespace. */
    private readonly wishes: ReadonlyMap<string, string>,
    private readonly outer?: Declarations,
  ) {
    this.root = outer?.root ?? this;
  }

  inner(): Declarations {
    return new Declarations(this.wishes, this);
  }

  /**
   * Makes a prefix, or `''` for the default, stand for a namespace on this element. It tells
   * whether it could, since the element may already need that prefix for another.
   */
  bind(prefix: string, namespace: string): boolean {
    if (namespace !== xmlNamespace && (this.lookUp(prefix) ?? '') !== namespace) {
      if (this.held.includes(prefix)) return false;
      (this.own ??= new Map()).set(prefix, namespace);
    }
    this.held.push(prefix);
    return true;
  }

  /** A name with the prefix that its namespace has here. Only an element can take the default. */
  qualify(name: string, namespace: string, isElement: boolean, wish = ''): string {
    if (namespace === xmlNamespace) return `xml:${name}`;
    const prefix = namespace && (this.wishes.get(namespace) ?? wish);
    if (prefix) return `${this.claim(prefix, namespace)}:${name}`;
    if (!isElement) return namespace ? `${this.claim(wish || 'ns', namespace)}:${name}` : name;
    this.bind('', namespace);
    return name;
  }

  /** A name that stands in a value, as that of a type does. The element's own must be settled. */
  qualifyValue(name: string, namespace: string, wish: string): string {
    const isDefault = !namespace || this.lookUp('') === namespace;
    return isDefault && this.bind('', namespace)
      ? name
      : this.qualify(name, namespace, false, wish);
  }

  /** The declarations, as attributes. There can be no more on this element afterwards. */
  write(): string {
    this.isWritten = true;
    if (!this.own) return '';
    const declarations = [...this.own].map(([prefix, namespace]) =>
      attribute(prefix ? `xmlns:${prefix}` : 'xmlns', namespace),
    );
    return declarations.join('');
  }

  private lookUp(prefix: string): string | undefined {
    return this.own?.get(prefix) ?? this.outer?.lookUp(prefix);
  }

  /** The wished prefix, or a numbered one where that has another meaning. */
  private claim(wish: string, namespace: string): string {
    let prefix = wish;
    for (let number = 2; (this.lookUp(prefix) ?? namespace) !== namespace; number++) {
      prefix = wish + number;
    }
    if (this.lookUp(prefix) === undefined && !this.root.isWritten)
      this.root.bind(prefix, namespace);
    this.bind(prefix, namespace);
    return prefix;
  }
}
