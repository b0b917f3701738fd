import { DATE, type Project, r, XML } from '../case';

const V = "public $v = 'x';";
const B = { classes: { B: 'class B { public int $n = 1; }' } };

/** Mappings that look wrong and work. */
// prettier-ignore
export const cleanProjects: Project[] = [
  { php: r`#[JMS\Type('string')] public int $v = 1;` },
  { php: r`#[JMS\Exclude, JMS\Type('App\Gone')] ${V}` },
  { php: V, yaml: "properties:\n  v: { exclude: true, type: 'int[]', exclude_if: '=' }" },
  { php: r`#[JMS\Type('string')] public B $v;`, classes: { B: "class B { function __toString() { return 'b'; } }" }, sample: { v: { '@class': r`App\B` } } },
  { php: r`#[JMS\Type('DateTimeInterface')] public \DateTimeImmutable $v;`, sample: { v: { ...DATE, '@class': 'DateTimeImmutable' } } },
  { php: r`#[JMS\Type('DateTime')] public \DateTimeInterface $v;`, sample: { v: DATE } },
  { php: r`#[JMS\Type('int'), JMS\Accessor(getter: 'stamp'), JMS\ReadOnlyProperty] public \DateTime $v; function stamp() { return 1; }` },
  { php: r`#[JMS\Type("DateTime<null, '+02:00', 'U'>")] public $v;`, sample: { v: DATE }, payload: { v: '1' } },
  { php: r`#[JMS\Type("DateTime<'', 'cet', ['U']>")] public $v;`, payload: { v: '1' } },
  { php: r`#[JMS\Type('Doctrine\Common\Collections\Collection<App\B>')] public $v;`, ...B, sample: { v: { '@class': r`Doctrine\Common\Collections\ArrayCollection`, '@value': [] } } },
  { php: r`#[JMS\Type('App\Suit')] public Suit $v = Suit::Hearts;`, classes: { Suit: 'enum Suit { case Hearts; }' }, config: { enumSupport: true } },
  { php: r`#[JMS\VirtualProperty, JMS\Type('array<key, int>')] function totals() { return ['a' => 1]; }` },
  { php: r`#[JMS\Accessor(getter: 'anything')] ${V} function __call($name, $arguments) { return 1; }` },
  { php: r`#[JMS\Exclude] ${V} #[JMS\VirtualProperty] function getV() { return 1; }` },
  { php: r`#[JMS\Groups(['a'])] ${V} #[JMS\Groups(['b']), JMS\SerializedName('v')] public $w = 1;` },
  { php: r`#[JMS\Until('1.9')] ${V} #[JMS\Since('1.10'), JMS\SerializedName('v')] public $w = 1;` },
  { php: r`#[JMS\XmlAttribute] ${V} #[JMS\SerializedName('v')] public $w = 1;`, request: XML },
  { php: r`#[JMS\XmlAttributeMap] public $m = ['a' => 1]; #[JMS\XmlValue] ${V}`, request: XML },
  { php: r`#[JMS\XmlAttribute] public \DateTime $v;`, sample: { v: DATE }, request: XML },
  { php: r`#[JMS\XmlAttribute] ${V} #[JMS\Inline] public string $text = 'a';`, request: XML },
  { php: r`#[JMS\Type('array')] public $v; #[JMS\Type('array<string, int>')] public $w;`, deserialized: true, payload: { v: [1], w: { a: 1 } } },
  { php: r`#[JMS\Type('array<string, int>'), JMS\XmlMap] public $v; #[JMS\Type('array'), JMS\XmlAttributeMap] public $w = [];`, deserialized: true, request: XML, payload: '<a><v><entry _key="a">1</entry></v></a>' },
  { php: r`#[JMS\Type('App\P')] public $v;`, deserialized: true, payload: { v: { kind: 'c' } }, classes: {
    P: '#[Kinds] abstract class P {}', C: 'class C extends P {}',
    Kinds: r`#[\Attribute] class Kinds extends JMS\Discriminator { function __construct() { parent::__construct(field: 'kind', map: ['c' => C::class]); } }`,
  } },
  { files: { 'src/A.php': r`<?php namespace App; use JMS\Serializer\Annotation\Exclude; class A { /** @exclude */ #[exclude] ${V} }` } },
  { files: { 'skeleton/Entity.xml': '<serializer><class name="App\\{{ name }}" xml-root-name="{{ root }}"><property name="id" type="int"/></class></serializer>' } },
  { php: r`#[JMS\SerializedName('@id')] ${V}` },
  { head: r`#[JMS\AccessorOrder(order: 'custom', custom: ['later'])] class A`, classes: { C: 'class C extends A { public $later; }' } },
  { head: 'class A extends P', classes: { P: r`abstract class P { #[JMS\Accessor(getter: 'read')] ${V} }` }, php: 'function read() { return 1; }' },
  { head: 'class A extends M', classes: { M: 'abstract class M extends P {}', P: r`#[JMS\Discriminator(field: 'kind', map: ['a' => A::class])] abstract class P { #[JMS\Exclude] public $kind; }` } },
  { php: r`#[JMS\Exclude(if: 'object.b().off()')] ${V} function b(): B { return new C(); }`, classes: { B: 'class B {}', C: 'class C extends B { function off() { return true; } }' } },
  { php: r`#[JMS\ReadOnlyProperty] ${V} #[JMS\Exclude] public $w; #[JMS\VirtualProperty] function total() { return 1; }`, deserialized: true, payload: { v: 1, w: 1, total: 1 } },
  { php: r`#[JMS\ReadOnlyProperty] public ?C $v = null;`, classes: { C: 'class C { public $untyped; }' }, deserialized: true, payload: { v: { untyped: 1 } } },
  { php: r`// #[JMS\Type('gone')] @JMS\Type("gone")` + `\n${V}` },
  { head: r`/** @JMS\VirtualProperty("n", exp="1") */ #[JMS\VirtualProperty(name: 'n', exp: '1')] class A` },
  { php: r`/** @JMS\PreSerialize */ #[JMS\PreSerialize] function prepare() {}` },
  { php: r`/** @JMS\Exclude(if="true") */ #[JMS\Exclude(if: 'true')] ${V}` },
  { php: r`/** @JMS\Serializer\Annotation\Type("string") */ ${V}`, files: { 'src/A.php': r`<?php namespace App; class A { /** @JMS\Serializer\Annotation\Type("string") */ ${V} }` } },
  { php: r`#[JMS\Type('string'), JMS\Accessor(setter: 'parse')] public \DateTime $v; function parse(string $text) { $this->v = new \DateTime($text); }`, payload: { v: '2024-03-09' } },
  { php: 'use T;', classes: { T: r`trait T { #[JMS\Type('string'), JMS\Accessor(getter: 'read')] ${V} }`, A: 'class A { use T; function read() { return 1; } }' } },
  { php: V, yaml: 'relations:\n  - { rel: self, href: /a }\nrelation_providers: [a]' },
  { php: V, xml: '<h:relation xmlns:h="https://github.com/willdurand/Hateoas" rel="self"><h:href uri="/a"/></h:relation>' },
];
