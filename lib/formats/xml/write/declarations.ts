import { splitName, xmlNamespace } from '../names';
import { attribute } from './escape';

/** The prefix that is wished for a namespace. `original` is the one that a copied name had. */
export type PrefixChooser = (namespace: string, original: string) => string;

/**
 * The names in one start tag of the output, and the namespaces that it declares for them. A prefix
 * is declared when it is first used: on the root while that is still open, and else where it is needed.
 */
export class Declarations {
  /** An attribute that has been written twice, which makes the XML ill-formed. */
  repeated?: string;
  private own?: Map<string, string>;
  private attributes?: Set<string>;
  /** The prefixes that this element's names use, and that must keep their meaning on it. */
  private readonly held: string[] = [];
  private isWritten = false;
  private readonly root: Declarations;

  constructor(
    private readonly choosePrefix: PrefixChooser,
    private readonly outer?: Declarations,
  ) {
    this.root = outer?.root ?? this;
  }

  inner(): Declarations {
    return new Declarations(this.choosePrefix, this);
  }

  /**
   * Makes a prefix, or `''` for the default, stand for a namespace on this element. It tells
   * whether it could, since the element may already need that prefix for another.
   */
  bind(prefix: string, namespace: string): boolean {
    if (namespace !== xmlNamespace && (this.lookUp(prefix) ?? '') !== namespace) {
      if (this.held.includes(prefix)) return false;
      this.own ??= new Map();
      this.own.set(prefix, namespace);
    }
    this.held.push(prefix);
    return true;
  }

  elementName(name: string, namespace: string, original = ''): string {
    if (namespace === xmlNamespace) return `xml:${name}`;
    const prefix = namespace && this.choosePrefix(namespace, original);
    if (prefix) return `${this.claim(prefix, namespace)}:${name}`;
    this.bind('', namespace);
    return name;
  }

  /** The default namespace does not reach attributes, so one in a namespace always has a prefix. */
  attributeName(name: string, namespace: string, original = ''): string {
    if (!namespace) return name;
    if (namespace === xmlNamespace) return `xml:${name}`;
    const prefix = this.choosePrefix(namespace, original) || original || 'ns';
    return `${this.claim(prefix, namespace)}:${name}`;
  }

  /** A name that stands in a value, as that of a type does. The element's own must be settled. */
  nameInValue(name: string, namespace: string, original: string): string {
    const isDefault = !namespace || this.lookUp('') === namespace;
    if (isDefault && this.bind('', namespace)) return name;
    return this.attributeName(name, namespace, original);
  }

  /** Writes an attribute whose name has its prefix already. */
  attribute(name: string, text: string): string {
    const key = name.includes(':') ? this.expanded(name) : name;
    this.attributes ??= new Set();
    if (this.attributes.has(key)) this.repeated ??= name;
    this.attributes.add(key);
    return attribute(name, text);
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

  /** Two prefixes may stand for one namespace. */
  private expanded(name: string): string {
    const [prefix, local] = splitName(name);
    return `${this.lookUp(prefix) ?? prefix} ${local}`;
  }

  /** The wished prefix, or a numbered one where that has another meaning. */
  private claim(wish: string, namespace: string): string {
    let prefix = wish;
    for (let number = 2; (this.lookUp(prefix) ?? namespace) !== namespace; number++) {
      prefix = wish + number;
    }
    const isNew = this.lookUp(prefix) === undefined;
    if (isNew && !this.root.isWritten) this.root.bind(prefix, namespace);
    this.bind(prefix, namespace);
    return prefix;
  }
}
