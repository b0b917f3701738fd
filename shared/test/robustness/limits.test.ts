import assert from 'node:assert/strict';
import { askEverything, open, times, toldAbout, withCode, withMapping, withMembers } from './support';

const MIB = 2 ** 20;
const nested = (opener, depth, core, closer) => opener.repeat(depth) + core + closer.repeat(depth);
const getter = (code) => withMembers(`#[J\\VirtualProperty] function getX() { ${code} }`);
const yaml = (options, before = '') => withMapping('yml', `${before}App\\A: {properties: {a: {${options}}}}`);
const xml = (content, before = '') =>
  withMapping('xml', `${before}<serializer><class name="App\\A">${content}</class></serializer>`);
const plain = withMembers('#[J\\Type("array")] public $a; #[J\\Type("App\\A")] public $next;');
const payload = (text, format = 'json') => ({ direction: 'deserialize', payload: text, format });
const doubling = (count, piece) => times(count, (index) => piece(index + 1, index));

/** One row for each of docs/limits.md: the input, what the user is told, and the request if it matters. */
const LIMITS: Record<
  string,
  () => [files: Record<string, string | Uint8Array>, told: RegExp, request?: object]
> = {
  'the size of a PHP file': () => [
    { ...plain, 'src/B.php': Buffer.alloc(16 * MIB + 1) },
    /^info file-too-large/,
  ],
  'the size of a mapping file': () => [
    withMapping('yml', Buffer.alloc(2 * MIB + 1)),
    /^info file-too-large.* 2 MB.*\n.*not evaluated.*\nnot-evaluated: .*too large to read/,
  ],
  'the depth of folders': () => [
    { ...plain, [`${'d/'.repeat(102)}B.php`]: withMembers('#[J\\Nope] public $a;')['src/A.php'] },
    /^\{\}$/,
  ],
  'syntax errors in PHP': () => [withMembers('#[J\\Expose] public $a = [;\n'.repeat(60)), /cannot be read/],
  imports: () => [
    withCode(`${times(2000, (index) => `use X\\Y${index};`)} use Other\\B; class A extends B {}`),
    /App\\B/,
  ],
  'the length of a method': () => [getter(`return 1;${' '.repeat(1_000_000)}`), /not-evaluated: .*too long/],
  'wildcards in a glob': () => [
    {
      ...plain,
      'jms-lens.json': `{"exclude": ["src/${'*a'.repeat(12)}b"]}`,
      [`src/${'a'.repeat(60)}.php`]: '',
    },
    /project-file: .*too many wildcards/,
  ],
  'nesting in PHP code': () => [getter(`return ${nested('(', 301, '1', ')')};`), /nested too deeply/],
  'nesting in an annotation': () => [
    withMembers(`/** @J\\Groups(${nested('{', 101, '', '}')}) */ public $a;`),
    /^error annotation-syntax.*100 levels/,
  ],
  'nesting in a type': () => [
    withMembers(`#[J\\Type("${nested('array<', 201, 'int', '>')}")] public $a;`),
    /^error type-syntax.*200 levels/,
  ],
  'nesting in an expression': () => [
    withMembers(`#[J\\Exclude(if: "${nested('(', 257, 'true', ')')}")] public $a;`),
    /^error expression-syntax.*too deeply/,
  ],
  ancestors: () => [
    withCode(
      `class A extends B0 {} class B201 {} ${doubling(201, (n, m) => `class B${m} extends B${n} {}`)}`,
    ),
    /not-evaluated: .*cannot be read/,
  ],
  'traits in traits': () => [
    withCode(`class A { use T0; } trait T51 {} ${doubling(51, (n, m) => `trait T${m} { use T${n}; }`)}`),
    /not-evaluated: .*cannot be read/,
  ],
  "the parts of a constant's value": () => [
    withMembers(
      `const C0 = ['a']; ${doubling(60, (n, m) => `const C${n} = [self::C${m}, self::C${m}];`)}
      #[J\\Groups(self::C60)] public $a = 1;`,
    ),
    /not-evaluated: .*too many parts/,
  ],
  'nesting in YAML': () => [yaml(`groups: ${nested('[', 129, 'a', ']')}`), /nested too deeply/],
  "nesting in YAML, beyond its parser's stack": () => [
    yaml(`groups: ${nested('[', 5000, 'a', ']')}`),
    /^error mapping-file-syntax.*nested too deeply/,
  ],
  'tokens in YAML': () => [
    yaml(`groups: [${'a,'.repeat(250_000)}]`),
    /^info mapping-file-syntax.*too many values[^]*not-evaluated: .*too many values/,
  ],
  'findings of a rule in a file': () => [
    withMembers(times(1002, (index) => `#[J\\Type('strng')] public $a${index};`)),
    /^(error unknown-type.*\n){999}error unknown-type.*checks no more of this file.\n(?!error)/,
  ],
  'YAML aliases': () => [
    yaml('groups: *a50', `a0: &a0 [x]\n${doubling(50, (n, m) => `a${n}: &a${n} [*a${m}, *a${m}]\n`)}`),
    /not-evaluated: .*aliases expand to too many values/,
  ],
  'nesting in XML': () => [
    xml(nested('<a>', 257, '', '</a>')),
    /^error mapping-file-syntax.*nested too deeply/,
  ],
  'XML entities': () => [
    xml(
      '<property name="a" serialized-name="&a40;"/>',
      `<!DOCTYPE s [<!ENTITY a0 "x">${doubling(40, (n, m) => `<!ENTITY a${n} "&a${m};&a${m};">`)}]>`,
    ),
    /^info mapping-file-syntax.*no XML entities.*\n.*not evaluated.*\nnot-evaluated: .*no XML entities/,
  ],
  'steps in one call': () => [getter('while (true) {}'), /not-evaluated: .*too many steps/],
  'steps in one preview': () => [
    withMembers(times(30, (n) => `#[J\\VirtualProperty] function get${n}() { str_repeat('a', 3900000); }`)),
    /not-evaluated: .*are used up/,
  ],
  recursion: () => [getter('return $this->getX();'), /not-evaluated: .*recurses too deeply/],
  'the length of a string': () => [getter('for ($s = "a";;) $s .= $s;'), /not-evaluated: .*grows too long/],
  'the time of a regular expression': () => [
    getter(`return preg_match('/^(a+)+$/', '${'a'.repeat(60)}!');`),
    /not-evaluated: .*takes too long/,
  ],
  'the time of all regular expressions': () => [
    getter(`for (;;) preg_match('/^(a+)+$/', '${'a'.repeat(21)}!');`),
    /not-evaluated: .*regular expression/,
  ],
  'the length of a sample': () => [
    plain,
    /refused: .*longer than 16 MB/,
    { sample: ' '.repeat(16 * MIB + 1) },
  ],
  'nesting in a sample': () => [plain, /refused: .*deeper than 512/, { sample: nested('[', 513, '', ']') }],
  'values in a sample': () => [plain, /refused: .*200,000 values/, { sample: `[${'1,'.repeat(200_001)}]` }],
  'values in a JSON payload': () => [
    plain,
    /refused: .*250,000 commas/,
    payload(`[${'1,'.repeat(250_001)}1]`),
  ],
  'values in an XML payload': () => [plain, /refused: .*250,000/, payload('<a/>'.repeat(250_001), 'xml')],
  'nesting in groups': () => [
    plain,
    /refused: .*100 levels/,
    { groups: JSON.parse(nested('{"a":', 100, '["x"]', '}')) },
  ],
  'nesting in a preview': () => [getter('return new self();'), /refused: .*more than 400 levels/],
  'values in a preview': () => [
    getter('for ($a = [1], $i = 0; $i < 99; $i++) $a = [$a, $a]; return $a;'),
    /refused: .*more than 200,000 values/,
  ],
  'the length of the output': () => [
    getter('return array_fill(0, 17, str_repeat("a", 1048576));'),
    /refused: .*longer than 16 MB/,
  ],
};

describe('the limit on', () => {
  for (const [name, input] of Object.entries(LIMITS)) {
    it(`${name} is kept, and the user is told`, async () => {
      const [files, told, request] = input();
      assert.match(toldAbout((await open(files)).project, request), told);
    });
  }
});

describe('a long run of', () => {
  const LENGTH = 200_000;
  // A pattern that backtracks on one of these runs into the test's time limit.
  const RUNS = {
    'blank lines in PHP': withMembers(`${'\n'.repeat(LENGTH)}#[J\\Type("int")] public $a;`),
    'spaces in a docblock': withMembers(`/** @J\\Type("int${' '.repeat(LENGTH)}x */ public $a;`),
    'letters in a type': withMembers(`#[J\\Type("${'a'.repeat(LENGTH)}<")] public $a;`),
    'brackets in a type': withMembers(`#[J\\Type("${'a<'.repeat(LENGTH / 4)}")] public $a;`),
    'slashes in a comment': {
      'src/A.php': `<?php ${'/'.repeat(80)}\nclass A { #[\\JMS\\Serializer\\Annotation\\Expose] #[Groups([])] public $a; }`,
    },
    'spaces in YAML': yaml(`type: int${' '.repeat(LENGTH)}x`),
    'opened XML tags': withMapping('xml', '<'.repeat(LENGTH / 10)),
    'letters in a path repository': {
      ...plain,
      'composer.json': JSON.stringify({ repositories: [{ type: 'path', url: 'a'.repeat(LENGTH) }] }),
      'package/composer.json': '{}',
    },
  };
  for (const [name, files] of Object.entries(RUNS)) {
    it(`${name} gets its answers`, async () => {
      const { project } = await open(files);
      const path = `${project.root}/${Object.keys(files)[0]}`;
      askEverything(project, path, 40);
    });
  }
});
