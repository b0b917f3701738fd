import { DATE, type Fault, phpFile, r, XML } from '../case';

const B = { classes: { B: 'class B { public int $n = 1; }' }, sample: { v: { '@class': r`App\B` } } };
const LIST = { ...B, sample: { v: [B.sample.v] } };
const DAY = { sample: { v: DATE }, payload: { v: '2024-03-09' } };
const typed = (type: string, rest = '$v') => `#[JMS\\Type("${type}")]\npublic ${rest};`;

const call = (code: string) => ({
  'src/Api.php': phpFile(
    r`class Api { function run(\JMS\Serializer\Serializer $s, $data) { return $s->${code}; } }`,
  ),
});

// prettier-ignore
export const typeFaults: Fault[] = [
  { code: 'type-syntax', php: typed('«array<int→array<int>»', '$v = [1]'), fixes: ['Change to array<int>'] },
  { code: 'type-syntax', php: typed('«int[]→array<int>»', '$v = [1]'), fixes: ['Change to array<int>'] },
  { code: 'type-syntax', php: 'public $v = 1;', yaml: "properties:\n  v: { type: '«?→»int' }", fixes: ['Change to int'] },
  { code: 'type-syntax', php: typed("DateTime<‹→'›Y«-→-»m-d‹→'›>"), ...DAY, message: /in quotes/, fixes: ["Change to DateTime<'Y-m-d'>"] },
  { code: 'type-syntax', php: 'public $v = [1];', xml: '<property name="v" type="array&lt;int«|→,»int&gt;"/>' },
  { code: 'leading-backslash', php: typed(r`«\App\B→App\B»`), ...B, fixes: ['Remove the leading backslash'] },
  { code: 'leading-backslash', php: r`/** @JMS\Type("array<int,«\App\B→App\B»>") */ public $v;`, ...LIST },
  { code: 'type-trailing-text', php: typed('‹int→string›«|string→»', "$v = '14C'"), message: /reads only "int"/ },
  { code: 'type-trailing-text', php: typed('int«|null→»', '$v = 1'), ignored: true, fixes: ['Remove |null'] },
  { code: 'type-trailing-text', severity: 'error', php: typed(r`«App\Café→App\B»`), ...B, message: /ASCII/ },
  { code: 'unknown-type', php: typed('«text→string»', "$v = ''"), message: /Did you mean "string"/ },
  { code: 'unknown-type', php: 'public $v = [1];', yaml: 'properties:\n  v:\n    type: array<«interger→integer»>', fixes: ['Change to integer'] },
  { code: 'unknown-type', php: typed('«mixed→int»', '$v = 1'), message: /Leave the type out/ },
  { code: 'unknown-class', php: typed(r`«App\Bb→App\B»`), ...B, fixes: [r`Change to App\B`] },
  { code: 'unknown-class', php: r`#[JMS\Type('array<' . «C::class→B::class» . '>')] public $v;`, ...LIST, fixes: [] },
  { code: 'unknown-class', php: 'public $v;', xml: r`<property name="v"><type><![CDATA[«App\Old\B→App\B»]]></type></property>`, ...B, fixes: [r`Change to App\B`] },
  { code: 'short-class-name', php: typed(r`array<«B→App\B»>`), ...LIST, fixes: [r`Change to App\B`] },
  { code: 'short-class-name', php: 'public $v;', yaml: 'properties:\n  v:\n    type: "«B→App\\\\B»"', ...B },
  { code: 'class-wrong-case', php: typed(r`«App\b→App\B»`), classes: B.classes, payload: { v: {} } },
  { code: 'class-wrong-case', severity: 'warning', php: typed('«Datetime→DateTime»'), sample: { v: DATE } },
  { code: 'array-parameters', php: typed('array<string, int‹, →›«int→»>'), payload: { v: { a: 1 } } },
  { code: 'array-parameters', php: typed("array<«'int'→int»>", '$v = [1]'), fixes: ['Change to int'] },
  { code: 'array-parameters', php: typed(r`array<«App\B→string», int>`), classes: B.classes, payload: { v: { a: 1 } } },
  { code: 'array-parameters', severity: 'warning', php: `#[JMS\\ReadOnlyProperty]\n${typed('array<int, int‹, →›«int→»>', '$v = [1]')}`, ignored: true },
  { code: 'datetime-parameters', php: typed("DateTime<«U→'U'»>"), sample: { v: DATE }, fixes: ["Change to 'U'"] },
  { code: 'datetime-parameters', php: typed("DateTime<«['Y-m-d']→'Y-m-d'»>"), ...DAY },
  { code: 'datetime-parameters', php: typed("DateTime<'Y-m-d', '«Europe/Olso→Europe/Oslo»'>"), ...DAY, fixes: ['Change to Europe/Oslo'] },
  { code: 'datetime-parameters', php: typed("DateTime<'Y-m-d', «UTC→'UTC'»>"), ...DAY },
  { code: 'datetime-parameters', php: typed("DateTime<'Y', '', [«c→'Y-m-d'»]>"), ...DAY },
  { code: 'datetime-parameters', severity: 'warning', php: typed("DateTime<«''→null»>"), sample: { v: DATE } },
  { code: 'datetime-parameters', severity: 'warning', php: typed("DateTime<'Y', '', '!Y-m-d'‹, →›«'U'→»>"), ...DAY, ignored: true },
  { code: 'datetime-parameters', severity: 'warning', php: typed("DateTime<«'YYYY-MM-DD'→'Y-m-d'»>"), sample: { v: DATE } },
  { code: 'type-mismatch', php: typed(r`«string→App\Suit»`, 'Suit $v = Suit::Hearts'), classes: { Suit: "enum Suit: string { case Hearts = 'h'; }" }, config: { enumSupport: true } },
  { code: 'float-parameters', php: typed("float<«'1'→1»>", '$v = 1.25') },
  { code: 'float-parameters', php: typed("float<1, «'HALF_EVN'→'HALF_EVEN'»>", '$v = 1.25'), fixes: ['Change to HALF_EVEN'] },
  { code: 'float-parameters', severity: 'error', php: typed("float<1, «HALF_EVEN→'HALF_EVEN'»>", '$v = 1.25') },
  { code: 'float-parameters', severity: 'error', php: typed("float<1, 'HALF_UP', «'2'→2»>", '$v = 1.25'), request: XML },
  ...[['error', '«base59→base58»'], ['warning', "«'base58'→base58»"]].map(([severity, format]) => ({
    code: 'uid-parameters', severity, require: { 'jms/serializer-bundle': '^5.5' }, php: typed(r`Symfony\Component\Uid\Uuid<${format}>`, '$v') + r`
#[JMS\PreSerialize] function fill() { $this->v = \Symfony\Component\Uid\Uuid::fromString('0b8f6c1e-5d0a-4c57-9a55-3f1c2b7e9d10'); }`,
  })),
  { code: 'union-parameters', php: typed('union<«int, string→[int, string]»>'), payload: { v: 1 }, fixes: ['Change to [int, string]'] },
  { code: 'ignored-type-parameters', php: typed('int‹<→›«0, max→»‹>→›', '$v = -1'), ignored: true },
  { code: 'type-mismatch', php: typed('«DateTimeImmutable→DateTime»', r`\DateTime $v`), sample: { v: DATE }, fixes: ['Change to DateTime'] },
  { code: 'type-mismatch', php: typed("«DateTime→string»", "string $v = ''") },
  { code: 'type-mismatch', php: typed('«ArrayCollection→array»<int>', 'array $v = [1]'), fixes: ['Change to array'] },
  { code: 'type-mismatch', php: typed(r`«string→App\B»`, 'B $v'), ...B },
  { code: 'type-mismatch', php: typed(r`«array→App\B»‹<App\B>→›`, 'B $v'), ...B },
  { code: 'type-mismatch', php: typed(r`«App\B→int»`, 'int $v = 1'), classes: B.classes },
  { code: 'type-mismatch', php: typed(r`«App\A→App\B»`, 'B $v'), classes: B.classes, payload: { v: {} }, message: /deserializing throws/ },
  { code: 'type-mismatch', severity: 'warning', php: typed('«string→array»', 'array $v = [1]') },
  { code: 'type-mismatch', php: typed('«DateTimeInterface→DateTimeImmutable»', r`\DateTimeImmutable $v`), deserialized: true, payload: { v: DATE['@value'] } },
  { code: 'docblock-type', php: '/** @var ‹Bb→B›[] */\npublic $«v→v»;', ...LIST, config: { docblockTypes: true } },
];

/** These stand in code that the real library's runner does not call. */
// prettier-ignore
export const callFaults: Fault[] = [
  { code: 'unknown-class', files: call(r`deserialize($data, 'array<«App\Aa→App\A»>', 'json')`) },
  { code: 'unknown-class', files: { 'run.php': r`<?php JMS\Serializer\SerializerBuilder::create()->build()->fromArray([], 'array<' . «App\Aa::class→App\A::class» . '>');` } },
  { code: 'unknown-class', files: call(r`deserialize($data, «sprintf('array<%s>', Aa::class)→sprintf('array<%s>', A::class)», 'json')`) },
  { code: 'unknown-class', files: { 'run.php': r`<?php $jms = JMS\Serializer\SerializerBuilder::create()->build(); $type = '«App\Aa→App\A»'; $jms->deserialize('{}', $type, 'json');` } },
  { code: 'short-class-name', files: call("fromArray($data, type: '«A→App\\A»')") },
  { code: 'type-syntax', files: call("serialize($data, 'json', null, '«int[]→array<int>»')") },
];
