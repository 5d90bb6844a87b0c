import highlighter from 'highlight.js/lib/common';

/** Our names for languages that the highlighter knows by another. */
const LANGUAGES: Record<string, string> = { jsonl: 'json', xslt: 'xml', console: 'shell' };

/** The HTML of a highlighted block. The page's script adds the button that copies it. */
export function codeBlock(code: string, name = ''): string {
  const known = LANGUAGES[name] ?? name;
  const language = highlighter.getLanguage(known) ? known : 'plaintext';
  const { value } = highlighter.highlight(code.trimEnd(), { language });
  return `<div class="code"><pre class="scrolls"><code>${value}</code></pre></div>\n`;
}
