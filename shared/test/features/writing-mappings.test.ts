import assert from 'node:assert/strict';
import { counterparts, formerName } from '../../src/index';
import { filesOf, lines } from '../rules/case';
import { projectOf } from '../support/project';
import { applyChanges, labels, pick } from './editor';

const OTHERS = {
  'src/AppException.php': '<?php namespace App; class AppException extends \\Exception {}',
  'src/AppExtension.php': '<?php namespace App; class AppExtension {}',
  'src/Auth/Token.php': '<?php namespace App\\Auth; class Token {}',
  'src/Billing/Invoice.php':
    '<?php namespace App\\Billing; use JMS\\Serializer\\Annotation\\Type; class Invoice {}',
  'src/Line.php': '<?php namespace App; class Line {}',
  'src/Stamps.php': '<?php namespace App; trait Stamps {}',
  'src/Tests/AppTest.php': '<?php namespace App\\Tests; class AppTest {}',
};
const COLLECTION = '\\Doctrine\\Common\\Collections\\Collection';

const shop = (project) => filesOf({ config: { metadataDirs: { App: 'map' } }, ...project, files: OTHERS });
const typed = (type, documented = '', hint = '') =>
  shop({ php: `/** @var ${documented} */\n#[JMS\\Type('${type}')]\npublic ${hint} $lines;` });

describe('completing a type', () => {
  it('puts neighbours and mapped classes first, machinery last, and offers no trait', async () => {
    const offered = await labels(typed('array<App$0'));
    assert.deepEqual(
      offered.filter((label) => label.startsWith('App\\')).map((label) => label.split('\\').at(-1)),
      ['Line', 'A', 'Invoice', 'Token', 'AppException', 'AppExtension', 'AppTest'],
    );
  });

  const wholeTypes = [
    ['Line[]', 'array', 'array<App\\Line>'],
    ['list<Line>|null', '', 'array<App\\Line>'],
    ['array<int, Line>', '', 'array<App\\Line>'],
    ['array<string, Line[]>', '', 'array<string, array<App\\Line>>'],
    ['Line[]', COLLECTION, 'ArrayCollection<App\\Line>'],
    [`${COLLECTION}<int, Line>`, '', 'ArrayCollection<App\\Line>'],
    [`${COLLECTION}|Line[]`, '', 'ArrayCollection<App\\Line>'],
    ['Line|null', '', 'App\\Line'],
  ];
  for (const [documented, hint, first] of wholeTypes) {
    it(`offers ${first} first for @var ${documented}`, async () =>
      assert.equal((await labels(typed('$0', documented, hint)))[0], first));
  }

  it("offers the documented items' class first inside the brackets", async () =>
    assert.equal((await labels(typed('array<$0', 'Auth\\Token[]')))[0], 'App\\Auth\\Token'));

  for (const [before, after] of [
    ['array<string, array<Li$0', 'array<string, array<App\\Line>>'],
    ['array<string, array<Li$0>>', 'array<string, array<App\\Line>>'],
  ]) {
    it(`closes what is open in ${before}`, async () =>
      assert.equal(await pick(typed(before), 'App\\Line'), typed(after)['src/A.php']));
  }
});

describe('completing a new XML entry', () => {
  it("goes from the property's name on to its options", async () => {
    const entry = (xml) => shop({ php: 'public $lines;', xml });
    assert.equal(await pick(entry('<prop$0'), 'property'), entry('<property name="$0"/>')['map/A.xml']);
    assert.equal(
      await pick(entry('<property name="$0"/>'), 'lines'),
      entry('<property name="lines" $0/>')['map/A.xml'],
    );
  });
});

describe('a new mapping file', () => {
  /** The files afterwards, with the selection marked in the new one. */
  async function created(php, path) {
    const files = shop({ php });
    const { create, location } = counterparts((await projectOf(files)).project, '/project/src/A.php').find(
      ({ title }) => title.includes(path),
    );
    const marks = [location.start, location.end].map((start) => ({ start, end: start, newText: '|' }));
    return applyChanges(files, [...create, { kind: 'edit', path: location.path, edits: marks }]);
  }

  const php = lines`
    public static $count;
    public int $id;
    /** @var Line[] */
    public array $lines;
  `;

  it('lists the properties, with the types that JMS would not find', async () => {
    assert.equal(
      (await created(php, 'A.yml'))['map/A.yml'].trimEnd(),
      lines`
        App\A:
            properties:
                id: |~|
                lines:
                    type: array<App\Line>
      `,
    );
    assert.match(
      (await created(php, 'A.xml'))['map/A.xml'],
      /<property name="id"\|\|\/>\s+<property name="lines" type=/,
    );
  });

  it('takes over the attributes that it would hide', async () => {
    const files = await created('#[JMS\\Exclude]\npublic $pin;', 'A.yml');
    assert.match(files['map/A.yml'], /pin:\s+exclude: true\|\|/);
    assert.doesNotMatch(files['src/A.php'], /Exclude/);
  });
});

describe('the former name of a property', () => {
  it('is the one that only its mapping file has', async () => {
    const { project } = await projectOf(
      shop({ php: 'public $id, $shipper;', yaml: 'properties: { id: ~, sender: ~ }' }),
    );
    assert.equal(formerName(project, { kind: 'property', className: 'App\\A', name: 'shipper' }), 'sender');
  });
});
