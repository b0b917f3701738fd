import { type Fault, lines } from '../case';

export const faults: Fault[] = [
  {
    code: 'exclude-without-effect',
    head: lines`
      #[JMS\ExclusionPolicy('all')]
      class A
    `,
    php: lines`
      #[‹JMS\Expose, →›«JMS\Exclude→JMS\Exclude»]
      public $v = 'x';
    `,
    fixes: ['Remove Expose'],
  },
  {
    code: 'exclude-without-effect',
    php: "public $v = 'x';",
    yaml: lines`
      properties:
        v:
          «expose→exclude»: ‹false→true›
    `,
    fixes: ['Exclude the property'],
  },
  {
    code: 'exclude-without-effect',
    php: lines`
      ‹→#[JMS\Exclude]
      ›public $v = 'x';
      ‹#[→›«JMS\Exclude→»‹]→›
      public function getV() { return 'y'; }
    `,
  },
  {
    code: 'exclude-without-effect',
    head: 'class A extends P',
    classes: {
      P: lines`
        class P {
            ‹→#[JMS\Exclude]
            ›public $v = 'x';
        }
      `,
    },
    php: lines`
      #[«JMS\Exclude→JMS\Exclude»]
      public $v = 'x';
    `,
  },
  {
    code: 'exclude-without-effect',
    classes: {
      P: lines`
        ‹→#[JMS\Exclude]
        ›class P {
            public $v = 'x';
        }
      `,
    },
    head: lines`
      #[«JMS\Exclude→JMS\Exclude»]
      class A extends P
    `,
  },
  {
    code: 'exclude-without-effect',
    php: "public $v = 'x';",
    yaml: lines`
      properties:
        v:
          «exclude_if→exclude_if»: 'true'
          ‹expose_if: 'true'→›
    `,
  },
  {
    code: 'policy-not-inherited',
    classes: {
      P: lines`
        #[JMS\ExclusionPolicy('all')]
        class P {}
      `,
    },
    head: lines`
      ‹→#[JMS\ExclusionPolicy('all')]
      ›class «A→A» extends P
    `,
    php: lines`
      #[JMS\Expose]
      public $id = 1;
      public $v = 'x';
    `,
  },
  {
    code: 'policy-not-inherited',
    classes: {
      P: lines`
        ‹→#[JMS\ExclusionPolicy('all')]
        ›class P {
            public $v = 'x';
        }
      `,
    },
    head: lines`
      #[«JMS\ExclusionPolicy→JMS\ExclusionPolicy»('all')]
      class A extends P
    `,
  },
].map((fault) => ({ message: /leaks the field \$v\./, ...fault }));
