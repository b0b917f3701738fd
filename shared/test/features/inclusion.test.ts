import assert from 'node:assert/strict';
import { applyEdits, explainField, preview, waysToInclude } from '../../src/index';
import { classes } from '../serializer/projects';
import { projectOf, ROOT } from '../support/project';

const REQUEST = { type: 'App\\Post', sample: '{"title": "a", "bodyText": "b"}', explain: true };
const PLAIN = {
  'jms-lens.json': '{"metadataDirs": {"App": "config"}}',
  'src/Post.php': '<?php namespace App; class Post { public $title; public $bodyText; }',
};

const php = (options, head = '') =>
  classes(
    `${head}\nclass Post {\n    const LIST = 'list';\n    const ALL = ['list'];\n    ${options}\n    public $bodyText;\n    #[JMS\\Expose]\n    public $title;\n}`,
  );
const yaml = (entry, head = '') => ({
  ...PLAIN,
  'config/Post.yml': `App\\Post:\n${head}  properties:\n    title:\n      type: string # first\n${entry}`,
});
const xml = (entry, head = '') => ({
  ...PLAIN,
  'config/Post.xml': `<serializer>\n  <class name="App\\Post"${head}>\n    <property name="title"/>\n${entry}\n  </class>\n</serializer>`,
});

async function waysIn(files, options = {}) {
  const { project } = await projectOf(files);
  const absent = preview(project, { ...REQUEST, ...options }).absent.find(({ path }) => path === 'bodyText');
  return { project, absent, ways: waysToInclude(project, absent, options.groups) };
}

/** Applies the first edit, and gives the edited file with the project that has it. */
async function edited(files, options) {
  const [{ changes }] = (await waysIn(files, options)).ways;
  const [{ path, edits }] = changes;
  const name = path.slice(ROOT.length + 1);
  const text = applyEdits(files[name], edits);
  return { text, project: (await projectOf({ ...files, [name]: text })).project };
}

const shows = (project, options) => preview(project, { ...REQUEST, ...options }).output.includes('body_text');

describe('the edit that includes an absent property', () => {
  const grouped = [
    ['an attribute', php('#[JMS\\Groups([self::LIST /* why */,])]'), "[self::LIST, 'card' /* why */,]"],
    ['an annotation', php('/** @JMS\\Groups({"list"}) */'), '{"list", "card"}'],
    ['a YAML list', yaml('    bodyText:\n      groups: [list]\n'), '[list, card]'],
    [
      'a YAML block',
      yaml('    bodyText:\n      groups:\n        - list # why\n'),
      '- list # why\n        - card\n',
    ],
    ['an XML attribute', xml('<property name="bodyText" groups="list"/>'), 'groups="list,card"'],
    [
      'XML elements',
      xml('<property name="bodyText"><groups>\n <value>list</value>\n</groups></property>'),
      '</value>\n <value>card</value>',
    ],
  ];
  for (const [name, files, expected] of grouped) {
    it(`adds a group to ${name}, and keeps the others`, async () => {
      const { text, project } = await edited(files, { groups: ['card'] });
      assert.ok(text.includes(expected), text);
      assert.ok(shows(project, { groups: ['card'] }) && shows(project, { groups: ['list'] }));
    });
  }

  const ungrouped = { PHP: php(''), YAML: yaml(''), XML: xml(''), 'a YAML entry': yaml('    bodyText: ~\n') };
  for (const [name, files] of Object.entries(ungrouped)) {
    it(`keeps a property without groups in Default, in ${name}`, async () => {
      const { project } = await edited(files, { groups: ['card'] });
      assert.ok(shows(project, { groups: ['card'] }) && shows(project, { groups: ['Default'] }));
    });
  }

  const omitted = {
    'not exposed in PHP': php('', "#[JMS\\ExclusionPolicy('all')]"),
    'excluded in PHP': php('#[JMS\\Exclude]'),
    'not listed in YAML': yaml('', '  exclusion_policy: ALL\n'),
    'hidden in YAML': yaml('    bodyText:\n      expose: false\n', '  exclusion_policy: ALL\n'),
    'excluded in YAML': yaml('    bodyText:\n      exclude: true\n'),
    'in YAML that lists none': { ...PLAIN, 'config/Post.yml': 'App\\Post:\n    exclusion_policy: ALL\n' },
    'in XML that lists none': {
      ...PLAIN,
      'config/Post.xml':
        '<serializer>\n  <class name="App\\Post" exclusion-policy="ALL">\n  </class>\n</serializer>',
    },
    'not listed in XML': xml('', ' exclusion-policy="ALL"'),
    'excluded in XML': xml('<property name="bodyText" exclude="true"/>'),
  };
  for (const [name, files] of Object.entries(omitted)) {
    it(`brings in a property that is ${name}`, async () => {
      const { absent } = await waysIn(files);
      assert.deepEqual(absent.field, { className: 'App\\Post', property: 'bodyText', key: 'body_text' });
      assert.ok(shows((await edited(files)).project));
    });
  }

  it('leaves a list of groups alone that other properties may share', async () => {
    for (const files of [
      php('#[JMS\\Groups(self::ALL)]'),
      yaml('    bodyText:\n      groups: &all [list]\n'),
    ]) {
      const { ways } = await waysIn(files, { groups: ['card'] });
      assert.deepEqual(
        ways.map(({ title }) => title),
        ['Preview with the group list too'],
      );
    }
  });
});

describe('the options that include an absent property', () => {
  const cases = [
    ["#[JMS\\Groups(['list'])]", { groups: ['Default'] }],
    ["#[JMS\\Since('2')]", { version: '1' }],
    ["#[JMS\\Until('2')]", { version: '3' }],
    ['', { sample: '{}' }],
  ];
  for (const [option, request] of cases) {
    it(`lift ${option || 'a null'}`, async () => {
      const { project, ways } = await waysIn(php(option), request);
      assert.ok(shows(project, { ...request, ...ways.at(-1).options }));
    });
  }
});

describe('a key of a preview', () => {
  it('is explained by the class that uses a trait', async () => {
    const { project } = await projectOf({
      ...classes('#[JMS\\ReadOnlyProperty] class Post { use Text; }'),
      'src/Text.php': '<?php namespace App; trait Text { public string $bodyText; }',
    });
    const [{ field }] = preview(project, { type: 'App\\Post', explain: true }).keys;
    assert.match(
      explainField(project, field),
      /Post::\$bodyText[^]*`body_text` \| the naming strategy[^]*read-only/,
    );
  });
});

describe('an ignored key of a payload', () => {
  const fixed = async (payload) => {
    const { project } = await projectOf(classes('class Post { public string $bodyText; }'));
    const format = payload.startsWith('<') ? 'xml' : 'json';
    const [{ payloadFix }] = preview(project, {
      type: 'App\\Post',
      direction: 'deserialize',
      format,
      payload,
    }).notes;
    return payloadFix && applyEdits(payload, payloadFix.edits);
  };

  it('is changed to the key that was meant', async () => {
    assert.equal(await fixed('{"bodyText": "a"}'), '{"body_text": "a"}');
    assert.equal(await fixed('<r><body_txt>a</body_txt ></r>'), '<r><body_text>a</body_text ></r>');
    assert.equal(await fixed('<r><body_txt/></r>'), '<r><body_text/></r>');
  });

  it('stays where the payload has that key already', async () => {
    assert.equal(await fixed('{"bodyText": "a", "body_text": "b"}'), undefined);
    assert.equal(await fixed('<r><body_txt/><body_text/></r>'), undefined);
  });
});
