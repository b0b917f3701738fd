import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { configured, directory, handler, HIDES_PIN, php } from '../../shared/test/setup/fixtures';
import { runOnPhp } from '../../shared/test/support/oracle';
import { projectAt } from '../../shared/test/support/project';
import { previewWithPhp } from '../src/php-bridge';

const AUTOLOAD =
  php(`require ${JSON.stringify(join(__dirname, '../../test-fixtures/oracle/vendor/autoload.php').replaceAll('\\', '/'))};
spl_autoload_register(function ($class) {
  $file = __DIR__ . '/../src/' . strtr(substr($class, 4), '\\\\', '/') . '.php';
  is_file($file) && require $file;
});`);

const ORDER = php(`namespace App;
use JMS\\Serializer\\Annotation as JMS;
class Order {
  #[JMS\\Type('Money')] public $total;
  public int $count = 0;
  public ?string $note = null;
  public function __construct() { $this->count = 7; }
}`);

const MONEY = "['type' => 'Money', 'format' => 'json', 'direction' => 1, 'method' => 'write']";
const WRITE = 'function write($visitor, $cents) { echo "noise"; return $cents / 100; }';

describe("a preview with the project's PHP", () => {
  const roots: string[] = [];
  after(() => roots.forEach((root) => rmSync(root, { recursive: true })));

  async function preview(files, request) {
    const root = realpathSync(mkdtempSync(join(tmpdir(), 'jms-lens-')));
    roots.push(root);
    const all = { 'composer.json': '{}', 'vendor/autoload.php': AUTOLOAD, 'src/Order.php': ORDER, ...files };
    for (const [path, text] of Object.entries(all).filter(([, text]) => text !== undefined)) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), text);
    }
    const { project } = await projectAt(root);
    return previewWithPhp(project, request, { command: ['php'], scriptDirectory: join(__dirname, '../php') });
  }

  it('uses the detected settings and a generated sample, and names its engine', async () => {
    const files = configured(
      `property_naming: jms_serializer.identical_property_naming_strategy\n  ${directory('%kernel.project_dir%/maps')}`,
      { 'maps/User.yml': HIDES_PIN },
    );
    const { output, engine } = await preview(files, { type: 'App\\Model\\User' });
    assert.match(output, /^\{"firstName":"[^"]+","site"/);
    assert.match(engine, /^PHP \d.*jms\/serializer 3\.32/);
  });

  it("runs the project's handlers, whatever they print", async () => {
    const result = await preview(
      { 'src/MoneyHandler.php': handler(MONEY, WRITE) },
      { type: 'App\\Order', sample: '{"total": 250}' },
    );
    assert.deepEqual([result.output, result.notes], ['{"total":2.5,"count":0}', []]);
  });

  it('puts a placeholder and a note where a handler needs services', async () => {
    const files = { 'src/MoneyHandler.php': handler(MONEY, `function __construct($rates) {} ${WRITE}`) };
    const { output, notes } = await preview(files, { type: 'App\\Order', sample: '{"total": 250}' });
    assert.equal(output, '{"total":"(not evaluated)","count":0}');
    assert.deepEqual(notes, [
      {
        kind: 'not-evaluated',
        message: 'The handler of the type Money was not run: App\\MoneyHandler needs services.',
      },
    ]);
  });

  it('runs constructors, or fills a target, when asked', async () => {
    const request = { direction: 'deserialize', type: 'App\\Order', payload: '{"note": "a"}' };
    const read = async (more) =>
      JSON.parse((await preview(configured('{}'), { ...request, ...more })).output);
    assert.equal((await read({})).count, 0);
    assert.equal((await read({ runConstructor: true })).count, 7);
    assert.deepEqual(await read({ target: '{"count": 3}' }), {
      '@class': 'App\\Order',
      total: null,
      count: 3,
      note: 'a',
    });
  });

  it('takes comments, trailing commas and a byte order mark in a sample or a target', async () => {
    const sample = '\ufeff{"b": [1.0, 9007199254740993,], /* why */ "7": "// ,]", // end\n}';
    assert.equal((await preview({}, { sample })).output, '{"b":[1.0,9007199254740993],"7":"\\/\\/ ,]"}');
    const request = { direction: 'deserialize', type: 'App\\Order', payload: '{}', target: '{"count": 3,}' };
    assert.match((await preview(configured('{}'), request)).output, /"count":3/);
  });

  describe("follows the project's builder", () => {
    const built = (calls, before = '') => ({
      'composer.json': '{"require": {"jms/serializer": "^3.32"}, "autoload": {"psr-4": {"App\\\\": "src/"}}}',
      'src/Factory.php': php(`namespace App;
use JMS\\Serializer\\{SerializerBuilder, GraphNavigatorInterface as Way};
class Factory {
  private const UNIT = 'ct';
  public function create($given) { ${before} return SerializerBuilder::create()${calls}->build(); }
}`),
    });
    const withMoney = (closure, before?) =>
      built(
        `->configureHandlers(function ($registry) { ${before ?? ''} $registry->registerHandler(Way::DIRECTION_SERIALIZATION, 'Money', 'json', ${closure}); })`,
      );
    const ORDER_OF_250 = { type: 'App\\Order', sample: '{"total": 250}' };

    it('in running a closure, with its constants and captured values', async () => {
      const files = withMoney('fn ($visitor, $cents) => $cents . $space . self::UNIT', "$space = ' ';");
      const { output, notes } = await preview(files, ORDER_OF_250);
      assert.deepEqual([output, notes], ['{"total":"250 ct","count":0}', []]);
    });

    it('in noting a closure that needs the object around it', async () => {
      const { output, notes } = await preview(
        withMoney('fn ($visitor, $cents) => $this->rate'),
        ORDER_OF_250,
      );
      assert.equal(output, '{"total":"(not evaluated)","count":0}');
      assert.match(notes[0].message, /Money was not run/);
    });

    it("in giving a handler its constructor's arguments", async () => {
      const files = {
        ...built(
          '->configureHandlers(fn ($registry) => $registry->registerSubscribingHandler(new MoneyHandler(10)))',
        ),
        'src/MoneyHandler.php': handler(
          MONEY,
          'function __construct(private $per = 100) {} function write($v, $cents) { return $cents / $this->per; }',
        ),
      };
      assert.equal((await preview(files, ORDER_OF_250)).output, '{"total":25,"count":0}');
    });

    it('in lacking the default handlers, an evaluator or a format', async () => {
      const date = { sample: '{"@class": "DateTime", "@value": "2024-03-09"}' };
      assert.equal((await preview(withMoney('fn () => 1'), date)).output, '{}');
      const hidden = php(
        `namespace App; class Hidden { #[\\JMS\\Serializer\\Annotation\\Exclude(if: 'true')] public $a = 1; }`,
      );
      const { error } = await preview(
        { ...built(''), 'src/Hidden.php': hidden },
        { type: 'App\\Hidden', sample: '{}' },
      );
      assert.match(error.message, /expression/i);
      const onlyJson = built(
        "->setSerializationVisitor('json', new \\JMS\\Serializer\\Visitor\\Factory\\JsonSerializationVisitorFactory())",
      );
      assert.match(
        (await preview(onlyJson, { sample: '1', format: 'xml' })).error.exception,
        /UnsupportedFormat/,
      );
    });

    it('in using its object constructor', async () => {
      const files = {
        ...built('->setObjectConstructor(new Maker())'),
        'src/Maker.php': php(`namespace App;
class Maker implements \\JMS\\Serializer\\Construction\\ObjectConstructorInterface {
  function construct($visitor, $metadata, $data, $type, $context): ?object { $order = new Order(); $order->total = 5; return $order; }
}`),
      };
      assert.match(
        (await preview(files, { direction: 'deserialize', type: 'App\\Order', payload: '{}' })).output,
        /"total":5/,
      );
    });
  });

  it('reads no docblocks where the application has no reader', async () => {
    const files = {
      ...configured('{}'),
      'composer.json': '{"require": {"jms/serializer-bundle": "^5.5", "symfony/framework-bundle": "^7.0"}}',
      'src/Kernel.php': php(
        'namespace App; class Kernel extends \\Symfony\\Component\\HttpKernel\\Kernel {}',
      ),
      'config/bundles.php': php(
        "return [JMS\\SerializerBundle\\JMSSerializerBundle::class => ['all' => true]];",
      ),
      'src/Login.php': php(
        'namespace App; class Login { /** @\\JMS\\Serializer\\Annotation\\Exclude */ public $pin = 1; }',
      ),
    };
    assert.equal((await preview(files, { type: 'App\\Login', sample: '{}' })).output, '{"pin":1}');
  });

  describe('answers is_granted()', () => {
    const guarded = (attribute) => ({
      ...configured('{}'),
      'config/packages/security.yaml': 'security: { role_hierarchy: { ROLE_ADMIN: ROLE_EDITOR } }',
      'src/Draft.php': php(`namespace App;
class Draft { #[\\JMS\\Serializer\\Annotation\\Exclude(if: "!is_granted('${attribute}')")] public int $id = 1; }`),
    });
    const seenBy = (attribute, viewer) =>
      preview(guarded(attribute), { type: 'App\\Draft', sample: '{}', viewer });
    const [SHOWN, HIDDEN] = ['{"id":1}', '{}'];

    it('by the role hierarchy', async () => {
      assert.equal((await seenBy('ROLE_EDITOR', { roles: ['ROLE_ADMIN'] })).output, SHOWN);
      assert.equal((await seenBy('ROLE_ADMIN', { roles: ['ROLE_EDITOR'] })).output, HIDDEN);
    });

    it("by a token's roles", async () => {
      const parts = [{ alg: 'none' }, { roles: ['ROLE_EDITOR'] }].map((part) =>
        Buffer.from(JSON.stringify(part)).toString('base64url'),
      );
      const { output, notes } = await seenBy('ROLE_EDITOR', { jwt: `${parts.join('.')}.` });
      assert.equal(output, SHOWN);
      assert.match(notes[0].message, /signature is not verified/);
    });

    it('by whether the viewer is authenticated', async () => {
      assert.equal((await seenBy('PUBLIC_ACCESS', undefined)).output, SHOWN);
      assert.equal((await seenBy('IS_AUTHENTICATED_FULLY', undefined)).output, HIDDEN);
      assert.equal((await seenBy('IS_AUTHENTICATED_FULLY', { roles: [] })).output, SHOWN);
    });

    it('with a note where the hierarchy is computed', async () => {
      const files = {
        ...guarded('ROLE_EDITOR'),
        'config/packages/security.yaml': "security: { role_hierarchy: '%env(json:ROLES)%' }",
      };
      const { notes } = await preview(files, { type: 'App\\Draft', sample: '{}', viewer: { roles: [] } });
      assert.match(notes[0].message, /role hierarchy is computed/);
    });

    it('with a note where a voter decides', async () => {
      const { notes } = await seenBy('EDIT', { roles: ['ROLE_ADMIN'] });
      assert.deepEqual(
        notes.map(({ kind }) => kind),
        ['not-evaluated'],
      );
      assert.match(notes[0].message, /is_granted\('EDIT'\) needs the application's voters/);
    });
  });

  it('leaves out of a generated sample what it does not know, and says that such a sample may be at fault', async () => {
    const files = {
      'src/View.php': php(`namespace App;
class View { private $entity; #[\\JMS\\Serializer\\Annotation\\VirtualProperty] function getId() { return $this->entity->getId(); } }`),
    };
    const { error, notes } = await preview(files, { type: 'App\\View' });
    assert.match(error.message, /getId\(\) on null/);
    assert.match(notes[0].message, /sample is generated/);
  });

  it('passes text as data', async () => {
    const sample = JSON.stringify("'); exit(1); // ?> $x");
    assert.equal((await preview({}, { sample })).output, sample.replace('//', '\\/\\/'));
  });

  it('says what to do without vendor/, without JMS, or with a bad sample', async () => {
    await assert.rejects(
      preview({ 'vendor/autoload.php': undefined }, { sample: '1' }),
      /no vendor\/autoload\.php.*composer install/,
    );
    await assert.rejects(
      preview({ 'vendor/autoload.php': php('') }, { sample: '1' }),
      /jms\/serializer is not installed/,
    );
    await assert.rejects(preview({}, { type: 'App\\Order', sample: '{"nope": 1}' }), /no property \$nope/);
  });
});

describe('the PHP runner', () => {
  it('reports warnings and fatal errors, and isolates the next request from them', () => {
    const files = {
      'src/Broken.php': php('class Broken implements Countable {}'),
      'src/Noisy.php': php(
        'class Noisy { static $calls = 0; #[JMS\\Serializer\\Annotation\\VirtualProperty] function getCount() { return ++self::$calls + $none; } }',
      ),
    };
    const [broken, ...noisy] = runOnPhp(
      files,
      ['Broken', 'Noisy', 'Noisy'].map((type) => ({ type, sample: '{}' })),
    );
    assert.equal(broken.error.exception, 'Fatal error');
    assert.deepEqual(noisy[0], noisy[1]);
    assert.match(noisy[1].output, /"count":1/);
    assert.deepEqual(noisy[1].warnings, ['Undefined variable $none']);
  });
});
