/** A small project with the kinds of class that samples must deal with. */
const php = (body: string) => `<?php
namespace App;
use Doctrine\\Common\\Collections\\{ArrayCollection, Collection};
use JMS\\Serializer\\Annotation as JMS;
${body}`;

const classes = {
  Status: "enum Status: string { case Open = 'open'; case Paid = 'paid'; }",
  Customer: `class Customer {
    public int $id;
    public string $firstName = '';
    public ?string $email = null;
    #[JMS\\Type('ArrayCollection<App\\Order>')] public Collection $orders;
  }`,
  Line: `class Line {
    public function __construct(public readonly Order $order, public readonly float $price, public int $quantity = 1) {}
  }`,
  Payment: `#[JMS\\Discriminator(field: 'kind', map: ['card' => Card::class, 'cash' => Cash::class])]
    abstract class Payment { private int $amount = 0; }`,
  Card: 'class Card extends Payment { public string $number; }',
  Cash: 'class Cash extends Payment {}',
  Order: `class Order {
    public static int $count = 0;
    public ?Customer $customer = null;
    public Status $status;
    public \\DateTimeImmutable $createdAt;
    /** @JMS\\Type("array<App\\Line>") */ public $lines = [];
    #[JMS\\Type('array<App\\Payment>')] public array $payments = [];
    #[JMS\\Type('array<string, int>')] public array $totals = [];
    public ?\\DateInterval $delay = null;
  }`,
  Category: `class Category {
    public ?Category $parent = null;
    /** @var Category[] */ public array $children = [];
    public string $title;
    #[JMS\\VirtualProperty] public function getPath(): string { return ($this->parent ? $this->parent->getPath() : '') . '/' . $this->title; }
  }`,
  Casts: `class Casts {
    const STATE_DRAFT = 'draft';
    public $state;
    public string $currency = 'CHF';
    #[JMS\\Type('string')] public int $id;
    #[JMS\\Type('int')] public string $year;
    #[JMS\\Type('string'), JMS\\Accessor(getter: 'formatDay')] /** @var \\DateTime */ private $day;
    #[JMS\\Type("enum<'App\\Status', 'name'>")] public $status;
    #[JMS\\Type('DateTimeImmutable')] public \\DateTimeInterface $seenAt;
    #[JMS\\XmlAttributeMap] public array $flags;
    public int|string $either;
    #[JMS\\Exclude] public string|float $start;
    #[JMS\\VirtualProperty] public function getEnd() { return $this->start + 1; }
    public function formatDay() { return $this->day->format('d.m.Y'); }
  }`,
  ProductInterface: 'interface ProductInterface {}',
  Product: `#[JMS\\ExclusionPolicy('all')] class Product implements ProductInterface {
    private $vendor;
    private $tags;
    /** @var string */ private $links = [];
    private ?Order $lastOrder = null;
    public function __construct() { $this->tags = new ArrayCollection(); }
    public function setVendor(Customer $vendor) { $this->vendor = $vendor; }
    public function getVendor() { return $this->vendor; }
    public function addTag(Category $tag) { $this->tags->add($tag); }
    public function describeTags() { return count($this->links) . implode(',', $this->tags->map(fn ($tag) => $tag->title)->toArray()); }
  }`,
  Wrapper: 'abstract class Wrapper { /** @var object */ #[JMS\\Exclude] protected $entity; }',
  ProductView: `class ProductView extends Wrapper {
    public function __construct(ProductInterface $product) { $this->entity = $product; }
    #[JMS\\VirtualProperty] public function getSeller() { return $this->entity->getVendor()->firstName; }
    #[JMS\\VirtualProperty] public function getTags() { return $this->entity->describeTags(); }
  }`,
  Period: `class Period {
    /** @var \\DateTimeInterface */ #[JMS\\Exclude] private $start;
    #[JMS\\Type('App\\Cash')] /** @var string */ private $deposit;
    #[JMS\\VirtualProperty, JMS\\Type('DateTimeImmutable')] public function getFrom() { return $this->start; }
    public function addDeposit(Cash $cash) { $this->deposit = $cash; }
    public function getTotal() { return $this->deposit; }
    #[JMS\\VirtualProperty] public function hasDeposit() { return $this->deposit !== null; }
  }`,
};

export const SHOP = {
  'jms-lens.json': '{ "enumSupport": true }',
  'composer.json': JSON.stringify({
    autoload: { 'psr-4': { 'App\\': 'src/' } },
    require: {
      'jms/serializer': '^3.32',
      'doctrine/annotations': '^2',
      'doctrine/collections': '^2',
      'acme/money': '^1',
    },
  }),
  ...Object.fromEntries(Object.entries(classes).map(([name, body]) => [`src/${name}.php`, php(body)])),
};

export const SHOP_TYPES = [
  ...['Order', 'Customer', 'Line', 'Payment', 'Category', 'Casts', 'ProductView', 'Period'].map(
    (name) => `App\\${name}`,
  ),
  'array<string, array<App\\Card>>',
  "ArrayCollection<DateTime<'Y-m-d'>>",
];
