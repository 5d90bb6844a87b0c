/** The demo and the studio see only what the script tag gives any page. */
declare const SvgWire: typeof import('../lib/entries/script-tag');
