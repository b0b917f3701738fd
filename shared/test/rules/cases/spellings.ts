import { type Fault, r, XML } from '../case';

const bare = (code: string) => ({ 'src/A.php': `<?php\n\nnamespace App;\n${code}\n` });
const V = "public $v = 'x';";

// prettier-ignore
export const annotationFaults: Fault[] = [
  { code: 'annotation-not-imported', php: r`/** @«Since→JMS\Since»("2") */ ${V}`, fixes: [r`Change to JMS\Since`] },
  { code: 'annotation-not-imported', files: bare(r`‹→use JMS\Serializer\Annotation as Wire;› class A { /** @«Wire\Exclude→Wire\Exclude» */ ${V} }`), fixes: [r`Import JMS\Serializer\Annotation`] },
  { code: 'attribute-not-imported', files: bare(r`‹→use JMS\Serializer\Annotation\Exclude;› class A { #[«Exclude→Exclude»] ${V} }`), message: /leaks the field \$v/, fixes: [r`Import JMS\Serializer\Annotation\Exclude`] },
  { code: 'attribute-not-imported', head: r`#[«ExclusionPolicy→JMS\ExclusionPolicy»('all')] class A`, php: `#[JMS\\Expose] public $id = 1;\n${V}`, message: /leaks the field \$v\./ },
  { code: 'unknown-annotation', php: r`/** @«JMS\SerialisedName→JMS\SerializedName»("w") */ ${V}`, fixes: ['Change to SerializedName'] },
  { code: 'unknown-annotation', severity: 'warning', php: r`#[«JMS\Exlude→JMS\Exclude»] ${V}`, message: /leaks/ },
  { code: 'unknown-annotation', php: r`/** ‹@→›«JMS\HandlerCallback→»‹("json", direction = "serialization")→› */ function write() {}`, message: /removed in JMS 2.0; use a subscribing handler/ },
  { code: 'annotation-not-imported', files: bare(r`use JMS\Serializer\Annotation\Groups; class A { /** @«Group→Groups»({"a"}) */ ${V} }`), fixes: ['Change to Groups'] },
  { code: 'attribute-not-imported', files: bare(r`use JMS\Serializer\Annotation\Exclude; class A { #[«Exlude→Exclude»] ${V} }`), message: /leaks/ },
  { code: 'annotation-wrong-case', php: r`/** @«JMS\XMLAttribute→JMS\XmlAttribute» */ ${V}`, fixes: [r`Change to JMS\XmlAttribute`] },
  { code: 'annotation-wrong-case', severity: 'warning', php: r`#[«JMS\exclude→JMS\Exclude»] ${V}`, message: /leaks the field \$v/ },
  { code: 'annotation-wrong-case', files: bare(r`use ‹Jms→JMS›\Serializer\Annotation as S; class A { /** @«S\Exclude→S\Exclude» */ ${V} }`), message: /Import it as/, fixes: [] },
  { code: 'missing-constant', php: r`/** @JMS\Type(«string→"string"») */ ${V}`, fixes: ['Change to "string"'] },
  { code: 'missing-constant', php: r`#[JMS\Groups([«details→'details'»])] ${V}`, fixes: ["Change to 'details'"] },
  { code: 'annotation-argument-type', php: r`#[JMS\Groups(«'a', 'b'→['a', 'b']»)] ${V}`, fixes: ["Change to ['a', 'b']"] },
  { code: 'attribute-never-read', php: r`‹/** →›#[«JMS\Exclude→JMS\Exclude»]‹ */→› ${V}`, message: /leaks the field \$v/ },
  { code: 'annotation-syntax', php: r`/** @JMS\Since(«'→"»2‹'→"›) */ ${V}` },
  { code: 'annotation-wrong-target', head: r`‹#[→›«JMS\Groups→»‹(['a'])]→› class A` },
  { code: 'repeated-attribute', php: r`#[JMS\Since('1'), «JMS\Since→JMS\Until»('2')] ${V}` },
  { code: 'unknown-annotation-argument', php: r`#[JMS\XmlList(«entryName→entry»: 'e')] public $v = [];`, fixes: ['Change to entry'] },
  { code: 'annotation-argument-type', php: r`#[JMS\Groups(«'a'→['a']»)] ${V}`, fixes: ["Change to ['a']"] },
  { code: 'annotation-argument-type', head: r`#[JMS\AccessType(«'property'→type: 'property'»)] class A`, fixes: ["Change to type: 'property'"] },
  { code: 'missing-argument', head: r`#[«JMS\VirtualProperty→JMS\VirtualProperty»(name: 'n'‹→, exp: '1'›)] class A` },
  { code: 'missing-argument', xml: '<«virtual-property→virtual-property» name="n"‹→ expression="1"›/>' },
  { code: 'missing-constant', php: r`const LISTED = 'l'; #[JMS\Groups([«self::LISTD→self::LISTED»])] ${V}`, fixes: ['Change to LISTED'] },
  { code: 'annotation-in-plain-comment', php: `/*‹→*›\n * @JMS\\Type("string")\n * @«JMS\\Exclude→JMS\\Exclude»\n */\n${V}`, message: /leaks/, fixes: ['Make the comment a docblock'] },
];

// prettier-ignore
export const fileFaults: Fault[] = [
  { code: 'mapping-file-syntax', php: 'public $v = [];', xml: '<property name="v" type="«array<→array&lt;»int>"/>' },
  { code: 'mapping-file-syntax', php: V, xml: '<property name="v" exclude-if="true «&→an»‹&→d› false"/>', message: /&amp;/ },
  { code: 'unknown-key', severity: 'error', yaml: 'discriminator:\n  «field→field_name»: kind\n  map: { a: App\\A }', fixes: ['Change to field_name'] },
  { code: 'unknown-key', severity: 'error', yaml: "virtual_properties:\n  w: { «expression→exp»: '1' }", fixes: ['Change to exp'] },
  { code: 'unknown-key', php: `${V} function read() { return 1; }`, yaml: 'properties:\n  v: { ‹→accessor: { ›«getter→getter»: read‹→ }› }', message: /belongs in "accessor"/ },
  { code: 'unknown-key', php: V, xml: '<property name="v"‹><→ ›«serialized-name→serialized-name»‹>w</serialized-name→="w"›></property>', message: /is an attribute of <property>/ },
  { code: 'unknown-key', php: V, yaml: '‹→properties: { ›«v→v»: { exclude: true }‹→ }›', message: /belongs in "properties"/ },
  { code: 'unknown-key', php: V, files: { 'map/A.yml': 'App\\A:\n  xml_root_name: a\n‹→  ›«properties→properties»:\n    v: { exclude: true }' }, message: /Indent it/ },
  { code: 'unknown-key', php: V, files: { 'map/A.xml': '<serializer>\n<class name="App\\A"‹/→›>\n<«property→property» name="v" exclude="true"/>‹→</class>›</serializer>' }, message: /into <class>/ },
  { code: 'invalid-option-value', severity: 'error', php: r`/** @JMS\Groups(«"a, b"→{"a", "b"}») */ ${V}`, fixes: ['Change to {"a", "b"}'] },
  { code: 'invalid-option-value', severity: 'error', php: 'function getV() { return 1; }', yaml: 'virtual_properties: «[getV]→{ getV: ~ }»' },
  { code: 'unknown-key', php: V, yaml: 'properties:\n  v: { «include→expose»: true }', ignored: true, message: /here\. Did you mean "expose"/ },
  { code: 'unknown-key', php: V, yaml: '«exclusion_polcy→exclusion_policy»: ALL', message: /leaks the field \$v/, fixes: ['Change to exclusion_policy'] },
  { code: 'unknown-key', php: V, yaml: 'properties:\n  v: { «since→since_version»: "2" }', request: { version: '1' }, fixes: ['Change to since_version'] },
  { code: 'unknown-key', php: V, xml: '<property name="v" «serialized_name→serialized-name»="w"/>' },
  { code: 'unknown-key', php: V, xml: '<«proprety→property» name="v" exclude="true"></‹proprety→property›>', fixes: ['Change to property'] },
  { code: 'invalid-option-value', php: V, yaml: 'properties:\n  v:\n    groups: «a→[a]»', request: { groups: ['a'] }, fixes: ['Change to [a]'] },
  { code: 'invalid-option-value', php: V, yaml: 'properties:\n  v:\n    exclude: «no→false»', fixes: ['Change to false'] },
  { code: 'invalid-option-value', php: V, xml: '<property name="v" exclude="«1→true»"/>', message: /leaks/, fixes: ['Change to true'] },
  { code: 'invalid-option-value', severity: 'error', head: r`#[JMS\ExclusionPolicy(«'al'→'all'»)] class A`, fixes: ['Change to ALL'] },
  { code: 'mapping-shadows-attributes', php: r`‹#[→›«JMS\Exclude→»‹]→› ${V}`, yaml: 'properties:\n  v: { exclude: ‹false→true› }', message: /A\.yml replaces.*leaks/ },
];

// prettier-ignore
export const xmlFaults: Fault[] = [
  { code: 'xml-attribute-not-scalar', php: r`#[«JMS\XmlAttribute→JMS\XmlList»] public array $v = [1];`, request: XML },
  { code: 'xml-attribute-not-scalar', php: 'public B $v;', classes: { B: 'class B {}' }, sample: { v: { '@class': r`App\B` } }, yaml: 'properties:\n  v:\n    «xml_value→inline»: true', request: XML },
  { code: 'xml-attribute-not-scalar', php: r`#[«JMS\XmlAttributeMap→JMS\XmlAttribute»] public string $v = '';`, request: XML },
  { code: 'xml-value-conflict', php: `#[JMS\\XmlValue] ${V}\n‹→#[JMS\\XmlAttribute] ›public $«unit→unit» = 'kg';`, request: XML },
  { code: 'xml-value-conflict', php: `public $unit = 'kg';\n${V}`, xml: '<property name="v" «xml-value→xml-attribute»="true"/>', request: XML },
  { code: 'invalid-xml-name', head: r`#[JMS\XmlRoot('«a b→a-b»')] class A`, request: XML },
  { code: 'invalid-xml-name', php: r`#[JMS\XmlAttribute, JMS\SerializedName('«1st→first»')] ${V}`, request: XML },
];
