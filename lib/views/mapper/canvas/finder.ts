import { add, addInput, setAttributes, type Drawn } from '../elements';
import type { Say } from '../texts';
import { filterNames, type FilterName } from '../tree/outline';

/** The search and the filter above a container's tree. */
export class Finder {
  private readonly search: HTMLInputElement;
  private readonly choice: HTMLSelectElement;

  constructor(
    body: Drawn,
    private readonly say: Say,
    onChange: () => void,
  ) {
    const bar = add(body, 'xhtml:div', 'sw-finder');
    const search = addInput(bar, '', 'sw-search').attr('type', 'search');
    const choice = add<HTMLSelectElement>(bar, 'xhtml:select', 'sw-filter');
    for (const name of ['all', ...filterNames] as const) {
      add(choice, 'xhtml:option')
        .attr('value', name)
        .text(say(`${name}Rows`));
    }
    this.search = search.attr('placeholder', say('search')).on('input', onChange).node()!;
    this.choice = choice.on('change', onChange).node()!;
  }

  /** In lower case. */
  get query(): string {
    return this.search.value.trim().toLowerCase();
  }

  get filter(): FilterName | undefined {
    return filterNames.find((name) => name === this.choice.value);
  }

  clear(): void {
    this.search.value = '';
    this.choice.value = 'all';
  }

  draw(name: string, { hasSchema }: { hasSchema: boolean }): void {
    const disabled = hasSchema ? null : '';
    setAttributes(this.search, { 'aria-label': this.say('searchIn', { name }), disabled });
    setAttributes(this.choice, {
      'aria-label': this.say('filterOf', { name }),
      'data-filter': this.filter,
      disabled,
    });
  }
}
