import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'chai';
import { Linter } from 'eslint';
import esX from 'eslint-plugin-es-x';
import { backboneAlone, ESM_ONLY } from '../../build/dependencies.js';

const scriptTagFiles = () => [
  'dist/svgwire.umd.js',
  'dist/svgwire-diagram.umd.js',
  ...readdirSync('dist/auto').flatMap((name) => (name.endsWith('.js') ? `dist/auto/${name}` : [])),
];

describe('The built files', () => {
  it('are ASCII, so that a page of any encoding reads them alike', () => {
    const isAscii = (file) => readFileSync(file).every((byte) => byte < 128);
    expect([...scriptTagFiles(), 'dist/svgwire.css'].filter((file) => !isAscii(file))).to.eql([]);
  });

  it('have no syntax that Safari 15 cannot parse, in their libraries too', function () {
    const rules = [
      'class-static-block',
      'private-in',
      'top-level-await',
      'regexp-lookbehind-assertions',
      'regexp-v-flag',
      'regexp-d-flag',
      'regexp-modifiers',
    ];
    const config = {
      languageOptions: { ecmaVersion: 2022 },
      plugins: { 'es-x': esX },
      rules: Object.fromEntries(rules.map((rule) => [`es-x/no-${rule}`, 'error'])),
    };
    const faultsIn = (code) => new Linter().verify(code, config).map(({ message }) => message);
    expect(faultsIn('/(?<=a)b/')).to.have.length(1);
    expect(faultsIn(readFileSync('dist/svgwire.umd.js', 'utf8'))).to.eql([]);
  });

  it('hold a copy only of the libraries that have a reason for it', () => {
    const copiesIn = (build) => readdirSync(`dist/${build}/vendor`);
    expect(copiesIn('esm')).to.eql(['backbone']);
    expect(copiesIn('cjs')).to.have.members([
      'backbone',
      ...ESM_ONLY.map((name) => name.split('/')[0]),
    ]);
  });

  it('cannot be built with a Backbone that the patch no longer fits', () => {
    const file = 'node_modules/backbone/backbone.js';
    const source = readFileSync(file, 'utf8');
    const patch = (text) => backboneAlone().transform(text, file).code;
    expect(patch(source)).not.to.include("require('jquery')");
    expect(() => patch(source.replace("require('jquery')", 'require("jquery")'))).to.throw(
      'Backbone no longer has',
    );
  });
});
