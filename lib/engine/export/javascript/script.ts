import { SvgWireError } from '../../../base/errors';
import type { Cursor } from '../../program/flow';
import { pieces } from './pieces';
import { comment, identifiersIn, lines } from './text';

const RESERVED = `arguments await break case catch class const continue debugger default delete do
  else enum eval export extends false finally for function if implements import in instanceof
  interface let new null package private protected public return static super switch this throw
  true try typeof undefined var void while with yield
  error groups hasKeys index items lists map options output plain rows run target value values
  buildMapping withOptions`.split(/\s+/);

/** An operand that is needed twice is written twice, so nested ones could grow without end. */
const MOST_CHARACTERS = 20_000_000;

const headings = {
  cursors: 'A cursor holds a document, or the current item of a list.',
  tools: 'The operators, and what fits a value to a type of the target.',
  fields: 'The fields that are read.',
  targets: 'The target, from its fields up to its root.',
};

type Section = keyof typeof headings;

interface Declaration {
  section: Section;
  name: string;
  code: string;
}

export function checkSize(code: string): string {
  if (code.length <= MOST_CHARACTERS) return code;
  throw new SvgWireError('too-complex', 'The exported code would be too long. Nest fewer lists.');
}

/** Gathers the declarations of a mapping's code, and names them. */
export class Script {
  private readonly declarations = new Map<string, Declaration>();
  private readonly taken = new Set(RESERVED);
  private readonly turns = new Map<string, number>();
  private readonly shared = new Map<string, string>();
  private readonly cursors = new Map<Cursor, string>();

  constructor() {
    for (const { names, isPublic } of pieces) if (isPublic) this.taken.add(names[0]!);
  }

  /** A name that nothing else has. */
  name(wish: string): string {
    let name = wish;
    while (this.taken.has(name)) {
      const turn = (this.turns.get(wish) ?? 1) + 1;
      this.turns.set(wish, turn);
      name = wish + turn;
    }
    this.taken.add(name);
    return name;
  }

  /** Declares a constant, and gives its name. */
  constant(wish: string, value: string, section: Section = 'targets'): string {
    const name = this.name(wish);
    this.declarations.set(name, { section, name, code: checkSize(`const ${name} = ${value};`) });
    return name;
  }

  /** The same for a value that has no state, and so is declared once. */
  share(wish: string, value: string, section: Section = 'tools'): string {
    if (!this.shared.has(value)) this.shared.set(value, this.constant(wish, value, section));
    return this.shared.get(value)!;
  }

  /** Declares a function, and gives its name. */
  function(wish: string, body: string, { note = '', parameter = '' } = {}): string {
    const name = this.name(wish);
    const code = lines(note && comment(note), `function ${name}(${parameter}) {`, body, '}');
    this.declarations.set(name, { section: 'targets', name, code: checkSize(code) });
    return name;
  }

  /** The variable of a cursor, which is declared when it is first asked for. */
  cursor(cursor: Cursor, wish = 'cursor', value = 'newCursor()'): string {
    if (!this.cursors.has(cursor)) this.cursors.set(cursor, this.constant(wish, value, 'cursors'));
    return this.cursors.get(cursor)!;
  }

  cursorList(cursors: Iterable<Cursor>): string {
    return `[${[...new Set(cursors)].map((cursor) => this.cursor(cursor)).join(', ')}]`;
  }

  /** The declarations that some code needs, in sections. */
  neededBy(code: string): string {
    const needed = new Set(identifiersIn(code));
    // The set grows while it is walked.
    for (const name of needed) {
      identifiersIn(this.declarations.get(name)?.code ?? '').forEach((each) => needed.add(each));
    }
    const all = [...this.declarations.values()].filter(({ name }) => needed.has(name));
    const sections = Object.entries(headings).flatMap(([section, heading]) => {
      const own = all.filter((each) => each.section === section).map((each) => each.code);
      const gap = section === 'targets' ? '\n\n' : '\n';
      return own.length > 0 ? [comment(heading), ...own].join(gap) : [];
    });
    return sections.join('\n\n');
  }
}

/** The support code that some code calls, and all that this needs in turn. */
export function supportFor(code: string): string {
  const called = new Set(identifiersIn(code));
  const needed = new Set(pieces.filter(({ names, isPublic }) => isPublic && called.has(names[0]!)));
  for (const { needs } of needed) needs.forEach((at) => needed.add(pieces[at]!));
  return pieces
    .filter((piece) => needed.has(piece))
    .map((piece) => piece.code)
    .join('\n\n');
}
