import { all } from './page';

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

function select(chosen: HTMLElement, tabs: HTMLElement[]): void {
  for (const tab of tabs) {
    const isChosen = tab === chosen;
    tab.setAttribute('aria-selected', String(isChosen));
    tab.tabIndex = isChosen ? 0 : -1;
    document.getElementById(tab.getAttribute('aria-controls')!)!.hidden = !isChosen;
  }
  chosen.focus();
}

/** Shows one of an example's source files at a time. */
export function switchTabs(): void {
  for (const sources of all('.sources')) {
    const tabs = all('[role=tab]', sources);
    tabs.forEach((tab, at) => {
      tab.addEventListener('click', () => select(tab, tabs));
      tab.addEventListener('keydown', ({ key }) => {
        const step = STEPS[key];
        if (step) select(tabs[(at + step + tabs.length) % tabs.length]!, tabs);
      });
    });
  }
}
