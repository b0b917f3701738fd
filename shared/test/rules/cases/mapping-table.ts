import { type Fault, r } from '../case';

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

export const faults: Fault[] = [
  { code: 'mapping-table-parameters', ...table(r`«'App\Codes'→'App\Codes::COAT'»`) },
  { code: 'mapping-table-parameters', ...table(r`«App\Codes→'App\Codes::COAT'»`) },
  { code: 'mapping-table-bad-json', ...table(r`'{\"2\": \"wiry\"«,→»}'`), fixes: ['Remove the comma'] },
  { code: 'mapping-table-bad-json', ...table(r`'{\"2\": «wiry→\"wiry\"»}'`) },
  {
    code: 'mapping-table-missing-class',
    ...table(r`'«Codes→App\Codes»::COAT'`),
    fixes: [r`Change to App\Codes`],
  },
  {
    code: 'mapping-table-missing-constant',
    ...table(r`'App\Codes::«COATS→COAT»'`),
    fixes: ['Change to COAT', 'Create the constant COATS'],
  },
  {
    code: 'mapping-table-missing-constant',
    ...table(r`'«App\Codes::COAT→App\Codes::COAT»'`, '‹private→public› const COAT = [];'),
  },
  {
    code: 'mapping-table-not-an-array',
    ...table(r`'«App\Codes::COAT→App\Codes::COAT»'`, "const COAT = ‹'wiry'→[]›;"),
  },
  {
    code: 'mapping-table-repeated-value',
    ...table(r`'«App\Codes::COAT→App\Codes::COAT»'`, "const COAT = [1 => '‹wiry→smooth›', 2 => 'wiry'];"),
  },
];
