import assert from 'node:assert/strict';
import { shapePlugins } from '../../src/integrations/shape-plugins';
import { classShape } from '../../src/shape/class-shape';
import { reachedClasses } from '../../src/shape/reach';
import { at, classes } from '../serializer/projects';
import { projectOf, ROOT } from '../support/project';

const files = {
  ...classes(
    `#[JMS\\Discriminator(field: 'kind', map: ['parcel' => Parcel::class])]
    abstract class Item {}`,
    `class Parcel extends Item {
      const SIZES = ['S' => 1, 'L' => 2];
      #[JMS\\Groups(['list']), JMS\\Since('2'), JMS\\XmlAttribute] public ?Speed $speed;
      #[JMS\\Type("MappingTable<'App\\Parcel::SIZES'>")] public int $size;
      public Sender $sender;
      /** @var Stamp[] */ public array $stamps;
      #[JMS\\VirtualProperty] public function getPrice() { return $this->rate(); }
      private function rate() { return lookUp($this->size); }
    }`,
    'class Sender { public string $name; }',
    'class Stamp {}',
  ),
  'src/Speed.php': "<?php namespace App; enum Speed: string { case Slow = 's'; }",
  'jms-lens.json': '{"enumSupport": true}',
};

async function open() {
  const { project, workspace } = await projectOf(files);
  const wire = { project, direction: 'serialize', format: 'json', plugins: shapePlugins } as const;
  const parcel = () => classShape(wire, project.classes.find('App\\Parcel').value);
  return {
    wire,
    workspace,
    parcel,
    field: (key: string) => parcel().fields.find((each) => each.key === key),
  };
}

describe("a class's shape", () => {
  it('keeps conditions symbolic', async () => {
    const { conditions, nullable, xml } = (await open()).field('speed');
    assert.deepEqual(
      [conditions.groups, conditions.since, nullable, xml.attribute],
      [['list'], '2', true, true],
    );
  });

  it('has the places of cases, codes and discriminator values', async () => {
    const { field } = await open();
    const places = (key: string) =>
      field(key).value.values.map(({ value, location }) => [value, at(files, location)]);
    assert.deepEqual(['speed', 'size', 'kind'].flatMap(places), [
      ['s', 'Slow'],
      ['S', "'S'"],
      ['L', "'L'"],
      ['parcel', "'parcel'"],
    ]);
  });

  it('has the code behind an unknown', async () => {
    const { code } = (await open()).field('price').value;
    assert.deepEqual(
      code.map((location) => /function (\w+)/.exec(at(files, location))[1]),
      ['getPrice', 'rate'],
    );
  });

  it('leads to subclasses, and to what a docblock names', async () => {
    const reached = reachedClasses((await open()).wire, { kind: 'class', className: 'App\\Item' });
    assert.deepEqual(
      Array.from(reached, ({ className }) => className),
      ['App\\Parcel', 'App\\Sender', 'App\\Stamp'],
    );
  });

  it('stays cached through an edit elsewhere, and follows one of its enum', async () => {
    const { parcel, field, workspace } = await open();
    const before = parcel();
    workspace.setOverlay(`${ROOT}/src/Other.php`, '<?php');
    assert.equal(parcel(), before);
    workspace.setOverlay(`${ROOT}/src/Speed.php`, files['src/Speed.php'].replace("'s'", "'slow'"));
    assert.equal(field('speed').value.values[0].value, 'slow');
  });
});
