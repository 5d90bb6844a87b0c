import { inFormula, lostIn, renamed, without, withRole, withSetting } from './edits';
import { button, byId, make } from './elements';
import type { Picker } from './picker';
import { roleOf, roles, type RoleName, type Row } from './roles';
import { keyOf, nameIn, type Diagram, type Field, type History, type Settings } from './work';

const STEPS = [
  'Click a shape, or drag a band over several.',
  'Make it an input, an output, a toggle or a gauge.',
  'Give an output a formula, and try it in the drawing.',
];

/** The side panel: the picked shapes' role and settings, and the lists of fields. */
export class Panel {
  constructor(
    private readonly diagram: Diagram,
    private readonly history: History,
    private readonly picker: Picker,
    /** What is wrong with each field's settings, by its name. */
    private readonly faults: Map<string, string>,
  ) {}

  private get fields(): Field[] {
    return [
      ...new Set(this.picker.picked.flatMap((element) => this.diagram.fieldAt(element) ?? [])),
    ];
  }

  /** While a person types in the panel, only its messages and lists are drawn again. */
  render(keepBoxes = false): void {
    if (!keepBoxes) {
      const focused = document.activeElement?.closest('aside') && document.activeElement.id;
      byId('selection').replaceChildren(...this.selection());
      if (focused) byId(focused)?.focus();
    }
    const fault = this.fields.map(
      (field) => field.get('error') ?? this.faults.get(field.get('name')!),
    );
    byId('fault')?.replaceChildren(fault.find(Boolean) ?? '');
    byId('lost').replaceChildren(...this.lost());
    byId('fields').replaceChildren(...this.list());
  }

  private selection(): Node[] {
    const { diagram, history, picker, fields } = this;
    const { picked } = picker;
    if (picked.length === 0) {
      return [
        make('h2', {}, 'How it works'),
        make('ol', {}, ...STEPS.map((step) => make('li', {}, step))),
      ];
    }
    const kinds = new Set(
      picked.map((element) => diagram.fieldAt(element)).map((field) => field && roleOf(field)),
    );
    const [role] = kinds.size === 1 ? kinds : [];
    const own = fields.every((field) => history.work.fields[keyOf(field)]?.shape);

    const choices = (Object.keys(roles) as RoleName[]).map((name) => {
      const choose = (): void =>
        history.edit({ fields: withRole(history.work.fields, diagram, picked, name) });
      return Object.assign(button(roles[name].label, choose), {
        id: `role-${name}`,
        ariaPressed: String(name === role),
        disabled: !own && fields.some((field) => field.get('type') !== roles[name].type),
      });
    });
    const title = picked.length > 1 ? `Make these ${picked.length} shapes` : 'Make this shape';
    const parts: Node[] = [make('h2', {}, title), make('div', { className: 'roles' }, ...choices)];
    if (role) parts.push(make('div', { className: 'settings' }, ...this.settings(role, own)));

    const group =
      picked.length === 1 && fields.length === 0 && picked[0]?.parentElement?.closest('g');
    const remove = (): void =>
      history.edit({ fields: without(history.work.fields, fields.map(keyOf)) });
    if (group)
      parts.push(
        make(
          'p',
          {},
          button('Pick its whole group', () => picker.pick([group])),
        ),
      );
    if (fields.length > 0) {
      parts.push(
        make(
          'p',
          {},
          own ? button('Remove the field', remove) : 'The drawing itself names this field.',
        ),
      );
    }
    return parts;
  }

  private settings(role: RoleName, own: boolean): Node[] {
    const { fields, history } = this;
    const first = fields[0]!;
    const current: Settings = {
      ...first.attributes,
      value: first.get('initial'),
      ...history.work.fields[keyOf(first)],
    };
    const rows: Row[] = roles[role].rows;
    const boxes = rows
      .filter(({ when }) => when?.(current) ?? true)
      .flatMap((row) => [
        this.box(row, current[row.setting]),
        ...(row.setting === 'formula' ? [this.operands()] : []),
      ]);
    const name = fields.length === 1 ? [this.nameBox(first, own)] : [];
    return [...name, ...boxes, make('p', { id: 'fault', className: 'fault', role: 'status' })];
  }

  private nameBox(field: Field, own: boolean): Node {
    const { diagram, history } = this;
    const input = make('input', {
      id: 'setting-name',
      value: field.get('name'),
      disabled: !own,
      autocomplete: 'off',
    });
    let key = keyOf(field);
    input.oninput = () => {
      const name = input.value.trim();
      if (name === nameIn(key)) return;
      const taken =
        diagram.fields.named(name) ?? Object.keys(history.work.fields).map(nameIn).includes(name);
      if (!name || taken)
        return byId('fault').replaceChildren(name && `Another field is named “${name}”.`);
      const change = renamed(history.work, key, name);
      key = `${field.get('type')}:${name}`;
      history.edit(change, `name ${diagram.nameOf(this.picker.picked[0]!)}`);
    };
    return make('label', {}, 'Name', input);
  }

  private box({ setting, label, hint = '', half, choices, checkbox }: Row, value: unknown): Node {
    const id = `setting-${setting}`;
    const options = Object.entries(choices ?? {}).map(([key, text]) =>
      make('option', { value: key }, text),
    );
    const input = choices
      ? make('select', { id }, ...options)
      : make('input', {
          id,
          type: checkbox ? 'checkbox' : 'text',
          placeholder: hint,
          checked: value === true,
          autocomplete: 'off',
        });
    input.value = written(value) || (setting === 'control' ? 'text' : '');
    input.oninput = () => {
      // Read now, since the field may have been renamed since this box was made.
      const keys = this.keys();
      const given = checkbox ? (input as HTMLInputElement).checked : input.value;
      const change = { [setting]: setting === 'bind' && !given ? [] : given };
      this.history.edit(
        { fields: withSetting(this.history.work.fields, keys, change) },
        `${setting} ${keys}`,
      );
    };
    const className = half ? 'half' : '';
    return checkbox
      ? make('label', {}, input, ` ${label}`)
      : make('label', { className }, label, input);
  }

  /** The keys of the picked fields in the work, which may be ahead of the drawing. */
  private keys(): string[] {
    const entries = Object.entries(this.history.work.fields);
    return this.picker.picked.flatMap((element) => {
      const field = this.diagram.fieldAt(element);
      const [key] = entries.find(([, { shape }]) => shape === this.diagram.nameOf(element)) ?? [];
      return key ?? (field ? keyOf(field) : []);
    });
  }

  /** The other fields' names, to put into the formula by a click. */
  private operands(): Node {
    const insert = (name: string): void => {
      const input = byId<HTMLInputElement>('setting-formula');
      input.setRangeText(
        inFormula(name),
        input.selectionStart ?? 0,
        input.selectionEnd ?? 0,
        'end',
      );
      input.focus();
      input.dispatchEvent(new Event('input'));
    };
    const { fields } = this;
    return make(
      'div',
      {},
      ...this.diagram.fields.models
        .filter((each) => !fields.includes(each))
        .slice(0, 40)
        .map((field) => chip(field, () => insert(field.get('name')!))),
    );
  }

  private lost(): Node[] {
    const { diagram, history, picker } = this;
    const { fields, file } = history.work;
    const [free] = picker.picked.length === 1 && this.fields.length === 0 ? picker.picked : [];
    const rows = (file ? lostIn(fields, diagram) : []).map((key) => {
      const move = (): void =>
        history.edit({ fields: withSetting(fields, [key], { shape: diagram.nameOf(free!) }) });
      const forget = (): void => history.edit({ fields: without(fields, [key]) });
      return make(
        'div',
        {},
        make('strong', {}, nameIn(key)),
        Object.assign(button('Put it here', move), { disabled: !free }),
        button('Forget', forget),
      );
    });
    const advice = 'Their settings are kept. Pick a shape, and put each on it.';
    return rows.length > 0
      ? [make('h2', {}, 'Fields that lost their shape'), make('p', {}, advice), ...rows]
      : [];
  }

  private list(): Node[] {
    const { diagram, picker } = this;
    const chips = diagram.fields.models
      .slice(0, 200)
      .map((field) => chip(field, () => picker.pick(diagram.shapesOf(field))));
    return chips.length > 0 ? [make('h2', {}, 'Fields'), ...chips] : [];
  }
}

const chip = (field: Field, action: () => void): HTMLElement =>
  button(field.get('name')!, action, `chip ${field.get('type')}`);

/** A setting as a person would type it. */
function written(value: unknown): string {
  if (Array.isArray(value)) return value.map(written).join(', ');
  if (typeof value !== 'object' || !value) return String(value ?? '');
  const { value: key, label } = value as { value: unknown; label: string };
  return String(key) === label ? label : `${key}=${label}`;
}
