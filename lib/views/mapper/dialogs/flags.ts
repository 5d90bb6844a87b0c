import type { RunSettings } from '../options';

/** The flags that make the command line run as the preview does, for what the dialog can set. */
export function flagsFor(run: RunSettings): string {
  const { sheet, header, quote, dateOrder, decimal } = run;
  const flags = [
    sheet !== undefined && `--sheet "${sheet}"`,
    header !== undefined && (header ? '--header' : '--no-header'),
    quote === false && '--no-quote',
    dateOrder && `--date-order ${dateOrder}`,
    decimal && `--decimal "${decimal}"`,
    run.ignoreNamespaces && '--ignore-namespaces',
    run.crlf && '--crlf',
    run.quoteAll && '--quote-all',
    run.omitEmpty && '--omit-empty',
  ];
  return flags.filter(Boolean).join(' ');
}
