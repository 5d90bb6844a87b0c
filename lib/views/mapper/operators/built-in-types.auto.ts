// The palette lists every operator before the code of most has been fetched. A test keeps this
// index the same as the engine's own.

const index = {
  Common: `constant parameter default exists if ifs ifError choose switch lookupTable call tier
    interpolate`,
  Numbers: `add subtract multiply divide modulo percent negate power root ceiling floor
    roundToMultiple round roundUp roundDown absolute sign clamp exp ln log pi sin cos
    tan asin acos atan atan2 radians degrees formatNumber`,
  Finance: `payment presentValue futureValue periods rate`,
  Logic: `equal notEqual sameText exact less atMost greater atLeast compare and or not isNull
    isBlank isNumber isError toNumber toBoolean toText`,
  Text: `concat upper lower trim length startsWith endsWith contains substring left right
    split proper trimAll repeat padStart padEnd replace replaceNth replaceAt match
    extract regexReplace find search character toBase64 fromBase64 uuid`,
  Dates: `parseDate formatDate date time dateAdd addMonths endOfMonth dateDifference days year
    month day hour minute second weekday today now toZone toEpoch fromEpoch`,
  Aggregates: `sum product count countNumbers min max average median stdev stdevP join first last
    itemAt sumIf countIf sumProduct`,
  Lists: `list sequence filter sort distinct group index all orEmpty each zip cross lookup`,
};

export function builtInTypes(): Map<string, string[]> {
  return new Map(Object.entries(index).map(([family, types]) => [family, types.split(/\s+/)]));
}
