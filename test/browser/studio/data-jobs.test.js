import { expect } from 'chai';
import { describeInChromium } from '../../support/browser/index.js';
import { corpusFile, itCorpus } from '../../support/corpus.js';
import { openFromDisk } from '../../support/saved-page.js';
import { startServer } from '../../support/server.js';
import { openStudio } from '../../support/studio.js';

describeInChromium('Jobs with data in the studio', function (browser) {
  const open = async (name) => {
    const user = await openStudio(browser);
    await user.drop(name, corpusFile('svg', name));
    return user;
  };

  itCorpus('colours a map of counties, with a legend and tooltips, in 5 actions', async () => {
    const name = 'other-big-us-counties.svg';
    const ids = String(corpusFile('svg', name)).match(/(?<= id=")[^"]+/g);
    const rateOf = (id) => (id === 'nye-nv' ? 12.5 : 2 + (id.length % 8));
    const user = await open(name);
    await user.drop('rates.csv', `id,rate\n${ids.map((id) => `${id},${rateOf(id)}%\n`).join('')}`);
    await user.reads('.table-summary', /^3,142 of 3,142 rows/);
    await openFromDisk(browser, await user.save('#download'));
    expect(user.actions).to.be.at.most(5);

    await user.reads('.sw-legend', /Rate.*2\.0%.*12\.5%/);
    const fill = () => getComputedStyle(d.shape('nye-nv')).fill === 'rgb(32, 47, 116)';
    await browser.until(fill);
    await browser.frame();
    await browser.move(await user.pointOn('nye-nv'));
    await user.reads('.sw-tooltip', 'nye-nv: 12.5%');
  });

  itCorpus(
    'colours rooms whose keys are spelled otherwise, with their values, in 15 actions',
    async () => {
      const user = await open('inkscape-floor-0.svg');
      await user.drop(
        'rooms.csv',
        'Nr;Room;Temperature\n1;Garage 0;12,5 °C\n2;105 A;21 °C\n3;Games club;24 °C\n4;Wardrobe;19 °C\n',
      );
      await user.reads('.table-summary', /^2 of 4 rows/);
      for (const [key, room] of [
        ['Games club', 'gameclub'],
        ['Wardrobe', 'cloakroom'],
      ]) {
        await user.click(`.miss[data-key="${key}"]`);
        await user.clickShape(room);
      }
      await user.reads('.table-summary', /^4 of 4 rows/);
      await user.click('.table-caption');
      await openFromDisk(browser, await user.save('#download'));
      expect(user.actions).to.be.at.most(15);

      const values = { 'garage-0': 12.5, '105a': 21, gameclub: 24, cloakroom: 19 };
      expect(await browser.run(() => d.outputs())).to.deep.equal(values);
      await browser.until(
        (all) =>
          all.every((each) => document.querySelector('.sw-captions')?.textContent.includes(each)),
        Object.values(values).map(String),
      );
    },
  );

  itCorpus(
    'feeds a level and a temperature, also in the downloaded page, in 15 actions',
    async () => {
      const plant = await startServer();
      const report = (level, temperature) =>
        plant.put('/heater.json', JSON.stringify({ tank: { level, temperature } }), {
          headers: { 'access-control-allow-origin': '*' },
        });
      const text = 'sensor.hvac_current_temperature-8-2';
      const shows = (level, temperature) =>
        browser.until(
          (...wanted) =>
            d.outputs()['tank.level'] === wanted[0] &&
            d.shape(wanted[2]).textContent.includes(wanted[1]),
          level,
          temperature,
          text,
        );
      try {
        const user = await open('inkscape-water-heater.svg');
        await user.click('#tab-data');
        await user.fill('#feed-address', `${report(64, 58)}\n`);
        await user.drag('[data-name="tank.level"]', await user.pointOn('bar_temperature'));
        await user.shows('.is-used[data-name="tank.level"]');
        await user.drag('[data-name="tank.temperature"]', await user.pointOn(text));
        await shows(64, '58°');
        await user.fill('#feed-every', '0.2\n');
        await openFromDisk(browser, await user.save('#download'));
        expect(user.actions).to.be.at.most(15);

        await shows(64, '58°');
        report(20, 41);
        await shows(20, '41°');
        const bind = await browser.run(() => d.fields.named('tank.level').get('bind'));
        expect(bind).to.deep.equal(['level']);
      } finally {
        plant.close();
      }
    },
  );
});
