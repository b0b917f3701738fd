import assert from 'node:assert/strict';
import { resolveClassName, resolveFunctionName } from '../../src/php/names';
import { scanPhpFile } from '../../src/php/scan/scan-file';
import { sourceSpan } from '../../src/text/mapped-string';
import { show, showArguments } from './describe-class';

const scan = (code: string) => scanPhpFile('/a.php', `<?php\n${code}`);
const names = (members) => members.map(({ name }) => name);
const constant = (code: string) =>
  scan(`namespace N; class A { const X = ${code}; }`).classes[0].constants[0].value;

describe('the declaration scanner', () => {
  it('resolves names by the scope that they are in', () => {
    const { scopes, strictTypes } = scan(String.raw`declare(strict_types = 1);
      namespace A; use \Lib\{One, Sub\Two as T, function f}; use const Lib\C; namespace B; use Other\One;`);
    const written = ['one', 'T\\X', 'Own', '\\Top', 'namespace\\One', 'SELF'];
    assert.deepEqual(
      written.map((name) => resolveClassName(name, scopes[0])),
      ['Lib\\One', 'Lib\\Sub\\Two\\X', 'A\\Own', 'Top', 'A\\One', 'self'],
    );
    assert.deepEqual(
      ['F', 'strlen'].map((name) => resolveFunctionName(name, scopes[0])),
      ['Lib\\f', 'strlen'],
    );
    assert.deepEqual(
      ['C', 'c'].map((name) => resolveFunctionName(name, scopes[0], 'const')),
      ['Lib\\C', 'c'],
    );
    assert.equal(resolveClassName('One', scopes[1]), 'Other\\One');
    assert.ok(strictTypes);
  });

  it('reads the forms of PHP 8.3 to 8.5', () => {
    const file = scan(`class A {
      const ?int TYPED = 1; const string|array UNION = 'a';
      public private(set) int $a = 1;
      protected(set) string $b { get => '}'; set { $this->b = $value; } }
      public int $c = 2 { get => $this->c; }
      #[Check(static function (int $x): bool { return $x > 1; }, strlen(...))] final public $d;
      function __construct(private(set) int $e, public int $f { get => 1; }) {}
    }`);
    const [{ constants, properties }] = file.classes;
    assert.deepEqual(file.faults, []);
    assert.deepEqual(names(constants), ['TYPED', 'UNION']);
    assert.deepEqual(names(properties), ['a', 'b', 'c', 'd', 'e', 'f']);
    assert.ok(properties.every(({ visibility }) => visibility === 'public'));
    assert.deepEqual(names(properties.filter(({ hasHooks }) => hasHooks)), ['b', 'c', 'f']);
    assert.deepEqual(showArguments(properties[3].attributes[0].arguments), [
      'deferred static function (int $x): bool { return $x > 1; }',
      'deferred strlen(...)',
    ]);
  });

  it('takes keywords for names where PHP does', () => {
    const file = scan(`use Enum as Base;
      class Enum extends Enum implements Enum { use Enum { enum as class; Enum::static insteadof B; }
        const PUBLIC = Enum::CLASS, ENUM = self::PUBLIC; const Enum CASE = Enum::Function;
        public Enum $a; #[A(class: 1, static: Enum::A)] function class(Enum $b, Enum ...$c): Enum {} function static() {} }
      enum Trait_ { case Class_; case Static; }`);
    const [{ parent, interfaces, constants, methods }, second] = file.classes;
    assert.deepEqual([file.faults, parent.resolved, interfaces.length], [[], 'Enum', 1]);
    assert.deepEqual([constants, methods, second.constants].map(names), [
      ['PUBLIC', 'ENUM', 'CASE'],
      ['class', 'static'],
      ['Class_', 'Static'],
    ]);
  });

  const expressions = [
    [String.raw`'it\'s \n \\'`, "it's \\n \\"],
    [String.raw`"\t\x41\101\u{e9}\xC3\xA9\$\q"`, '\tAAéé$\\q'],
    [String.raw`"\xE9"`, '\udce9'],
    ['<<<T\r\n  a\\"\r\n   b\\t\r\n  T', 'a\\"\r\n b\t'],
    ["<<<'T'\n\\n$a\nT", '\\n$a'],
    ['<<<T\nT', ''],
    [
      '[0x1F, 0b11, 017, 0o17, 1_000, 1e3, .5, -7, 9223372036854775808]',
      [31n, 3n, 15n, 15n, 1000n, 1000, 0.5, -7n, 2 ** 63],
    ],
    ["array('a' => \\TRUE, null)", [{ key: 'a', value: true }, null]],
    ["'array<' . B::CLASS . '>'", { '.': [{ '.': ['array<', 'N\\B::class'] }, '>'] }],
    ['E_ALL | self::PUBLIC', { '|': ['const E_ALL', 'self::PUBLIC'] }],
    ["__DIR__ . '/a'", { '.': ['deferred __DIR__', '/a'] }],
    ['new B(size: 1)', { 'N\\B': [{ size: 1n }] }],
    ["'a' . 1 + 2", "deferred 'a' . 1 + 2"],
    ['-2 ** 2', 'deferred -2 ** 2'],
    [
      '[B::C->value, B::{C}, (1), [1][0]]',
      ['deferred B::C->value', 'deferred B::{C}', 'deferred (1)', 'deferred [1][0]'],
    ],
  ];
  for (const [code, expected] of expressions) {
    it(`reads the expression ${JSON.stringify(code)}`, () =>
      assert.deepEqual(show(constant(code)), expected));
  }

  it('maps a decoded string back through its escapes', () => {
    const file = scan(String.raw`class A { const X = 'App\\Model\\User'; }`);
    const { start, end } = sourceSpan(file.classes[0].constants[0].value.string, { start: 4, end: 14 });
    assert.equal(file.text.slice(start, end), String.raw`Model\\User`);
  });

  it('keeps the comments that reflection does not see', () => {
    const [property] = scan('class A { /** hidden */ /* plain */ // line\n /** seen */ public $a; }')
      .classes[0].properties;
    assert.deepEqual(
      property.comments.map(({ text }) => text),
      ['/** hidden */', '/* plain */', '// line'],
    );
  });

  it('survives nesting and chains deeper than the stack', () => {
    for (const code of [
      '['.repeat(1e5),
      `'a'${" . 'a'".repeat(1e5)}`,
      'new B('.repeat(1e5),
      '"{$a['.repeat(1e3),
    ]) {
      assert.ok(constant(code));
    }
  });
});

describe('half-typed declarations', () => {
  it('are given up on when there are too many to be typing', () => {
    const file = scan(`class A {${'\n  function a() {'.repeat(5000)}`);
    assert.ok(file.classes[0].methods.length < 100);
  });

  const around = (line: string) =>
    scan(`class A
{
    ${line}
    private $first;

    /** It's the second. */
    #[Type('string')]
    private $second = "x";

    public function get() { return 'a'; }
}
class B {}`);

  function assertRestIsIntact({ classes }) {
    assert.deepEqual(names(classes), ['A', 'B']);
    assert.deepEqual(names(classes[0].properties).slice(-2), ['first', 'second']);
    assert.deepEqual(showArguments(classes[0].properties.at(-1).attributes[0].arguments), ['string']);
    assert.equal(classes[0].properties.at(-1).docblock.text, "/** It's the second. */");
    assert.equal(classes[0].methods.at(-1).name, 'get');
  }

  const attributes = [
    ["#[Type('array<Ap", ['array<Ap']],
    ["#[Type('array<Ap'", ['array<Ap']],
    ["#[Type('array<Ap')", ['array<Ap']],
    ["#[Type('array<Ap']", ['array<Ap']],
    ["#[Type('array<Ap)]", ['array<Ap']],
    ['#[Type("array<Ap', ['array<Ap']],
    ["#[Type('", ['']],
    ["#[Type(name: 'App\\", [{ name: 'App\\' }]],
    ['#[Type(name: )]', [{ name: 'invalid' }]],
    ["#[Type('a' . ", [{ '.': ['a', 'invalid'] }]],
    ['#[Type(B::', ['B::']],
    ['#[Type(B::)]', ['B::']],
    ["#[Type(['a', 'b", [['a', 'b']]],
    ["#[Type(\n        name: 'a\n        other: 'b',\n    )]", [{ name: 'a' }, { other: 'b' }]],
    ['#[Type(', []],
    ['#[Type', []],
  ];
  for (const [line, expected] of attributes) {
    it(`reads ${JSON.stringify(line)}`, () => {
      const file = around(line);
      const [attribute] = file.classes[0].properties[0].attributes;
      assert.deepEqual([showArguments(attribute.arguments), attribute.complete], [expected, false]);
      assertRestIsIntact(file);
    });
  }

  const members = [
    `#[Type(name: 'array<' . B::class . ">"), Groups(['a', 'b'])]`,
    "public const ROWS = ['a' => 1, 'b' => B::C];",
    "protected ?array $zeroth = ['a'];",
    'public function getName(int $a = 1, B $b): ?string { if ($a) { return \'x\' . "{$b}"; } }',
    'use T, U { a as protected b; }',
  ];
  for (const member of members) {
    it(`keeps the other members while ${member} is typed`, () => {
      for (let length = 0; length <= member.length; length++) {
        const typed = member.slice(0, length);
        assert.doesNotThrow(() => assertRestIsIntact(around(typed)), typed);
      }
    });
  }

  it('keeps the other promoted properties while an attribute is typed on the same line', () => {
    const attribute = "#[Type('array<B>')]";
    for (let length = 2; length <= attribute.length; length++) {
      const typed = attribute.slice(0, length);
      const file = scan(
        `class A {\n  function __construct(\n    ${typed} public array $a,\n    #[Type('int')] public $b,\n  ) {}\n}`,
      );
      assert.deepEqual(names(file.classes[0].properties), ['a', 'b'], typed);
    }
  });

  it('reads an attribute that no member follows yet', () => {
    const [{ danglingAttributes }] = scan("class A {\n  public $a;\n  #[Type('in')]\n}").classes;
    assert.deepEqual(showArguments(danglingAttributes[0].arguments), ['in']);
  });
});
