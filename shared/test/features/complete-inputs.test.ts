import assert from 'node:assert/strict';
import { applyEdits, completeInput, preview } from '../../src/index';
import { classes } from '../serializer/projects';
import { unmark } from '../support/markers';
import { projectOf } from '../support/project';

const files = {
  'jms-lens.json': '{"enumSupport": true}',
  'src/Status.php': "<?php namespace App; enum Status: string { case Open = 'open'; case Paid = 'paid'; }",
  ...classes(
    `class Order {
      #[JMS\\XmlAttribute] public ?bool $rush = null;
      /** What the customer wrote. */
      public string $giftNote;
      public Status $status;
      #[JMS\\Type("DateTime<'d.m.Y'>")] public \\DateTime $placedOn;
      #[JMS\\ReadOnlyProperty] public int $total;
      #[JMS\\Groups(['admin'])] public int $margin;
      #[JMS\\Type('array<App\\Payment>')] #[JMS\\XmlList(entry: 'payment')] public array $payments;
      #[JMS\\Inline] public Address $address;
    }`,
    'class Address { public string $city; }',
    `#[JMS\\Discriminator(field: 'kind', map: ['card' => 'App\\Card', 'cash' => 'App\\Cash'])]
    abstract class Payment { private int $amount; }`,
    'class Card extends Payment { public string $number; }',
    'class Cash extends Payment { public bool $exact; }',
  ),
};

let project;

function offered(field, marked, options = {}) {
  const { text, cursor: offset } = unmark(marked);
  const request = { type: 'App\\Order', format: text.startsWith('<') ? 'xml' : 'json', ...options };
  const { items } = completeInput(project, request, { field, text, offset });
  const accept = (label) => {
    const item = items.find((each) => each.label === label);
    const { newText, caret = newText.length } = item;
    return applyEdits(text, [{ ...item, newText: `${newText.slice(0, caret)}$0${newText.slice(caret)}` }]);
  };
  return { items, labels: items.map(({ label }) => label), accept };
}

describe('completion in', () => {
  before(async () => ({ project } = await projectOf(files)));

  describe('a payload', () => {
    const keys = ['rush', 'gift_note', 'status', 'placed_on', 'margin', 'payments', 'city'];
    const lists = [
      ['{$0}', keys],
      ['{"rush": true, "$0", "city": "Brno"}', keys.slice(1, -1)],
      ['{"status": $0}', ['open', 'paid']],
      ['{"rush": $0', ['true', 'false', 'null']],
      ['{"placed_on": "$0"}', ['09.03.2024']],
      ['{"payments": [$0]}', ['{}']],
      ['{"payments": [{"$0"}]}', ['kind', 'amount', 'number', 'exact']],
      ['{"payments": [{}, {$0, "kind": "cash"}]}', ['amount', 'exact']],
      ['{"payments": [{"kind": "$0"}]}', ['card', 'cash']],
      ['{"unknown": {$0}}', []],
      ['{"rush": true}$0', []],
      ['<r><$0</r>', ['gift_note', 'status', 'placed_on', 'margin', 'payments', 'city']],
      ['<r><payments><$0</payments></r>', ['payment']],
      ['<r><city/><status>$0</status></r>', ['open', 'paid']],
      ['<r $0></r>', ['rush']],
      ['<r rush="$0"></r>', ['true', 'false']],
    ];
    for (const [marked, labels] of lists)
      it(`offers what JMS reads at ${marked}`, () =>
        assert.deepEqual(offered('payload', marked).labels, labels));

    it("follows the preview's groups", () => {
      assert.deepEqual(offered('payload', '{$0}', { groups: ['admin'] }).labels, ['margin']);
      assert.deepEqual(offered('payload', '{$0}', { groups: [] }).labels, []);
    });

    it('describes a key by its type and its docblock', () => {
      const { detail, documentation } = offered('payload', '{$0}').items[1];
      assert.deepEqual([detail, documentation], ['string', '`What the customer wrote.`']);
    });

    const edits = [
      ['{"gi$0"}', 'gift_note', '{"gift_note": "$0"}'],
      ['{"gi$0}', 'gift_note', '{"gift_note": "$0"}'],
      ['{"gi$0ft": "a"}', 'gift_note', '{"gift_note"$0: "a"}'],
      ['{\n$0\n"rush": true}', 'payments', '{\n"payments": [$0],\n"rush": true}'],
      ['{"status": "p$0"}', 'paid', '{"status": "paid"$0}'],
      ['<r><ci$0</r>', 'city', '<r><city>$0</city></r>'],
      ['<r r$0></r>', 'rush', '<r rush="$0"></r>'],
    ];
    for (const [marked, label, expected] of edits)
      it(`completes ${JSON.stringify(marked)}`, () =>
        assert.equal(offered('payload', marked).accept(label), expected));
  });

  describe('a sample', () => {
    const lists = [
      [
        '{"rush": true, $0}',
        ['giftNote', 'status', 'placedOn', 'total', 'margin', 'payments', 'address', '@class', '@id'],
      ],
      ['{"payments": [{"@class": "$0"}]}', ['App\\Card', 'App\\Cash']],
      ['{"payments": [{$0}]}', ['@class', 'amount', '@id', '@ref']],
      ['{"payments": [{$0, "@class": "App\\\\Card"}]}', ['number', 'amount', '@id']],
      ['{"status": {"@value": "$0"}}', ['Open', 'Paid']],
      ['{"placedOn": {"@class": "DateTime", $0}}', ['@value', '@zone', '@id']],
      ['{"@id": "a", "address": {"@ref": "$0"}}', ['a']],
      ['{ // a $0 comment\n}', []],
    ];
    for (const [marked, labels] of lists)
      it(`offers what fits at ${marked}`, () =>
        assert.deepEqual(offered('sample', marked).labels.toSorted(), labels.toSorted()));

    for (const marked of [
      '{"status": $0}',
      '{"placedOn": $0}',
      '{"payments": [$0]}',
      '{"address": $0}',
      '{"rush": $0}',
    ]) {
      it(`offers only values that a preview takes at ${marked}`, () => {
        const { labels, accept } = offered('sample', marked);
        assert.ok(labels.length > 0);
        for (const label of labels) {
          const sample = accept(label).replace('$0', '');
          assert.ok(preview(project, { type: 'App\\Order', sample }).output, sample);
        }
      });
    }
  });
});
