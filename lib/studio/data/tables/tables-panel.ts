import { debounce } from 'underscore';
import { View } from '../../../base/view';
import { button, make } from '../../ui/elements';
import type { Needs } from '../needs';
import { TableSection } from './table-section';

/** A section for each table, or an invitation to bring one. */
export class TablesPanel extends View {
  private readonly sections = new Map<string, TableSection>();
  private readonly invitation: HTMLElement;
  /** How many rows each table had when it was drawn. */
  private counts = '';

  constructor(
    private readonly needs: Needs,
    chooseFile: () => void,
  ) {
    super({ id: 'tables' });
    const hint =
      'Drop a CSV file, a workbook or JSON on the drawing. Its rows colour the shapes that they name.';
    this.invitation = make(
      'section',
      { className: 'section' },
      make('h2', {}, 'Table'),
      make('p', { className: 'hint' }, hint),
      button('Choose a file…', chooseFile, { icon: 'table' }),
    );
    this.el.append(this.invitation);
    this.listenTo(needs.stage, 'show', this.render);
    // A feed brings its rows later. The cells that it changes leave the panel as it is.
    needs.stage.diagram.fields.on(
      'fed:row',
      debounce(() => this.countRows() === this.counts || this.render(), 0),
    );
  }

  override render(): this {
    const { sections, needs } = this;
    const names = Object.keys(needs.work.state.tables);
    for (const [name, section] of sections) {
      if (names.includes(name)) continue;
      section.remove();
      sections.delete(name);
    }
    for (const name of names) {
      const section = sections.get(name) ?? new TableSection(name, needs);
      if (!sections.has(name)) this.el.append(section.el);
      sections.set(name, section.render());
    }
    this.invitation.hidden = names.length > 0;
    this.counts = this.countRows();
    return this;
  }

  private countRows(): string {
    const { diagram } = this.needs.stage;
    return [...this.sections.keys()].map((name) => diagram.table(name)?.rows.length).join();
  }
}
