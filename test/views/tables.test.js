import { expect } from 'chai';
import { diagram } from '../../lib/entries/diagram.ts';
import { useDom } from '../support/dom.js';
import { boxes } from '../support/drawings.js';

describe('A table where nothing is laid out', () => {
  useDom();

  it('takes rows that were fed before the drawing was there', async () => {
    const rooms = { tooltip: true, caption: true, legend: true, link: '/rooms/{id}' };
    const view = diagram('#host', { svgContent: boxes('hall', 'bath'), tables: { rooms } });
    const heard = [];
    view.on('warning error', ({ message }) => heard.push(message));
    view.feed({ rooms: [{ id: 'Hall', temp: 1 }] });
    view.feed({ rooms: [{ id: 'Bath', temp: 2 }] });
    await view.ready;
    expect(view.outputs()).to.eql({ hall: 1, bath: 2 });
    expect(view.shape('hall').parentNode.getAttribute('href')).to.match(/\/rooms\/Hall$/);
    expect(heard).to.eql([]);
    view.remove();
  });
});
