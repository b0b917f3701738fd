import assert from 'node:assert/strict';
import { serializerPlugins } from '../../src/integrations/serializer-plugins';
import { generateSample } from '../../src/samples/generate-sample';
import { preview } from '../../src/serializer/preview';
import { readType } from '../../src/type-expression/read-type';
import { projectOf } from '../support/project';
import { SHOP, SHOP_TYPES } from './shop';

describe('generated samples', () => {
  let project;
  before(async () => ({ project } = await projectOf(SHOP)));
  const sampleOf = (type: string, custom?) =>
    JSON.parse(generateSample(project, readType(type).type, { custom }).text);

  for (const type of SHOP_TYPES) {
    it(`previews ${type} without an error or a note`, () => {
      const { error, notes } = preview(project, { type }, serializerPlugins);
      // The shop requires a package that is not installed, which every preview mentions.
      const others = notes.filter(({ message }) => !message.includes('acme/money'));
      assert.deepEqual([error, others], [undefined, []]);
    });
  }

  it('suits values to names, and is the same each time', () => {
    const { id, firstName, email } = sampleOf('App\\Customer');
    assert.deepEqual([id, firstName, email], [1, 'Ada', 'ada@example.com']);
    assert.deepEqual(sampleOf('App\\Order'), sampleOf('App\\Order'));
  });

  it('satisfies both the PHP type and the mapped one, and uses what the class offers', () => {
    const { id, year, day, status, state, currency, flags } = sampleOf('App\\Casts');
    assert.deepEqual(
      [id, year, day['@class'], status['@value'], state, currency],
      [1, '2024', 'DateTime', 'Open', 'draft', 'CHF'],
    );
    assert.ok(!Array.isArray(flags));
  });

  it("takes turns among a discriminator's classes", () => {
    assert.deepEqual(
      sampleOf('array<App\\Payment>').map((each) => each['@class']),
      ['App\\Card', 'App\\Cash'],
    );
  });

  it('closes a cycle with a reference, and shows one level of a tree', () => {
    const order = sampleOf('App\\Order');
    assert.deepEqual(order.lines[0].order, { '@ref': order['@id'] });
    assert.deepEqual(order.customer.orders['@value'], []);
    const [child] = sampleOf('App\\Category').children;
    assert.deepEqual([child.parent, child.children], [null, []]);
  });

  it('fills what virtual properties read through other objects, and no other object', () => {
    const { entity } = sampleOf('App\\ProductView');
    assert.equal(entity['@class'], 'App\\Product');
    assert.equal(entity.vendor['@class'], 'App\\Customer');
    assert.equal(entity.tags['@value'][0]['@class'], 'App\\Category');
    assert.equal(entity.lastOrder, null);
  });

  it('asks for the types that it does not know', () => {
    assert.deepEqual(
      sampleOf("array<Code<'x'>>", ({ name }) => (name === 'Code' ? '7' : undefined)),
      [7, 7],
    );
  });

  it('leaves a mapped object out where there is no room for it, whatever its docblock says', async () => {
    const level = (index) =>
      `<?php namespace App; class L${index} { /** @var string */ #[\\JMS\\Serializer\\Annotation\\Type('App\\L${(index + 1) % 8}')] public $next; }`;
    const chain = await projectOf(
      Object.fromEntries(Array.from({ length: 8 }, (_, index) => [`src/L${index}.php`, level(index)])),
    );
    assert.equal(
      preview(chain.project, { type: 'App\\L0' }, serializerPlugins).output,
      '{"next":{"next":{"next":{}}}}',
    );
  });

  it('names the cause when there is nothing to generate', () => {
    assert.throws(() => sampleOf('App\\Ordr'), /Did you mean "App\\Order"/);
  });

  it('stays small on a dense graph of required objects', async () => {
    const others = Array.from({ length: 30 }, (_, index) => index);
    const body = others.map((index) => `public N${index} $n${index};`).join(' ');
    const dense = await projectOf(
      Object.fromEntries(
        others.map((index) => [`src/N${index}.php`, `<?php namespace App; class N${index} { ${body} }`]),
      ),
    );
    const text = generateSample(dense.project, readType('App\\N0').type).text;
    assert.ok(text.match(/@class/g).length <= 40);
    assert.ok(preview(dense.project, { sample: text }, serializerPlugins).output.length < 100_000);
  });
});
