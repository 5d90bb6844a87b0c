import { handOver } from '../../lib/studio/files/storage';
import { all, inSite, make } from './page';

/** What a button's `data-studio` holds. */
export interface StudioExample {
  name: string;
  drawing: string;
  settings?: object;
  /** A file among the examples. */
  feed?: string;
}

async function open({ name, drawing, settings, feed }: StudioExample): Promise<void> {
  const source = feed ? { url: inSite(`examples/${feed}`), every: 1 } : undefined;
  await handOver(new File([drawing], name), { settings, feed: source });
  location.href = inSite('studio.html');
}

export function offerStudio(): void {
  for (const button of all('[data-studio]')) {
    const problem = make('p', { className: 'problem' });
    problem.setAttribute('role', 'alert');
    button.addEventListener('click', () => {
      open(JSON.parse(button.dataset.studio!)).catch((cause: Error) => {
        problem.textContent = `This browser would not store the example for the studio. ${cause.message}`;
        button.parentElement!.after(problem);
      });
    });
  }
}
