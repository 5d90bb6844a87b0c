// Decimal arithmetic. A result keeps the digits that it has in values/decimal.ts: those of the
// nearest double, unless more of them mean something.

import type { Support } from './function';

export const numbers: Support = {
  'ten-to': [
    'power',
    `let $zeros := string-join((1 to abs($power) - 1) ! '0') return
    if ($power eq 0) then 1 else xs:decimal(if ($power gt 0) then '10' || $zeros else '0.' || $zeros || '1')`,
  ],
  digits: ['number', `replace(translate(string($number), '-.', ''), '^0+|0+$', '')`],
  magnitude: [
    'number',
    `let $text := string(abs($number)) return
    if (abs($number) ge 1) then string-length(substring-before($text || '.', '.'))
    else -string-length(replace($text, '^0\\.?(0*).*', '$1'))`,
    'How many places before the point the first digit stands.',
  ],
  'is-whole': ['number', '$number eq floor($number)'],
  'is-cut-short': [
    'number',
    'not(sw:is-whole($number)) and string-length(sw:digits($number)) gt 15 and sw:fits-double($number)',
  ],
  nearest: [
    'number',
    `if (string-length(string($number)) le 15) then $number
    else if (abs(sw:magnitude($number)) gt 300) then sw:fail($number, 'is too far from 1')
    else let $double := xs:double(string($number)), $exact := xs:decimal($double) return
    ((15 to 17) ! round-half-to-even($exact, . - sw:magnitude($exact)))[xs:double(string(.)) eq $double][1]`,
    'The shortest decimal for the nearest double.',
  ],
  'fits-double': ['number', 'sw:nearest($number) eq $number'],
  tidy: [
    'number',
    `let $short := round-half-to-even($number, 12 - sw:magnitude($number)),
    $double := xs:double(string($number)) return
    if (abs(xs:double(string($short)) - $double) le abs($double) * 5e-16) then $short else $number`,
    'Drops the error in the last place of a double, so that 1 / 3 * 3 is 1.',
  ],
  settle: [
    'result a b',
    `if (string-length(string($result)) le 12) then $result
    else if (not(sw:fits-double($a) and sw:fits-double($b)) or (sw:is-whole($a) and sw:is-whole($b))) then $result
    else let $near := sw:nearest($result) return
    if (sw:is-cut-short($a) or sw:is-cut-short($b)) then sw:tidy($near)
    else if (abs($near) gt 9007199254740991) then $result else $near`,
  ],
  plus: ['a b', 'sw:settle($a + $b, $a, $b)'],
  times: ['a b', 'sw:settle($a * $b, $a, $b)'],
  divisor: [
    'number',
    `if ($number ne 0) then $number else error(xs:QName('sw:division-by-zero'), 'Division by zero.')`,
  ],
  over: [
    'a b',
    `let $places := string-length(sw:digits($a)) + 20 - sw:magnitude($a) + sw:magnitude($b),
    $quotient := (($a * sw:ten-to($places)) idiv sw:divisor($b)) * sw:ten-to(-$places),
    $too-long := ($a, $b)[abs(.) gt 9007199254740991 and not(sw:fits-double(.))] return
    if ($quotient * $b eq $a) then sw:settle($quotient, $a, $b)
    else if (exists($too-long)) then sw:fail($too-long[1], 'has too many digits for an exact result')
    else sw:tidy(sw:nearest($quotient))`,
  ],
  remainder: [
    'value step',
    `let $times := xs:double(string($value)) div xs:double(string(sw:divisor($step))) return
    if ((sw:is-cut-short($value) or sw:is-cut-short($step)) and abs($times) lt 1e9 and $times ne 0
    and sw:is-whole(sw:tidy(sw:nearest(xs:decimal($times))))) then 0
    else (($value mod $step) + $step) mod $step`,
    'It has the sign of the step, as in a spreadsheet.',
  ],
  'down-to': ['value step', 'sw:plus($value, -sw:remainder($value, abs($step)))'],
  'up-to': ['value step', 'if ($step eq 0) then 0 else -sw:down-to(-$value, $step)'],
  whole: [
    'number most',
    `let $whole := xs:integer($number) return
    if (abs($whole) le $most) then $whole else sw:fail($number, 'must be at most ' || $most)`,
  ],
  amount: ['number', 'max((0, sw:whole($number, 1000000000)))'],
  rounded: [
    'value places way',
    `let $power := sw:whole($places, 400), $units := abs($value) * sw:ten-to($power),
    $whole := if ($way eq 'up') then ceiling($units) else if ($way eq 'down') then floor($units) else round($units) return
    (if ($value lt 0) then -$whole else $whole) * sw:ten-to(-$power)`,
  ],
  'number-text': [
    'number',
    `if ($number eq 0 or (abs($number) ge 0.000001 and abs($number) lt 1000000000000000000000)
    or not(sw:fits-double($number))) then string($number)
    else let $digits := sw:digits($number), $power := sw:magnitude($number) - 1 return
    '-'[$number lt 0] || replace($digits, '^(.)(.+)', '$1.$2') || 'e' || '+'[$power gt 0] || $power`,
  ],
};
