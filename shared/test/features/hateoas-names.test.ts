import assert from 'node:assert/strict';
import { references } from './unbound';
import { assertPick, edit, hoverText, labels, pick } from './editor';
import { application, hut } from './hateoas-fixtures';

const php = (head) => ({ ...application, 'src/Hut.php': hut(head) });
const yaml = (text) => ({ ...application, 'map/Hut.yml': `App\\Hut:\n  ${text}\n` });
const xml = (text) => ({
  ...application,
  'map/Hut.xml': `<serializer xmlns:l="https://github.com/willdurand/Hateoas"><class name="App\\Hut">${text}</class></serializer>`,
});

describe("Hateoas's names in YAML", () => {
  const relations = (text) => yaml(`relations:\n    - rel: up\n      href: /\n    - ${text}`);

  it('complete the keys of a class', async () => {
    await assertPick(yaml, 'rel$0', 'relations', 'relations:\n    - $0');
  });

  it('complete the keys that this relation lacks', async () => {
    await assertPick(relations, 'r$0', 'rel', 'rel: $0');
    assert.ok((await labels(yaml('relations:\n    -\n      $0'))).includes('rel'));
    assert.deepEqual(await labels(relations('rel: self\n      $0')), [
      'href',
      'embedded',
      'attributes',
      'exclusion',
    ]);
    assert.deepEqual(await labels(relations('{ href: { route: a, $0 } }')), [
      'parameters',
      'absolute',
      'generator',
    ]);
  });

  it('complete values, and are explained', async () => {
    await assertPick(relations, 'href: { absolute: $0 }', 'true', 'href: { absolute: true }');
    await assertPick(
      relations,
      'exclusion:\n        groups: $0',
      'Default',
      'exclusion:\n        groups: [Default]',
    );
    assert.match(await hoverText(relations('embed$0ded: expr(object.id)')), /included in the output/);
  });

  it('are not offered without Hateoas', async () => {
    const composer = application['composer.json'].replace('willdurand/hateoas', 'jms/serializer');
    const offered = await labels({ ...yaml('$0'), 'composer.json': composer });
    assert.ok(offered.includes('properties') && !offered.includes('relations'));
  });
});

describe("Hateoas's names in XML", () => {
  const relation = (text) => xml(`<l:relation rel="self">${text}</l:relation>`);

  it("complete elements under the file's prefix", async () => {
    await assertPick(xml, '<l:$0', 'l:relation', '<l:relation rel="$0"></l:relation>');
    assert.deepEqual(await labels(relation('<l:href uri="/"/><$0')), [
      'l:embedded',
      'l:attribute',
      'l:exclusion',
    ]);
    const embedded = (text) => relation(`<l:embedded>${text}</l:embedded>`);
    await assertPick(embedded, '<$0', 'l:content', '<l:content>$0</l:content>');
  });

  it('complete attributes and their values', async () => {
    assert.deepEqual(await labels(relation('<l:href route="a" $0/>')), ['uri', 'absolute', 'generator']);
    assert.deepEqual(await labels(relation('<l:href absolute="$0"/>')), ['true', 'false']);
  });
});

describe("Hateoas's names in PHP", () => {
  it('complete what a class takes, and add the import', async () => {
    assert.deepEqual(await labels(php('#[Hateoas\\$0]')), ['Relation', 'RelationProvider']);
    await assertPick(php, '/** @Rel$0 */', 'Relation', '/** @Hateoas\\Relation($0) */');
    const bare = { ...application, 'src/Hut.php': '<?php\nnamespace App;\n\n#[Rel$0]\nclass Hut {}' };
    assert.match(await pick(bare, 'Relation'), /Annotation as Hateoas;\n\n#\[Hateoas\\Relation\(\$0\)\]/);
  });

  it('are not offered on a property', async () => {
    const files = {
      ...application,
      'src/Hut.php': hut('').replace('public int', () => '#[Hateoas\\$0] public int'),
    };
    assert.deepEqual(await labels(files), []);
  });

  it('complete the one annotation that an argument takes', async () => {
    assert.deepEqual(await labels(php("#[Hateoas\\Relation('self', href: new $0)]")), ['Route']);
    assert.deepEqual(
      await labels(
        php('/** @Hateoas\\Relation("a", embedded = @Hateoas\\Embedded("b", exclusion = @$0)) */'),
      ),
      ['Exclusion'],
    );
  });

  it('complete arguments and their values', async () => {
    const route = (text) => php(`#[Hateoas\\Relation('self', href: new Hateoas\\Route('a', ${text}))]`);
    assert.deepEqual(await labels(route('$0')), ['parameters', 'absolute', 'generator']);
    await assertPick(route, 'abs$0', 'absolute', 'absolute: $0');
    await assertPick(route, 'absolute: $0', 'true', 'absolute: true');
    const exclusion = (text) =>
      php(`/** @Hateoas\\Relation("a", exclusion = @Hateoas\\Exclusion(${text})) */`);
    await assertPick(exclusion, 'groups=$0', 'Default', 'groups={"Default"}');
  });

  it('are explained', async () => {
    assert.match(await hoverText(php("#[Hateoas\\Rel$0ation('self')]")), /Annotation\\Relation\(.*\$href/);
    assert.match(await hoverText(php("#[Hateoas\\Relation('self', hr$0ef: '/')]")), /Where the link leads/);
  });
});

describe('a relation provider', () => {
  it('is a use of its class', async () => {
    const { ask, textAt } = await edit(yaml('relation_providers: [App\\War$0den::links]'));
    assert.deepEqual(ask(references, false).map(textAt), ['App\\Warden']);
  });
});
