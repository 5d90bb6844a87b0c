import { lastOf } from '../../../base/built-ins';
import { leafText } from '../../json/write';
import type { LeafType, Member, Schema } from '../../schema/schema';
import { isMembers, type Value } from '../../values/value';
import { xsdRules } from '../../xsd/get-rules';
import { presetOf } from '../member-index';
import { isAttribute, splitName } from '../names';
import type { XmlWriteOptions } from '../options';
import { wholeText, type Tag } from '../tag';
import type { Child } from './children';
import { cdata, escapeText, forbiddenIn } from './escape';
import { invalid, type OutputPlace } from './output-place';
import { bindPrefixesIn } from './verbatim';

/** Spells values as their types ask, and refuses those that an XSD would. */
export class Texts {
  constructor(
    private readonly schema: Schema,
    private readonly options: XmlWriteOptions,
  ) {}

  /** A leaf's text. A copy keeps its very spelling wherever that is valid. */
  spell({ member, value, tag }: Child, type: LeafType, place: OutputPlace): string {
    if (tag) {
      const original = wholeText(tag);
      if (!this.faultIn(original, member!, type)) return withPrefixes(original, tag, type, place);
    }
    const given = this.plain(value, place);
    if (this.schema.sample) return given;
    const text = xsdRules().xsdSpelling(given, type);
    const fault = this.options.validate !== false && this.faultIn(text, member!, type);
    if (fault) throw invalid(place, fault);
    return text;
  }

  /** A value as text, whatever its type, if XML can hold it. */
  plain(value: Value, place: OutputPlace): string {
    if (isMembers(value)) throw invalid(place, 'is an object, but only text fits there');
    const text = leafText(value);
    const code = forbiddenIn(text);
    if (code) throw invalid(place, `holds the character ${code}, which XML forbids`);
    return text;
  }

  escaped(text: string, place: OutputPlace): string {
    return text && this.wantsCdata(text, place) ? cdata(text) : escapeText(text);
  }

  private wantsCdata(text: string, { path }: OutputPlace): boolean {
    const { cdata: wanted } = this.options;
    if (!wanted) return false;
    if (wanted === true) return /[<&]/.test(text);
    const [, element] = splitName(lastOf(path)!);
    return wanted.some((name) => splitName(name)[1] === element);
  }

  private faultIn(text: string, member: Member, type: LeafType): string | undefined {
    // An empty element has its fixed or default value.
    const isPreset = !text && !isAttribute(member) && presetOf(member) !== undefined;
    if (this.schema.sample || isPreset) return undefined;
    return xsdRules().leafFault(text, type, member.fixed);
  }
}

/** Declares the prefixes in a copied text. A qualified name gets another where its own is taken. */
function withPrefixes(
  text: string,
  tag: Tag,
  type: LeafType,
  { declarations }: OutputPlace,
): string {
  bindPrefixesIn(text, tag, declarations);
  if (type.xsd?.base !== 'QName') return text;
  const [prefix, local] = splitName(text.trim());
  const namespace = tag.scope[prefix];
  if (!namespace || (prefix && declarations.bind(prefix, namespace))) return text;
  return declarations.nameInValue(local, namespace, prefix);
}
