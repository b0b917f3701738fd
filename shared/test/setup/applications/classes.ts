/** The classes of a generated application: one for each thing that a set-up decides. */
import type { Random } from '../../generated/random';
import { php } from '../fixtures';

const r = String.raw;

export const source = (code: string) =>
  php(`namespace App;

use Doctrine\\ORM\\Mapping as ORM;
use JMS\\Serializer\\Annotation as JMS;
use JMS\\Serializer\\{Construction, EventDispatcher, Handler, Metadata, Visitor};

${code}`);

export interface Subject {
  readonly name: string;
  /** With `[[Option(...)]]` for what is spelled as an attribute or as an annotation. */
  readonly code: string;
  /** Its properties in the sample notation. Without them it is not serialized. */
  readonly sample?: object;
  readonly payloads?: readonly object[];
}

const DATE = { '@class': 'DateTime', '@value': '2024-03-09T14:05:00+01:00' };
export const caseOf = (name: string, value: string) => ({ '@class': `App\\${name}`, '@value': value });
export const collectionOf = (...items: unknown[]) => ({
  '@class': r`Doctrine\Common\Collections\ArrayCollection`,
  '@value': items,
});
const HEARTS = caseOf('Suit', 'Hearts');

export const SUBJECTS: readonly Subject[] = [
  { name: 'Suit', code: `enum Suit: string { case Hearts = 'h'; }` },
  { name: 'Rank', code: 'enum Rank: int { case Ace = 14; }' },
  {
    name: 'Account',
    code: `class Account {
  public string $firstName = 'Zoë';
  public ?string $nickname = null;
  public string $site = 'https://a.example/';
  public float $score = 1.0;
  [[Exclude]]
  public string $password = 'secret';
  [[Groups({"admin"})]]
  public string $role = 'owner';
  [[Since("2.0")]]
  public int $level = 3;
}`,
    sample: {},
    payloads: [{ first_name: 'Ada', firstName: 'Eve', password: 'new', role: 'guest', level: '4' }],
  },
  {
    name: 'Visit',
    code: `class Visit {\n  [[Type("DateTime")]]\n  public \\DateTime $at;\n}`,
    sample: { at: DATE },
  },
  {
    name: 'Basket',
    code: `class Basket {\n  [[Type("ArrayCollection<string>")]]\n  public $items;\n}`,
    payloads: [{ items: ['pear'] }],
  },
  {
    name: 'Card',
    code: `class Card {\n  [[SerializedName("s")]]\n  public Suit $suit;\n}`,
    sample: { suit: HEARTS },
    payloads: [{ s: 'h' }],
  },
  {
    name: 'Hand',
    code: `class Hand {\n  [[Type("array<App\\Suit>")]]\n  public array $suits;\n}`,
    sample: { suits: [HEARTS] },
  },
  {
    name: 'Trump',
    code: `class Trump {\n  [[Type("enum<App\\Suit>")]]\n  public $suit;\n}`,
    sample: { suit: HEARTS },
    payloads: [{ suit: 'h' }],
  },
  {
    name: 'Cell',
    code: `class Cell {\n  [[SerializedName("v")]]\n  public int|string $value = 'x';\n}`,
    sample: {},
    payloads: [{ v: 7 }],
  },
  {
    name: 'Bag',
    code: `class Bag {\n  [[Type("stdClass")]]\n  public $extra;\n}`,
    sample: { extra: { '@class': 'stdClass', size: 2 } },
  },
  {
    name: 'Quote',
    code: `class Quote {\n  public int $total = 90;\n  [[Exclude(if="context.getDirection() === 1")]]\n  public int $margin = 30;\n}`,
    sample: {},
    payloads: [{ margin: 5 }],
  },
  { name: 'Offer', code: 'class Offer { public int $total = 90; }' },
  {
    name: 'Bid',
    code: `class Bid extends Offer {\n  [[Exclude(if="object.total > 50")]]\n  public int $limit = 120;\n}`,
    sample: {},
  },
  {
    name: 'Label',
    code: `[[VirtualProperty(name="loud", exp="object.text ~ '!'")]]\nclass Label { public string $text = 'go'; }`,
    sample: {},
  },
  {
    name: 'Price',
    code: `class Price {\n  [[Type("pence")]]\n  public int $amount = 450;\n}`,
    sample: {},
  },
  { name: 'Stamp', code: 'class Stamp { public int $value = 1; }', sample: {} },
  {
    name: 'Locker',
    code: `class Locker {\n  public string $name;\n  public array $tags;\n  public function __construct() { $this->tags = ['new']; }\n}`,
    payloads: [{ name: 'a' }],
  },
  {
    name: 'Order',
    code: 'class Order {\n  public function __construct(public string $code = "-", public int $count = 1) {}\n}',
    payloads: [{ code: 'J1' }],
  },
  {
    name: 'Tally',
    code: 'class Tally {\n  /** @var int[] */\n  public $counts = ["1"];\n}',
    sample: {},
    payloads: [{ counts: ['2'] }],
  },
  { name: 'Slip', code: `class Slip { public int $id = 1; public string $pin = '1234'; }`, sample: {} },
];

export const SLIP_MAPPING = 'App\\Slip:\n  properties:\n    pin: { exclude: true }\n';

const subscribing = (type: string) =>
  `public static function getSubscribingMethods(): array {
    return [['direction' => 1, 'format' => 'json', 'type' => '${type}', 'method' => 'write']];
  }`;

/** What an application may or may not give to its serializer. */
export const EXTENSIONS = {
  PenceHandler: `class PenceHandler implements Handler\\SubscribingHandlerInterface {
  public function __construct(private string $unit = 'GBP') {}
  ${subscribing('pence')}
  public function write($visitor, $value) { return $value / 100 . ' ' . $this->unit; }
}`,
  DayHandler: `class DayHandler implements Handler\\SubscribingHandlerInterface {
  ${subscribing('DateTime')}
  public function write($visitor, $date) { return $date->format('l'); }
}`,
  Stamper: `class Stamper implements EventDispatcher\\EventSubscriberInterface {
  public static function getSubscribedEvents(): array {
    return [['event' => 'serializer.post_serialize', 'class' => Stamp::class, 'format' => 'json', 'method' => 'stamp']];
  }
  public function stamp($event) {
    $event->getVisitor()->visitProperty(new Metadata\\StaticPropertyMetadata('', 'stamped', true), true);
  }
}`,
  LockerMaker: `class LockerMaker implements Construction\\ObjectConstructorInterface {
  public function __construct(private ?Construction\\ObjectConstructorInterface $fallback = null) {}
  public function construct(Visitor\\DeserializationVisitorInterface $visitor, Metadata\\ClassMetadata $metadata, $data, array $type, \\JMS\\Serializer\\DeserializationContext $context): ?object {
    $fallback = $this->fallback ?? new Construction\\UnserializeObjectConstructor();
    return $metadata->name === Locker::class ? new Locker() : $fallback->construct($visitor, $metadata, $data, $type, $context);
  }
}`,
};

export function classFiles(random: Random, subjects: readonly Subject[]): Record<string, string> {
  const asAttribute = (_, option: string) =>
    `#[JMS\\${option.replace(/(\w)="/g, '$1: "').replace(/\{(.*)\}/, '[$1]')}]`;
  const spell = (code: string) =>
    code.replace(/\[\[(.*?)\]\]/g, random.chance(30) ? '/** @JMS\\$1 */' : asAttribute);
  return Object.fromEntries(subjects.map(({ name, code }) => [`src/${name}.php`, source(spell(code))]));
}
