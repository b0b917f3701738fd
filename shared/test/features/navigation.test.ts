import assert from 'node:assert/strict';
import { posix } from 'node:path';
import {
  classesAt,
  counterparts,
  definition,
  inlayHints,
  outline,
  previewChoices,
  previewLenses,
  references,
} from './unbound';
import { loadedMapping } from '../../src/metadata/mappings';
import { applyEdits } from '../../src/text/edit';
import { applyChanges, edit } from './editor';
import { fileOf, neighbours, post, postWith, spellings } from './fixtures';

// Each row: the option, its value with the origin marked, and the file and name that it leads to.
const definitions = [
  ['type', 'array<«App\\Au$0thor»>', 'Author.php Author'],
  ['type', "enum<'«App\\S$0uit»'>", 'Suit.php Suit'],
  ['type', '«Mo$0ney»', 'MoneyHandler.php write'],
  ['type', "MappingTable<'«App\\Rev$0iew»::STATES'>", 'Review.php Review'],
  ['type', "MappingTable<'App\\Review::«STA$0TES»'>", 'Post.php STATES'],
  ['getter', '«getfirst$0name»', 'Post.php getFirstName'],
  ['order', '«ti$0tle»', 'Post.php title'],
  ['subclass', '«App\\Re$0view»', 'Review.php Review'],
  ['condition', '!object.getAuthor().«is$0Active»()', 'Author.php isActive'],
  ['type', '«Date$0Time»', undefined],
];

function withCursor(files, name, word) {
  return { ...files, [name]: files[name].replace(word, (found) => `$0${found}`) };
}

const byPlace = (locations) => locations.map(({ path, start, end }) => `${path} ${start} ${end}`).sort();

async function assertReferences(files) {
  const { ask, ranges } = await edit(files);
  assert.deepEqual(byPlace(ask(references, false)), byPlace(ranges));
}

for (const spelling of spellings) {
  const path = `/project/${fileOf[spelling]}`;

  describe(`navigation in the ${spelling} spelling`, () => {
    for (const [option, value, expected] of definitions) {
      it(`leads from ${value} to ${expected ?? 'nothing'}`, async () => {
        const { ask, ranges, textAt } = await edit(postWith(spelling, option, value));
        const { origin, targets } = ask(definition);
        assert.deepEqual(origin, ranges[0]);
        assert.deepEqual(
          targets.map((target) => `${posix.basename(target.path)} ${textAt(target)}`),
          expected ? [expected] : [],
        );
      });
    }

    it('finds the uses of a class, a constant, a property and a group', async () => {
      const mapped = (option, value) => postWith(spelling, option, value);
      await assertReferences(
        withCursor(mapped('type', 'array<«App\\Author», Other\\Author>'), 'src/Author.php', 'Author'),
      );
      await assertReferences(
        withCursor(
          mapped('type', "MappingTable<'App\\Review::«STATES»'>"),
          'src/Post.php',
          /(?<=const )STATES/,
        ),
      );
      await assertReferences(
        withCursor(
          mapped('condition', "object.getAuthor().«penName» == 'penName'"),
          'src/Author.php',
          'penName',
        ),
      );
      await assertReferences({
        ...mapped('group', '«ca$0rd»'),
        'src/Author.php': neighbours['src/Author.php'].replace('card', '«card»'),
      });
    });

    it('hints at the key where it differs from the name', async () => {
      const { project } = await edit(postWith(spelling, 'type', 'string'));
      const hints = inlayHints(project, path).map(({ offset, label }) => ({
        start: offset,
        end: offset,
        newText: `‹${label}›`,
      }));
      assert.equal(hints.length, 1);
      assert.match(applyEdits(project.files.text(path), hints), /firstName[:"]?‹→ "first_name"›/);
    });

    it('knows what can be previewed, and with which choices', async () => {
      const { project, textAt } = await edit(postWith(spelling, 'condition', "!is_granted('ROLE_EDITOR')"));
      for (const each of [path, '/project/src/Post.php']) {
        assert.deepEqual(classesAt(project, each), ['App\\Post']);
        assert.match(
          previewLenses(project, each)
            .map(({ span }) => textAt(span))
            .join(),
          /^(App\\)?Post$/,
        );
      }
      assert.deepEqual(previewChoices(project, 'array<App\\Review>'), {
        groups: ['Default', 'card'],
        versions: ['2.0'],
        roles: ['ROLE_EDITOR'],
      });
    });
  });
}

for (const spelling of ['yaml', 'xml']) {
  describe(`a mapping file in ${spelling}`, () => {
    const files = postWith(spelling, 'type', 'int');
    const path = `/project/${fileOf[spelling]}`;

    it('has an outline', async () => {
      const { project, textAt } = await edit(files);
      const [root] = outline(project, path);
      const names = [root, ...root.children].map(({ name, detail, nameSpan }) => [
        name,
        detail,
        textAt({ path, ...nameSpan }),
      ]);
      assert.deepEqual(names, [
        ['App\\Post', undefined, 'App\\Post'],
        ['firstName', 'int', 'firstName'],
        ['title', undefined, 'title'],
      ]);
      assert.deepEqual(outline(project, '/project/src/Post.php'), []);
    });

    it('leads to its class and back', async () => {
      const { project } = await edit(files);
      const jump = (from) =>
        counterparts(project, from).map(({ location, create }) => [location.path, create]);
      assert.deepEqual(
        [jump(path), jump('/project/src/Post.php')],
        [[['/project/src/Post.php', undefined]], [[path, undefined]]],
      );
    });

    it('leads from a property to its declaration', async () => {
      const { ask, textAt } = await edit(withCursor(files, fileOf[spelling], 'title'));
      assert.deepEqual(
        ask(definition).targets.map((target) => [target.path, textAt(target)]),
        [['/project/src/Post.php', 'title']],
      );
    });

    it('is created under the name that JMS loads', async () => {
      const plain = { ...neighbours, 'src/Shop/Cart.php': '<?php namespace App\\Shop; class Cart {}' };
      const name = `config/Shop.Cart${posix.extname(path)}`;
      const { create } = counterparts((await edit(plain)).project, '/project/src/Shop/Cart.php').find(
        ({ title }) => title === `Create ${name}`,
      );
      const { project } = await edit(applyChanges(plain, create));
      const mapping = loadedMapping(project, project.classes.find('App\\Shop\\Cart').value);
      assert.deepEqual([mapping.source, mapping.faults], [spelling, []]);
    });
  });
}

describe('a PHP file', () => {
  it('warns that a new mapping file hides its attributes', async () => {
    const { project } = await edit(neighbours);
    assert.match(
      counterparts(project, '/project/src/Author.php')[0].title,
      /replaces the class's attributes/,
    );
  });

  it('offers the class at the cursor first, and no trait', async () => {
    const { project, path, offset } = await edit({
      'src/A.php': '<?php class A {} trait T {} class B { $0 }',
    });
    assert.deepEqual(classesAt(project, path, offset), ['B', 'A']);
  });

  it('has no lens and no hint when nothing maps it', async () => {
    const { project } = await edit(post('attribute', ''));
    assert.deepEqual(
      [previewLenses(project, '/project/src/Post.php'), inlayHints(project, '/project/src/Post.php')],
      [[], []],
    );
  });
});
