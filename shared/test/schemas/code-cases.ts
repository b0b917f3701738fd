/** Getters, handlers and listeners in the idioms of real projects. The real library writes what must be accepted. */
import type { PreviewRequest } from '../../src/index';
import { classes } from '../serializer/projects';

export interface CodeCase {
  readonly name: string;
  readonly files: Record<string, string>;
  readonly request?: PreviewRequest;
  /** The properties of an `App\Box`. */
  readonly samples: readonly object[];
  readonly rejects: readonly unknown[];
  /** Set where the schema cannot be exact, and says so. */
  readonly note?: RegExp;
}

export const JMS = '\\JMS\\Serializer';
export const KEY = `new ${JMS}\\Metadata\\StaticPropertyMetadata`;

export const COIN = `class Coin {
  public int $cents = 5;
  public ?string $mint = null;
  public function label(): string { return "$this->cents c"; }
}`;

export function handler(body: string, { type = 'Coin::class', members = '' } = {}): string {
  return `class Handler implements ${JMS}\\Handler\\SubscribingHandlerInterface {
    public static function getSubscribingMethods(): array {
      return [['type' => ${type}, 'format' => 'json', 'direction' => 1, 'method' => 'write']];
    }
    public function write($visitor, Coin $coin, array $type, $context) { ${body} }
    ${members}
  }`;
}

export function listener(body: string, { event = 'post', members = '', name = 'Listener' } = {}): string {
  return `class ${name} implements ${JMS}\\EventDispatcher\\EventSubscriberInterface {
    public static function getSubscribedEvents(): array {
      return [['event' => 'serializer.${event}_serialize', 'method' => 'notify']];
    }
    public function notify($event): void { ${body} }
    ${members}
  }`;
}

export const holding = (...code: string[]) => classes('class Box { public Coin $coin; }', COIN, ...code);
export const COINS = [{ coin: {} }, { coin: { cents: 0, mint: 'J' } }];
export const coins = (...values: unknown[]) => values.map((coin) => ({ coin }));

export const codeCases: readonly CodeCase[] = [
  {
    name: 'a handler that builds its array step by step',
    files: holding(
      handler(`
        $data = ['cents' => $coin->cents];
        if ($coin->mint) { $data['mint'] = strtolower($coin->mint); }
        foreach ([1, 2] as $n) { $data['steps'][] = $n * 2; }
        return $data + ['label' => $coin->label()];`),
    ),
    samples: COINS,
    rejects: coins(
      { cents: 5 },
      { cents: '5', label: '' },
      { cents: 5, label: '', mint: 1 },
      { cents: 5, label: '', x: 1 },
    ),
  },
  {
    name: 'a handler whose null is written, whatever the context says',
    files: holding(handler('return $coin->cents > 0 ? $coin->cents / 100 : null;')),
    samples: COINS,
    rejects: [{}, { coin: '0.05' }],
  },
  {
    name: 'a handler that hands an array to the visitor, which drops its nulls',
    files: holding(handler("return $visitor->visitArray(['c' => $coin->cents, 'm' => $coin->mint], $type);")),
    samples: COINS,
    rejects: coins({ c: 1, m: null }, { m: 'J' }),
  },
  {
    name: 'a handler that calls a helper and the navigator',
    files: holding(
      handler('return $context->getNavigator()->accept($this->tagOf($coin));', {
        members: 'private function tagOf($coin) { return new Tag(); }',
      }),
      "class Tag { public string $text = 'x'; }",
    ),
    samples: COINS,
    rejects: [{}, ...coins({}, { text: 1 }, { cents: 5 })],
  },
  {
    name: 'a handler that skips or rejects some values',
    files: holding(
      handler(`
        if ($coin->mint) throw new ${JMS}\\Exception\\SkipHandlerException();
        if ($coin->cents > 9) throw new ${JMS}\\Exception\\NotAcceptableException();
        return match (true) { $coin->cents === 5 => 'nickel', default => $coin->cents };`),
    ),
    samples: [...COINS, { coin: { cents: 10 } }, { coin: { cents: 1 } }],
    rejects: coins(true, null, { mint: 'J' }),
  },
  {
    name: 'a handler that changes its array out of sight',
    files: holding(
      handler("$data = ['a' => 1]; $this->fill($data); return $data;", {
        members: "private function fill(array &$data): void { $data['b'] = 2; }",
      }),
    ),
    samples: COINS,
    rejects: [{ coin: 1, other: 1 }],
    note: /Box::\$coin accepts any value: the handler App\\Handler::write\(\) decides it/,
  },
  {
    name: 'a handled value that is an object around it, and so is dropped',
    files: classes(
      "class Box extends Coin { #[JMS\\Type('cents')] public Coin $coin; }",
      COIN,
      handler('return $coin->cents;', { type: "'cents'" }),
    ),
    samples: [{ coin: {} }, { '@id': 'a', coin: { '@ref': 'a' } }],
    rejects: [{ cents: 5, coin: {} }],
  },
  {
    name: 'a listener for all classes that picks one, and adds a key only at times',
    files: holding(
      listener(
        `$coin = $event->getObject();
        if (!$coin instanceof Coin) return;
        $this->add($event->getVisitor(), self::KEY, $coin->label());
        if ($coin->cents === 0) $event->getVisitor()->setData('free', true);
        $event->getVisitor()->visitProperty(${KEY}('', 'from', null), $coin->mint);`,
        {
          members: `const KEY = 'label';
            private function add($visitor, string $key, $value): void {
              $visitor->visitProperty(${KEY}('', $key, $value), $value);
            }`,
        },
      ),
    ),
    samples: COINS,
    rejects: [
      { coin: { cents: 5, label: '' }, label: '' },
      ...coins({ cents: 5 }, { cents: 5, label: '', from: null }),
    ],
  },
  {
    name: 'a listener whose keys are computed',
    files: holding(
      listener(`
        if ($event->getObject() instanceof Coin) {
          $event->getVisitor()->setData('cents', 'hidden');
          $event->getVisitor()->setData('x' . $event->getObject()->cents, 1);
        }`),
    ),
    samples: COINS,
    rejects: [{ coin: { cents: 'hidden' }, x: 1 }],
    note: /App\\Coin accepts further keys: the listener App\\Listener::notify\(\) may add keys/,
  },
  {
    name: 'a listener that keeps the next one from running',
    files: holding(
      listener('if ($event->getObject() instanceof Coin) $event->stopPropagation();', { name: 'First' }),
      listener("$event->getVisitor()->setData('seen', 1);", { name: 'Second' }),
    ),
    samples: COINS,
    rejects: [{ coin: { cents: 5 } }, { coin: { cents: 5, x: 1 }, seen: 1 }],
  },
  {
    name: 'a listener that changes the type',
    files: holding(
      listener("if ($event->getObject() instanceof Coin) $event->setType('short');", { event: 'pre' }),
      handler('return $coin->label();', { type: "'short'" }),
    ),
    samples: COINS,
    rejects: coins({ cents: 5 }),
  },
  {
    name: 'getters without a return type, and with `array`',
    files: classes(
      `#[JMS\\VirtualProperty(name: 'worth', exp: 'object.coin.cents * 2')]
      class Box {
        #[JMS\\Exclude] public Coin $coin;
        #[JMS\\VirtualProperty] public function getName() { return 'Box ' . $this->coin->cents; }
        #[JMS\\VirtualProperty] public function getMint() { return $this->coin->mint ?? false; }
        #[JMS\\VirtualProperty] public function getParts(): array { return ['all' => [1, 2], 'from' => $this->coin->mint]; }
      }`,
      COIN,
    ),
    samples: COINS,
    rejects: [{ name: 1 }, { mint: 1 }, { parts: { all: ['1'] } }, { parts: {} }, { worth: '1' }].map(
      (change) => ({
        ...{ name: '', mint: false, parts: { all: [] }, worth: 1 },
        ...change,
      }),
    ),
  },
  {
    name: "an inherited getter whose key is the subclass's constant",
    files: classes(
      `abstract class Base {
        const KEY = 'base';
        #[JMS\\VirtualProperty] public function getCounts(): array { return [static::KEY => 1]; }
      }`,
      "class Box extends Base { const KEY = 'box'; }",
    ),
    samples: [{}],
    rejects: [{ counts: { base: 1 } }],
  },
  {
    name: 'an interface, one of whose classes has a handler',
    files: {
      ...classes(
        'class Box { public Thing $coin; }',
        COIN.replace('Coin', 'Coin implements Thing'),
        'class Note implements Thing { public bool $torn = false; }',
        handler('return $coin->label();'),
      ),
      'src/Thing.php': '<?php namespace App; interface Thing {}',
    },
    samples: coins({ '@class': 'App\\Coin' }, { '@class': 'App\\Note' }),
    rejects: coins({ cents: 5 }, {}, 5),
  },
  {
    name: 'an inlined object that may be null comes whole or not at all',
    files: classes(
      'class Box { public int $id = 1; #[JMS\\Inline] public ?Size $size = null; }',
      'class Size { public int $width = 1; public int $height = 2; }',
    ),
    samples: [{}, { size: {} }],
    rejects: [{ id: 1, width: 1 }],
  },
  {
    name: 'with nulls, untyped properties are always written unless they can close a cycle',
    files: classes(
      `class Box {
        #[JMS\\Type('DateTime')] public $at;
        #[JMS\\Type('App\\Coin')] public $coin;
        #[JMS\\Type('App\\Box')] public $box;
      }`,
      COIN,
    ),
    request: { serializeNull: true },
    samples: [{}, { '@id': 'a', box: { '@ref': 'a' } }],
    rejects: [{ at: null }, { coin: null }],
  },
  {
    name: 'dates by their formats',
    files: classes(`class Box {
      #[JMS\\Type("DateTime<'D, jS M y \\\\a\\\\t g.i A (T)'>")] public \\DateTime $long;
      #[JMS\\Type("DateTime<'Y-m-d'>")] public \\DateTime $day;
      public \\DateInterval $span;
    }`),
    samples: [
      {
        long: { '@value': '2024-03-01T14:05:00+01:00' },
        day: { '@value': '2024-03-01T14:05:00+01:00' },
        span: { '@value': 'P1Y2DT3S' },
      },
    ],
    rejects: [{ long: '2024-03-01' }, { day: '01.03.2024' }, { span: '3 days' }].map((change) => ({
      ...{ long: 'Fri, 1st Mar 24 at 2.05 PM (CET)', day: '2024-03-01', span: 'P1D' },
      ...change,
    })),
  },
];

export function requestsOf({ samples, request }: CodeCase): PreviewRequest[] {
  return samples.map((sample) => ({ ...request, type: 'App\\Box', sample: JSON.stringify(sample) }));
}
