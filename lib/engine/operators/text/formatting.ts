import { formatValue } from '../../formatter/formatter';
import { type Signs, englishSigns } from '../../formatter/signs';
import { isBlank, toText } from '../../values/convert';
import type { Decimal } from '../../values/decimal';
import type { Definition } from '../definition';

function signsWith(decimal = '.'): Signs {
  return decimal === ','
    ? { ...englishSigns, decimal, group: '.', currencyLocale: 'de' }
    : { ...englishSigns, decimal };
}

export const formatting = {
  formatNumber: {
    inputs: 'value:number pattern:text decimalMark:text?',
    output: 'text',
    aliases: 'format',
    prepare: (options) => (value: Decimal, pattern: string, mark?: string) =>
      formatValue(value, pattern, signsWith(mark), options),
  },
  toText: {
    inputs: 'value pattern:text?',
    output: 'text',
    aliases: 'text string',
    prepare: (options) => (value: unknown, pattern?: string) =>
      pattern && !isBlank(value)
        ? formatValue(value, pattern, englishSigns, options)
        : toText(value),
  },
} satisfies Record<string, Definition>;
