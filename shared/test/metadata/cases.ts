/** Mappings at the edges of the four drivers. Each is a project with the class `App\A`. */

const HEADER = '<?php namespace App; use JMS\\Serializer\\Annotation as S;\n';

export const php = (code, header = HEADER) => ({ 'src/A.php': header + code });

const withConfig = (config, files) => ({ 'jms-lens.json': JSON.stringify(config), ...files });

const inFile = (name, text, code) =>
  withConfig({ metadataDirs: { App: 'config' } }, { ...php(code), [`config/${name}`]: text });

const PLAIN = `class A { public $firstName = 'Ada'; public $age = '36';
  const KEY = 'years';
  public function getFirstName() { return 'got'; } public function setFirstName($x) {}
  public function getTitle() { return 'Dr'; } public function shout() { $this->age = 'loud'; } }`;

const yaml = (body, code = PLAIN) => inFile('A.yml', `App\\A:\n${body.replace(/^/gm, '  ')}\n`, code);
const xml = (attributes, body = '', code = PLAIN) =>
  inFile('A.xml', `<serializer><class name="App\\A" ${attributes}>${body}</class></serializer>`, code);

const property = (marks, declaration = `$firstName = 'Ada'`) =>
  php(`class A {\n${marks}\npublic ${declaration}; public $age = 36; }`);
const onClass = (marks) => php(`${marks}\n${PLAIN}`);
const documented = (type, value = "'7'", more = '') =>
  withConfig(
    { docblockTypes: true },
    {
      ...php(`${more}\nclass A {\n/** @var ${type} */\npublic $value = ${value}; }`),
      'src/B.php': `${HEADER}class B {}`,
    },
  );
const family = (parent, child) => ({ ...php(child), 'src/Base.php': HEADER + parent });

export const metadataCases = {
  'attribute with a values array': property(
    `#[S\\SerializedName(['name' => 'n'])] #[S\\Type(['value' => 'int'])]`,
  ),
  'attribute with an unknown key in its values': property(`#[S\\Type(['nom' => 'int'])]`),
  'attribute with an unknown named argument': property(`#[S\\Type(type: 'int')]`),
  'attribute that takes its argument only by name': onClass(`#[S\\AccessorOrder('alphabetical')]`),
  'attribute without a constructor given an argument': property(`#[S\\Inline(true)]`),
  'attribute on the wrong target': onClass(`#[S\\Type('int')]`),
  'attribute repeated': property(`#[S\\Type('int')] #[S\\Type('string')]`),
  'attribute that does not exist': property(`#[S\\SerialisedName('n')]`),
  'attribute coerced in weak mode': property(`#[S\\SerializedName(name: 12)]`),
  'attribute refused in strict mode': php(
    `class A { #[S\\SerializedName(name: 12)] public $a = 1; }`,
    HEADER.replace('<?php', '<?php declare(strict_types=1);'),
  ),
  'attribute with constants and concatenation': php(
    `class A { const P = 'x_'; #[S\\SerializedName(self::P . 'y')] #[S\\Type('array<' . 'int' . '>')] public $a = ['1']; }`,
  ),
  'attribute with a missing constant': property(`#[S\\SerializedName(self::NOPE)]`),
  'type without a name': property(`#[S\\Type]`),
  'annotation wins over attribute': property(`/** @S\\SerializedName("doc") */ #[S\\SerializedName('attr')]`),
  'annotation with an unknown argument': property(`/** @S\\XmlList(entryName="a") */`),
  'annotation on the wrong target': onClass(`/** @S\\Groups({"a"}) */`),
  'annotation without a constructor given a value': property(`/** @S\\Inline("a") */`),
  'annotation that does not exist': property(`/** @S\\SerialisedName("n") */`),
  'annotation that is not imported': property(`/** @Type("int") */`),
  'annotation in a plain comment': property(`/* @S\\Exclude */`),
  'annotation with a single group that is no list': property(`/** @S\\Groups("Default") */`),
  'annotation with several positional groups': property(`/** @S\\Groups("Default", "b") */`),
  'annotation with a comma in a group': property(`/** @S\\Groups({"a,b"}) */`),
  'annotation with false in quotes': property(`/** @S\\XmlElement(cdata="false") */`),
  'the old ReadOnly annotation': property(`/** @S\\ReadOnly */`),
  'bad policy in an attribute': onClass(`#[S\\ExclusionPolicy('some')]`),
  'bad policy in an annotation': onClass(`/** @S\\ExclusionPolicy("some") */`),
  'bad accessor order': onClass(`#[S\\AccessorOrder(order: 'random')]`),
  'policy ALL ignores Exclude beside Expose': php(
    `#[S\\ExclusionPolicy('all')] class A { #[S\\Expose, S\\Exclude] public $a = 1; public $b = 2; }`,
  ),
  'excluded class': onClass(`#[S\\Exclude]`),
  'expression with nested options in an attribute': onClass(
    `#[S\\VirtualProperty(name: 'nextAge', exp: 'object.age + 1', options: [[S\\Type::class, ['string']], new S\\XmlAttribute()])]`,
  ),
  'expression with nested options in an annotation': onClass(
    `/** @S\\VirtualProperty("nextAge", exp="object.age + 1", options={@S\\SerializedName("n")}) */`,
  ),
  'expression with an unknown variable': onClass(`#[S\\VirtualProperty(name: 'x', exp: 'this.age')]`),
  'virtual property renamed after its key is settled': php(
    `#[S\\AccessorOrder(order: 'alphabetical')] class A { public $b = 1; #[S\\VirtualProperty(name: 'c')] function getA() { return 2; } }`,
  ),
  'real property replaces a virtual one': php(
    `class A { public $z = 0; public $a = 1; #[S\\VirtualProperty] function getA() { return 2; } }`,
  ),
  'first role of a method wins': php(
    `class A { public $a = 1; #[S\\PreSerialize, S\\VirtualProperty] function getB() { return $this->a = 2; } }`,
  ),
  'XmlElement undoes XmlAttribute': property(`#[S\\XmlAttribute(namespace: 'urn:a')] #[S\\XmlElement]`),
  'public methods that are missing': onClass(`#[S\\AccessType(type: 'public_method')]`),
  'inline list beside an inline map': php(
    `class A { #[S\\Inline, S\\Type('array<int>')] public $a = []; #[S\\Inline, S\\Type('array<string, int>')] public $b = []; }`,
  ),
  'runs of capitals in a name': php(
    `class A { public $myURLPath = 1; public $Upper = 2; public $été = 3; public static $shared = 4; }`,
  ),

  'child takes the place of a parent property': family(
    `class Base { public $a = 1; public $b = 2; }`,
    `class A extends Base { public $c = 3; #[S\\SerializedName('x')] public $a = 4; }`,
  ),
  'root name is not inherited, order is': family(
    `#[S\\XmlRoot('base'), S\\AccessorOrder(order: 'custom', custom: ['c', 'b'])] class Base { public $a = 1; public $b = 2; }`,
    `class A extends Base { public $c = 3; }`,
  ),
  'discriminator with its XML defaults': family(
    `#[S\\Discriminator(map: ['a' => A::class]), S\\XmlDiscriminator] abstract class Base { public $b = 1; }`,
    `class A extends Base { public $c = 3; }`,
  ),
  'discriminator with integer values': family(
    `#[S\\Discriminator(field: 'kind', map: [Base::class, A::class])] class Base {}`,
    `class A extends Base {}`,
  ),
  'discriminator read before its XML options': php(
    `#[S\\Discriminator(map: ['a' => A::class]), S\\XmlDiscriminator(attribute: true)] class A { public $b = 1; }`,
  ),
  'discriminator read after its XML options': php(
    `#[S\\XmlDiscriminator(attribute: true), S\\Discriminator(map: ['a' => A::class])] class A { public $b = 1; }`,
  ),
  'discriminator overwritten': family(
    `#[S\\Discriminator(map: ['a' => A::class])] abstract class Base {}`,
    `#[S\\Discriminator(field: 'kind', map: ['a' => A::class])] class A extends Base {}`,
  ),
  'discriminator without a map': onClass(`#[S\\Discriminator(field: 'kind')]`),
  'trait with the imports of its class': {
    ...php(`class A { use T; public $a = 1; }`),
    'src/T.php': '<?php namespace App; trait T { /** @S\\SerializedName("t") */ public $b = 2; }',
  },

  'YAML access type reaches only entries with options': yaml(
    'access_type: public_method\nproperties:\n  firstName: { expose: true }\n  age: ~',
  ),
  'YAML blank entry exposes': yaml('exclusion_policy: all\nproperties:\n  age: ~'),
  'YAML expose false under NONE': yaml('properties:\n  age: { expose: false }'),
  'YAML unknown policy': yaml('exclusion_policy: some'),
  'YAML no is true': yaml('properties:\n  age: { exclude: no }'),
  'YAML groups that are no list': yaml('properties:\n  age: { groups: Default }'),
  'YAML type that is a list': yaml('properties:\n  age: { type: [string] }'),
  'YAML type that is a number': yaml('properties:\n  age: { type: 12 }'),
  'YAML custom order alone': yaml('custom_accessor_order: [age]'),
  'YAML global constant': yaml('properties:\n  age:\n    serialized_name: !php/const DATE_ATOM'),
  'YAML constant': yaml('properties:\n  age:\n    serialized_name: !php/const App\\A::KEY'),
  'YAML type of an excluded property is not parsed': yaml(
    "properties:\n  age: { exclude: true, type: 'array<' }",
  ),
  'YAML expose_if wins over exclude_if': yaml(
    "properties:\n  age: { expose_if: 'true', exclude_if: 'true' }",
  ),
  'YAML virtual properties and callbacks': yaml(
    "virtual_properties:\n  getTitle: ~\n  twice: { exp: 'object.age ~ object.age', name: z }\ncallback_methods:\n  pre_serialize: shout",
  ),
  'YAML missing virtual method': yaml('virtual_properties:\n  getNope: ~'),
  'YAML missing callback': yaml('callback_methods:\n  post_serialize: [nope]'),
  'YAML discriminator without a field': yaml('discriminator:\n  map: { a: App\\A }'),
  'YAML null entry': inFile('A.yml', 'App\\A: ~', PLAIN),
  'YAML hides attributes': yaml('xml_root_name: a', `class A { #[S\\Exclude] public $a = 1; }`),

  'XML booleans by case': xml(
    '',
    '<property name="age" xml-attribute="TRUE"/><property name="firstName" exclude="TRUE"/>',
  ),
  'XML first entry wins': xml(
    '',
    '<property name="age" serialized-name="a"/><property name="age" serialized-name="b"/>',
  ),
  'XML type and groups as elements': xml(
    '',
    '<property name="age"><type><![CDATA[ int ]]></type><groups><value>Default</value></groups></property><property name="firstName" groups=" a , b"/>',
  ),
  'XML custom order needs accessor-order': xml('custom-accessor-order="age"'),
  'XML custom order': xml(
    'accessor-order="custom" custom-accessor-order="age, title"',
    '<virtual-property method="getTitle"/>',
  ),
  'XML expose-if exposes': xml(
    'exclusion-policy="ALL"',
    '<property name="age" expose="false" expose-if="true"/>',
  ),
  'XML virtual property without a method': xml('', '<virtual-property name="x"/>'),
  'XML unknown callback type': xml('', '<callback-method type="pre_serialize" name="shout"/>'),
  'XML namespaces': xml(
    'xml-root-name="a"',
    '<xml-namespace uri="urn:a"/><xml-namespace prefix="b" uri="urn:b"/><property name="age"><xml-element namespace="urn:b" cdata="false"/></property>',
  ),
  'XML in a default namespace': inFile(
    'A.xml',
    '<serializer xmlns="urn:x"><class name="App\\A"/></serializer>',
    PLAIN,
  ),
  'XML that is not well-formed': inFile('A.xml', '<serializer><class name="App\\A"></serializer>', PLAIN),

  'declared types and unions':
    php(`class A { public ?float $a = 1; public int|string $b = '2'; public mixed $c = 3; public iterable $d = [4];
    #[S\\VirtualProperty] function getE(): string { return '5'; } }`),
  'docblock scalar': documented('int|null'),
  'docblock list': documented('int[] the numbers', "['a' => '7']"),
  'docblock map': documented('array<string, float>', "['a' => '7']"),
  'docblock union': documented('int | string'),
  'docblock class beside it': documented('B[]', '[]'),
  'docblock nullable shorthand': documented('?int'),
  'docblock mixed': documented('mixed'),
  'docblock generic collection': documented('Collection<int, B>'),
  'docblock nested array': documented('array<int, B[]>', '[]'),
  'docblock array shape alias': documented(
    'Row',
    "['a' => '7']",
    '/**\n * @phpstan-type Row array{a: int}\n */',
  ),
  'docblock of a virtual property': withConfig(
    { docblockTypes: true },
    php(`class A {\n/** @return int */\n#[S\\VirtualProperty] function getA() { return '7'; } }`),
  ),
};

const sample = JSON.stringify({ '@class': 'App\\A' });

export const requests = [{ sample }, { sample, format: 'xml' }];
