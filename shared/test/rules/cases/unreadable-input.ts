import { DATE, type Fault, lines, type Project, XML } from '../case';

const classes = { Cup: 'class Cup { public int $ml = 1; }', Bowl: 'class Bowl {}' };

export const faults: Fault[] = [
  {
    code: 'date-format-unreadable',
    php: lines`
      #[JMS\Type("DateTime<'«c→Y-m-d\TH:i:sP»'>")]
      public $v;
    `,
    payload: { v: DATE['@value'] },
    fixes: [String.raw`Change to Y-m-d\TH:i:sP`],
  },
  {
    code: 'date-format-unreadable',
    php: 'public $v;',
    yaml: lines`
      properties:
        v:
          type: DateTimeImmutable<'Y', '', ['«r→D, d M Y H:i:s O»']>
    `,
    payload: { v: 'Sat, 09 Mar 2024 14:05:00 +0100' },
  },
  {
    code: 'union-unreadable',
    php: lines`
      ‹→#[JMS\UnionDiscriminator(field: 'kind', map: ['cup' => Cup::class])]›
      public Cup|Bowl $«v→v»;
    `,
    classes,
    payload: { v: { kind: 'cup' } },
  },
  {
    code: 'union-unreadable',
    severity: 'error',
    php: 'public int‹|string→› $«v→v»;',
    request: XML,
    payload: '<a><v>1</v></a>',
  },
  {
    code: 'xml-collection-type',
    php: lines`
      /** @var array<‹string, →›int> */
      public array $«v→v»;
    `,
    config: { docblockTypes: true },
    request: XML,
    payload: '<a><v><entry>1</entry></v></a>',
  },
].map((fault) => ({ deserialized: true, ...fault }));

export const clean: Project[] = [
  {
    php: lines`
      #[JMS\Type("DateTime<'c', 'UTC', ['c', 'Y-m-d\TH:i:sP']>")]
      public $v;
      public int|string $row;
    `,
    deserialized: true,
    payload: { v: DATE['@value'], row: 1 },
  },
  {
    php: lines`
      #[JMS\Type("DateTime<'c'>")]
      public $v;
      public Cup|Bowl $item;
    `,
    classes,
    sample: { v: DATE },
  },
];
