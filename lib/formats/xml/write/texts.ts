import { lastOf } from '../../../base/built-ins';
import { leafText } from '../../json/write';
import type { LeafType, Schema } from '../../schema/schema';
import { isMembers, type Value } from '../../values/value';
import { xsdRules } from '../../xsd/get-rules';
import { splitName } from '../names';
import type { XmlWriteOptions } from '../options';
import { wholeText, type Tag } from '../tag';
import type { Child } from './children';
import { cdata, escapeText, forbiddenIn } from './escape';
import { invalid, type Spot } from './spot';
import { bindPrefixesIn } from './verbatim';

/** Spells values as their types ask, and refuses those that an XSD would. */
export class Texts {
  constructor(
    private readonly schema: Schema,
    private readonly isStrict: boolean,
    private readonly options: XmlWriteOptions,
  ) {}

  /** A leaf's text. A copy keeps its very spelling wherever that is valid. */
  of({ member, value, tag }: Child, type: LeafType, spot: Spot): string {
    const { fixed, default: fallback, name } = member!;
    const faultIn = (text: string): string | undefined => {
      const isPreset = !text && !name.startsWith('@') && (fixed ?? fallback) !== undefined;
      return this.schema.sample || isPreset ? undefined : xsdRules().leafFault(text, type, fixed);
    };
    const original = tag && wholeText(tag);
    if (original !== undefined && !faultIn(original))
      return this.withPrefixes(original, tag!, type, spot);
    const given = this.checked(value, spot);
    const text = this.schema.sample ? given : xsdRules().xsdSpelling(given, type);
    const fault = this.isStrict && faultIn(text);
    if (fault) throw invalid(spot, fault);
    return text;
  }

  private withPrefixes(text: string, tag: Tag, type: LeafType, { declarations }: Spot): string {
    bindPrefixesIn(text, tag, declarations);
    const [prefix, local] = splitName(text.trim());
    const namespace = type.xsd?.base === 'QName' && tag.scope[prefix];
    if (!namespace || (prefix && declarations.bind(prefix, namespace))) return text;
    return declarations.qualifyValue(local, namespace, prefix);
  }

  checked(value: Value, spot: Spot): string {
    if (isMembers(value)) throw invalid(spot, 'is an object, but only text fits there');
    const text = leafText(value);
    const code = forbiddenIn(text);
    if (code) throw invalid(spot, `holds the character ${code}, which XML forbids`);
    return text;
  }

  escaped(text: string, { path }: Spot): string {
    const { cdata: wanted } = this.options;
    const isWanted =
      wanted === true
        ? /[<&]/.test(text)
        : wanted && wanted.some((name) => splitName(name)[1] === splitName(lastOf(path)!)[1]);
    return isWanted && text ? cdata(text) : escapeText(text);
  }
}
