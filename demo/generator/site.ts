export const SITE = 'dist/demo';

/** The builds that are one file each. */
export const BUNDLES = ['svgwire.umd.js', 'svgwire-diagram.umd.js'];
