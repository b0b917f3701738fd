/** Doctrine entities in the ways in which their mapping reaches JMS. */
import type { Random } from '../../generated/random';
import { caseOf, collectionOf, type Subject } from './classes';

const ID = '#[ORM\\Id, ORM\\Column]\n  public int $id = 1;';
const entity = (name: string, members: string, head = '', parent = '') =>
  `#[ORM\\Entity]\n${head}#[JMS\\ExclusionPolicy('none')]\nclass ${name}${parent && ` extends ${parent}`} {\n  ${members}\n}`;

function hierarchy(random: Random): Subject[] {
  const head = [
    `#[ORM\\InheritanceType('${random.pick(['SINGLE_TABLE', 'JOINED'])}')]`,
    random.maybe(70, () => `#[ORM\\DiscriminatorColumn(${random.pick(["'kind'", "name: 'kind'"])})]`),
    random.maybe(50, () => `#[ORM\\DiscriminatorMap(['any' => Pet::class, 'guard_dog' => GuardDog::class])]`),
  ];
  const payloads = ['guarddog', 'guard_dog'].map((value) => ({ kind: value, dtype: value, bark: 7 }));
  return [
    { name: 'Pet', code: entity('Pet', ID, `${head.filter(Boolean).join('\n')}\n`), sample: {}, payloads },
    {
      name: 'GuardDog',
      code: entity('GuardDog', `#[ORM\\Column(type: 'text')]\n  public $bark = 3;`, '', 'Pet'),
      sample: {},
    },
  ];
}

const COLUMNS = [
  ["#[ORM\\Column('amount', 'integer')]", '', '12'],
  ["#[ORM\\Column('amount', 'decimal', precision: 5, scale: 2)]", 'float', 1.5],
  ['#[ORM\\Column]', '', 12],
  ['#[ORM\\Column]', 'int|string', 12],
  [
    '#[ORM\\Column]',
    '?\\DateTimeImmutable',
    { '@class': 'DateTimeImmutable', '@value': '2024-03-09T14:05:00+01:00' },
  ],
  ['#[ORM\\Column]', '\\DateTimeInterface', { '@class': 'DateTime', '@value': '2024-03-09T14:05:00+01:00' }],
  ['#[ORM\\Column(type: \\Doctrine\\DBAL\\Types\\Types::BOOLEAN)]', '', 1],
  ["#[ORM\\Column(type: 'bigint')]", 'string', '12'],
  ["#[ORM\\Column(type: 'simple_array')]", 'array', [1]],
  ['#[ORM\\Column]', 'array', [1]],
  ['/** @ORM\\Column(type="integer") */', '', '12'],
] as const;

const ENUM_COLUMNS = [
  ["#[ORM\\Column(type: 'string', enumType: Suit::class)]", 'Suit', caseOf('Suit', 'Hearts')],
  ["#[ORM\\Column(type: 'string', enumType: Suit::class)]", '', caseOf('Suit', 'Hearts')],
  ['#[ORM\\Column(enumType: Suit::class)]', '?Suit', caseOf('Suit', 'Hearts')],
  ['#[ORM\\Column]', 'Suit', caseOf('Suit', 'Hearts')],
  ['#[ORM\\Column]', 'Rank', caseOf('Rank', 'Ace')],
  ["#[ORM\\Column(type: 'smallint', enumType: Rank::class)]", 'Rank', caseOf('Rank', 'Ace')],
] as const;

function withColumn(name: string, [column, type, value]: readonly [string, string, unknown]): Subject {
  return { name, code: entity(name, `${ID}\n  ${column}\n  public ${type} $value;`), sample: { value } };
}

export function entities(random: Random): Subject[] {
  const target = random.pick(['Pet', 'GuardDog', 'Counter']);
  const toOne = random.pick([
    `#[ORM\\ManyToOne(${target}::class)]\n  public $favourite;`,
    `#[ORM\\OneToOne(targetEntity: '${target}')]\n  public $favourite;`,
    `#[ORM\\ManyToOne]\n  public ?${target} $favourite = null;`,
  ]);
  return [
    ...hierarchy(random),
    withColumn('Counter', random.pick(COLUMNS)),
    withColumn('Meter', random.pick(COLUMNS)),
    withColumn('Jug', random.pick(ENUM_COLUMNS)),
    {
      name: 'Record',
      code: `#[ORM\\MappedSuperclass]\nclass Record {\n  #[ORM\\Id, ORM\\Column(type: 'integer')]\n  protected $id = '1';\n}`,
    },
    {
      name: 'Owner',
      code: entity(
        'Owner',
        `${toOne}\n  #[ORM\\ManyToMany(targetEntity: ${target}::class)]\n  public $others;`,
        '',
        'Record',
      ),
      sample: { others: collectionOf({ '@class': 'App\\GuardDog' }) },
      payloads: [{ id: 5 }, { others: [{}] }, { favourite: {} }, { favourite: { id: 2 } }, { favourite: 2 }],
    },
  ];
}
