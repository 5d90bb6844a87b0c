// Translates the reads of a mapping's sources. It follows compiler/read.ts.

import { lastOf } from '../../../../base/built-ins';
import { unwrapLists } from '../../../../formats/schema/schema';
import { isXmlName } from '../../../../formats/xml/write/escape';
import { findNode } from '../../../compiler/read';
import { ITEM, type FieldTerm } from '../../../program/term';
import { mappedPaths } from '../../../saved/mapped';
import type { OpenMapping, SavedContainer } from '../../../saved/saved';
import { isLeaf, lineOf, stepInto, type SchemaNode } from '../../../schema-tree';
import { sourceNamed, type Wiring } from '../../../wiring';
import { tag, variable, type Markup } from '../markup';
import { opened, type Expression, type List, type Place } from '../terms/expression';
import { unsupported } from '../unsupported';
import { call, type Names } from '../xpath';
import { jsonReader } from './json';
import type { Located, Reader } from './reader';
import { xmlReader } from './xml';

const isXml = ({ schema }: SavedContainer): boolean => schema!.format === 'xml';

function checkStep({ path, type, of }: SchemaNode): void {
  const segment = lastOf(path);
  const isNamed = segment === undefined || segment === ITEM || typeof segment === 'string';
  if (of || !isNamed) unsupported('fields whose names come from the data, or a branch of a union');
  if (type.branches && !isLeaf(type)) {
    unsupported('a field that may be of several types');
  }
}

const wishFor = ({ path }: SchemaNode): string => {
  const name = String(lastOf(path.filter((segment) => typeof segment === 'string')) ?? 'record');
  return name.charAt(0).toLowerCase() + name.slice(1);
};

export class Sources {
  /** The names of the parameters by which documents are given. */
  readonly parameters: string[];
  /** The nodes that are read or passed through in each source, by their paths. */
  private readonly located = new Map<SavedContainer, Map<string, Located>>();
  private readonly xml: Reader;

  constructor(
    private readonly wiring: Wiring,
    private readonly names: Names,
    prefixOf: (namespace: string) => string,
  ) {
    const { sources } = wiring;
    this.xml = xmlReader(prefixOf);
    this.parameters = ['input', 'json', ...sources.slice(1).map(({ name }) => name)];
    this.located.set(sources[0]!, new Map());
  }

  /** The variables that hold the documents, which are bound everywhere. */
  get documents(): string[] {
    return this.wiring.sources.map((source) => this.documentOf(source));
  }

  read(term: FieldTerm, place: Place, reads: string[]): Expression {
    const source = sourceNamed(this.wiring, term.source)!;
    const reader = this.readerOf(source);
    const node = findNode(source, term);
    const open: List[] = [];
    let key = this.documentOf(source);
    let isMarked = false;
    let [at, parent] = [`$${key}`, `$${key}`];
    let [all, parents] = [at, at];
    reads.push(key);

    for (const step of lineOf(node)) {
      checkStep(step);
      if (typeof lastOf(step.path) === 'string') {
        [parent, parents] = [at, all];
        [at, all] = [reader.member(step, parent), reader.member(step, parents)];
      }
      this.note(source, { node: step, all, parents });
      if (step.type.kind !== 'array') continue;

      key += JSON.stringify(step.path);
      if (!isMarked && place.kept && !place.kept(this.names.of(key, wishFor(step)))) {
        key += place.mark;
        isMarked = true;
      }
      const name = this.names.of(key, wishFor(step));
      const list = { name, ...reader.list(step, at, parent), isOfSource: true };
      open.push(...opened(list, place, reads));
      [at, all] = [`$${name}`, reader.list(step, all, parents).items];
    }

    const item = node.type.kind === 'array' ? (stepInto(node, ITEM) ?? node) : node;
    const [{ kind }] = unwrapLists(node.schema, node.type);
    const isTree = kind === 'object' || (item !== node && item.type.kind === 'array');
    const code = isTree ? reader.presence(at) : reader.value(node, at, parent);
    return { code, open, steps: [], type: kind, isTree };
  }

  /** The parameters that give the documents. The first source's is the context item, if it is XML. */
  declarations(): Markup[] {
    return [...this.located.keys()].flatMap((source): Markup[] => {
      if (source !== this.wiring.sources[0]) {
        return [
          { comment: `The address of the source "${source.name}".` },
          tag('xsl:param', { name: source.name, required: 'yes' }),
        ];
      }
      if (isXml(source)) return [];
      return [
        { comment: 'The JSON to map: give its address as "input", or its text as "json".' },
        tag('xsl:param', { name: 'input' }),
        tag('xsl:param', { name: 'json', select: 'unparsed-text($input)' }),
      ];
    });
  }

  /** What sets the variable of each document, and checks the document. */
  opening(mapping: OpenMapping): Markup[] {
    return [...this.located].flatMap(([source, located]) => {
      const name = this.documentOf(source);
      const isFirst = source === this.wiring.sources[0];
      const mapped = mappedPaths(mapping, isFirst ? undefined : source.name);
      const checks = this.readerOf(source).checks([...located.values()], mapped, `$${name}`);
      const given = `$${source.name}`;
      const xml = isFirst ? '.' : call('doc', given);
      const json = call('sw:parse-json', isFirst ? '$json' : call('unparsed-text', given));
      return [variable(name, isXml(source) ? xml : json), ...checks];
    });
  }

  private documentOf(source: SavedContainer): string {
    const isFirst = source === this.wiring.sources[0];
    return this.names.of(`document ${source.id}`, isFirst ? 'source' : `${source.name}-document`);
  }

  private readerOf(source: SavedContainer): Reader {
    const { format } = source.schema!;
    if (format !== 'xml' && format !== 'json') unsupported(`a source in the format ${format}`);
    const isFurther = source !== this.wiring.sources[0];
    if (
      isFurther &&
      (!isXmlName(source.name) || /^(input|json|source)$|-document$/.test(source.name))
    ) {
      unsupported(`a source with the name "${source.name}"`);
    }
    return isXml(source) ? this.xml : jsonReader;
  }

  private note(source: SavedContainer, located: Located): void {
    const known = this.located.get(source) ?? new Map<string, Located>();
    this.located.set(source, known.set(JSON.stringify(located.node.path), located));
  }
}
