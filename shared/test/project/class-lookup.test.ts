import assert from 'node:assert/strict';
import { found } from '../../src/php/class-info';
import { namespaceOf, shortName } from '../../src/php/names';
import { MAX_FILE_SIZE } from '../../src/project/project';
import { projectOf } from '../support/project';

const json = JSON.stringify;
const php = (name: string) =>
  `<?php ${namespaceOf(name) && `namespace ${namespaceOf(name)};`} class ${shortName(name)} {}`;
const psr4 = (prefix: string, directory: string | string[]) => ({ 'psr-4': { [prefix]: directory } });

/** Each name's file, or else its status. */
async function assertLookups(files, expected: Record<string, string>) {
  const { project } = await projectOf(files);
  const actual = Object.keys(expected).map((name) => {
    const lookup = project.classes.find(name);
    return [name, found(lookup)?.summary.file.path.replace('/project/', '') ?? lookup.status];
  });
  assert.deepEqual(Object.fromEntries(actual), expected);
}

describe('class lookup', () => {
  it('follows every kind of autoload rule, and finds own classes outside them', () =>
    assertLookups(
      {
        'composer.json': json({
          autoload: {
            ...psr4('App\\', ['src/', './more']),
            'psr-0': { Old_: 'legacy' },
            classmap: ['maps/'],
          },
          'autoload-dev': psr4('Tests\\', 'tests'),
        }),
        'a-copy/A.php': php('App\\A'),
        'src/A.php': php('App\\A'),
        'more/B.php': php('App\\B'),
        'legacy/Old/Thing.php': php('Old_Thing'),
        'maps/any.inc': php('Mapped'),
        'tests/T.php': php('Tests\\T'),
        'elsewhere.php': '<?php namespace Loose; // A loose class\nclass C {}',
      },
      {
        'App\\A': 'src/A.php',
        '\\app\\a': 'src/A.php',
        'App\\B': 'more/B.php',
        Old_Thing: 'legacy/Old/Thing.php',
        Mapped: 'maps/any.inc',
        'Tests\\T': 'tests/T.php',
        'Loose\\C': 'elsewhere.php',
      },
    ));

  it('is sure only of own and global names without vendor/', () =>
    assertLookups(
      { 'tests/stub.php': php('Money\\Stub') },
      {
        'App\\Nope': 'missing',
        text: 'missing',
        User: 'missing',
        ['__proto__']: 'missing',
        'App\\..\\A': 'missing',
        '': 'missing',
        'Money\\Money': 'unknown',
        Twig_Markup: 'unknown',
        MongoId: 'unknown',
        datetime: '<built-in>',
        'Doctrine\\Common\\Collections\\ArrayCollection': '<built-in>',
      },
    ));

  it('takes the namespaces that it fills for its own, where no prefix names them', async () => {
    const expected = { 'Legacy\\Nope': 'missing', 'Other\\Nope': 'unknown' };
    for (const manifest of [
      undefined,
      json({ autoload: { classmap: ['lib'] } }),
      json({ autoload: psr4('', 'lib') }),
    ]) {
      await assertLookups({ 'composer.json': manifest, 'lib/a.php': php('Legacy\\A') }, expected);
    }
  });

  it('finds direct subtypes, also under an alias', async () => {
    const { project } = await projectOf({
      'src/A.php': '<?php namespace App; class A extends Base implements Other, \\App\\I {}',
      'src/B.php': '<?php namespace App; use App\\{Base as Renamed}; class B extends Renamed { use T; }',
      'src/C.php': '<?php namespace Elsewhere; class C extends Base {}',
    });
    const subtypes = (name: string) =>
      project.classes.directSubtypes(`App\\${name}`).map((info) => shortName(info.name));
    assert.deepEqual(['base', 'I', 'T', 'A'].map(subtypes), [['A', 'B'], ['A'], ['B'], []]);
  });

  it('lists own names, whether a file is conventional or not', async () => {
    const { project } = await projectOf({
      'src/A.php': '<?php\nnamespace App;\n/** A class for tests. */\nfinal class A\n{\n}',
      'src/B.php': '<?php\nnamespace App;\nclass B {}\nif (true) {\n  class Second {}\n}',
      'src/template.php': '<?php\nnamespace App;\necho <<<T\nclass Printed {}\nT;',
    });
    assert.deepEqual(project.classes.ownNames(), ['App\\A', 'App\\B', 'App\\Second']);
  });

  it('doubts an own prefix that a required package may share', () =>
    assertLookups(
      {
        'composer.json': json({
          autoload: psr4('Acme\\', 'src'),
          require: { 'acme/grid-bundle': '*', 'tecnickcom/tcpdf': '*' },
        }),
        'src/Shop/Cart.php': php('Acme\\Shop\\Cart'),
      },
      {
        'Acme\\Shop\\Nope': 'missing',
        'Acme\\Other\\A': 'unknown',
        'Acme\\Shop\\Contracts\\A': 'unknown',
        'Acme\\Shop\\GridBundle\\A': 'unknown',
        TCPDF: 'unknown',
      },
    ));

  it("doubts it too for a package that is named after the prefix, but not for any of the project's vendor", async () => {
    for (const [sibling, answer] of [
      ['other/shop-sdk-serializer', 'unknown'],
      ['jane/shop-sdk-serializer', 'unknown'],
      ['jane/tools', 'missing'],
    ]) {
      const manifest = {
        name: 'jane/shop-sdk',
        autoload: psr4('ShopSDK\\', 'src'),
        require: { [sibling]: '*' },
      };
      await assertLookups(
        { 'composer.json': json(manifest), 'src/Model/A.php': php('ShopSDK\\Model\\A') },
        { 'ShopSDK\\Serialization\\Serializer': answer, 'ShopSDK\\Model\\Nope': 'missing' },
      );
    }
  });

  it("doubts a prefix whose directory is not generated yet, and one inside a framework's namespace", () =>
    assertLookups(
      {
        'composer.json': json({
          name: 'shop/shop',
          require: { 'cms/cms': '*' },
          autoload: {
            'psr-4': { 'App\\': 'src', 'App\\Proto\\': 'generated', 'Cms\\Model\\': 'var/classes' },
          },
        }),
        'src/A.php': php('App\\A'),
        'var/classes/Product.php': php('Cms\\Model\\Product'),
      },
      { 'App\\Nope': 'missing', 'App\\Proto\\A': 'unknown', 'Cms\\Model\\Concrete': 'unknown' },
    ));

  it('takes shared prefixes from the lock file', () =>
    assertLookups(
      {
        'composer.lock': json({
          packages: [{ name: 'other/plugin', autoload: psr4('App\\Plugin\\', 'src') }],
        }),
      },
      { 'App\\Plugin\\A': 'unknown', 'App\\A': 'missing' },
    ));

  const library = {
    name: 'lib/lib',
    version: 'v1.2.0',
    autoload: { ...psr4('Lib\\', 'src'), classmap: ['res'], files: ['boot.php'] },
  };
  const installed = (directory: string, record: unknown) => ({
    'composer.json': json({ require: { 'lib/lib': '^1' }, config: { 'vendor-dir': directory } }),
    [`${directory}/composer/installed.json`]: json(record),
    [`${directory}/lib/lib/src/A.php`]: php('Lib\\A'),
    [`${directory}/lib/lib/src/Unused.php`]: php('Lib\\Unused'),
    [`${directory}/lib/lib/src/Legacy.php`]: '<?php class_alias(A::class, Legacy::class);',
    [`${directory}/lib/lib/res/stub.php`]: php('Stub'),
    [`${directory}/lib/lib/boot.php`]: php('Booted'),
  });

  for (const [version, record] of [
    [1, [library]],
    [2, { packages: [{ ...library, 'install-path': '../lib/lib' }] }],
  ]) {
    it(`reads what Composer ${version} installed, and is then sure of a miss`, () =>
      assertLookups(installed('deps', record), {
        'Lib\\A': 'deps/lib/lib/src/A.php',
        'lib\\a': 'deps/lib/lib/src/A.php',
        Stub: 'deps/lib/lib/res/stub.php',
        Booted: 'deps/lib/lib/boot.php',
        'Lib\\Legacy': 'unknown',
        'Lib\\Nope': 'missing',
        'Money\\Money': 'missing',
        'Doctrine\\Common\\Collections\\ArrayCollection': 'missing',
      }));
  }

  it("reads Composer's generated maps", () =>
    assertLookups(
      {
        'vendor/composer/autoload_psr4.php': String.raw`<?php return array(
          'Lib\\' => array($vendorDir . '/lib/none', $vendorDir . '/lib/src'),
        );`,
        'vendor/composer/autoload_classmap.php': String.raw`<?php return array(
          'Odd\\Name' => $vendorDir . '/odd/file.php',
        );`,
        'vendor/lib/src/A.php': php('Lib\\A'),
        'vendor/odd/file.php': php('Odd\\Name'),
      },
      { 'Lib\\A': 'vendor/lib/src/A.php', 'Odd\\Name': 'vendor/odd/file.php' },
    ));

  it('doubts a foreign miss when a required package is not installed, or the project has its own autoloader', async () => {
    const files = installed('vendor', [library]);
    const expected = { 'Money\\Money': 'unknown', 'Lib\\Nope': 'missing' };
    await assertLookups(
      { ...files, 'composer.json': json({ 'require-dev': { 'moneyphp/money': '*' } }) },
      expected,
    );
    await assertLookups({ ...files, 'boot.php': '<?php spl_autoload_register($load);' }, expected);
  });

  it('doubts a class whose file is half-typed or too large, or that may be an alias', () =>
    assertLookups(
      {
        'src/Typing.php': '<?php namespace App; use Lib\\{ class',
        'src/Large.php': new Uint8Array(MAX_FILE_SIZE + 1),
        'src/Renamed.php': php('App\\Other'),
        'src/aliases.php': String.raw`<?php class_alias(Other::class, 'App\Old');`,
      },
      { 'App\\Typing': 'unknown', 'App\\Large': 'unknown', 'App\\Old': 'unknown', 'App\\Renamed': 'missing' },
    ));

  it('reads only the files that it needs, and lists names without reading', async () => {
    const { project, fs } = await projectOf({
      ...installed('vendor', [library]),
      'node_modules/a.php': '',
      'var/cache/a.php': '',
    });
    assert.equal(project.classes.find('Lib\\A').status, 'found');
    assert.ok(['Lib\\Unused', 'DateTime'].every((name) => project.classes.libraryNames().includes(name)));
    const classFiles = fs.reads.filter((path) => path.endsWith('.php') && !path.includes('/composer/'));
    assert.deepEqual(classFiles, ['/project/vendor/lib/lib/src/A.php']);
  });
});

describe("Composer's packages", () => {
  const answers = async (files, names: string[]) => {
    const { composer } = (await projectOf(files)).project;
    return names.map((name) => composer.has(name));
  };

  it('are only partly known from the manifest', async () => {
    const files = { 'composer.json': json({ require: { 'JMS/Serializer-Bundle': '^5' } }) };
    assert.deepEqual(await answers(files, ['jms/serializer-bundle', 'jms/serializer', 'symfony/uid']), [
      'yes',
      'yes',
      'unknown',
    ]);
  });

  it('are all known from the lock file, with what they replace', async () => {
    const lock = {
      packages: [{ name: 'symfony/symfony', version: 'v3.4.1', replace: { 'symfony/yaml': 'self.version' } }],
    };
    const files = { 'composer.lock': json(lock) };
    assert.deepEqual(await answers(files, ['symfony/yaml', 'symfony/uid']), ['yes', 'no']);
    assert.equal((await projectOf(files)).project.composer.installed.get('symfony/yaml'), '3.4.1');
  });

  it('survive a manifest that is half-typed or of the wrong shape', async () => {
    assert.deepEqual(await answers({ 'composer.json': '{"require": {"a/b": "1", "c' }, ['a/b']), ['yes']);
    await assertLookups(
      { 'composer.json': '{"autoload": {"psr-4": 1, "files": [{}]}, "require": null}', 'a.php': php('A') },
      { A: 'a.php' },
    );
  });
});
