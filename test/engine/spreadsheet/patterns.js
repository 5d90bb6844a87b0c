/** One pattern a line. */
const lines = (text) => text.trim().split(/\n\s*/);

const numbers = [0, 5, -5, 0.256, -0.001, 0.5, 9.995, -1234.5, 12345.678, 1234567, 0.000123];

const numberPatterns = lines(String.raw`
  0
  0.0
  0.00
  0.000000
  00000
  000.0
  #
  #.#
  #.00
  .00
  0.##
  0.0#
  0.00##
  #,##0
  #,###
  #,##0.00
  #,##0.0##
  0,000
  00,000.0
  ???0.0
  0.0??
  ?,??0
  0%
  0.0%
  0.00%
  0.0 %
  #,##0%
  #%
  %0
  0\%
  0"%"
  0.0" %"
  $0.00
  $#,##0
  $ #,##0.00
  €0.00
  #,##0.00 €
  £#,##0.00
  "USD "0.00
  [$€-407]#,##0.00
  #,##0.00 [$CHF]
  [$$-409]#,##0.00
  0 "kg"
  0.0" m/s"
  0.0 "m²"
  "No. "000
  "a;b"0
  "#"0"0"
  0\ \k\g
  \#0
  0.0°
  +0
  (0)
  0.00_)
  _(0.0_)
  $* #,##0
  000-0000
  (000) 000-0000
  00":"00
  0"h"00
  # ##0
  #,##0,
  #,##0,,
  0.0,
  0.0,"k"
  0.00,,"M"
  #,##0.0, "k"
  0.00E+00
  0.0E+0
  0E+00
  0.00E-00
  0.000E+000
  0.0#E+00
  ##0.0E+0
  0.00E+00 "Pa"
  0.00;(0.00)
  0.00;-0.00
  +0.0;-0.0;0.0
  #,##0.00;(#,##0.00);"-"
  $#,##0.00_);($#,##0.00)
  0;0
  0;
  0;;
  ;0;
  ;;;
  "up";"down";"flat"
  0.0;0.0-
  0%;(0%);"nil"
  0.0;-0.0;0;"text: "@
  0.00;@
  #,##0.00;[Red]-#,##0.00
  [Blue]0.0
  [Green]0;[Red]0
  _($* #,##0.00_);_($* (#,##0.00);_($* "-"??_);_(@_)
  [>100]0;0.00
  [>=1000000]0.0,,"M";[>=1000]0.0,"k";0
  [<1]0.000;[<100]0.0;0
  [=5]"five";0.0
  [<0]"minus "0.0;0.0
  [>=0]0.0;(0.0)
  [>1000]#,##0;(0.0);0.00
  0.00 "kN·m"
  #,##0.000,
  00%
  -0
  # ?/?
  # ??/??
  # ?/8
  # ??/16
  ?/?
  0 ?/4
  General
  General" m"
  General;(General)
  @
`);

const dates = [
  '2026-03-04T15:06:07',
  '1999-12-31T00:00:59.25',
  '2024-02-09',
  '2026-09-20T12:30:00',
];

const datePatterns = lines(String.raw`
  yyyy-mm-dd
  YYYY-MM-DD
  dd/mm/yyyy
  m/d/yy
  d.m.yyyy
  dd.mm.yyyy;@
  d mmm yyyy
  mmmm d, yyyy
  dddd
  ddd dd mmm
  mmm-yy
  mmmmm
  yyyymmdd
  mm
  MMM
  "Week of "d mmm
  yyyy"年"m"月"d"日"
  [$-409]d mmmm yyyy
  h:mm
  hh:mm:ss
  HH:MM
  h:mm AM/PM
  hh:mm:ss AM/PM
  h AM/PM
  mm:ss
  mm:ss.00
  hh:mm:ss.000
  h"h "mm"m"
  yyyy-mm-dd hh:mm
  yyyy-mm-dd"T"hh:mm:ss
  yyyy-mm-dd\Thh:mm
  m/d/yyyy h:mm
`);

const durations = [0, 0.5, 1.75, 0.0423, 40.999999];

const durationPatterns = lines(String.raw`
  [h]:mm
  [hh]:mm:ss
  [m]:ss
  [s]
  [mm]:ss.0
  [h] "hours"
`);

const each = (patterns, values) =>
  patterns.flatMap((pattern) =>
    values.map((value) => ({ pattern, value, quoted: `"${pattern.replaceAll('"', '""')}"` })),
  );

export const patternCases = [
  ...each(numberPatterns, numbers),
  ...each(datePatterns, dates),
  ...each(durationPatterns, durations),
];
