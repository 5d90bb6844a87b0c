import { SvgWireError } from '../../base/errors';
import { checkDepth } from '../limits';
import { Slot, slotMark } from '../values/slot';
import { isMembers, type Value } from '../values/value';

/** A leaf as the text formats spell it. */
export function leafText(value: Value): string {
  if (typeof value === 'number' && !Number.isFinite(value)) {
    throw new SvgWireError('bad-value', `${value} cannot be written. Map a finite number.`);
  }
  return String(value ?? '');
}

/** JSON text in which an `ExactNumber` keeps its digits. */
export function writeJson(root: Value, indent: number): string {
  const step = ' '.repeat(indent);
  const colon = indent ? ': ' : ':';

  const write = (value: Value, margin: string, depth: number): string => {
    if (typeof value === 'string') return JSON.stringify(value);
    if (value == null) return 'null';
    const inner = margin + step;
    let text = '';
    if (Array.isArray(value)) {
      checkDepth(depth);
      const writeItem = (item: Value): string => inner + write(item, inner, depth + 1);
      for (const item of value) {
        if (item instanceof Slot) {
          item.write = (later) => later.map((each) => `,${writeItem(each)}`).join('');
          text += slotMark;
        } else text += text ? `,${writeItem(item)}` : writeItem(item);
      }
      return text ? `[${text}${margin}]` : '[]';
    }
    if (!isMembers(value)) return leafText(value);
    checkDepth(depth);
    for (const name of Object.keys(value)) {
      if (value[name] === undefined) continue;
      if (text) text += ',';
      text += inner + JSON.stringify(name) + colon + write(value[name], inner, depth + 1);
    }
    return text ? `{${text}${margin}}` : '{}';
  };

  return write(root, indent ? '\n' : '', 0);
}
