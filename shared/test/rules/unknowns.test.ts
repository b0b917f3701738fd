import assert from 'node:assert/strict';
import { filesOf, phpFile, r } from './case';
import { check } from './check';

const found = async (project) =>
  (await check(filesOf(project))).map(({ severity, code }) => `${severity} ${code}`);
const typed = (type: string) => `/** @JMS\\Type("${type}") */ public $v;`;

describe('what cannot be known raises no alarm', () => {
  const withPackage = { require: { 'acme/money-bundle': '^1.0' } };

  it('a bare name may be the type of a handler in a package, unless it is a plain slip', async () => {
    assert.deepEqual(await found({ php: typed('Money'), ...withPackage }), []);
    for (const name of ['text', 'int8', 'Boolean', 'floats']) {
      assert.deepEqual(await found({ php: typed(name), ...withPackage }), ['info unknown-type'], name);
    }
    for (const name of ['strng', 'stirng', 'interger', 'DateTme', 'booll']) {
      assert.deepEqual(await found({ php: typed(name), ...withPackage }), ['error unknown-type'], name);
    }
    assert.deepEqual(await found({ php: typed(r`App\Gone`), ...withPackage }), ['error unknown-class']);
  });

  it("a package's date handler may read more parameters", async () => {
    assert.deepEqual(await found({ php: typed("DateTime<'c', '', 'c', 'Y'>"), ...withPackage }), [
      'info datetime-parameters',
    ]);
  });

  it('a class may be in a package that is not installed', async () => {
    assert.deepEqual(await found({ php: typed(r`array<Acme\Money>`), ...withPackage }), []);
  });

  it('a global class may come from an extension or be an alias, which a lower-case word does not', async () => {
    const files = {
      'src/aliases.php': r`<?php class_alias(App\A::class, 'Legacy'); $kinds = ['text', 'DateTme'];`,
    };
    for (const name of ['MongoId', 'Imagick', 'Legacy']) {
      assert.deepEqual(await found({ php: typed(name), files }), [], name);
    }
    for (const name of ['text', 'strng', 'DateTme', 'Nothing']) {
      assert.deepEqual(await found({ php: typed(name), files }), ['error unknown-type'], name);
    }
  });

  it('a handler that is tagged for another environment makes its type known', async () => {
    const tag = '{ name: jms_serializer.handler, type: Money, format: json, method: write }';
    const files = { 'config/services_dev.yaml': `services: { money: { tags: [${tag}] } }` };
    assert.deepEqual(await found({ php: typed('Money'), files }), []);
  });

  it('a half-typed trait may have the method', async () => {
    const php = r`use Reads; #[JMS\Accessor(getter: 'read')] public $v;`;
    const using = (members: string) => ({
      php,
      files: { 'src/Reads.php': phpFile(`trait Reads { ${members} }`) },
    });
    assert.deepEqual(await found(using('public functio read() {}')), []);
    assert.equal((await found(using(''))).length, 1);
  });

  it('jms-lens.json may vouch for a type', async () => {
    assert.deepEqual(await found({ php: typed(r`Money<App\Gone>`), config: { knownTypes: ['Money'] } }), []);
  });

  it('tests set up serializers of their own', async () => {
    const test = r`class ATest {
      #[JMS\Type('Fake')] public $fixture;
      function run(\JMS\Serializer\Serializer $serializer, $registry) {
        $registry->registerHandler(1, 'Fake', 'json', fn () => 1);
        $serializer->fromArray([], A::class);
      }
    }`;
    assert.deepEqual(await found({ php: 'public $v;', files: { 'tests/ATest.php': phpFile(test) } }), []);
  });

  it('whoever brings JMS to a library that does not require it may bring the annotation reader', async () => {
    const files = { 'composer.json': '{ "autoload": { "classmap": ["src"] } }' };
    assert.deepEqual(await found({ php: typed('string'), files }), []);
  });

  it('the YAML parser of Symfony 2 and 3 lets more pass', async () => {
    const severities = (yaml: string) =>
      Promise.all(
        ['^3.4', '^4.0'].map((version) =>
          found({ php: 'public $v;', yaml, require: { 'symfony/yaml': version } }),
        ),
      );
    const [warning, info, error] = ['warning', 'info', 'error'].map((each) => [
      `${each} mapping-file-syntax`,
    ]);
    assert.deepEqual(await severities('properties:\n  v: { type: int }\n  v: { type: int }'), [
      warning,
      error,
    ]);
    assert.deepEqual(await severities('properties:\n  v: { type:int }'), [info, error]);
  });

  it('a tag in prose is no annotation in a file that knows nothing of JMS', async () => {
    const inClass = (tag: string) => ({
      files: { 'src/A.php': `<?php namespace App; class A { /** ${tag} */ public $v; }` },
    });
    assert.deepEqual(await found(inClass('@Since 1.2')), []);
    assert.deepEqual(await found(inClass('@Since("1.2")')), ['error annotation-not-imported']);
  });

  it("a sibling package may share the project's prefix, but not a slip in its namespace", async () => {
    const manifest = {
      name: 'acme/shop',
      autoload: { 'psr-4': { 'Acme\\': 'lib/' } },
      require: { 'jms/serializer': '~3.14.0', 'acme/models': '*' },
    };
    const files = {
      'composer.json': JSON.stringify(manifest),
      'lib/Shop/Model/Cart.php': r`<?php namespace Acme\Shop\Model; class Cart {}`,
    };
    assert.deepEqual(await found({ php: typed(r`Acme\Shop\Contract\Cart`), files }), []);
    assert.deepEqual(await found({ php: typed(r`Acme\Shop\Mdel\Cart`), files }), ['error unknown-class']);
  });

  it('an unreadable parent may have the method', async () => {
    const php = r`#[JMS\Accessor(getter: 'read'), JMS\Exclude(if: 'object.off()')] public $v;`;
    assert.deepEqual(await found({ head: r`class A extends \Acme\Base`, php, ...withPackage }), []);
  });

  it("an unreadable trait may have the property, but an unreadable parent's is ignored all the same", async () => {
    const yaml = 'properties:\n  id: { type: int }';
    assert.deepEqual(await found({ php: r`use \Acme\HasId;`, yaml, ...withPackage }), []);
    assert.deepEqual(await found({ head: r`class A extends \Acme\Base`, yaml, ...withPackage }), [
      'warning unknown-property',
    ]);
  });

  for (const [what, parameter, call] of [
    [
      "Symfony's serializer",
      r`\Symfony\Component\Serializer\SerializerInterface $serializer`,
      "deserialize($json, A::class, 'json')",
    ],
    ['an object of no known kind', '$serializer', "deserialize($json, A::class, 'json')"],
    [
      'a call with groups',
      r`\JMS\Serializer\Serializer $serializer`,
      "deserialize($json, A::class, 'json', $context->setGroups(['a']))",
    ],
  ]) {
    it(`${what} makes no untyped property an error`, async () => {
      const files = {
        'src/Api.php': phpFile(
          `class Api { function read(${parameter}, $json, $context) { $serializer->${call}; } }`,
        ),
      };
      assert.deepEqual(await found({ php: 'public $v;', files }), []);
    });
  }
});

describe('in a project on JMS 1.x', () => {
  const old = { require: { 'jms/serializer': '^1.14' } };

  it('what was valid then is accepted', async () => {
    const php = r`/** @JMS\ReadOnly @JMS\Type("PhpCollection\Sequence<string>") */ public $v;
      /** @JMS\HandlerCallback("json", direction = "serialization") */ function write($visitor, $data, $context) {}`;
    assert.deepEqual(await found({ php, ...old }), []);
  });

  it('a condition need not be a boolean', async () => {
    const php = r`/** @JMS\Exclude(if="object.stock()") */ public $v; function stock(): int { return 1; }`;
    assert.deepEqual(await found({ php, ...old }), []);
    const yaml = 'properties:\n  v: { exclude_if: true }';
    assert.deepEqual(await found({ php: 'public $v;', yaml, ...old }), []);
  });

  it('attributes are not read, which is one warning for a class', async () => {
    const php = r`#[JMS\Exclude] public $v; #[JMS\Type('int')] public $w;`;
    assert.deepEqual(await found({ php, ...old }), ['warning attribute-never-read']);
  });

  for (const [type, code] of [
    ['iterable<int>', 'unknown-type'],
    ['float<2>', 'type-syntax'],
    ['int|string', 'type-trailing-text'],
  ]) {
    it(`${type} throws`, async () =>
      assert.deepEqual(await found({ php: typed(type), ...old }), [`error ${code}`]));
  }
});

describe('a harmless option', () => {
  it('gets one hint in a file', async () => {
    const php = r`#[JMS\SkipWhenEmpty] public string $v; #[JMS\SkipWhenEmpty] public string $w;`;
    assert.deepEqual(await found({ php }), ['hint option-without-effect']);
  });
});
