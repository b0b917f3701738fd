/** Entities in each of Doctrine ORM's spellings, in a project that has the bundle. */

const entity = (code) =>
  `<?php namespace App; use Doctrine\\ORM\\Mapping as ORM; use Doctrine\\DBAL\\Types\\Types;\n${code}`;

export const doctrineFiles = {
  'composer.json': JSON.stringify({
    require: {
      'jms/serializer-bundle': '^5.0',
      'doctrine/doctrine-bundle': '^2.0',
      'doctrine/orm': '^2.20',
      'doctrine/annotations': '^2.0',
    },
    autoload: { 'psr-4': { 'App\\': 'src/' } },
  }),
  'config/packages/jms_serializer.yaml': 'jms_serializer: ~',
  'src/Ship.php': entity(`#[ORM\\Entity] class Ship {
    #[ORM\\Id, ORM\\Column(type: 'bigint')] public string $id;
    #[ORM\\Column] public $name;
    #[ORM\\Column(type: Types::DATE_MUTABLE)] public $launched;
    #[ORM\\Column(type: 'decimal')] public $draught;
    #[ORM\\Column(type: 'json')] public $extras;
    #[ORM\\Column(type: 'simple_array')] public $flags;
    #[ORM\\Column] public float $length;
    #[ORM\\ManyToOne] public ?Ship $sister;
    #[ORM\\OneToMany(targetEntity: Ship::class, mappedBy: 'sister')] public $sisters;
    #[ORM\\ManyToMany(targetEntity: 'Ship')] public $convoy;
    public $unmapped; }`),
  'src/Port.php':
    entity(`/** @ORM\\Entity @ORM\\InheritanceType("SINGLE_TABLE") @ORM\\DiscriminatorColumn(name="kind") @ORM\\DiscriminatorMap({"port": "Port"}) */
  class Port {
    /** @ORM\\Id @ORM\\Column(type="integer") */ public $id;
    /** @ORM\\Column(type="datetimetz_immutable") */ public $opened;
    /** @ORM\\OneToOne(targetEntity="App\\Ship") */ public $pilot; }`),
  'src/Dock.php': entity('class Dock { public $id; public $dry; public $ships; }'),
  'config/doctrine/App.Dock.orm.xml': `<doctrine-mapping xmlns="http://doctrine-project.org/schemas/orm/doctrine-mapping">
    <entity name="App\\Dock"><id name="id" type="guid"/><field name="dry" type="boolean"/>
    <many-to-many field="ships" target-entity="App\\Ship"/></entity></doctrine-mapping>`,
  'src/Buoy.php': entity('class Buoy { public $id; public $colour; public $dock; }'),
  'config/doctrine/App.Buoy.orm.yml': `App\\Buoy:
  type: entity
  id: { id: { type: smallint } }
  fields: { colour: { length: 5 } }
  manyToOne: { dock: { targetEntity: Dock } }
`,
};

export const entities = ['App\\Ship', 'App\\Port', 'App\\Dock', 'App\\Buoy'];
