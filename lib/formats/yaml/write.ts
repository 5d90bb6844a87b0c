import { leafText } from '../json/write';
import { checkDepth } from '../limits';
import { Slot, slotMark } from '../values/slot';
import { isMembers, type Members, type Value } from '../values/value';
import { fitsBlock, quoteText } from './quote';

/** A longer key must be announced with `?`. Some readers count its bytes, up to 1,024. */
const longestKey = 250;

/** The width of `- `, and so the least that a level can be indented by. */
const dash = '  ';

/** YAML in block style, in which an `ExactNumber` keeps its digits. */
export function writeYaml(root: Value, indent: number): string {
  const step = dash.padEnd(indent);

  // The caller has begun the first line. `margin` starts each further one.
  const write = (value: Value, margin: string, depth: number): string => {
    if (typeof value === 'string') return writeText(value, depth ? margin : margin + step);
    if (Array.isArray(value)) return writeList(value, margin, depth) || '[]';
    if (isMembers(value)) return writeMembers(value, margin, depth) || '{}';
    return writeLeaf(value);
  };

  const writeList = (items: Value[], margin: string, depth: number): string => {
    checkDepth(depth);
    const writeItem = (item: Value): string => `- ${write(item, margin + dash, depth + 1)}`;
    let text = '';
    for (const item of items) {
      if (item instanceof Slot) {
        item.write = (later) => later.map((each) => margin + writeItem(each)).join('');
        text += slotMark;
      } else text += text ? margin + writeItem(item) : writeItem(item);
    }
    return text;
  };

  const writeMembers = (members: Members, margin: string, depth: number): string => {
    checkDepth(depth);
    const inner = margin + step;
    let text = '';
    for (const [name, value] of Object.entries(members)) {
      if (value === undefined) continue;
      const key = quoteText(name);
      if (text) text += margin;
      text += key.length > longestKey ? `? ${key}${margin}:` : `${key}:`;
      text += (hasEntries(value) ? inner : ' ') + write(value, inner, depth + 1);
    }
    return text;
  };

  return `${write(root, '\n', 0)}\n`;
}

function hasEntries(value: Value): boolean {
  if (Array.isArray(value)) return value.length > 0;
  return isMembers(value) && Object.values(value).some((member) => member !== undefined);
}

function writeText(text: string, margin: string): string {
  if (!fitsBlock(text)) return quoteText(text);
  const lines = text.replace(/\n$/, '').split('\n');
  const head = text.endsWith('\n') ? '|' : '|-';
  return head + lines.map((line) => (line ? margin + line : '\n')).join('');
}

function writeLeaf(value: Value): string {
  const text = leafText(value ?? 'null');
  // To YAML 1.1, an exponent makes a number only with a point before it and a sign after it.
  const needsTag = /\de/i.test(text) && !/\.\d+e[-+]/i.test(text);
  return needsTag ? `!!float ${text}` : text;
}
