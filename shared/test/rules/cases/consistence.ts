import { type Fault, lines, r } from '../case';

export const library = { name: 'Consistence', className: r`Consistence\Enum\Enum` };

const consistence = {
  require: { 'consistence/consistence-jms-serializer': '^2.0' },
  classes: {
    Shot: lines`
      class Shot extends \Consistence\Enum\Enum {
          const FLU = 1;
      }
    `,
    Shots: lines`
      class Shots extends \Consistence\Enum\MultiEnum {
          static function getSingleEnumClass(): string { return Shot::class; }
      }
    `,
    Flags: lines`
      class Flags extends \Consistence\Enum\MultiEnum {
          const FLU = 1;
      }
    `,
    B: 'class B {}',
  },
  payload: { v: 1 },
};

export const faults: Fault[] = [
  {
    code: 'enum-missing-class',
    php: lines`
      #[JMS\Type("enum<«App\Shott→App\Shot»>")]
      public $v;
    `,
    ...consistence,
  },
  {
    code: 'consistence-not-an-enum',
    php: lines`
      #[JMS\Type("enum<«App\B→App\Shot»>")]
      public $v;
    `,
    ...consistence,
  },
  {
    code: 'enum-as-single-not-multi',
    php: lines`
      #[JMS\Type("enum<App\Shot‹, →›«as_single→»>")]
      public $v;
    `,
    ...consistence,
    fixes: ['Remove as_single'],
  },
  {
    code: 'enum-as-single-not-multi',
    php: lines`
      #[JMS\Type("enum<App\‹Flags→Shots›, «as_single→as_single»>")]
      public $v;
    `,
    ...consistence,
    payload: { v: [1] },
  },
  {
    code: 'consistence-enum-parameters',
    php: lines`
      #[JMS\Type("enum<App\Shot, «'int'→int»>")]
      public $v;
    `,
    ...consistence,
  },
  {
    code: 'consistence-enum-parameters',
    php: lines`
      #[JMS\Type("enum<«'App\Shot'→App\Shot»>")]
      public $v;
    `,
    ...consistence,
  },
  {
    code: 'consistence-enum-parameters',
    severity: 'warning',
    php: lines`
      #[JMS\Type("enum<App\Shot, «integer→int»>")]
      public $v;
    `,
    ...consistence,
    ignored: true,
  },
];
