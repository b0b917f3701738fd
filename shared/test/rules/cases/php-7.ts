import { type Fault, lines, type Project } from '../case';

export const clean: Project[] = [
  { require: { php: '^7.4 || ^8.0' }, php: '#[JMS\\Exclude]\npublic $pin = 1;' },
  { require: { php: '>=7.2' }, php: '#[JMS\\Exclude]\npublic $pin = 2;' },
  {
    require: { php: '^7.4' },
    php: lines`
      /** @JMS\Exclude */
      #[JMS\Exclude]
      public $pin = 3;
    `,
  },
];

// The real library runs on PHP 8 here.
export const unrunFaults: Fault[] = ['^7.4', '>=7.1 <8.0', '~7.3.0 || 7.4.*'].map((php, index) => ({
  code: 'attribute-on-php-7',
  require: { php },
  php: lines`
    ‹#[→/** @›«JMS\Exclude→JMS\Exclude»‹]→ */›
    public $pin${String(index)} = 1;
  `,
  message: /only a comment.*pin/,
}));
