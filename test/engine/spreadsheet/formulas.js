/** What the formulas read. A list is a range of cells in the spreadsheet. */
export const values = {
  price: 200,
  vat: 19,
  who: 'ada LOVELACE',
  due: '2026-01-31',
  opened: '2024-02-29T08:15:00',
  closed: '2024-03-02T20:15:30',
  sku: ['pen', 'ink', 'Pen', 'pencil', 'pad', '*'],
  qty: [3, 1, 5, 12, 0, -2],
  cost: [0.7, 7.5, 0.7, 0.25, 3, 1],
  gaps: [4, null, 8, null, 6, 1],
  sent: ['2026-01-05', '2026-01-20', '2026-02-01', '2026-02-14', '2025-12-31', '2026-03-01'],
  breaks: [0, 50, 100],
  rates: [9.5, 8, 7],
};

/** Formulas are parted by a line's end or by two spaces. `ours => theirs` where the spelling differs. */
const lines = (text) => text.match(/(?:"[^"]*"|\S)(?:"[^"]*"|\S| (?=\S))*/g);

/** Each gives what LibreOffice gives, or an error where it gives one. */
export const agreeing = lines(String.raw`
  0.1+0.2  0.3-0.1  1.1*1.1  1/3  2/3*3  1/0  0/0  10-3-2  2*3+4  2+3*4  (2+3)*4  -3*-3  1--1  +5
  2^10  2^-1  2^0.5  0^0  0^-1  (-2)^2  (-2)^3  (-8)^0.5  10^308*10  1e3+1  1E-3*2  .5+.5  (2^3)^2
  "3"+4  "3"*"4"  "a"+1  TRUE+1  TRUE*5  " 3 "+1  1e15+1  123456789*987654321
  15%  50%*200  200*15%+5  price*vat%+5  price * vat% + 5  price*vat%-5  price * vat% - 5  vat%
  price*(1+vat%)  (vat+1)%  vat%*price  -vat%  vat%^2  2^vat%  price/vat%  vat%-price%  5%%
  price*(1+vat%-price)  vat%-price  1+vat%-1  vat%-0.05
  OR(vat={7,19})  OR(vat={7,20})  IF(AND({1,20}<10),1,2)  IFERROR(SWITCH(3,1,2),0)
  CEILING(("10:00"-"08:00")*24,1)  ("11:00"-"10:00")*24>=1  CEILING((TIME(10,0,0)-TIME(8,0,0))*24,1)
  COUNTIF(cost,">100%")  COUNTIF(cost,"70%")  COUNTIF(cost,">$1")  COUNTIF(cost,"<1,000")
  10%-3  10% - 3  SUM(vat)%  vat%&""  vat%=0.19  price*vat % + 5  IF(vat%>0.1,vat%,0)
  7 % 4 => MOD(7,4)  price % -3 => MOD(price,-3)  price%vat => MOD(price,vat)  7 % -3 => MOD(7,-3)
  price%-3 => MOD(price,-3)  price % (vat+2) => MOD(price,vat+2)
  MOD(7,3)  MOD(-7,3)  MOD(7,-3)  MOD(-7,-3)  MOD(5.5,2)  MOD(1,0)  MOD(0.3,0.1)  MOD(0,5)  MOD(1,1/3)
  ROUND(2.5,0)  ROUND(-2.5,0)  ROUND(1.005,2)  ROUND(1250,-2)  ROUND(0.5)  ROUND(2.345,1.9)  ROUND(-0.4,0)
  ROUND(1e-7,6)  ROUND(149,-3)  ROUNDUP(1.21,1)  ROUNDUP(-1.21,1)  ROUNDUP(0.1+0.2,1)  ROUNDUP(101,-2)
  ROUNDDOWN(1.29,1)  ROUNDDOWN(-1.29,1)  ROUNDDOWN(4.35*100,0)  TRUNC(-2.7)  TRUNC(2.789,2)
  INT(2.7)  INT(-2.7)  INT(0.1*3*10)  INT(-0.0001)  ABS(-4)  ABS(0)  SIGN(-0.1)  SIGN(0)
  FLOOR(2.5,2)  FLOOR(-2.5,2)  FLOOR(-2.5,-2)  FLOOR(0.3,0.1)  FLOOR(7.99,0.05)  FLOOR(0,5)  FLOOR(5,0)
  FLOOR(-4,-2)  FLOOR(0.5,1/24)  CEILING(2.5,2)  CEILING(-2.5,2)  CEILING(-2.5,-2)  CEILING(1.21,0.05)
  CEILING(5,0)  CEILING(1,1/3)  CEILING(0.3,0.1)  CEILING(-0.1,1)  CEILING(-4,-2)  CEILING(0.5,1/96)
  MROUND(10,3)  MROUND(7.5,5)  MROUND(-10,-3)  MROUND(1.3,0.2)  MROUND(5,0)  MROUND(0,3)
  MROUND(-7.5,-5)  MROUND(-10,3)  MROUND(0.52,1/24)  MROUND(1234,500)
  SQRT(16)  SQRT(2)  SQRT(-1)  POWER(2,8)  POWER(-2,2)  POWER(27,1/3)  EXP(1)  EXP(0)  EXP(1000)
  LN(10)  LN(0)  LN(-1)  LOG(1000)  LOG(8,2)  LOG(5,1)  LOG10(0.001)  PI()  SIN(PI()/6)  COS(PI())
  TAN(PI()/4)  ASIN(1)  ASIN(2)  ACOS(0)  ATAN(1)  ATAN2(1,2)  ATAN2(-1,-1)  DEGREES(PI()/3)  RADIANS(45)
  1=1  1<>1  2>1  2>=2  1<=0  0.1+0.2=0.3  "a"="a"  "a"<"b"  "a"<>"b"  TRUE=TRUE  TRUE=1  FALSE<>0  TRUE>5  1/3*3=1  1-0.9=0.1  1+1=2  1&2="12"
  IF(TRUE,1,2)  IF(0,1,2)  IF(2,"a","b")  IF(-0.5,1,2)  IF(TRUE,,5)  IF(FALSE,,5)  IF(TRUE,,5)+1
  IF(FALSE,1/0,3)  IF(1/0,1,2)  IF("x",1,2)  IF(price>100,IF(vat>20,"a","b"),"c")  IF(FALSE,1,FALSE)
  AND(TRUE,1)  AND(TRUE,0)  OR(FALSE,0)  OR(FALSE,2)  NOT(0)  NOT(5)  AND(FALSE,1/0)  OR(1>2,2>1,3>4)
  IFS(FALSE,1,TRUE,2)  IFS(price>500,"a",price>100,"b",TRUE,"c")  IFS(FALSE,1,FALSE,2)  IFS(0,1,3,2)
  IFS(1/0,1,TRUE,2)  IFS(TRUE,1,TRUE,1/0)
  IFERROR(1/0,"none")  IFERROR(5,"none")  IFERROR("a"+1,0)  IFERROR(SQRT(-1),-1)  IFERROR(1/0,1/0)
  IFERROR(1/0,)+1  IFERROR(IFERROR(1/0,LN(0)),7)  IFERROR(FIND("z",who),0)  IFERROR("",1)
  ISERROR(1/0)  ISERROR(1)  ISNUMBER(1)  ISNUMBER("a")  ISNUMBER(1/0)  ISNUMBER(SEARCH("love",who))
  ISNUMBER(SEARCH("x",who))  ISBLANK(price)
  CHOOSE(1,"a","b")  CHOOSE(2.9,"a","b","c")  CHOOSE(0,"a")  CHOOSE(3,"a","b")  CHOOSE(2,1/0,5)  CHOOSE("2",1,2)
  SWITCH(2,1,"a",2,"b")  SWITCH(9,1,"a","other")  SWITCH("x","x",1,0)
  SUM(1,2,3)  SUM(qty)  SUM(gaps)  SUM(qty,cost,1)  SUM(0.1,0.2)  SUM({1,2,3})  SUM(1,,2)  SUM(TRUE,1)
  PRODUCT(2,3,4)  PRODUCT(gaps)  PRODUCT(qty)  PRODUCT(0.1,0.2)  PRODUCT({1.5,-2},3)
  AVERAGE(qty)  AVERAGE(gaps)  AVERAGE(1,2)  MIN(qty)  MAX(qty,20)  MIN(gaps)  MAX(-1,-2)  MAX(sent)  MIN(sent)
  COUNT(qty)  COUNT(gaps)  COUNTA(sku)  COUNTA(gaps,1)  COUNTNUMBERS(sku) => COUNT(sku)
  MEDIAN(1,2,3)  MEDIAN(4,1,3,2)  MEDIAN(qty)  MEDIAN(gaps)  MEDIAN(7)  MEDIAN(0.1,0.2)  MEDIAN(10,9,100)
  STDEV(1,2,3,4)  STDEV(qty)  STDEV(gaps)  STDEV(5)  STDEV(5,5,5)  STDEV(1e9+1,1e9+2,1e9+3)
  STDEV.S(cost)  STDEV.P(cost)  STDEVP(5)
  SUMPRODUCT(qty,cost)  SUMPRODUCT(qty)  SUMPRODUCT(qty,gaps)  SUMPRODUCT(qty,breaks)  SUMPRODUCT(2,3)
  SUMPRODUCT({1,2,3},{4,5,6})  SUMPRODUCT({1,2}*{3,4})  SUMPRODUCT(({1,5,9}>2)*{10,20,30})
  SUMPRODUCT(qty,cost,qty)  SUMPRODUCT({1,2}/SUM({3,5}))  SUMPRODUCT({1;2},{3;4})
  SUMIF(qty,">2")  SUMIF(qty,"<=0")  SUMIF(qty,3)  SUMIF(qty,"<>5")  SUMIF(sku,"pen",qty)  SUMIF(sku,"p*",qty)
  SUMIF(sku,"<>pen",cost)  SUMIF(sku,"none",qty)  SUMIF(qty,">"&vat/10,cost)  SUMIF(gaps,">5",qty)
  SUMIF(sku,"p??",gaps)  SUMIF(sent,">="&due,qty)  SUMIF(gaps,"",qty)
  COUNTIF(qty,">2")  COUNTIF(qty,0)  COUNTIF(qty,"=12")  COUNTIF(sku,"PEN")  COUNTIF(sku,"pen*")
  COUNTIF(sku,"*n*")  COUNTIF(sku,"~*")  COUNTIF(sku,"?")  COUNTIF(sku,">j")  COUNTIF(sku,">1")
  COUNTIF(gaps,"<>")  COUNTIF(gaps,"<5")  COUNTIF(gaps,"<>4")  COUNTIF(cost,0.7)  COUNTIF(cost,"0.70")
  COUNTIF(sent,"<2026-02-01")  COUNTIF(sku,"p*l")  COUNTIF(sku,"pe")
  ITEMAT(qty,4) => INDEX(qty,4)  LOOKUP(50,{0,50,100},{9.5,8,7})
  TIER(49.99,breaks,rates) => LOOKUP(49.99,breaks,rates)  TIER(50,breaks,rates) => LOOKUP(50,breaks,rates)
  TIER(-1,breaks,rates) => LOOKUP(-1,breaks,rates)  TIER(1e6,{0:9.5,50:8,100:7}) => LOOKUP(1e6,breaks,rates)
  TIER(75,{100:7,0:9.5,50:8}) => LOOKUP(75,breaks,rates)  TIER(2,{1,2,3},{"a","b","c"}) => LOOKUP(2,{1,2,3},{"a","b","c"})
  INTERPOLATE(20,breaks,rates) => FORECAST(20,{9.5,8},{0,50})  INTERPOLATE(100,breaks,rates) => 7
  INTERPOLATE(7,{0:999.8,20:998.2}) => FORECAST(7,{999.8,998.2},{0,20})
  INTERPOLATE(-5,{-10:1,20:2}) => FORECAST(-5,{1,2},{-10,20})
  PMT(0.005,48,10000)  PMT(0,10,1000)  PMT(0.05,10,1000,500)  PMT(0.05,10,1000,0,1)  PMT(0.05,10,1000,,1)
  PMT(0.05,0,1000)  PMT(-0.01,12,500)  PMT(3.5%/12,360,-250000)  PMT(1e-9,12,1200)  PMT(0.06/12,216,,50000)
  PMT(0.1,2.5,100)  PV(0.05,10,-100)  PV(0,10,-100)  PV(0.05,10,-100,1000,1)  PV(0.08,5,,-1000)  PV(0.01,0,5,7)
  FV(0.05,10,-100)  FV(0,10,-100,-5)  FV(0.005,120,-200,-500,1)  FV(0.07,30,,-1000)  FV(-0.02,5,0,100)
  NPER(0.01,-100,1000)  NPER(0,-100,1000)  NPER(0.01,-100,-1000,10000,1)  NPER(0.1,-50,1000)  NPER(0.07,0,-1,2)
  RATE(10,0,-1000,2000)  RATE(12,-100,1000,0,1)  RATE(360,-1100,250000)  RATE(10,100,1000)
  RATE(12,-90,1200)  RATE(5,,-100,150)  RATE(24,-500,10000,-1000,0,0.02)  RATE(3,-1000,500)
  "a"&"b"  1&2  "x"&1.50+0  CONCATENATE("a",1,"b")  CONCAT("a","b")  "say ""hi"""  ""&0.1+0.2  "é"&"😀"
  LEN("")  LEN(who)  LEN(123.5)  UPPER(who)  LOWER(who)  UPPER("é")  PROPER(who)  PROPER("o'neil mc-donald")
  PROPER("2nd élan")  PROPER("")  PROPER("a.b c_d")  TRIM("  a b  ")  TRIMALL("  a   b  ") => TRIM("  a   b  ")
  LEFT("abc")  LEFT("abc",2)  LEFT("abc",0)  LEFT("abc",9)  LEFT("abc",1.9)  LEFT(1234,2)  LEFT("")
  RIGHT("abc")  RIGHT("abc",2)  RIGHT("abc",0)  RIGHT("abc",9)  MID("abcdef",2,3)  MID("abc",5,1)  MID("abc",2,0)
  FIND("L",who)  FIND("l",who)  FIND("a",who,2)  FIND("a",who,0)  FIND("a",who,99)  FIND("*","a*b")
  FIND(2,123)  SEARCH("l",who)  SEARCH("A",who,4)  SEARCH("l?c",who)  SEARCH("d*v",who)  SEARCH("~*","a*b")
  SEARCH("z",who)  SEARCH("É","café")  SEARCH(".","a.b")  SEARCH("~?","why?")  SEARCH("(","f(x)")
  SUBSTITUTE("a-b-c","-","")  SUBSTITUTE("a-b-c","-","+",2)  SUBSTITUTE("a-b","-","+",5)  SUBSTITUTE("aA","a","b")
  SUBSTITUTE("abc","","x")  SUBSTITUTE("a","a","b",0)  SUBSTITUTE("a.b",".","$&")
  REPLACE("abcdef",2,3,"X")  REPLACE("12345",2,2,"9")  REPLACE("abc",4,0,"d")  REPLACE("abc",0,1,"x")
  REPT("ab",3)  REPT("x",0)  REPT("x",2.9)  REPT("x",-1)  REPT("",5)  CHAR(65)  CHAR(10)  CHAR(48.9)
  CHAR(-1)  CHAR(128)  CHAR(233)  LEN("😀")  UNICHAR(8364)  UNICHAR(128512)  EXACT("a","A")  EXACT("a","a")  EXACT(1,"1")
  SAMETEXT("a","A") => "a"="A"  SAMETEXT("a","b") => "a"="b"
  VALUE("12.5")  VALUE("1e3")  VALUE("007")  VALUE("abc")  VALUE(" -4 ")
  "$5"+1  VALUE("$1,036.47")  VALUE("(20.00)")  VALUE("20.00-")  VALUE("-$5")  VALUE("1,234.5")
  TEXT(0.256,"0.0 %")  TEXT(-5,"$0.00")  TEXT(-0.001,"0.00")  TEXT(12345.678,"0.00E+00")  TEXT(5,"0\%")
  TEXT(1234567,"#,##0,")  TEXT(5,"0 ""kg""")  TEXT("12.5","0.00")  TEXT(due,"yyyy-mm-dd")
  TEXT(due,"dddd d mmmm yyyy")  TEXT(opened,"h:mm AM/PM")  TEXT(closed-opened,"[h]:mm:ss")  TEXT(due+1,"dd/mm/yy")
  DATE(2026,3,4)  DATE(2026,3,0)  DATE(2026,13,1)  DATE(2026,0,1)  DATE(2026,2,30)  DATE(2024,2,29)
  DATE(2026,-1,15)  DATE(2026,1,-30)  DATE(2026,1,366)  DATE(2026.9,1.9,1.9)  DATE(2100,2,29)
  due+30  30+due  due-31  due+0.5  due+1/24  due-due  due-DATE(2025,12,25)  closed-opened  opened-closed
  (closed-opened)*24  opened+1  opened-0.25  due-opened  due+TIME(14,30,0)  due+"14:30"  "17:00"-"09:00"
  ("17:15"-"09:00")*24  due>opened  due=DATE(2026,1,31)  due+30>DATE(2026,3,1)
  YEAR(due)  MONTH(due)  DAY(due)  DAY(opened)  MONTH("2026-12-25")  MONTH("12 Marketing 2020")  DAY("2026-02-30")
  HOUR("14:30")  MINUTE("14:30")  SECOND("14:30:59")  HOUR(opened)  HOUR(due)  HOUR(0.75)  MINUTE(0.51)
  HOUR(closed-opened)  SECOND(closed)  HOUR("25:00")  HOUR("2:30 PM")  HOUR("noon")  TIME(6,0,0)  TIME(25,0,0)  TIME(0,90,0)
  TIME(0,0,-1)  HOUR(TIME(14,30,0))
  WEEKDAY(due,1)  WEEKDAY(due,2)  WEEKDAY(due,3)  WEEKDAY(due+1,1)  WEEKDAY(due+1,2)  WEEKDAY(due,11)
  WEEKDAY(due,12)  WEEKDAY(due,16)  WEEKDAY(due,17)  WEEKDAY(due,4)
  EDATE(due,1)  EDATE(due,-2)  EDATE(opened,12)  EDATE(opened,48)  EDATE(due,0)  EDATE(due,1.9)  EDATE(due,25)
  EOMONTH(due,0)  EOMONTH(due,1)  EOMONTH(due,-1)  EOMONTH(opened,0)  EOMONTH(opened,12)  EOMONTH(due,-13)
  EOMONTH(due,-1)+1  DAYS(due,DATE(2025,12,31))  DAYS(DATE(2025,12,31),due)
  DATEDIF(opened,due,"d")  DATEDIF(opened,due,"m")  DATEDIF(opened,due,"y")  DATEDIF(opened,due,"ym")
  DATEDIF(opened,due,"md")  DATEDIF(opened,due,"yd")  DATEDIF(opened,due,"D")  DATEDIF(due,opened,"d")
  DATEDIF(due,due,"y")  DATEDIF(due,DATE(2026,2,28),"m")  DATEDIF(opened,DATE(2025,2,28),"y")
  DATEDIF(closed,DATE(2024,3,3),"d")  DATEDIF(DATE(2000,6,15),DATE(2026,6,14),"y")  DATEDIF(opened,due,"x")
  DATEDIF(DATE(2000,6,15),DATE(2026,3,10),"md")  DATEDIF(DATE(2000,6,15),DATE(2026,3,10),"yd")
  TOEPOCH(opened) => (opened-DATE(1970,1,1))*86400  FROMEPOCH(1e9) => DATE(1970,1,1)+1e9/86400
`);

/** Each differs from LibreOffice, by the row of docs/spreadsheets.md that has this topic. */
export const differing = Object.fromEntries(
  Object.entries({
    Weekdays: 'WEEKDAY(due)  WEEKDAY(due+1)',
    Spaces: 'TRIM(" a  b ")  TRIM(CHAR(10)&"a")',
    'Looking up': 'LOOKUP(60,{0,50},{1,2})',
    'No match': 'SWITCH(3,1,2)  LOOKUP(-1,{0,50},{1,2})  ITEMAT(qty,9) => INDEX(qty,9)',
    Counting: 'COUNT(sku)',
    Case: '"a"="A"  "a"<>"A"  "a"<"B"  SWITCH("a","A",1,2)',
    'Minus and power': '-2^2  2*-3^2',
    'Powers in a row': '2^3^2',
    'No else': 'IF(FALSE,1)  IF(FALSE,1,)',
    'Numbers in text': '12="12"  "9"<10  "10"<"9"  ISNUMBER("12")  SUM("3",2)  COUNTIF({"1",1},1)',
    'Words among numbers':
      'SUM(sku)  SUMIF(sku,"pen")  SUMPRODUCT(sku,qty)  "a"<1  TEXT("abc","0.00")',
    'Greatest text': 'MAX(sku)',
    'Formatted text': 'VALUE("50%")  VALUE("1,000")  VALUE("$1,000")  "14:30"*24  VALUE("14:30")',
    'Empty text': 'ISBLANK(" ")  ISBLANK("")  ""+1  NOT("")  IF("",1,2)  ""<"a"  TEXT(5,"")',
    'Left-out values': 'AVERAGE(1,,2)',
    Truth: 'TRUE&""  ISNUMBER(TRUE)  AND("yes")  IF("yes",1,2)',
    'Numbers as text': '1/3&""  1e21&""  1e-7&""  1.50&""',
    Exactness: '2^53+1-2^53  MROUND(1.15,0.1)  SIN(PI())  RATE(48,-200,8000)',
    'Odd roots': '(-8)^(1/3)',
    'Dates are text': `due&""  due*2  due+due  5-due  AVERAGE(sent)  MEDIAN(sent)  ISNUMBER(due)  TEXT(due,"0")
      due="2026-01-31"  due=due+0.5-0.5  COUNTNUMBERS(sent) => COUNT(sent)`,
    'Numbers are no dates': 'YEAR(45000)  HOUR(-0.25)  TEXT(-1,"h:mm")',
    'Short years': 'DATE(26,1,1)',
    'Whole days': 'DAYS(closed,opened)',
    'Sharp s': 'UPPER("ß")',
    'More is allowed': `LEFT("abc",-1)  MID("abc",0,1)  MID("abc",-1,1)  FIND("",who)  FLOOR(2.5,-2)  CEILING(2.5,-2)
      CHAR(300)  SQRT(4,2)  INT(5,2)  LOG10(8,2)  MONTH("25/3/2026")  TEXT(5,"0 m")`,
    'Rows and columns': 'SUMPRODUCT({1,2,3}*{1;2;3})',
    'Other functions': 'MATCH(5,qty,0)  INDEX(qty,2)',
  }).map(([topic, text]) => [topic, lines(text)]),
);
