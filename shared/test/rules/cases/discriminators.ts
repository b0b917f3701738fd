import { type Fault, lines, r } from '../case';

const family = (map: string, base = '') => ({
  head: 'class A extends P',
  classes: { P: `#[JMS\\Discriminator(field: 'kind', map: [${map}])]\nabstract class P { ${base} }` },
});

export const faults: Fault[] = [
  { code: 'discriminator-missing-class', ...family(r`'a' => '«A→App\A»'`), fixes: [r`Change to App\A`] },
  { code: 'discriminator-missing-class', ...family(r`'a' => '«\App\A→App\A»'`) },
  {
    code: 'discriminator-missing-class',
    php: lines`
      #[JMS\UnionDiscriminator(field: 't', map: ['a' => '«App\Gone→App\A»'])]
      public $v;
    `,
    payload: { v: { t: 'a' } },
  },
  {
    code: 'discriminator-unrelated-class',
    ...family("'a' => «A::class→A::class»"),
    head: 'class A‹→ extends P›',
  },
  {
    code: 'discriminator-unlisted-subclass',
    head: 'class «A→A» extends P',
    classes: { ...family("'b' => B::class‹→, 'a' => A::class›").classes, B: 'class B extends P {}' },
  },
  {
    code: 'discriminator-unlisted-subclass',
    head: 'class «A→A»',
    classes: { B: 'class B extends A {}' },
    yaml: lines`
      discriminator:
        field_name: kind
        map: { b: App\B‹→, a: App\A› }
    `,
  },
  { code: 'discriminator-field-conflict', ...family("'a' => A::class"), php: 'public $«kind→sort»;' },
  { code: 'discriminator-field-conflict', ...family("'a' => A::class", 'public $«kind→sort»;') },
  {
    code: 'discriminator-incomplete',
    yaml: lines`
      «discriminator→discriminator»:
        map: { a: App\A }‹→
        field_name: kind›
    `,
  },
  {
    code: 'discriminator-overwritten',
    ...family("'a' => A::class"),
    head: lines`
      #[JMS\Discriminator(«field→field»: '‹sort→kind›', map: ['a' => A::class])]
      class A extends P
    `,
  },
];
