import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect } from 'chai';
import { Mapping, compile } from '../../../lib/entries/engine';
import { mappingWith } from '../../support/mapping.js';

const doubling = () => mappingWith({ a: 1 }, { b: 1 }, { b: 'a * 2' });
const failureOf = (promise) =>
  promise.then(
    () => expect.fail('It succeeded.'),
    (error) => error,
  );

describe('a clone of a mapping', () => {
  it('is whole, of the same class, and apart from the original', () => {
    const features = [{ name: 'mine', operators: { one: { inputs: '', run: () => 1 } } }];
    const Special = Mapping.extend({ special: true });
    const original = Special.fromJSON(doubling(), { features }).set({ title: 'Twice' });
    original.setFormula(['b'], 'a + ONE()');
    const clone = original.clone();
    expect(clone).to.include({ special: true, canUndo: false });
    expect(clone.get('title')).to.equal('Twice');
    expect(clone.toJSON()).to.eql(original.toJSON());
    expect(compile(clone)({ a: 4 })).to.eql({ b: 5 });
    clone.setFormula(['b'], 'a');
    expect(original.formulaOf(['b'])).to.equal('a + ONE()');
  });
});

describe('a mapping on a server', () => {
  let server, url, requests, answer;

  before(async () => {
    server = createServer(async (request, response) => {
      const { method, url: path, headers } = request;
      const body = await text(request);
      requests.push({ method, path, headers, body });
      const [status, content] = answer(body);
      response.writeHead(status).end(content);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    url = `http://127.0.0.1:${server.address().port}/maps`;
  });
  after(() => {
    server.closeAllConnections();
    server.close();
  });
  beforeEach(() => (requests = []));

  function eventsOf(mapping) {
    const events = [];
    for (const name of ['request', 'sync', 'error']) mapping.on(name, () => events.push(name));
    return events;
  }

  it('is posted, takes its id, and is then put and deleted', async () => {
    answer = (body) => [200, body && JSON.stringify({ ...JSON.parse(body), id: 7 })];
    const mapping = Object.assign(doubling(), { urlRoot: url });
    const events = eventsOf(mapping);
    await mapping.save(null, {
      headers: { 'X-Token': 'abc' },
      success: () => events.push('success'),
    });
    expect(events).to.eql(['request', 'success', 'sync']);
    expect(mapping.attributes).to.eql({ id: 7 });
    expect(requests[0].body).to.equal(JSON.stringify(mapping));
    expect(requests[0].headers).to.include({
      'content-type': 'application/json',
      'x-token': 'abc',
    });
    await mapping.save();
    await mapping.destroy();
    const lines = requests.map(({ method, path }) => `${method} ${path}`);
    expect(lines).to.eql(['POST /maps', 'PUT /maps/7', 'DELETE /maps/7']);
  });

  it('keeps an edit that is made while it is being saved', async () => {
    answer = (body) => [200, body];
    const mapping = doubling();
    const saving = mapping.save(null, { url });
    mapping.setFormula(['b'], 'a * 3');
    await saving;
    expect(mapping.formulaOf(['b'])).to.equal('a * 3');
  });

  it('is fetched as one step, which can be undone', async () => {
    const saved = doubling().toJSON();
    answer = () => [200, JSON.stringify({ data: saved })];
    const Wrapped = Mapping.extend({ url, parse: (response) => response.data });
    const mapping = Wrapped.fromJSON(mappingWith({ x: 1 }, { y: 1 }, { y: 'x + 1' }));
    const before = mapping.toJSON();
    const events = eventsOf(mapping);
    mapping.on('change', () => events.push('change'));
    await mapping.fetch();
    expect(events).to.eql(['request', 'change', 'sync']);
    expect(mapping.toJSON()).to.eql(saved);
    expect(mapping.formulaOf(['b'])).to.equal('a * 2');
    mapping.undo();
    expect(mapping.toJSON()).to.eql(before);
    expect(mapping.formulaOf(['y'])).to.equal('x + 1');
    mapping.redo();
    expect(compile(mapping)({ a: 4 })).to.eql({ b: 8 });
  });

  for (const [status, content, code, message] of [
    [404, 'Gone', 'request-failed', /^GET http.* failed: the server answered 404/],
    [200, '<html>', 'request-failed', /the answer is not JSON/],
    [200, '{"a": 1}', 'bad-mapping', /not a saved mapping/],
    [200, '', 'bad-mapping', /not a saved mapping/],
  ]) {
    it(`stays as it is, and tells of it, when the answer is ${status} "${content}"`, async () => {
      answer = () => [status, content];
      const mapping = doubling();
      const events = eventsOf(mapping);
      let heard;
      const error = await failureOf(mapping.fetch({ url, error: (_, given) => (heard = given) }));
      expect(error).to.equal(heard).and.include({ code });
      expect(error.message).to.match(message);
      expect(events).to.eql(['request', 'error']);
      expect(mapping.toJSON()).to.eql(doubling().toJSON());
    });
  }

  it('gives the status and the text of a refusal', async () => {
    answer = () => [422, 'No title'];
    const error = await failureOf(doubling().save(null, { url }));
    expect(error).to.include({ status: 422, responseText: 'No title' });
  });
});
