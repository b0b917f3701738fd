import assert from 'node:assert/strict';
import { followMoves, groupAt, renameGroup, renameInMappings, symbolAt } from './unbound';
import { naming, usesOf } from '../../src/features/references';
import { featurePlugins } from '../../src/integrations/features';
import { applyChanges, edit } from './editor';
import { fileOf, neighbours, post, postWith, spellings } from './fixtures';

async function changed(files, change) {
  const { changes, refusal } = change((await edit(files)).project);
  return refusal ?? applyChanges(files, changes);
}

const group = (files, name, newName) =>
  changed(files, (project) => renameGroup(project, name, newName, featurePlugins));
const renamed = (files, symbol, newName) =>
  changed(files, (project) => renameInMappings(project, { symbol, newName }, featurePlugins));
const moved = (files, from, to) =>
  changed(files, (project) =>
    followMoves(project, [{ path: `/project/${from}`, newPath: `/project/${to}` }], featurePlugins),
  );

function replaced(files, name, from, to) {
  return { ...files, [name]: files[name].replaceAll(from, to) };
}

for (const spelling of spellings) {
  describe(`renaming in the ${spelling} spelling`, () => {
    const mapped = (option, value) => postWith(spelling, option, value);

    it('renames a group in every file, with the escaping of each', async () => {
      const expected = replaced(mapped('group', `a'"<b`), 'src/Author.php', "'card'", `'a\\'"<b'`);
      assert.deepEqual(await group(mapped('group', 'card'), 'card', `a'"<b`), expected);
    });

    it('starts only on a group', async () => {
      const { ask, ranges } = await edit(mapped('group', '«ca$0rd»'));
      assert.deepEqual(ask(groupAt), { name: 'card', span: ranges[0] });
      assert.equal((await edit(mapped('type', 'App\\Au$0thor'))).ask(groupAt), undefined);
    });

    it('follows a class', async () => {
      const types = (name) =>
        mapped('type', `array<App\\AuthorNote, \\${name}, enum<'${name}'>, MappingTable<'${name}::A'>>`);
      assert.deepEqual(
        await renamed(types('App\\Author'), { kind: 'class', name: 'App\\Author' }, 'App\\People\\Writer'),
        types('App\\People\\Writer'),
      );
    });

    it('follows a constant through a subclass, before and after PHP has the new name', async () => {
      const table = (name) => mapped('type', `MappingTable<'App\\Review::${name}'>`);
      const symbol = { kind: 'constant', className: 'App\\Post', name: 'STATES' };
      const inPhp = (files) => replaced(files, 'src/Post.php', 'const STATES', 'const PHASES');
      assert.deepEqual(await renamed(table('STATES'), symbol, 'PHASES'), table('PHASES'));
      assert.deepEqual(await renamed(inPhp(table('STATES')), symbol, 'PHASES'), inPhp(table('PHASES')));
    });

    it("follows a class and a constant into an expression's constant()", async () => {
      const condition = (name) =>
        mapped('condition', `constant('${name.replaceAll('\\', '\\\\')}') == 'App\\\\Review::STATES'`);
      const files = condition('\\App\\Review::STATES');
      assert.deepEqual(
        await renamed(files, { kind: 'constant', className: 'App\\Post', name: 'STATES' }, 'PHASES'),
        condition('\\App\\Review::PHASES'),
      );
      const symbol = { kind: 'class', name: 'App\\Blog\\Opinion' };
      const after = await renamed(files, { kind: 'class', name: 'App\\Review' }, symbol.name);
      // PHP has two ways to spell each backslash, so the name is read back.
      const { project } = await edit(after);
      assert.equal(usesOf(project, symbol, naming(project, symbol), featurePlugins).length, 1);
    });

    it('follows a property into entries, orders and expressions', async () => {
      const symbol = { kind: 'property', className: 'App\\Post', name: 'title' };
      const entry = (files) => replaced(files, fileOf[spelling], /(?<!\$)title/g, 'heading');
      for (const files of [mapped('order', 'title'), mapped('condition', 'object.title')]) {
        assert.deepEqual(await renamed(files, symbol, 'heading'), entry(files));
      }
    });

    it('follows a file that is moved', async () => {
      assert.deepEqual(
        await moved(mapped('type', 'App\\Author'), 'src/Author.php', 'src/People/Writer.php'),
        mapped('type', 'App\\People\\Writer'),
      );
    });

    it('names the symbol at the cursor by the class that declares it', async () => {
      const { ask } = await edit(mapped('type', "MappingTable<'App\\Review::STA$0TES'>"));
      assert.deepEqual(ask(symbolAt), { kind: 'constant', className: 'App\\Post', name: 'STATES' });
    });
  });
}

describe('renaming a group', () => {
  const controller = (name) => `<?php
use FOS\\RestBundle\\Controller\\Annotations as Rest;
use JMS\\Serializer\\SerializationContext;

class Api
{
    #[Rest\\View(serializerGroups: ['${name}'])]
    public function show($user)
    {
        $user->setGroups(['card']);
        $context = new SerializationContext();
        $context->setGroups('${name}');
        return SerializationContext::create()->setVersion('1')->setGroups(['author' => ['${name}']]);
    }
}`;

  it("reaches serializer contexts and the bundle's defaults, but no other setGroups()", async () => {
    const files = (name) => ({
      ...replaced(neighbours, 'src/Author.php', 'card', name),
      'src/Api.php': controller(name),
      'config/packages/jms.yaml': `jms_serializer:\n  default_context:\n    serialization:\n      groups: [${name}]\n`,
    });
    assert.deepEqual(await group(files('card'), 'card', 'summary'), files('summary'));
  });

  it('follows the name through variables, properties and parameters of one class', async () => {
    const files = (name) => ({
      'src/Api.php': `<?php class Api {
        const FULL = ['${name}'];
        const ROLES = ['card'];
        private static $base = ['${name}'];
        function list($view, $all) {
          $groups = $all ? self::FULL : array_merge(static::$base, ['${name}']);
          $groups[] = '${name}';
          $groups = array_unique($groups);
          $this->render($view, 'card', $groups);
          $this->render($view, 'card');
        }
        function render($view, $title, $groups = ['${name}']) { $view->getContext()->setGroups($groups); }
      }`,
    });
    assert.deepEqual(await group(files('card'), 'card', 'summary'), files('summary'));
  });

  it('changes the constant that a group comes from', async () => {
    const files = post('attribute', '#[JMS\\Groups([self::LIST])]');
    assert.deepEqual(
      await group(files, 'list', 'index'),
      replaced(files, 'src/Post.php', "'list'", "'index'"),
    );
  });

  it('adds the quotes that YAML needs, and edits an anchor once', async () => {
    const files = (name) => post('yaml', `groups: &g [${name}]\n        suit:\n            groups: *g`);
    assert.deepEqual(await group(files('a'), 'a', '@b'), files("'@b'"));
  });

  it('refuses what would break the mapping or leave it half renamed', async () => {
    assert.match(await group(neighbours, 'card', 'a,b'), /comma/);
    assert.match(await group(neighbours, 'card', ''), /needs a name/);
    assert.match(await group(neighbours, 'Default', 'all'), /cannot be renamed/);
    assert.match(
      await group(post('attribute', "#[JMS\\Groups([self::LIST . 'ing'])]"), 'listing', 'a'),
      /src\/Post.php.*computed/,
    );
  });
});

describe("renaming what YAML's !php/const names", () => {
  const files = (constant) => post('yaml', `groups: [!php/const App\\Post::${constant}]`);

  it('follows the constant', async () => {
    const symbol = { kind: 'constant', className: 'App\\Post', name: 'LIST' };
    assert.deepEqual(await renamed(files('LIST'), symbol, 'INDEX'), files('INDEX'));
  });

  it("changes the constant's value for a group", async () => {
    assert.deepEqual(
      await group(files('LIST'), 'list', 'index'),
      replaced(files('LIST'), 'src/Post.php', "'list'", "'index'"),
    );
  });
});

describe('renaming a class that has a mapping file', () => {
  const cart = (className, file) => ({
    'jms-lens.json': neighbours['jms-lens.json'],
    'src/Shop/Cart.php': '<?php namespace App\\Shop; class Cart {}',
    [`config/${file}`]: `"${className.replaceAll('\\', '\\\\')}":\r\n  exclusion_policy: ALL\r\n`,
  });
  const before = cart('App\\Shop\\Cart', 'Shop.Cart.yml');

  it('renames the file and its root', async () => {
    assert.deepEqual(
      await renamed(before, { kind: 'class', name: 'App\\Shop\\Cart' }, '\\App\\Basket'),
      cart('App\\Basket', 'Basket.yml'),
    );
  });

  it('follows a folder', async () => {
    assert.deepEqual(
      await moved(before, 'src/Shop', 'src/Store'),
      cart('App\\Store\\Cart', 'Store.Cart.yml'),
    );
  });

  it('follows a file whose class a PHP extension has renamed already', async () => {
    const inPhp = (files) => replaced(files, 'src/Shop/Cart.php', 'Cart', 'Bag');
    assert.deepEqual(
      await moved(inPhp(before), 'src/Shop/Cart.php', 'src/Shop/Bag.php'),
      inPhp(cart('App\\Shop\\Bag', 'Shop.Bag.yml')),
    );
  });

  it('changes nothing when the new path stands for no class', async () => {
    for (const to of ['old/Cart.php', 'src/Shop/Cart copy.php', 'src/Shop/Cart.txt']) {
      assert.deepEqual(await moved(before, 'src/Shop/Cart.php', to), before);
    }
  });

  it('refuses a bad name and an occupied file', async () => {
    const symbol = { kind: 'class', name: 'App\\Shop\\Cart' };
    assert.match(await renamed(before, symbol, 'App\\1'), /not a valid name/);
    assert.match(
      await renamed({ ...before, 'config/Bag.yml': '' }, symbol, 'App\\Bag'),
      /config\/Bag.yml already exists/,
    );
  });

  it('leaves Foo::class to the PHP extension', async () => {
    const files = post('attribute', "#[JMS\\Type('array<' . Author::class . '>')]");
    assert.match(await renamed(files, { kind: 'class', name: 'App\\Author' }, 'App\\Writer'), /No string/);
  });
});

describe("a group in the bundle's default context", () => {
  const configurations = {
    'config/packages/jms.xml': `<container xmlns:j="http://example.org/schema/dic/jms_serializer"><j:config>
<j:default-context><j:serialization><j:group>card</j:group></j:serialization></j:default-context></j:config></container>`,
    'config/packages/jms.php': `<?php return function ($container) {
$container->extension('jms_serializer', ['default_context' => ['serialization' => ['groups' => ['card']]]]); };`,
  };
  for (const [name, text] of Object.entries(configurations)) {
    it(`is renamed in ${name}`, async () => {
      const files = await group({ ...neighbours, [name]: text }, 'card', 'tile');
      assert.equal(files[name], text.replace('card', 'tile'));
    });
  }
});
