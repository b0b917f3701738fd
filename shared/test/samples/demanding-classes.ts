/** Classes whose code, or whose constraints, refuse the generator's first idea. */
import { DEFAULT_MANIFEST } from '../support/project';

const HEAD = String.raw`<?php
declare(strict_types=1);
namespace App;
use Doctrine\Common\Collections\{ArrayCollection, Collection};
use JMS\Serializer\Annotation as JMS;
use Symfony\Component\Validator\Constraints as Assert;
`;

const handler = (name: string, type: string, method: string) => String.raw`
  class ${name} implements \JMS\Serializer\Handler\SubscribingHandlerInterface {
    public static function getSubscribingMethods(): array {
      return [
        ['direction' => 1, 'format' => 'json', 'type' => '${type}', 'method' => 'write'],
        ['direction' => 1, 'format' => 'xml', 'type' => '${type}', 'method' => 'write'],
      ];
    }
    ${method}
  }`;

/** Another sample avoids the exception. */
const MENDABLE = {
  Reading: `class Reading {
    #[JMS\\Exclude] private string $slotType = '';
    #[JMS\\Exclude] private ?string $text = null;
    public function getText(): ?string { return $this->text; }
    #[JMS\\VirtualProperty] public function getValue() { return $this->{'get' . $this->slotType}(); }
  }`,
  Search: `class Search {
    /** @var array */
    #[JMS\\Accessor(getter: 'shouted')] private $filters = [];
    public function shouted(): array { return array_map(fn (string $key) => strtoupper($key), array_keys($this->filters)); }
  }`,
  Ticket: `class Ticket {
    /** @var string */
    #[JMS\\Type(Harbour::class)] private $harbourCode;
  }`,
  Knob: 'class Knob { #[JMS\\XmlAttributeMap] public $extras; }',
  Forecast: 'class Forecast { public (Wet&Cold)|null $fall; }',
  Basket: "abstract class Basket { #[JMS\\Type('string')] protected $token = 'b-1'; }",
  Parcel: `class Parcel {
    private string $size;
    #[JMS\\VirtualProperty] public function getPostage(): int { return match ($this->size) { 'S' => 2, 'L' => 5 }; }
  }`,
  Lamp: `class Lamp {
    const ON = 10;
    const OFF = 20;
    private int $state;
    #[JMS\\VirtualProperty] public function getWord(): string {
      switch ($this->state) { case self::ON: return 'on'; case self::OFF: return 'off'; }
      throw new \\LogicException('No such state.');
    }
  }`,
  Card: `class Card {
    private string $suit;
    #[JMS\\VirtualProperty] public function getSuitName(): string { return Suit::from($this->suit)->name; }
  }`,
  Layout: `class Layout {
    #[JMS\\Exclude] private string $stored;
    #[JMS\\VirtualProperty] public function getBoxes(): array { return json_decode($this->stored, true, 512, JSON_THROW_ON_ERROR); }
  }`,
  Draft: `class Draft {
    private bool $sealed;
    #[JMS\\VirtualProperty] public function getWords(): int { return $this->sealed ? throw new \\DomainException() : 3; }
  }`,
  Sheet: `class Sheet {
    /** @var array */
    #[JMS\\Exclude] private $cells = [];
    public function add(string $name): void { $this->cells[$name] = new Harbour(); }
    #[JMS\\VirtualProperty] public function getCodes(): array { return array_map(fn ($cell) => $cell->getCode(), $this->cells); }
  }`,
  Row: `class Row {
    #[JMS\\Exclude] private array $columns = [];
    private function column(string $name): string { return $this->columns[$name] ?? throw new \\OutOfBoundsException($name); }
    #[JMS\\VirtualProperty] public function getTitle(): string { return $this->column('title'); }
  }`,
  Gauge: `class Gauge {
    #[JMS\\Exclude] private Wet $fall;
    #[JMS\\VirtualProperty] public function getDegrees(): int { return $this->fall->degrees(); }
  }`,
  Counter: `class Counter {
    #[JMS\\Accessor(getter: 'getHits')] private $hits;
    public function getHits(): int { return intdiv($this->hits, 1); }
  }`,
  Stamp: `class Stamp {
    #[JMS\\Exclude] private string $since;
    #[JMS\\Exclude] private string $where;
    public string $shown;
    #[JMS\\PreSerialize] public function show(): void {
      $this->shown = (new \\DateTime($this->since))->setTimezone(new \\DateTimeZone($this->where))->format('c');
    }
  }`,
  Share: `class Share {
    #[JMS\\Exclude] private int $parts;
    #[JMS\\Exclude] private int $taken;
    #[JMS\\VirtualProperty] public function getRest(): int { return intdiv(10, $this->parts - $this->taken); }
  }`,
  Sign: `class Sign {
    private string $way;
    public function __toString(): string { return match ($this->way) { 'l' => 'left', 'r' => 'right' }; }
  }`,
  Road: "class Road { #[JMS\\Type('string')] public Sign $sign; }",
  Leaflet: `class Leaflet {
    #[JMS\\Exclude] private string $chosen;
    /** @var Collection<string, Parcel> */
    #[JMS\\Exclude] private Collection $translations;
    #[JMS\\VirtualProperty] public function getPostage(): int { return $this->translations->get($this->chosen)->getPostage(); }
  }`,
  Fleet: `class Fleet { #[JMS\\Type('array<App\\Parcel>')] public array $parcels; public Lamp $lamp; public Reading $reading; }`,
};

/** No sample is found, but the application's own values or context may well work. */
const UNMENDABLE = {
  Notice: `class Notice {
    public int $id;
    #[JMS\\Exclude(if: '"short" in context.getAttribute("groups")')] public string $body;
  }`,
  Voucher: `class Voucher {
    public int $id;
    #[JMS\\Exclude] private string $code;
    #[JMS\\VirtualProperty] public function getBody(): string { return strlen($this->code) === 77 ? 'ok' : throw new \\RuntimeException('Bad code.'); }
  }`,
  Seal: `class Seal {
    #[JMS\\Exclude] private string $code;
    public int $id;
    #[JMS\\Type('string'), JMS\\Accessor(getter: 'itself')] public $body;
    public function itself() { return $this; }
    public function __toString(): string { return strlen($this->code) === 77 ? 'ok' : throw new \\RuntimeException('Bad code.'); }
  }`,
  Priced: "class Priced { public int $id; #[JMS\\Type('Price')] public int $body; }",
  Shape: `abstract class Shape {
    public int $id;
    abstract protected function sides(): int;
    #[JMS\\VirtualProperty] public function getBody(): int { return $this->sides(); }
  }`,
};

/** They throw whatever the sample is. */
const BROKEN = {
  NoGetter: "class NoGetter { #[JMS\\Accessor(getter: 'getIsOn')] private bool $on; }",
  HoldsBroken: 'class HoldsBroken { public int $id; public ?NoGetter $inner = null; }',
  WrongReturn: `class WrongReturn {
    #[JMS\\Accessor(getter: 'getId')] private string $id;
    public function getId(): int { return $this->id; }
  }`,
  NoMethod: `class NoMethod {
    #[JMS\\Exclude] private ?Harbour $harbour = null;
    #[JMS\\VirtualProperty] public function getDepth() { return $this->harbour?->getDepth(); }
  }`,
  Unfinished:
    "class Unfinished { #[JMS\\VirtualProperty] public function getRest() { throw new \\LogicException('To do.'); } }",
  WrongDate: "class WrongDate { #[JMS\\Type('DateTime')] public ?\\DateTimeImmutable $at = null; }",
  WrongScalar: "class WrongScalar { #[JMS\\Type('string')] public ?Rain $rain = null; }",
  WrongForHandler: 'class WrongForHandler { public Harbour $harbour; }',
  NoClass: "class NoClass { #[JMS\\Type('App\\Nothing')] public $thing; }",
};

const CONSTRAINED = {
  Account: String.raw`class Account {
    #[Assert\Length(min: 20, max: 24)] public string $name;
    #[Assert\Length(max: 3)] public string $title;
    #[Assert\Email, Assert\Length(max: 8)] public string $contact;
    #[Assert\Url(protocols: ['ftp'])] public string $mirror;
    #[Assert\Choice(['gold', 'silver'])] public string $plan;
    #[Assert\Choice(callback: 'levels')] public int $level;
    #[Assert\Choice(choices: ['a', 'b', 'c'], multiple: true, min: 3), JMS\Type('array<string>')] public array $letters;
    #[Assert\IsFalse] public bool $spam;
    #[Assert\IsTrue] public bool $deleted;
    #[Assert\Blank] public ?string $trap = null;
    #[Assert\EqualTo(propertyPath: 'password')] public string $repeated;
    #[Assert\Regex('/^(?=.*[A-Z])(?=.*\d).{8,}$/')] public string $password;
    #[Assert\Type('digit')] public string $pin;
    public static function levels(): array { return [10, 20]; }
  }`,
  Numbers: String.raw`class Numbers {
    #[Assert\Range(min: 1, max: 5)] public int $stars;
    #[Assert\Range(min: 0, max: 1)] public float $share;
    #[Assert\GreaterThan(100), Assert\LessThan(102)] public int $between;
    #[Assert\Negative] public float $loss;
    #[Assert\LessThan(propertyPath: 'stars')] public int $fewer;
    #[Assert\DivisibleBy(5)] public int $pack;
    #[Assert\GreaterThanOrEqual(50)] public string $amount;
    #[Assert\NotEqualTo(1)] public int $id;
  }`,
  Patterns: String.raw`class Patterns {
    #[Assert\Regex('/^[A-Z]{3}-\d{4}$/')] public string $sku;
    #[Assert\Regex('/^[a-z0-9]+(?:-[a-z0-9]+)*$/'), Assert\Length(max: 6)] public string $key;
    #[Assert\Regex('~^\+?[1-9]\d{7,14}$~')] public string $phone;
    #[Assert\Regex('/^(red|green)\.\p{Lu}+$/u')] public string $paint;
    #[Assert\Regex(pattern: '/\s/', match: false)] public string $word;
    #[Assert\Regex('/^#([0-9a-f]{3}){1,2}$/i')] public string $shade;
    #[Assert\Sequentially([new Assert\Length(exactly: 2), new Assert\Regex('/^\d+$/')])] public string $floor;
  }`,
  Formats: String.raw`class Formats {
    #[Assert\Uuid] public string $a;
    #[Assert\Ulid] public string $b;
    #[Assert\Ip(version: '6')] public string $c;
    #[Assert\Date] public string $d;
    #[Assert\DateTime(format: 'd.m.Y H:i')] public string $e;
    #[Assert\Time] public string $f;
    #[Assert\Timezone] public string $g;
    #[Assert\Json] public string $h;
    #[Assert\Iban] public string $i;
    #[Assert\Luhn] public string $j;
    #[Assert\Isbn(type: 'isbn10')] public string $k;
    #[Assert\Issn] public string $l;
    #[Assert\Isin] public string $m;
    #[Assert\Hostname] public string $n;
    #[Assert\CssColor] public string $o;
    #[Assert\Cidr] public string $p;
  }`,
  Booking: String.raw`class Booking {
    #[Assert\GreaterThan('today')] public \DateTimeImmutable $from;
    #[Assert\GreaterThan(propertyPath: 'from')] public \DateTimeImmutable $until;
    #[Assert\LessThan('-18 years')] public \DateTime $guestSince;
    #[Assert\Count(min: 3), Assert\Unique, JMS\Type('array<string>')] public array $tags;
    #[Assert\Count(max: 1), Assert\All([new Assert\Email]), JMS\Type('array<string>')] public array $copies;
    #[Assert\Count(exactly: 3), Assert\Valid, JMS\Type('ArrayCollection<App\Numbers>')] public Collection $rooms;
    #[Assert\Valid, Assert\NotNull] public ?Patterns $patterns = null;
    #[Assert\Length(min: 30, groups: ['other']), Assert\Length(max: 4)] public string $note;
  }`,
};

const SUPPORTING = {
  Wet: 'interface Wet {}',
  Cold: 'interface Cold {}',
  Rain: 'class Rain implements Wet {}',
  Sleet: 'class Sleet implements Wet, Cold { public function degrees(): int { return 1; } }',
  Suit: "enum Suit: string { case Hearts = 'H'; }",
  Harbour: "class Harbour { public string $code = 'OBN'; public function getCode() { return $this->code; } }",
  HarbourHandler: handler(
    'HarbourHandler',
    'App\\Harbour',
    "public function write($visitor, string $code) { return $visitor->visitString($code, ['name' => 'string']); }",
  ),
  PriceHandler: handler(
    'PriceHandler',
    'Price',
    `public function write($visitor, $cents, $type, $context) {
      return $context->hasAttribute('currency') ? $cents : throw new \\LogicException('No currency.');
    }`,
  ),
};

const typesOf = (classes: object) => Object.keys(classes).map((name) => `App\\${name}`);

export const TYPES = {
  mendable: typesOf(MENDABLE),
  unmendable: typesOf(UNMENDABLE),
  broken: typesOf(BROKEN),
  constrained: typesOf(CONSTRAINED),
};

const manifest = JSON.parse(DEFAULT_MANIFEST);

export const DEMANDING = {
  'composer.json': JSON.stringify({
    ...manifest,
    require: { ...manifest.require, 'symfony/validator': '^5.4' },
  }),
  ...Object.fromEntries(
    Object.entries({ ...MENDABLE, ...UNMENDABLE, ...BROKEN, ...CONSTRAINED, ...SUPPORTING }).map(
      ([name, code]) => [`src/${name}.php`, HEAD + code],
    ),
  ),
};
