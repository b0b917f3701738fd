/** Classes with constraints and payloads for them. The real serializer reads each payload, then the real validator judges it. */

const HEADER =
  String.raw`<?php namespace App; use Symfony\Component\Validator\Constraints as Assert; use JMS\Serializer\Annotation\Type;` +
  '\n';

const CONSTRAINTS = String.raw`NotBlank
NotBlank(allowNull: true, normalizer: 'trim', message: 'Not {{ value }}!')
Blank
NotNull
IsNull
IsTrue
IsFalse
Length(min: 1, max: 4)
Length(['min' => 3, 'minMessage' => 'one {{ limit }}|many {{ limit }}'])
Length(1)
Count(min: 1, max: 1)
Count(max: 1)
Range(min: 1, max: 4.5)
Range(min: 2)
Range(max: 0, maxMessage: '{{ value }} > {{ limit }}')
EqualTo(5)
NotEqualTo('abc')
IdenticalTo('5')
NotIdenticalTo(value: 1.5)
LessThan(5)
LessThanOrEqual(5)
GreaterThan(0.5)
GreaterThanOrEqual(1)
Positive
PositiveOrZero
Negative
NegativeOrZero
Choice(['abc', 5])
Choice(choices: ['a', 'b'], multiple: true, min: 2)
Choice(callback: 'letters', message: 'One of {{ choices }}')
Regex('/^[a-c]+$/i')
Regex(pattern: '/\d/', match: false)
Email
Email(mode: 'html5')
Url
Url(protocols: ['ftp'], relativeProtocol: true)
Type('integer')
Type(['numeric', 'array'])
Type(type: 'alpha')
All([new Assert\NotBlank(), new Assert\Type('string')])`.split('\n');

// prettier-ignore
const VALUES = [
  null, '', ' ', '0', '5', 'abc', 'héllo', 0, 1, 5, -1, 1.5, true, false, [], ['a'], ['a', 'b'], ['', 2],
  'a@b.c', 'a b@c.d', 'a@b', 'a@.c', '@b.c', 'a@b c.d', 'a@-b.c', 'a@b@c.d', 'a@b.c\n',
  'http://example.com', 'HTTPS://u:p@bücher.example:80/a%20b/?q[]=1#f', 'http://localhost', 'http://127.0.0.1/', 'http://[::1]:8/', 'http://[::g]',
  'http://a..b', 'http://a.b_', 'http://a.b/%zz', 'http://a.b/a b', 'http://a.b:x', 'http://:p@a.b', 'http://a.b/<>', 'http://a.b?<', '//a.b', 'ftp://a.b', 'http://', 'example.com',
];

const everyConstraint = {
  files: {
    'src/A.php': `${HEADER}class A { #[Type('array')] public $box;
      static function letters() { return ['a', 'abc']; }
      ${CONSTRAINTS.map((text, i) => `#[Assert\\${text}] function getC${i}() { return $this->box[0]; }`).join('\n')} }`,
  },
  requests: VALUES.map((value) => ({ payload: JSON.stringify({ box: [value] }) })),
};

const ORDER = String.raw`class A extends Base {
  #[Assert\NotBlank] #[Assert\Length(min: 3, groups: ['strict'])] private string $name;
  /** @Assert\Valid @Assert\Count(min=1) @Type("array<App\Line>") */ private $lines;
  #[Assert\Valid(groups: ['strict'])] private ?Line $gift;
  #[Assert\GreaterThan(propertyPath: 'from')] #[Type("DateTime<'!Y-m-d'>")] public $until;
  #[Assert\Range(min: '2020-01-01', max: '2020-12-31 15:00')] #[Type("DateTime<'!Y-m-d'>")] public $from;
  /** @Assert\IsTrue(message="Lines need a name.") */ function isNamed() { return isset($this->name) || !$this->lines; } }`;

const graph = {
  files: {
    'src/A.php': HEADER + ORDER,
    'src/Base.php': String.raw`${HEADER}class Base { #[Assert\Positive] protected int $id; }`,
    'src/Line.php': String.raw`${HEADER}#[Assert\GroupSequence(['Line', 'strict'])] class Line {
      #[Assert\NotNull] public ?int $count; #[Assert\NotBlank(groups: ['strict'])] public ?string $note; }`,
  },
  requests: [
    '{}',
    '{"id": 0, "name": "x", "lines": [{"count": 1, "note": "n"}], "gift": {}}',
    '{"lines": [{}, {"count": 1}], "from": "2021-01-01", "until": "2020-01-01"}',
  ].flatMap((payload) =>
    [undefined, ['strict'], ['A'], ['strict', 'Default']].map((validationGroups) => ({
      payload,
      validationGroups,
    })),
  ),
};

const inFiles = {
  files: {
    'src/A.php': `${HEADER}class A { public ?string $a; public ?int $b; public ?string $c; function isFine() { return false; } }`,
    'config/validator/a.yaml': String.raw`App\A:
  properties:
    a:
      - NotBlank: ~
      - Choice: [x, y]
  getters:
    fine:
      - IsTrue: { message: Not fine. }`,
    'config/validator/a.xml': String.raw`<constraint-mapping xmlns="http://symfony.com/schema/dic/constraint-mapping"><class name="App\A">
      <property name="b"><constraint name="Range"><option name="min">2</option></constraint></property>
      <property name="c"><constraint name="Choice"><value>1</value><value>2</value></constraint><constraint name="Regex">/1/</constraint></property>
    </class></constraint-mapping>`,
  },
  requests: [{ payload: '{"a": "z", "b": 1, "c": "2"}' }, { payload: '{"c": "3"}' }],
};

export const validationCases = { everyConstraint, graph, inFiles };
