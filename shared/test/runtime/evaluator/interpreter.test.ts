import assert from 'node:assert/strict';
import { found } from '../../../src/php/class-info';
import { NotEvaluated, PhpThrow } from '../../../src/runtime/errors';
import { Interpreter } from '../../../src/runtime/evaluator/interpreter';
import { OpaqueValue } from '../../../src/runtime/opaque';
import { projectOf } from '../../support/project';
import { MODEL } from './outcome';

async function open(code = '') {
  const text = `<?php namespace App; ${code}`;
  const { project } = await projectOf({ 'src/Model.php': MODEL, 'src/Code.php': text });
  return { project, text, interpreter: new Interpreter(project.classes) };
}

describe('Interpreter', () => {
  it('reads and writes properties as the class that is named', async () => {
    const { interpreter } = await open();
    const child = interpreter.instantiate('App\\Child');
    interpreter.writeProperty(child, 'own', 'changed', 'App\\Base');
    assert.equal(interpreter.readProperty(child, 'own', 'App\\Base'), 'changed');
    assert.equal(interpreter.readProperty(child, 'own'), 'child');
    assert.equal(interpreter.readProperty(child, 'typed'), undefined);
    interpreter.writeProperty(child, 'typed', '5');
    assert.equal(interpreter.readProperty(child, 'typed'), 5n);
    assert.throws(() => interpreter.writeProperty(child, 'typed', '5', 'App\\Child', true), {
      className: 'TypeError',
      message: 'Cannot assign string to property App\\Child::$typed of type int',
    });
    const values = interpreter
      .objectProperties(child)
      .filter(({ name }) => name === 'own')
      .map(({ value }) => value);
    assert.deepEqual(values, ['changed', 'child']);
  });

  it('checks visibility and strict types only for a caller that is named', async () => {
    const { interpreter } = await open();
    const child = interpreter.instantiate('App\\Child');
    assert.equal(interpreter.callMethod(child, 'guarded', []), 'guarded');
    assert.throws(
      () => interpreter.callMethod(child, 'guarded', [], { scope: 'Other' }),
      /protected method App\\Base::guarded\(\) from scope Other/,
    );
    assert.equal(interpreter.callStatic('App\\Typed', 'int', ['1']), 1n);
    assert.throws(() => interpreter.callStatic('App\\Typed', 'int', ['1'], { strictTypes: true }), {
      className: 'TypeError',
    });
  });

  it('gives each enum case once', async () => {
    const { interpreter } = await open();
    const [hearts] = interpreter.enumCases('App\\Suit');
    assert.equal(interpreter.classConstant('App\\Suit', 'Hearts'), hearts);
    assert.deepEqual(interpreter.enumCaseOf(hearts), { name: 'Hearts', value: 'H' });
    assert.equal(interpreter.enumCaseOf(interpreter.instantiate('App\\Child')), undefined);
  });

  it('evaluates an expression of a declaration', async () => {
    const { project, interpreter } = await open(
      'class A { const N = 2; public $p = (self::N + 1) . __DIR__; }',
    );
    const { summary } = found(project.classes.find('App\\A'));
    assert.equal(interpreter.evaluate(summary.properties[0].default, { source: summary }), '3/project/src');
  });

  it('survives cycles of constants and of inheritance', async () => {
    const { interpreter } = await open(
      'class A extends B {} class B extends A {} interface I extends J {} interface J extends I {}',
    );
    assert.throws(() => interpreter.classConstant('App\\Cycle', 'A'), /self-referencing constant/);
    assert.throws(() => interpreter.callMethod(interpreter.instantiate('App\\A'), 'go', []), NotEvaluated);
    assert.notEqual(interpreter.isA('App\\I', 'Countable'), 'yes');
  });

  it('places exceptions and warnings', async () => {
    const { text, interpreter } = await open(
      'class A { static function f() { $x = 1 + $none; return 2 + 1 % 0; } }',
    );
    const written = ({ location }) => text.slice(location.start, location.end);
    assert.throws(
      () => interpreter.callStatic('App\\A', 'f', []),
      (error) => written(error) === '1 % 0',
    );
    assert.deepEqual(interpreter.warnings.map(written), ['$none']);
  });

  for (const use of [
    'array_key_exists(1.5, [])',
    '(new \\Doctrine\\Common\\Collections\\ArrayCollection())->set(1.5, 1)',
    '(new \\ArrayObject([1, 2]))[1.5]',
    "array_column([['a' => 1.5]], 'a', 'a')",
  ]) {
    it(`warns of the fraction that a key loses in ${use}`, async () => {
      const { interpreter } = await open(`class A { static function f() { return ${use}; } }`);
      interpreter.callStatic('App\\A', 'f', []);
      assert.deepEqual(
        interpreter.warnings.map(({ message }) => message),
        ['Implicit conversion from float 1.5 to int loses precision'],
      );
    });
  }

  it('runs the rest of a method that has a syntax error, and of a class that has hooks', async () => {
    const { interpreter } = await open(`class A { public $plain = 1; public $hooked { get => 2; }
      function f($broken) { if ($broken) { return g(1 2); } return $this->plain; } function h() { return $this->hooked; } }`);
    const object = interpreter.instantiate('App\\A');
    assert.equal(interpreter.callMethod(object, 'f', [false]), 1n);
    assert.throws(() => interpreter.callMethod(object, 'f', [true]), NotEvaluated);
    assert.throws(() => interpreter.callMethod(object, 'h', []), /hooks/);
  });

  it('evaluates syntax newer than PHP 8.2', async () => {
    const { interpreter } = await open(`class A { const string N = 'n'; static function f() {
      $name = 'N'; (void) strlen('a'); return (self::{$name} |> strtoupper(...)) . new Point(3)->x; } }`);
    assert.equal(interpreter.callStatic('App\\A', 'f', []), 'N3');
  });

  describe('with code that cannot be read', () => {
    const code = `class A extends \\Vendor\\Base { public $known = 1; public $unknown = \\Vendor\\Base::X;
        function own() { return $this->known; } function usesDefault() { return $this->unknown === 1; }
        function method() { return $this->other(); } function property() { return $this->other; } function isset() { return isset($this->other); }
        function instance() { return $this instanceof \\Vendor\\Contract; } function ours() { return $this instanceof Named; } }
      class B implements \\Vendor\\Contract {}`;

    it('evaluates what does not depend on it', async () => {
      const { interpreter } = await open(code);
      const object = interpreter.instantiate('App\\A');
      assert.equal(interpreter.callMethod(object, 'own', []), 1n);
      assert.equal(interpreter.callMethod(object, 'ours', []), false);
      assert.equal(interpreter.isA('App\\B', 'Traversable'), 'no');
      assert.equal(interpreter.isA('App\\B', 'DateTime'), 'no');
    });

    it('takes nothing that it may declare for missing', async () => {
      const { interpreter } = await open(code);
      const object = interpreter.instantiate('App\\A');
      for (const method of ['usesDefault', 'method', 'property', 'isset', 'instance']) {
        assert.throws(() => interpreter.callMethod(object, method, []), NotEvaluated, method);
      }
    });
  });

  describe('with services', () => {
    const uses = [
      '$this->router->generate()',
      '$this->router === null',
      '!$this->router',
      '$this->router ?? 1',
      'isset($this->router)',
      '"$this->router"',
      '$this->router[0]',
      '$this->router instanceof Named',
      'array_filter([[$this->router]])',
      '(int) $this->router',
      '$this->logger ? 1 : 2',
      '$this->typed',
    ];
    const code = `class Handler { private $logger; private int $typed; private $cache; private $copy;
        function __construct(private \\Vendor\\Router $router, string $prefix = '') { $this->copy = [$router]; }
        function setLogger($logger) { $this->logger = $logger; }
        function plain() { $passed = $this->copy[0]; return $this->cache ?? 'empty'; }
        ${uses.map((use, index) => `function use${index}() { return 1 . (${use}); }`).join('\n')} }
      class Defaults { function __construct(public $format = 'Y') {} }
      class Eager { public $format = 'Y'; function __construct($config) { $this->format = $config->get(); } }`;

    it('lets what is injected be stored and passed, but not used', async () => {
      const { interpreter } = await open(code);
      const handler = interpreter.instantiateService('App\\Handler', () => false);
      assert.equal(interpreter.callMethod(handler, 'plain', []), 'empty');
      uses.forEach((use, index) =>
        assert.throws(
          () => interpreter.callMethod(handler, `use${index}`, []),
          /set up by the application/,
          use,
        ),
      );
    });

    it('runs a constructor that needs nothing, and trusts no default when one stops halfway', async () => {
      const { interpreter } = await open(code);
      const format = (name: string) =>
        interpreter.readProperty(
          interpreter.instantiateService(name, () => false),
          'format',
        );
      assert.equal(format('App\\Defaults'), 'Y');
      assert.ok(format('App\\Eager') instanceof OpaqueValue);
    });
  });

  it('lets classes extend, and code catch, what is defined natively', async () => {
    const { interpreter } = await open(`class Role extends \\Lib\\Enum {
      static function f() { try { self::fail(); } catch (\\RuntimeException $e) { return $e->getMessage(); } }
      static function g() { throw new \\Lib\\Skip('skipped'); } static function h() { return self::absent(); } }`);
    const fail = (calledClass: string) => {
      throw new PhpThrow('Lib\\Skip', calledClass);
    };
    interpreter.defineClass({ name: 'Lib\\Skip', parent: 'RuntimeException' });
    interpreter.defineClass({ name: 'Lib\\Enum', staticMethods: new Map([['fail', fail]]) });
    assert.equal(interpreter.callStatic('App\\Role', 'f', []), 'App\\Role');
    assert.throws(() => interpreter.callStatic('App\\Role', 'g', []), {
      className: 'Lib\\Skip',
      message: 'skipped',
    });
    assert.throws(() => interpreter.callStatic('App\\Role', 'h', []), NotEvaluated);
  });
});
