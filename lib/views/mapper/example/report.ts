import { type Path, pathText } from '../../../engine/program/term';
import type { Finding, Learned } from '../../../models/mapping/learn/findings';
import { type Drawn, add, addButton, uniqueId } from '../elements';
import type { Edits } from '../state/edits';
import type { Selection } from '../state/selection';
import type { Wording } from '../state/wording';

const SHOWN_FINDINGS = 200;

const groups = {
  unexplained: 'exampleUnexplained',
  unsure: 'exampleUnsure',
  rules: 'exampleRules',
} as const;

interface ReportNeeds {
  edits: Edits;
  selection: Selection;
  wording: Wording;
}

/** The fixed value that a field would have, if it is one that was seen only once. */
const fixedValueOf = ({ reason, choices }: Finding): string | undefined =>
  reason === 'once'
    ? choices.find((text) => /^("([^"]|"")*"|-?[\d.]+|TRUE|FALSE|NULL)$/.test(text))
    : undefined;

/** What was learnt, what is unsure and what is unexplained. Choosing a rule wires it. */
export class Report {
  /** Each shows whether its formula is the one that is wired now. */
  private readonly choices: { path: Path; formula: string; input: Drawn<HTMLInputElement> }[] = [];

  constructor(
    parent: Drawn,
    learned: Learned,
    private readonly needs: ReportNeeds,
  ) {
    const { say } = needs.wording;
    for (const name of ['unexplained', 'unsure', 'rules'] as const) {
      const findings = learned[name];
      if (findings.length === 0) continue;
      const group = add(parent, 'details').attr('data-group', name).property('open', true);
      add(group, 'summary').text(say(groups[name], { count: findings.length }));
      if (name === 'unexplained') this.offerFixedValues(group, findings);
      for (const finding of findings.slice(0, SHOWN_FINDINGS)) this.addFinding(group, finding);
      const count = findings.length - SHOWN_FINDINGS;
      if (count > 0) add(group, 'div', 'sw-muted').text(say('moreProblems', { count }));
    }
  }

  refresh(): void {
    const { mapping } = this.needs.edits;
    for (const { path, formula, input } of this.choices) {
      input.property('checked', mapping.formulaOf(path) === formula);
    }
  }

  private wire(rules: { path: Path; formula: string }[]): void {
    const { edits } = this.needs;
    edits.attempt(() =>
      rules.forEach(({ path, formula }) => edits.mapping.setFormula(path, formula)),
    );
    this.refresh();
  }

  private offerFixedValues(group: Drawn, findings: Finding[]): void {
    const fixed = findings.flatMap((finding) => {
      const formula = fixedValueOf(finding);
      return formula ? { path: finding.path, formula } : [];
    });
    if (fixed.length < 2) return;
    const label = this.needs.wording.say('exampleFixAll', { count: fixed.length });
    addButton(group, label, () => this.wire(fixed)).classed('sw-offer', true);
  }

  private addFinding(group: Drawn, finding: Finding): void {
    const { edits, selection, wording } = this.needs;
    const { say } = wording;
    const { path, formula, reason, message, value, choices } = finding;
    const end = { operator: edits.mapping.target.id, path };
    const name = path.length > 0 ? pathText(path) : say('records');
    const item = add(group, 'div', 'sw-finding').attr('role', 'group').attr('aria-label', name);
    const head = add(item, 'div', 'sw-finding-head');
    addButton(head, name, () => edits.mapping.nodeAt(end) && selection.goTo(end));
    if (!reason) return void add(head, 'code').text(formula!);

    if (value) add(head, 'span', 'sw-cut sw-muted').text(value).attr('title', value);
    add(item, 'div', 'sw-muted').text(say(`error.example-${reason}`, { message }, '{message}'));
    const radios = uniqueId();
    for (const each of formula ? [formula, ...choices] : choices) {
      const label = add(item, 'label');
      const input = add<HTMLInputElement>(label, 'input')
        .attr('type', 'radio')
        .attr('name', radios)
        // They belong to no form that the editor may stand in.
        .attr('form', radios)
        .on('change', () => this.wire([{ path, formula: each }]));
      add(label, 'code').text(each);
      if (each === fixedValueOf(finding)) add(label, 'span', 'sw-muted').text(say('exampleFixed'));
      this.choices.push({ path, formula: each, input });
    }
  }
}
