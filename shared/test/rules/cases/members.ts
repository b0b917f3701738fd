import { type Fault, r, XML } from '../case';

const V = "public $v = 'x';";
const CHILD = { head: 'class A extends P', classes: { P: `class P { ${V} }` } };
const GET = "public function getV() { return 'y'; }";

// prettier-ignore
export const memberFaults: Fault[] = [
  { code: 'unknown-property', php: 'public $bankCode = 1;', yaml: 'properties:\n  «bank_code→bankCode»: { exclude: true }', message: /leaks the field \$bankCode/, fixes: ['Change to bankCode'] },
  { code: 'unknown-property', php: GET, xml: '<‹property name→virtual-property method›="«v→getV»"/>', message: /virtual property/ },
  { code: 'unknown-property', php: V, yaml: 'properties:\n  v:\n  ‹→  ›«exclude→exclude»: true', message: /indented/ },
  { code: 'duplicate-serialized-name', php: r`use T; #[JMS\SerializedName('«v→w»')] public $w = 1;`, classes: { T: r`trait T { #[JMS\Type('string')] ${V} }` } },
  { code: 'duplicate-serialized-name', php: r`#[JMS\Until('‹2→1›')] ${V} #[JMS\Since('2'), JMS\SerializedName('«v→v»')] public $w;`, request: { version: '2' }, message: /Both are in version 2/ },
  { code: 'option-without-effect', head: r`‹→#[JMS\ExclusionPolicy('all')] ›class A`, php: 'use T;', classes: { T: r`‹#[→›«JMS\ExclusionPolicy→»‹('all')]→› trait T { ${V} }` }, message: /leaks the field \$v/ },
  { code: 'inherited-property-mapped-in-child', ...CHILD, php: `‹→${V}›`, yaml: 'properties:\n  «v→v»: { serialized_name: w }' },
  { code: 'inherited-property-mapped-in-child', severity: 'hint', ...CHILD, classes: { P: r`class P { #[JMS\Type('string'), JMS\Groups(['Default', 'a'])] ${V} }` }, yaml: 'exclusion_policy: NONE‹\nproperties:\n  →›«v→»‹: { expose: true, type: string, groups: [a, Default], serialized_name: v }→›', message: /says the same, so remove it/, ignored: true },
  { code: 'inherited-property-mapped-in-child', severity: 'hint', ...CHILD, classes: { P: r`class P { #[JMS\Exclude] ${V} }` }, yaml: 'exclusion_policy: NONE‹\nproperties:\n  →›«v→»‹: { exclude: true }→›', ignored: true },
  { code: 'inherited-property-mapped-in-child', ...CHILD, classes: { P: r`class P { #[JMS\Groups(['a'])] ${V} }` }, php: `‹→${V}›`, yaml: 'properties:\n  «v→v»: { groups: [a, b] }', request: { groups: ['b'] }, message: /Map it in/ },
  { code: 'unknown-property', php: GET, yaml: 'exclusion_policy: NONE‹\nproperties:\n  →›«v→»‹: { exclude: true }→›', message: /entry\. Remove the entry/, ignored: true },
  { code: 'unknown-property', php: GET, yaml: 'virtual_properties:\n  getV: { type: string‹ }\nproperties:\n  →›«v→»‹: {→,› serialized_name: w }', message: /Move its options to the virtual property getV/ },
  { code: 'unknown-key', php: 'public $a = 1, $b = 2, $c = 3, $d = 4;', yaml: 'properties:\n  a: { «serialised_name→serialized_name»: w }\n  b: { serial‹is→iz›ed_name: x }\n  c: { serial‹is→iz›ed_name: y1 }\n  d: { serial‹is→iz›ed_name: z }', message: /3 more times in this file/, fixes: ['Change to serialized_name throughout the file'] },
  { code: 'option-without-effect', severity: 'hint', php: GET, yaml: 'virtual_properties:\n  getV:\n    ‹accessor: { →›«getter→type»: ‹getV }→string›', ignored: true },
  { code: 'option-without-effect', severity: 'hint', php: r`${V} ‹#[→›«JMS\SerializedName→»‹('v')]→› function getV() { return $this->v; }`, ignored: true },
  { code: 'option-without-effect', php: r`‹→#[JMS\Exclude] ›${V} #[‹→JMS\VirtualProperty, ›«JMS\SerializedName→JMS\SerializedName»('v')] ${GET}` },
  { code: 'duplicate-property-entry', php: V, xml: '‹<property name="v"/>→›\n<property name="«v→v»" exclude="true"/>', message: /leaks/ },
  { code: 'virtual-property-shadowed', php: `${V}\n#[JMS\\VirtualProperty‹→(name: 'w')›, JMS\\SerializedName('w')]\npublic function «getV→getV»() { return 'y'; }` },
  { code: 'virtual-property-shadowed', php: GET, yaml: "virtual_properties:\n  «getV→getV»: { serialized_name: a }\n  ‹v→w›: { exp: '1' }" },
  { code: 'duplicate-serialized-name', php: `${V}\n#[JMS\\SerializedName('«v→w»')] public $other = 1;` },
  { code: 'duplicate-serialized-name', ...CHILD, php: 'public $w = 1;', yaml: 'properties:\n  w: { serialized_name: «v→w» }' },
  { code: 'duplicate-serialized-name', php: r`${V} #[«JMS\Inline→JMS\Expose», JMS\Accessor(getter: 'getB'), JMS\ReadOnlyProperty] public B $b; function getB() { return new B(); }`, classes: { B: 'class B { public $v = 2; }' }, message: /inlines the key "v"/ },
  { code: 'accessor-order-unknown-property', head: r`#[JMS\AccessorOrder(order: 'custom', custom: ['«gate_no→gateNo»'])] class A`, php: `${V} public $gateNo = 1;`, fixes: ['Change to gateNo'] },
  { code: 'invalid-accessor-order', yaml: 'accessor_order: «alphabetic→alphabetical»', fixes: ['Change to alphabetical'] },
  { code: 'group-name-with-comma', php: r`#[JMS\Groups(['«a, b→a', 'b»'])] ${V}`, fixes: ["Change to 'a', 'b'"] },
  { code: 'group-name-with-comma', severity: 'warning', php: V, yaml: `properties:\n  v: { groups: ["«a,b→a", "b»"] }`, request: { groups: ['a'] } },
  { code: 'empty-version-range', php: V, yaml: "properties:\n  v: { since_version: 1.9, until_version: «1.10→'1.10'» }", request: { version: '1.9' }, message: /in quotes/ },
  { code: 'inline-list-and-map', php: `#[‹JMS\\Inline, →›JMS\\Type('array<int>')] public $l = [];\n#[JMS\\Inline, JMS\\Type('array<string, int>')] public $«m→m» = [];` },
  { code: 'option-without-effect', php: r`#[‹→JMS\VirtualProperty, ›«JMS\SerializedName→JMS\SerializedName»('w')] ${GET}` },
  { code: 'option-without-effect', php: r`#[«JMS\Inline→JMS\Expose»] public int $v = 1;`, fixes: ['Remove Inline'] },
  { code: 'option-without-effect', php: `${V} public $w = 1;`, yaml: 'accessor_order: ‹alphabetical→custom›\n«custom_accessor_order→custom_accessor_order»: [w, v]' },
  { code: 'option-without-effect', php: `${GET} function other() { return 1; }`, yaml: 'virtual_properties:\n  getV:\n    ‹accessor: { →›«getter→type»: ‹other }→string›', ignored: true },
  { code: 'option-without-effect', severity: 'info', php: 'public int $v = 1;', yaml: '«read_only→read_only»: true‹→\nproperties:\n  v: { type: int }›', payload: { v: 2 } },
  { code: 'option-without-effect', severity: 'hint', php: r`#[«JMS\SkipWhenEmpty→JMS\Expose»] public string $v = '';`, ignored: true },
];

// prettier-ignore
export const leakFaults: Fault[] = [
  { code: 'exclude-without-effect', head: r`#[JMS\ExclusionPolicy('all')] class A`, php: r`#[‹JMS\Expose, →›«JMS\Exclude→JMS\Exclude»] ${V}`, fixes: ['Remove Expose'] },
  { code: 'exclude-without-effect', php: V, yaml: 'properties:\n  v:\n    «expose→exclude»: ‹false→true›', fixes: ['Exclude the property'] },
  { code: 'exclude-without-effect', php: r`‹→#[JMS\Exclude] ›${V} ‹#[→›«JMS\Exclude→»‹]→› ${GET}` },
  { code: 'exclude-without-effect', ...CHILD, classes: { P: r`class P { ‹→#[JMS\Exclude] ›${V} }` }, php: r`#[«JMS\Exclude→JMS\Exclude»] ${V}` },
  { code: 'exclude-without-effect', classes: { P: r`‹→#[JMS\Exclude] ›class P { ${V} }` }, head: r`#[«JMS\Exclude→JMS\Exclude»] class A extends P` },
  { code: 'exclude-without-effect', php: V, yaml: "properties:\n  v:\n    «exclude_if→exclude_if»: 'true'\n    ‹expose_if: 'true'→›" },
  { code: 'policy-not-inherited', classes: { P: r`#[JMS\ExclusionPolicy('all')] class P {}` }, head: r`‹→#[JMS\ExclusionPolicy('all')] ›class «A→A» extends P`, php: r`#[JMS\Expose] public $id = 1; ${V}` },
  { code: 'policy-not-inherited', classes: { P: r`‹→#[JMS\ExclusionPolicy('all')] ›class P { ${V} }` }, head: r`#[«JMS\ExclusionPolicy→JMS\ExclusionPolicy»('all')] class A extends P` },
].map((fault) => ({ message: /leaks the field \$v\./, ...fault }));

// prettier-ignore
export const methodFaults: Fault[] = [
  { code: 'missing-accessor', php: r`#[JMS\Accessor(getter: '«getW→getV»')] ${V} ${GET}`, fixes: ['Change to getV', 'Create getW()'] },
  { code: 'missing-accessor', php: `${V} ‹private→public› function put($v) {}`, yaml: 'properties:\n  v: { type: string, accessor: { setter: «put→put» } }', payload: { v: '' } },
  { code: 'missing-accessor', head: r`#[JMS\AccessType(type: '‹public_method→property›')] class A`, php: 'private ?int $«v→v» = 1;', fixes: ['Create getV() and setV()'] },
  { code: 'missing-accessor', php: `${V}\n${GET}`, xml: '<property name="«v→v»" access-type="public_method"‹→ read-only="true"›/>', fixes: ['Create setV()'] },
  { code: 'missing-virtual-method', php: GET, yaml: 'virtual_properties:\n  «v→getV»: ~', fixes: ['Change to getV'] },
  { code: 'missing-virtual-method', php: GET, xml: '<virtual-property method="«getW→getV»"/>' },
  { code: 'missing-virtual-method', php: r`#[JMS\VirtualProperty] ‹protected→public› function «total→total»() { return 1; }` },
  { code: 'missing-virtual-method', php: r`#[JMS\VirtualProperty] function «total→total»($n‹→ = 1›) { return $n; }` },
  { code: 'missing-callback-method', php: 'private function recount() {}', yaml: 'callback_methods:\n  pre_serialize: [«recont→recount»]', fixes: ['Change to recount'] },
  { code: 'missing-callback-method', php: 'function done() {}', xml: '<callback-method type="post-serialize" name="«gone→done»"/>' },
  { code: 'missing-callback-method', php: r`#[JMS\PreSerialize] function «prepare→prepare»(‹$event→›) {}` },
];

const family = (map: string, base = '') => ({
  head: 'class A extends P',
  classes: { P: `#[JMS\\Discriminator(field: 'kind', map: [${map}])]\nabstract class P { ${base} }` },
});

// prettier-ignore
export const discriminatorFaults: Fault[] = [
  { code: 'discriminator-missing-class', ...family(r`'a' => '«A→App\A»'`), fixes: [r`Change to App\A`] },
  { code: 'discriminator-missing-class', ...family(r`'a' => '«\App\A→App\A»'`) },
  { code: 'discriminator-missing-class', php: r`#[JMS\UnionDiscriminator(field: 't', map: ['a' => '«App\Gone→App\A»'])] public $v;`, payload: { v: { t: 'a' } } },
  { code: 'discriminator-unrelated-class', ...family("'a' => «A::class→A::class»"), head: 'class A‹→ extends P›' },
  { code: 'discriminator-unlisted-subclass', head: 'class «A→A» extends P', classes: { ...family("'b' => B::class‹→, 'a' => A::class›").classes, B: 'class B extends P {}' } },
  { code: 'discriminator-unlisted-subclass', head: 'class «A→A»', classes: { B: 'class B extends A {}' }, yaml: 'discriminator:\n  field_name: kind\n  map: { b: App\\B‹→, a: App\\A› }' },
  { code: 'discriminator-field-conflict', ...family("'a' => A::class"), php: 'public $«kind→sort»;' },
  { code: 'discriminator-field-conflict', ...family("'a' => A::class", 'public $«kind→sort»;') },
  { code: 'discriminator-incomplete', yaml: '«discriminator→discriminator»:\n  map: { a: App\\A }‹→\n  field_name: kind›' },
  { code: 'discriminator-overwritten', ...family("'a' => A::class"), head: r`#[JMS\Discriminator(«field→field»: '‹sort→kind›', map: ['a' => A::class])] class A extends P` },
];

const hidden = (condition: string, members = '') => `#[JMS\\Exclude(if: "${condition}")]\n${V}\n${members}`;

// prettier-ignore
export const expressionFaults: Fault[] = [
  { code: 'expression-syntax', php: hidden("object.v «=→==» 'x'"), fixes: ['Change to =='] },
  { code: 'expression-syntax', php: V, yaml: "virtual_properties:\n  w: { exp: 'object«->→.»v' }", fixes: ['Change to .'] },
  { code: 'expression-syntax', php: V, xml: '<property name="v" expose-if="true «and→»"/>' },
  { code: 'expression-unknown-variable', php: hidden("«this→object».v == ''"), fixes: ['Change to object'] },
  { code: 'expression-unknown-variable', php: hidden("«v→object.v» == ''"), fixes: ['Change to object.v'] },
  { code: 'expression-unknown-function', php: hidden("«trim→»(object.v) == ''") },
  { code: 'expression-missing-method', php: hidden("object.«getW→getV»() == ''", GET), fixes: ['Change to getV'] },
  { code: 'expression-missing-method', php: hidden('object.b().«isOf→isOff»()', 'function b(): B { return new B(); }'), classes: { B: 'class B { function isOff() { return true; } }' } },
  { code: 'expression-missing-method', php: hidden('object.me().«isOf→isOff»()', 'function me(): self { return $this; } function isOff() { return true; }') },
  { code: 'expression-missing-property', php: hidden('object.«off→isOff()»', 'private $off = true; function isOff() { return true; }'), fixes: ['Change to isOff()'] },
  { code: 'expression-missing-property', severity: 'warning', php: hidden("object.«w→v» == 'x'") },
  { code: 'condition-not-boolean', php: hidden('«object.stock()→object.stock() == 0»', 'function stock(): int { return 1; }') },
  { code: 'condition-not-boolean', php: hidden('«1.5→1.5 > 1»'), message: /float/ },
  { code: 'condition-not-boolean', php: V, yaml: "properties:\n  v: { exclude_if: «true→'true'» }" },
  { code: 'condition-without-object', php: r`#[JMS\Exclude(if: '‹→object !== null and ›«object→object».off()')] public int $v = 1; function off() { return true; }`, deserialized: true, payload: { v: 1 } },
];

// prettier-ignore
export const deserializingFaults: Fault[] = [
  { code: 'missing-type', php: `/** @var string[] */\n‹→#[JMS\\Type('array')] ›public array $«v→v» = [];`, payload: { v: [] }, fixes: ['Add the type array<string>', 'Make the property read-only'] },
  { code: 'missing-type', php: r`#[JMS\Type('array<App\B>')] public $v;`, classes: { B: 'class B { public ‹→int ›$«n→n»; }' }, payload: { v: [{ n: 1 }] } },
  { code: 'missing-type', ...CHILD, classes: { P: 'class P { public ‹→int ›$«n→n»; }' }, payload: { n: 1 } },
  { code: 'missing-type', php: 'public array $v = [];', yaml: 'properties:\n  «v→v»:\n    groups: [a]‹→\n    type: array›', payload: { v: [] }, fixes: ['Add the type array', 'Make the property read-only'] },
  { code: 'xml-collection-type', php: r`#[JMS\Type('«array→array<int>»')] public $v;`, request: XML, payload: '<a><v><entry>1</entry></v></a>' },
  { code: 'xml-collection-type', php: r`#[JMS\Type('«array<string, int>→array<string, int>»')‹→, JMS\XmlMap(keyAttribute: 'k')›] public $v;`, request: XML, payload: '<a><v><entry k="a">1</entry></v></a>' },
  { code: 'xml-collection-type', php: 'public $v;', yaml: 'properties:\n  v:\n    type: «array<int>→array<string, int>»\n    xml_key_value_pairs: true', request: XML, payload: '<a><v><k>1</k></v></a>' },
  { code: 'type-not-instantiable', php: r`‹→#[JMS\Type('ArrayCollection')] ›public \Doctrine\Common\Collections\Collection $«v→v»;`, payload: { v: [] } },
  { code: 'type-not-instantiable', php: r`#[JMS\Type('«array<App\B>→array<App\B>»')] public $v;`, classes: { B: '‹abstract →›class B {}' }, payload: { v: [{}] } },
].map((fault) => ({ deserialized: true, ...fault }));
