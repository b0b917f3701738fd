import { type Fault, lines, type Project, r } from '../case';

export const library = { name: 'Hateoas', className: r`Hateoas\HateoasBuilder` };

const ROUTES = r`
hut_index: { path: /huts }
hut_show: { path: '/huts/{id<\d+>}' }
hut_bed: { path: '/huts/{id}/beds/{bed}' }
hut_page: { path: '/huts/page/{page<\d+>?1}' }
object.id: { path: /odd }
`;

const MEMBERS = `public int $id = 1;
public string $bed = 'top';
private string $warden = 'Ada';
public function getWarden() { return $this->warden; }
public function address(): array { return ['id' => 1]; }
public static function links(): array { return [new \\Hateoas\\Configuration\\Relation('more', '/more')]; }
public function ownLinks(): array { return []; }`;

function hateoas<Case extends Project>({ php = '', files, head = '', ...project }: Case): Case {
  return {
    ...project,
    head: `use Hateoas\\Configuration\\Annotation as H;\n\n${head}\nclass A${project.classes?.Base ? ' extends Base' : ''}`,
    php: `${MEMBERS}\n${php}`,
    require: { 'willdurand/hateoas': '^3.11' },
    files: { 'config/routes.yaml': ROUTES, ...files },
  };
}

const attribute = (args) => ({ head: `#[H\\Relation('self', ${args})]` });
const annotation = (args) => ({ head: `/** @H\\Relation("self", ${args}) */` });
const yaml = (keys) => ({ yaml: `relations:\n    - rel: self\n${keys.replace(/^/gm, '      ')}` });
const xml = (elements) => ({
  xml: `<h:relation rel="self" xmlns:h="https://github.com/willdurand/Hateoas">\n${elements}\n</h:relation>`,
});
const all = (shared, ...cases) => cases.map((each) => ({ ...shared, ...each }));

const routeFaults = [
  ...all(
    { code: 'hateoas-unknown-route', fixes: ['Change to hut_index'], message: /Did you mean "hut_index"/ },
    attribute(`href: new H\\Route('«huts_index→hut_index»')`),
    attribute(`href: new H\\Route(name: '«index→hut_index»')`),
    annotation(`href = @H\\Route("«hut-index→hut_index»")`),
    yaml('href: { route: «hut_indx→hut_index» }'),
    xml('<h:href route="«Hut_index→hut_index»"/>'),
  ),
  ...all(
    { code: 'hateoas-missing-route-parameter', fixes: ['Add id'], message: /\/huts\/\{id\}.* needs "id"/ },
    attribute(`href: new H\\Route('«hut_show→hut_index»')`),
    attribute(`href: new H\\Route('«hut_show→hut_index»', parameters: [])`),
    attribute(`href: new H\\Route('«hut_bed→hut_index»', parameters: ['bed' => 1,])`),
    annotation(`href = @H\\Route("«hut_show→hut_index»", absolute = true)`),
    annotation(`href = @H\\Route("«hut_bed→hut_index»", parameters = {"bed" = 1})`),
    yaml('href: { route: «hut_show→hut_index» }'),
    yaml('href:\n    route: «hut_show→hut_index» # one'),
    yaml('href:\n    route: «hut_bed→hut_index»\n    parameters:\n        bed: 1'),
    yaml('href:\n    route: «hut_bed→hut_index»\n    parameters: { bed: 1 }'),
    xml('<h:href route="«hut_show→hut_index»" />'),
    xml('<h:href route="«hut_bed→hut_index»">\n<h:parameter name="bed" value="1"/>\n</h:href>'),
  ),
  {
    code: 'hateoas-missing-route-parameter',
    ...attribute(`href: new H\\Route('«hut_show→hut_show»', parameters: ['‹hutId→id›' => 1])`),
    fixes: ['Rename the parameter to id', 'Add id'],
  },
  ...all(
    { code: 'hateoas-invalid-route-parameter', message: /"id" must match/ },
    attribute(`href: new H\\Route('hut_show', parameters: ['id' => '«{id}→1»'])`),
    yaml('href: { route: hut_bed, parameters: { id: «a/b→a», bed: 1 } }'),
  ),
];

const expressionFaults = [
  ...all(
    { code: 'hateoas-missing-expr', fixes: ['Wrap in expr(...)'] },
    attribute(`embedded: '«object.getWarden()→expr(object.getWarden())»'`),
    attribute(`href: "«'/huts/' ~ object.id→expr('/huts/' ~ object.id)»"`),
    annotation(`href = "«expr (object.bed)→expr(object.bed)»"`),
    yaml('href: { route: hut_bed, parameters: { id: 1, bed: «expr(object.bed→expr(object.bed)» } }'),
    xml('<h:embedded><h:content>«object.bed→expr(object.bed)»</h:content></h:embedded>'),
    ...all(
      { severity: 'error' },
      attribute(`href: new H\\Route('hut_show', parameters: ['id' => '«object.id→expr(object.id)»'])`),
      annotation(`href = @H\\Route("hut_show", parameters = "«object.address()→expr(object.address())»")`),
      yaml(`href: { route: hut_index, absolute: '«object.id > 0→expr(object.id > 0)»' }`),
      {
        ...yaml('href: { route: «object.name()→expr(object.name())» }'),
        php: `function name() { return 'hut_index'; }`,
      },
    ),
  ),
  {
    code: 'hateoas-text-outside-expr',
    ...attribute(`href: "«/huts/expr(object.bed)→expr('/huts/' ~ object.bed)»"`),
  },
  { code: 'expression-syntax', ...attribute(`embedded: 'expr(object«->→.»bed)'`), fixes: ['Change to .'] },
  { code: 'expression-syntax', ...yaml('href: /a\nexclusion: { exclude_if: object.id «=→==» 2 }') },
  {
    code: 'expression-unknown-variable',
    ...annotation(`embedded = "expr(«this→object».bed)"`),
    fixes: ['Change to object'],
  },
  { code: 'expression-unknown-function', ...yaml('embedded: expr(«count→»(object.bed))') },
  ...all(
    { code: 'expression-missing-method', fixes: ['Change to getWarden'] },
    attribute(`href: '/a', attributes: ['title' => 'expr(object.«getWardn→getWarden»())']`),
    annotation(
      `href = "/a", exclusion = @H\\Exclusion(excludeIf = "expr(object.«warden→getWarden»() == 'Bo')")`,
    ),
    xml(
      '<h:href route="hut_index"><h:parameter name="by" value="expr(object.«getWarder→getWarden»())"/></h:href>',
    ),
  ),
  {
    code: 'expression-missing-property',
    ...yaml('embedded: { content: expr(object.«warden→getWarden()») }'),
  },
  {
    code: 'expression-missing-property',
    severity: 'warning',
    ...attribute(`embedded: 'expr(object.«bad→bed»)'`),
  },
];

const classFaults = [
  ...all(
    { code: 'hateoas-reserved-key' },
    { ...attribute(`href: '/a'`), php: `#[JMS\\SerializedName('«_links→links»')] public $own = 1;` },
    { ...yaml('embedded: expr(object.bed)'), php: 'public $«_embedded→own» = 1;' },
    {
      head: `#[H\\Relation('«self→self»', href: '/a')]`,
      classes: { Base: 'class Base { public $‹_links→own› = 1; }' },
    },
  ),
  ...all(
    { code: 'hateoas-invalid-provider' },
    { head: `#[H\\RelationProvider('self::«link→links»')]`, fixes: ['Change to links'] },
    { head: `/** @H\\RelationProvider("App\\A::«ownLinks→links»") */`, message: /is not static/ },
    { head: `#[H\\RelationProvider('«App\\Web\\A→App\\A»::links')]` },
    { yaml: 'relation_providers: [«links→"self::links"»]', severity: 'warning' },
  ),
  ...all(
    { code: 'hateoas-relations-not-loaded' },
    { head: `/** @H\\Relation("«map→map»", href = "/map") */\n‹#[H\\Relation('self', href: '/a')]→›` },
    {
      head: `‹→#[H\\Relation('map', href: '/map')]›`,
      files: { 'map/A.yaml': 'App\\A: { relations: [‹{ rel: →›«map→»‹, href: /map }→›] }\n' },
    },
    { head: `‹#[H\\Relation('all', href: '/a')]→›`, yaml: 'relations: [{ rel: «map→map», href: /map }]' },
  ),
];

const writingFaults = [
  ...all(
    { code: 'unknown-key', message: /only in its namespace/ },
    xml('<«href→h:href» uri="/a"/>\n<h:embedded><h:content>a</h:content></h:embedded>'),
    {
      xml: lines`
        <«relation→h:relation» rel="self" xmlns:h="https://github.com/willdurand/Hateoas">
            <h:href uri="/a"/>
        </‹relation→h:relation›>
      `,
    },
  ),
  {
    code: 'annotation-argument-type',
    ...attribute(`href: '/a', exclusion: new H\\Exclusion(maxDepth: «'2 levels'→'2.0'»)`),
  },
  {
    code: 'unknown-key',
    ...yaml('href: { route: hut_index, «params→parameters»: { a: 1 } }'),
    fixes: ['Change to parameters'],
  },
  {
    code: 'unknown-key',
    ...xml('<h:href route="hut_index" «absolut→absolute»="true"/>'),
    fixes: ['Change to absolute'],
  },
  {
    code: 'unknown-annotation-argument',
    ...attribute(`«embed→embedded»: 'a'`),
    fixes: ['Change to embedded'],
  },
  {
    code: 'unknown-annotation-argument',
    ...annotation(`href = @H\\Route("hut_index", «absolut→absolute» = true)`),
  },
  {
    code: 'unknown-annotation',
    head: `/** @«H\\Relaton→H\\Relation»("self", href = "/a") */`,
    fixes: ['Change to Relation'],
  },
  { code: 'missing-argument', head: `#[«H\\Relation→H\\Relation»(‹→'self', ›href: '/a')]` },
  { code: 'annotation-argument-type', ...attribute(`href: '/a', exclusion: «true→null»`) },
  {
    code: 'invalid-option-value',
    severity: 'error',
    ...yaml('href: /a\nexclusion: { groups: «list→[list]» }'),
  },
  {
    code: 'attribute-not-imported',
    severity: 'error',
    head: `#[«Hateoas\\Relation→H\\Relation»('self', href: '/a')]`,
  },
  {
    code: 'attribute-not-imported',
    severity: 'error',
    head: `use Hateoas\\Configuration\\Relation;\n#[«Relation→H\\Relation»('self', href: '/a')]`,
  },
  { code: 'annotation-not-imported', head: `/** @«Relation→H\\Relation»("self", href = "/a") */` },
  { code: 'unknown-type', ...yaml('embedded: { content: expr(object.bed), type: «text→string» }') },
  {
    code: 'unknown-class',
    classes: { Bed: 'class Bed { public $n = 1; }' },
    php: 'function beds() { return [new Bed()]; }',
    ...attribute(`embedded: new H\\Embedded('expr(object.beds())', type: 'array<«App\\Bad→App\\Bed»>')`),
  },
  { code: 'type-syntax', ...attribute(`embedded: new H\\Embedded('a', type: '«?→»string')`) },
];

export const faults: Fault[] = [...routeFaults, ...expressionFaults, ...classFaults, ...writingFaults].map(
  hateoas,
);

/** Right as they stand, although they look like the faults. */
export const clean: Project[] = [
  attribute(`href: new H\\Route('hut_page', parameters: ['page' => null, 'sort' => 'object'])`),
  attribute(`href: new H\\Route('hut_show', parameters: 'expr(object.address())')`),
  attribute(`href: new H\\Route("expr('hut_' ~ 'index')")`),
  attribute(`href: new H\\Route('object.id')`),
  attribute(`href: 'object.json', attributes: ['title' => 'The object.', 'type' => 'object']`),
  annotation(`href = "/huts/{id}", attributes = {"templated" = true}`),
  yaml(`href: /a\nexclusion: { exclude_if: 'object.id > 1 and property_metadata' }`),
  yaml(`href: /a\nembedded: expr(link(object, 'self') ~ context.getFormat())`),
  { ...attribute(`href: '/a'`), php: 'public $_embedded = 1; #[JMS\\Groups(["raw"])] public $_links = 1;' },
  { head: `/** @H\\Relation("self", href = "/a") */\n#[H\\Relation('self', href: '/a')]` },
  { head: `#[H\\RelationProvider('self::links')]` },
  {
    classes: {
      Base: lines`
        #[\Hateoas\Configuration\Annotation\Relation('up', href: 'expr(object.getWarden())')]
        class Base {}
      `,
    },
  },
].map(hateoas);

/** Routes that the test's PHP runner does not have, so only the checks are run. */
export const unrunClean: Project[] = [
  attribute(`href: new H\\Route('elsewhere', generator: 'cdn')`),
  {
    ...attribute(`href: new H\\Route('elsewhere')`),
    files: { 'config/routes/api.yaml': 'a: { resource: ., type: rest }' },
  },
  {
    ...attribute(`href: new H\\Route('elsewhere')`),
    classes: {
      Factory: lines`
        class Factory {
            function make($urls) {
                return \Hateoas\HateoasBuilder::create()
                    ->setUrlGenerator(null, new \Hateoas\UrlGenerator\CallableUrlGenerator($urls))
                    ->build();
            }
        }
      `,
    },
  },
].map(hateoas);
