import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { launch } from '../support/browser/index.js';
import { fill, HOST, textOf } from '../support/diagram-page.js';
import { linksIn } from '../support/docs/links.js';
import { boxes, control } from '../support/drawings.js';
import { describeLong, itLong } from '../support/long.js';
import { recipe } from '../support/recipes.js';
import { installSites, sitePath } from '../support/sites.js';
import { gzipped } from '../support/size.js';
import { startStudio } from '../support/studio-command.js';
import { pack, Project, publishToGit } from './project.js';

const drawing = boxes('input-price', 'input-count', 'output-total');
const OPTIONS = `defaultInputs: { count: 3 }, fields: { total: { formula: 'price * count' } }`;

const MAPS = `const mapping = new Mapping({ source: readSchema('{"a":1}'), target: readSchema('<b>1</b>') });
  mapping.connect(['a'], ['b']);
  defineElement();
  console.log(typeof diagram, /<b>.*/.exec(transform(mapping, '{"a":7}'))[0]);`;

describe('The installed package', function () {
  this.timeout(600000);
  let scratch, browser, tarball, packed, cloned;

  before(installSites);
  before(async () => {
    scratch = realpathSync(mkdtempSync(join(tmpdir(), 'svgwire-')));
    [packed, cloned] = ['packed', 'cloned'].map((name) => new Project(join(scratch, name)));
    tarball = await pack(scratch);
    await packed.install(tarball);
    browser = await launch();
  });
  after(async () => {
    await browser?.close();
    rmSync(scratch, { recursive: true, force: true });
  });

  async function expectCalculator(script, body = HOST) {
    await browser.open(`${body}<script src="${browser.server.put('/app.js', script)}"></script>`, {
      bundle: false,
    });
    await browser.until(() => document.querySelector('.sw-input') !== null || window.pageErrors[0]);
    expect(await browser.run(() => window.pageErrors)).to.deep.equal([]);
    await fill(browser, control('price'), '4');
    expect(await textOf(browser, control('total', 'output'))).to.equal('12');
  }

  function worksEveryWay(project) {
    it('is imported and required where there is no DOM', async () => {
      project().write({
        'esm.mjs': `import { defineElement, diagram, Mapping } from 'svgwire';
          import { readSchema, transform } from 'svgwire/engine'; ${MAPS}`,
        'cjs.cjs': `const { defineElement, diagram, Mapping } = require('svgwire');
          const { readSchema, transform } = require('svgwire/engine'); ${MAPS}`,
        'umd.cjs': `const { defineElement, diagram, Mapping, readSchema, transform } =
          require('svgwire/dist/svgwire.umd.js'); ${MAPS}`,
      });
      for (const file of ['esm.mjs', 'cjs.cjs', 'umd.cjs']) {
        expect(await project().run(process.execPath, file), file).to.equal('function <b>7</b>');
      }
    });

    for (const bundle of ['svgwire', 'svgwire-diagram']) {
      it(`works by a script tag for ${bundle}.umd.js`, async () => {
        const script = readFileSync(project().path(`node_modules/svgwire/dist/${bundle}.umd.js`));
        await expectCalculator(
          `${script}\n;document.querySelector('svg-wire').options = { ${OPTIONS} };`,
          `<svg-wire src="${browser.server.put('/order.svg', drawing)}"></svg-wire>`,
        );
      });
    }

    it('checks a form on a server as the manual shows', async () => {
      const fields = { qty: { control: 'number' }, total: { formula: 'qty * 9.5' } };
      project().write({
        'quote.json': JSON.stringify({ svgwire: 'diagram', version: 1, fields }),
        'check-quote.mjs': recipe('server', 'check-quote.mjs'),
      });
      expect(await project().run(process.execPath, 'check-quote.mjs')).to.equal('10 for 95');
    });

    it('has its command', async () => {
      expect(await project().run('node_modules/.bin/svgwire', '--help')).to.include('svgwire map');
    });
  }

  describe('from npm pack', () => {
    worksEveryWay(() => packed);

    it('serves the studio and the mapper, with all that their pages ask for', async () => {
      const studio = await startStudio(packed.path('node_modules/svgwire/dist/cli.mjs'), []);
      try {
        await browser.goto(studio.address);
        await browser.until(() => document.querySelector('.studio.is-ready') !== null);
        await browser.goto(`${studio.address}mapper.html`);
        await browser.until(() => document.querySelector('.sw-connector') !== null);
      } finally {
        await studio.stop();
      }
    });

    it('holds the manual, with no dead link', () => {
      const links = linksIn(packed.path('node_modules/svgwire'));
      expect(links).to.have.length.above(200);
      expect(links.filter(({ isDead }) => isDead)).to.deep.equal([]);
    });

    it('brings its libraries as dependencies, and neither jQuery nor a second Backbone', () => {
      const installed = readdirSync(packed.path('node_modules'));
      expect(installed).to.include.members(['dompurify', 'underscore', 'd3-selection', 'fflate']);
      expect(installed).not.to.include('jquery').and.not.include('backbone');
    });

    it('shares the features in use, and its errors, between its entries', async () => {
      packed.write({
        'shared.mjs': `import * as core from 'svgwire/core';
          import { calculate, SvgWireError } from 'svgwire/engine';
          core.use({ name: 'two', operators: { two: { inputs: '', run: () => 2 } } });
          const fields = { a: { formula: 'TWO() + 1' } };
          const { outputs } = calculate({ svgwire: 'diagram', version: 1, fields });
          console.log(outputs.a, core.SvgWireError === SvgWireError);`,
      });
      expect(await packed.run(process.execPath, 'shared.mjs')).to.equal('3 true');
    });

    it('holds every stylesheet but those of the studio’s page in svgwire/styles', () => {
      const styles = readFileSync(
        createRequire(packed.path('a.js')).resolve('svgwire/styles'),
        'utf8',
      );
      const sheets = readdirSync('lib', { recursive: true }).filter(
        (name) => name.endsWith('.css') && !name.startsWith('studio'),
      );
      const missing = sheets.filter(
        (name) => !styles.includes(readFileSync(join('lib', name), 'utf8')),
      );
      expect(sheets).not.to.be.empty;
      expect(missing).to.deep.equal([]);
    });

    itLong('passes publint and Are the Types Wrong', async () => {
      expect(await packed.run(sitePath('.bin/publint'), 'run', tarball, '--strict')).to.include(
        'All good',
      );
      const report = await packed.run(sitePath('.bin/attw'), tarball, '--no-definitely-typed');
      expect(report).to.include('No problems found');
    });

    it('has types that compile under strict, for import, require and the global', async () => {
      const everyday = readFileSync('test/package/everyday.ts', 'utf8');
      const compilerOptions = {
        strict: true,
        noEmit: true,
        module: 'node16',
        lib: ['es2022'],
        types: [],
      };
      packed.write({
        'types/everyday.mts': everyday,
        'types/everyday.cts': everyday,
        'types/typed.ts': recipe('frameworks', 'typed.ts'),
        'types/global.ts': `/// <reference types="svgwire" />\nSvgWire.diagram('#host').values();`,
        'types/tsconfig.json': {
          compilerOptions: { ...compilerOptions, moduleDetection: 'legacy' },
        },
      });
      expect(await packed.run(resolve('node_modules/.bin/tsc'), '--project', 'types')).to.equal('');
    });

    itLong('builds with no warning under webpack, and runs', async () => {
      const mount = `diagram('#host', { svgContent: ${JSON.stringify(drawing)}, ${OPTIONS} });`;
      packed.write({
        'webpack/import.js': `import { diagram } from 'svgwire'; ${mount}`,
        'webpack/require.js': `const { diagram } = require('svgwire'); ${mount}`,
      });
      const webpack = createRequire(sitePath())('webpack');
      const stats = await new Promise((done, fail) => {
        const settings = {
          mode: 'production',
          context: packed.path('webpack'),
          entry: { import: './import.js', require: './require.js' },
          output: { path: packed.path('webpack/out') },
          optimization: { minimize: false },
          // Its advice on a script's size. The size limits have a test of their own.
          performance: false,
        };
        webpack(settings, (error, result) => (error ? fail(error) : done(result)));
      });
      expect(stats.toString('errors-warnings')).to.match(/^webpack compiled successfully$/);
      for (const name of ['import', 'require']) {
        await expectCalculator(readFileSync(packed.path(`webpack/out/${name}.js`)));
      }
    });

    describeLong('under Vite', () => {
      let vite, warnings;
      const settings = (root) => ({
        root: packed.path(root),
        configFile: false,
        esbuild: { jsx: 'automatic' },
        customLogger: Object.assign(vite.createLogger('silent'), {
          warn: (message) => warnings.push(message),
          warnOnce: (message) => warnings.push(message),
          error: (message) => warnings.push(message),
        }),
      });
      before(async () => (vite = await import(pathToFileURL(sitePath('vite/dist/node/index.js')))));
      beforeEach(() => (warnings = []));
      afterEach(() => expect(warnings).to.deep.equal([]));

      it('serves the React recipe in strict mode, and renders it on the server', async () => {
        for (const name of ['react', 'react-dom'])
          symlinkSync(sitePath(name), packed.path('node_modules', name));
        packed.write({
          'react/public/order.svg': drawing,
          'react/Diagram.jsx': recipe('frameworks', 'Diagram.jsx'),
          'react/Order.jsx': recipe('frameworks', 'Order.jsx'),
          'react/index.html': `<!doctype html><link rel="icon" href="data:,">${HOST}<script type="module" src="/main.jsx"></script>`,
          'react/main.jsx': `import { StrictMode } from 'react';
            import { createRoot } from 'react-dom/client';
            import { Order } from './Order.jsx';
            window.complaints = [];
            console.error = console.warn = (text) => complaints.push(String(text));
            window.root = createRoot(document.querySelector('#host'));
            root.render(<StrictMode><Order /></StrictMode>);`,
          'react/server.jsx': `import { renderToString } from 'react-dom/server';
            import { Order } from './Order.jsx';
            export const html = renderToString(<Order />);`,
        });
        const server = await vite.createServer({
          ...settings('react'),
          server: { host: '127.0.0.1', port: 0, watch: null },
        });
        try {
          expect((await server.ssrLoadModule('/server.jsx')).html).to.match(/^<div><\/div><p>1/);
          await server.listen();
          await browser.goto(server.resolvedUrls.local[0]);
          await browser.until(() => document.querySelector('.sw-custom button') !== null);
          await browser.click('.sw-custom button');
          await browser.click('.sw-custom button');
          await fill(browser, control('price'), '-4');
          await browser.until(() => document.querySelector('p').textContent === '3 at -4');
          expect(await textOf(browser, '.sw-custom button')).to.equal('3 (add one)');
          expect(await textOf(browser, control('total', 'output'))).to.equal('-12');
          const seen = await browser.run(() => {
            const diagrams = document.getElementsByClassName('sw-diagram');
            const mounted = diagrams.length;
            window.root.unmount();
            return [mounted, diagrams.length, window.complaints];
          });
          expect(seen).to.deep.equal([1, 0, []]);
        } finally {
          await browser.goto('about:blank');
          await server.close();
        }
      });

      it('builds with no warning, and runs', async () => {
        packed.write({
          'vite/order.svg': drawing,
          'vite/index.html': '<script type="module" src="/main.js"></script>',
          'vite/main.js': `import { diagram } from 'svgwire';
            import 'svgwire/styles';
            import svgUrl from './order.svg?url';
            diagram('#host', { svgUrl, ${OPTIONS} });`,
        });
        // Every feature is in one chunk here, which docs/builds.md says is above Vite's advice.
        const build = { chunkSizeWarningLimit: 1000 };
        const { output } = await vite.build({ ...settings('vite'), build });
        expect(output.find(({ fileName }) => fileName.endsWith('.css')).source).to.include(
          '.sw-diagram',
        );
        expect(output[0].code).not.to.include('sw-mapper');
        await expectCalculator(output[0].code);
      });

      /** Builds a page, opens it, and gives the gzipped size of the scripts that it fetched. */
      async function openBuilt(folder, script) {
        packed.write({
          [`${folder}/index.html`]: `${HOST}<script type="module" src="/main.js"></script>`,
          [`${folder}/main.js`]: script,
        });
        const { output } = await vite.build({ ...settings(folder), base: `/${folder}/` });
        const files = new Map(
          output.map((file) => [`/${folder}/${file.fileName}`, file.code ?? file.source]),
        );
        files.forEach((body, path) => browser.server.put(path, body));
        browser.server.put('/order.svg', drawing);
        await browser.goto(`${browser.server.origin}/${folder}/index.html`);
        await browser.until(() => document.querySelector('.sw-input') !== null);
        const fetched = browser.server.requests.filter(
          (path) => files.has(path) && path.endsWith('.js'),
        );
        return fetched.reduce((sum, path) => sum + gzipped(files.get(path)), 0);
      }

      it('makes a plain form of svgwire/core within the budget of dist/auto', async () => {
        const script = `import { diagram } from 'svgwire/core'; diagram('#host', { svgUrl: '/order.svg' });`;
        expect(await openBuilt('plain', script)).to.be.within(40_000, 78_000);
      });

      it('makes the manual’s calculator within the budget of dist/auto', async () => {
        expect(await openBuilt('core', recipe('builds', 'core.js'))).to.be.within(40_000, 97_000);
        await fill(browser, control('price'), '4');
        await fill(browser, control('count'), '3');
        expect(await textOf(browser, control('total', 'output'))).to.equal('12');
      });
    });
  });

  // npm builds the package anew for this.
  describeLong('from a git URL', () => {
    before(async () => cloned.install(await publishToGit(join(scratch, 'repository'))));
    worksEveryWay(() => cloned);

    it('has the same types and styles as the packed one', () => {
      const read = (project) => {
        const dist = project.path('node_modules/svgwire/dist');
        const names = readdirSync(join(dist, 'types')).map((name) => `types/${name}`);
        return [...names, 'svgwire.css'].map((name) => readFileSync(join(dist, name), 'utf8'));
      };
      expect(read(cloned)).to.deep.equal(read(packed));
    });
  });
});
