/** SVGWIRE_LONG asks for the slowest tests too, and for more rounds of others. `.ci/run` sets it. */
export const isLong = Boolean(process.env.SVGWIRE_LONG);

export const describeLong = (...args) => (isLong ? describe : describe.skip)(...args);
export const itLong = (...args) => (isLong ? it : it.skip)(...args);
