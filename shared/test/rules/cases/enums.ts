import { type Fault, r } from '../case';

const classes = {
  Suit: "enum Suit: string { case Hearts = 'h'; }",
  Tide: 'enum Tide { case Ebb; }',
  B: 'class B {}',
};
const SUIT = {
  classes,
  config: { enumSupport: true },
  sample: { v: { '@class': r`App\Suit`, '@value': 'Hearts' } },
};
const READ = { ...SUIT, payload: { v: 'h' } };
const typed = (type: string, rest = '$v') => `#[JMS\\Type("${type}")]\npublic ${rest};`;

// prettier-ignore
export const enumFaults: Fault[] = [
  { code: 'enum-missing-class', php: typed(r`enum<«App\Suite→App\Suit»>`), ...READ, fixes: [r`Change to App\Suit`] },
  { code: 'enum-missing-class', php: typed(r`enum<'«Suit→App\Suit»'>`), ...READ, message: /ignores namespaces/ },
  { code: 'class-wrong-case', php: typed(r`enum<«App\suit→App\Suit»>`), ...READ },
  { code: 'enum-not-an-enum', php: typed(r`enum<«App\B→App\Suit»>`), ...READ },
  { code: 'enum-parameters', php: typed(r`«enum→enum<App\Suit>»`), ...READ },
  { code: 'enum-parameters', php: typed(r`enum<App\Tide, «'value'→'name'»>`), ...SUIT, sample: { v: { '@class': r`App\Tide`, '@value': 'Ebb' } } },
  { code: 'enum-parameters', severity: 'warning', php: typed(r`enum<App\Suit, «value→'value'»>`), ...SUIT },
  { code: 'enum-parameters', severity: 'warning', php: typed(r`enum<App\Suit, «'values'→'value'»>`), ...SUIT, fixes: ['Change to value'] },
  { code: 'enum-parameters', php: typed(r`enum<App\Suit, 'value', «string→'string'»>`), ...SUIT },
  { code: 'enum-parameters', php: typed(r`enum<App\Suit, 'value', «'strng'→'string'»>`), ...SUIT },
  { code: 'enum-support-off', php: typed(r`«enum→enum»<App\Suit>`), ...SUIT, files: { 'jms-lens.json': '{"enumSupport": ‹false→true›}' } },
  { code: 'type-mismatch', php: typed(r`«enum→enum»<App\‹Tide→Suit›, 'name'>`, 'Suit $v'), ...SUIT, payload: { v: '‹Ebb→Hearts›' } },
];

const handler = r`class Tables implements \JMS\Serializer\Handler\SubscribingHandlerInterface {
    public static function getSubscribingMethods() {
        return [['type' => 'MappingTable', 'format' => 'json', 'direction' => 1, 'method' => 'write']];
    }
    public function write($visitor, $value, array $type) {
        [$source] = $type['params'];
        $rows = $source[0] === '{' ? json_decode($source, true, 8, JSON_THROW_ON_ERROR) : constant($source);
        return (string) array_search($value, $rows, true);
    }
}`;
const table = (parameters: string, constants = "const COAT = ['1' => 'smooth', '2' => 'wiry'];") => ({
  php: `#[JMS\\Type("MappingTable<${parameters}>")]\npublic $v = 'wiry';`,
  classes: { Tables: handler, Codes: `class Codes\n{\n    ${constants}\n}` },
});

// prettier-ignore
export const tableFaults: Fault[] = [
  { code: 'mapping-table-parameters', ...table(r`«'App\Codes'→'App\Codes::COAT'»`) },
  { code: 'mapping-table-parameters', ...table(r`«App\Codes→'App\Codes::COAT'»`) },
  { code: 'mapping-table-bad-json', ...table(r`'{\"2\": \"wiry\"«,→»}'`), fixes: ['Remove the comma'] },
  { code: 'mapping-table-bad-json', ...table(r`'{\"2\": «wiry→\"wiry\"»}'`) },
  { code: 'mapping-table-missing-class', ...table(r`'«Codes→App\Codes»::COAT'`), fixes: [r`Change to App\Codes`] },
  { code: 'mapping-table-missing-constant', ...table(r`'App\Codes::«COATS→COAT»'`), fixes: ['Change to COAT', 'Create the constant COATS'] },
  { code: 'mapping-table-missing-constant', ...table(r`'«App\Codes::COAT→App\Codes::COAT»'`, '‹private→public› const COAT = [];') },
  { code: 'mapping-table-not-an-array', ...table(r`'«App\Codes::COAT→App\Codes::COAT»'`, "const COAT = ‹'wiry'→[]›;") },
  { code: 'mapping-table-repeated-value', ...table(r`'«App\Codes::COAT→App\Codes::COAT»'`, "const COAT = [1 => '‹wiry→smooth›', 2 => 'wiry'];") },
];

const consistence = {
  require: { 'consistence/consistence-jms-serializer': '^2.0' },
  classes: {
    Shot: r`class Shot extends \Consistence\Enum\Enum { const FLU = 1; }`,
    Shots: r`class Shots extends \Consistence\Enum\MultiEnum { static function getSingleEnumClass(): string { return Shot::class; } }`,
    Flags: r`class Flags extends \Consistence\Enum\MultiEnum { const FLU = 1; }`,
    B: 'class B {}',
  },
  payload: { v: 1 },
};

// prettier-ignore
export const consistenceFaults: Fault[] = [
  { code: 'enum-missing-class', php: typed(r`enum<«App\Shott→App\Shot»>`), ...consistence },
  { code: 'consistence-not-an-enum', php: typed(r`enum<«App\B→App\Shot»>`), ...consistence },
  { code: 'enum-as-single-not-multi', php: typed(r`enum<App\Shot‹, →›«as_single→»>`), ...consistence, fixes: ['Remove as_single'] },
  { code: 'enum-as-single-not-multi', php: typed(r`enum<App\‹Flags→Shots›, «as_single→as_single»>`), ...consistence, payload: { v: [1] } },
  { code: 'consistence-enum-parameters', php: typed(r`enum<App\Shot, «'int'→int»>`), ...consistence },
  { code: 'consistence-enum-parameters', php: typed(r`enum<«'App\Shot'→App\Shot»>`), ...consistence },
  { code: 'consistence-enum-parameters', severity: 'warning', php: typed(r`enum<App\Shot, «integer→int»>`), ...consistence, ignored: true },
];
