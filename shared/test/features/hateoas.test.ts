import assert from 'node:assert/strict';
import { definition } from './unbound';
import { assertPick, edit, hoverText, labels, pick } from './editor';
import { linked, spellings } from './hateoas-fixtures';

async function targetOf(files) {
  const { ask, textAt } = await edit(files);
  return ask(definition).targets.map((target) => [target.path, textAt(target)]);
}

for (const spelling of spellings) {
  describe(`relations in the ${spelling} spelling`, () => {
    const link = (parts) => linked(spelling, parts).files;

    it('complete route names', async () => {
      assert.deepEqual(await labels(link({ route: '$0' })), ['hut_index', 'bed_show']);
      await assertPick((route) => link({ route }), 'hu$0x', 'hut_index', 'hut_index');
    });

    it("complete the route's parameters", async () => {
      assert.deepEqual(await labels(link({ key: 'b$0' })), ['id', 'bed']);
      await assertPick((key) => link({ key }), 'b$0', 'bed', 'bed');
    });

    it('complete members, also before expr( is closed', async () => {
      assert.deepEqual(await labels(link({ value: 'expr(object.$0)' })), ['id', 'getWarden']);
      assert.deepEqual(await labels(link({ value: 'expr(object.getWarden().$0' })), ['getName']);
    });

    it('complete variables in an empty expr()', async () => {
      await assertPick((value) => link({ value }), 'expr($0)', 'object', 'expr(object)');
    });

    it('explain routes, parameters and members', async () => {
      const route = await hoverText(link({ route: 'bed_$0show' }));
      assert.match(route, /^`GET \/huts\/\{id\}\/beds\/\{bed\}`/);
      assert.match(route, /\| `id` \| `\\d\+` \| +\|\n\| `bed` \| +\| `top` \|/);
      assert.doesNotMatch(await hoverText(link({ key: 'i$0d' })), /`bed`/);
      assert.match(await hoverText(link({ key: 'so$0rt' })), /query string/);
      assert.match(await hoverText(link({ value: 'expr(object.get$0Warden())' })), /function getWarden\(\)/);
    });

    it('lead to routes and members', async () => {
      const route = [['/project/src/Controller/BedController.php', "'bed_show'"]];
      assert.deepEqual(await targetOf(link({ route: 'bed$0_show' })), route);
      assert.deepEqual(await targetOf(link({ key: 'i$0d' })), route);
      assert.deepEqual(await targetOf(link({ route: 'hut_$0index' })), [
        ['/project/config/routes.yaml', 'hut_index'],
      ]);
      assert.deepEqual(await targetOf(link({ value: 'expr(object.getWarden().get$0Name())' })), [
        ['/project/src/Warden.php', 'getName'],
      ]);
    });
  });
}

describe('a route parameter that is only begun', () => {
  const retyped = (spelling, from, to) => {
    const { name, files } = linked(spelling);
    return { ...files, [name]: files[name].replace(from, () => to) };
  };

  it('is completed in PHP, without those that are given', async () => {
    assert.deepEqual(await labels(retyped('attribute', "'])", "', '$0'])")), ['bed']);
  });

  it('gets its colon in YAML', async () => {
    assert.match(await pick(retyped('yaml', 'id)\n', 'id)\n          b$0\n'), 'bed'), /\n {10}bed: \n$/);
    assert.deepEqual(await labels(retyped('yaml', 'id: expr(object.id)', '$0')), ['id', 'bed']);
  });
});

describe('a project without Hateoas', () => {
  it('gets no routes', async () => {
    const { files } = linked('yaml', { route: '$0' });
    const manifest = files['composer.json'].replace('willdurand/hateoas', 'jms/serializer');
    assert.deepEqual(await labels({ ...files, 'composer.json': manifest }), []);
  });
});
