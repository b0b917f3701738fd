import { type Fault, lines, r } from '../case';

const classes = {
  Suit: lines`
    enum Suit: string {
        case Hearts = 'h';
    }
  `,
  Tide: lines`
    enum Tide {
        case Ebb;
    }
  `,
  B: 'class B {}',
};
const SUIT = {
  classes,
  config: { enumSupport: true },
  sample: { v: { '@class': r`App\Suit`, '@value': 'Hearts' } },
};
const READ = { ...SUIT, payload: { v: 'h' } };

export const faults: Fault[] = [
  {
    code: 'enum-missing-class',
    php: lines`
      #[JMS\Type("enum<«App\Suite→App\Suit»>")]
      public $v;
    `,
    ...READ,
    fixes: [r`Change to App\Suit`],
  },
  {
    code: 'enum-missing-class',
    php: lines`
      #[JMS\Type("enum<'«Suit→App\Suit»'>")]
      public $v;
    `,
    ...READ,
    message: /ignores namespaces/,
  },
  {
    code: 'class-wrong-case',
    php: lines`
      #[JMS\Type("enum<«App\suit→App\Suit»>")]
      public $v;
    `,
    ...READ,
  },
  {
    code: 'enum-not-an-enum',
    php: lines`
      #[JMS\Type("enum<«App\B→App\Suit»>")]
      public $v;
    `,
    ...READ,
  },
  {
    code: 'enum-parameters',
    php: lines`
      #[JMS\Type("«enum→enum<App\Suit>»")]
      public $v;
    `,
    ...READ,
  },
  {
    code: 'enum-parameters',
    php: lines`
      #[JMS\Type("enum<App\Tide, «'value'→'name'»>")]
      public $v;
    `,
    ...SUIT,
    sample: { v: { '@class': r`App\Tide`, '@value': 'Ebb' } },
  },
  {
    code: 'enum-parameters',
    severity: 'warning',
    php: lines`
      #[JMS\Type("enum<App\Suit, «value→'value'»>")]
      public $v;
    `,
    ...SUIT,
  },
  {
    code: 'enum-parameters',
    severity: 'warning',
    php: lines`
      #[JMS\Type("enum<App\Suit, «'values'→'value'»>")]
      public $v;
    `,
    ...SUIT,
    fixes: ['Change to value'],
  },
  {
    code: 'enum-parameters',
    php: lines`
      #[JMS\Type("enum<App\Suit, 'value', «string→'string'»>")]
      public $v;
    `,
    ...SUIT,
  },
  {
    code: 'enum-parameters',
    php: lines`
      #[JMS\Type("enum<App\Suit, 'value', «'strng'→'string'»>")]
      public $v;
    `,
    ...SUIT,
  },
  {
    code: 'enum-support-off',
    php: lines`
      #[JMS\Type("«enum→enum»<App\Suit>")]
      public $v;
    `,
    ...SUIT,
    files: { 'jms-lens.json': '{"enumSupport": ‹false→true›}' },
  },
  {
    code: 'type-mismatch',
    php: lines`
      #[JMS\Type("«enum→enum»<App\‹Tide→Suit›, 'name'>")]
      public Suit $v;
    `,
    ...SUIT,
    payload: { v: '‹Ebb→Hearts›' },
  },
];
