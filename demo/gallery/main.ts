// Shows each example's page in a frame, with the source of that page and its files below it.

function addFrame(article: HTMLElement): void {
  const frame = article.appendChild(document.createElement('iframe'));
  frame.title = article.querySelector('h2')?.textContent ?? '';
  frame.src = `examples/${article.id}.html`;
  frame.addEventListener('load', () => {
    const page = frame.contentDocument!.documentElement;
    const fit = (): void =>
      void (frame.style.height = `${Math.ceil(page.getBoundingClientRect().height)}px`);
    new ResizeObserver(() => requestAnimationFrame(fit)).observe(page);
  });
}

/** The part of a page that makes the example: its body, without the indent. */
function bodyOf(html: string): string {
  return (/<body>\n(.*)\n\s*<\/body>/s.exec(html)?.[1] ?? html).replace(/^ {4}/gm, '');
}

async function addSource(article: HTMLElement, file: string): Promise<void> {
  const details = article.appendChild(document.createElement('details'));
  details.appendChild(document.createElement('summary')).textContent = `Source of ${file}`;
  const source = Object.assign(document.createElement('pre'), { className: 'source', tabIndex: 0 });
  const text = await (await fetch(`examples/${file}`)).text();
  const isPage = file.endsWith('.html');
  details.appendChild(source).textContent = isPage ? bodyOf(text) : text;
  details.open = isPage && source.textContent.split('\n').length < 6;
}

for (const article of document.querySelectorAll('article')) {
  addFrame(article);
  const files = [`${article.id}.html`, ...(article.dataset.files?.split(' ') ?? [])];
  for (const file of files) void addSource(article, file);
}

export {};
