import { dataUrl } from '../../data-url';
import type { Opener } from '../../files/openers';
import type { Session } from '../../models/session';
import type { Work } from '../../models/work';
import type { Stage } from '../../stage/stage';
import { freeName } from '../../defaults/names';
import { numbersIn } from './columns';
import { labelMatcher, type Match } from './labels';
import { LIGHT_SCALE } from './look';
import { tableFor } from './table-for';
import type { Source } from './trial-join';

/** Each sheet is tried against the whole drawing. */
const MOST_SHEETS = 12;

function textIn(bytes: ArrayBuffer): string | undefined {
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return text.includes('\0') ? undefined : text;
  } catch {
    return undefined;
  }
}

/** The file goes into the settings as it is: as text if it is UTF-8, and else inside an address. */
async function sourcesIn(bytes: ArrayBuffer): Promise<Source[]> {
  const text = textIn(bytes);
  // One line would be taken for an address.
  if (text !== undefined && /[\r\n]|^[[{]/.test(text.trim())) return [{ rows: text }];
  const rows = await dataUrl(bytes, 'application/octet-stream');
  const { sheets } = text === undefined ? SvgWire.readSchema(bytes) : { sheets: undefined };
  return sheets?.slice(0, MOST_SHEETS).map((sheet) => ({ rows, sheet })) ?? [{ rows }];
}

/** Makes a table of a file that is dropped on the drawing. */
export class TableFiles implements Opener {
  readonly endings = ['.csv', '.tsv', '.txt', '.xlsx', '.xlsm', '.json', '.jsonl'];

  constructor(
    private readonly work: Work,
    private readonly stage: Stage,
    private readonly session: Session,
  ) {}

  /** Other spreadsheets are taken too, so that their error can say how to save them. */
  takes({ name }: File): boolean {
    return [...this.endings, '.xls', '.ods'].some((ending) => name.toLowerCase().endsWith(ending));
  }

  async open(file: File): Promise<void> {
    const { work, stage, session } = this;
    const drawing = work.state.file;
    if (!drawing) throw new Error('Open a drawing first, and then drop its data on it.');
    const sources = await sourcesIn(await file.arrayBuffer());
    await stage.settled();
    const [fresh, join] = await tableFor(drawing.bytes, sources, labelMatcher(stage.diagram));

    const isLabelled = (shape: string): unknown =>
      stage.diagram.shape(shape)?.querySelector('text,foreignObject');
    const hasLabels = fresh.match || Object.values(join.matches).some(isLabelled);
    if (hasLabels && numbersIn(join.rows, fresh.formula!).length > 0) fresh.scale ??= LIGHT_SCALE;

    const { tables } = work.state;
    const stem = file.name.replace(/\.\w+$/, '');
    const name =
      this.replacedBy(stem, { ...join.matches, ...fresh.match }) ??
      freeName([stem, 'data'], this.takenNames(join.columns));
    const old = tables[name];
    const isUpdate = old && [old.key, old.formula].every((each) => join.columns.includes(each!));
    const { rows, sheet, header } = fresh;
    const match = old?.key === fresh.key ? { ...fresh.match, ...old?.match } : old?.match;
    const table = isUpdate ? { ...old, rows, sheet, header, match } : fresh;
    work.edit({ tables: { ...tables, [name]: table } });
    session.showPanel('data');
    await stage.settled();
  }

  /** A newer file takes the place of the table of its name, or of the one that has its shapes. */
  private replacedBy(stem: string, matches: Match): string | undefined {
    const shapes = new Set(Object.values(matches));
    return Object.keys(this.work.state.tables).find((name) => {
      const own = Object.values(this.stage.diagram.table(name)?.matches ?? {});
      const shared = own.filter((shape) => shapes.has(shape));
      return shared.length > 0 || (shapes.size === 0 && name === freeName([stem, 'data'], []));
    });
  }

  /** In a table named `air`, the column `air.temp` would be read as the list of all its `temp`. */
  private takenNames(columns: readonly string[]): string[] {
    const outer = columns.flatMap((column) => column.split('.').slice(0, -1));
    return [
      ...outer,
      ...Object.keys(this.work.state.tables),
      ...this.stage.diagram.fields.pluck('name'),
    ];
  }
}
