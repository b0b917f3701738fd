import assert from 'node:assert/strict';
import { filesStillQuoting, isGroupInUse, renameAt, renameGroup, renameInMappings } from '../../src/index';
import { applyChanges } from '../features/editor';
import { filesOf, lines } from '../rules/case';
import { projectOf } from '../support/project';

const GROUPED = "#[JMS\\Groups(['card'])] public $a;";

describe('renaming a group for API bundles', () => {
  // `«card→brief»` is renamed, and a plain `card` is not.
  const cases = {
    'config/routes.yaml': lines`
      show:
          path: /card
          defaults:
              _sylius:
                  serialization_groups: [Default, «card→brief»]
                  form: { options: { validation_groups: [card] } }
      list:
          defaults:
              _sylius:
                  serialization_groups:
                      - '«card→brief»'
                      - items: [«card→brief»]
    `,
    'config/routes.xml': lines`
      <routes><route id="card"><default key="_sylius"><map>
          <list key="serialization_groups"><string>«card→brief»</string></list>
      </map></default></route></routes>
    `,
    'config/packages/nelmio_api_doc.yaml': lines`
      nelmio_api_doc:
          models:
              names:
                  - { alias: card, type: App\A, groups: [Default, «card→brief»] }
                  - { alias: B, type: App\A, serializationContext: { groups: [«card→brief»] } }
    `,
    'config/packages/without_jms.yaml':
      'nelmio_api_doc: { models: { use_jms: false, names: [{ groups: [card] }] } }',
    'config/packages/fos_rest.yaml': 'when@prod:\n    fos_rest: { serializer: { groups: [«card→brief»] } }',
    'config/packages/fos_rest.php': lines`
      <?php
      $container->loadFromExtension('fos_rest', ['serializer' => ['groups' => ['«card→brief»']]]);
    `,
    'src/Api.php': lines`
      <?php
      namespace App;
      use Nelmio\ApiDocBundle\Attribute\Model;
      use Nelmio\ApiDocBundle\Annotation as Doc;
      use OpenApi\Attributes as OA;
      class Api
      {
          const GROUPS = ['«card→brief»'];
          #[OA\Response(description: 'card', content: new OA\Items(ref: new Model(type: A::class, groups: ['«card→brief»'])))]
          #[Model(groups: self::GROUPS)]
          #[Route('/', defaults: ['_sylius' => ['serialization_groups' => ['«card→brief»']]])]
          #[Other\Model(groups: ['card'])]
          public function show() {}
          /**
           * @OA\Response(response=200, @Doc\Model(type=A::class, groups={"«card→brief»"}))
           * @Doc\ApiDoc(output={"class"="App\A", "groups"={"«card→brief»"}})
           */
          public function list() {}
      }
    `,
  };
  for (const [path, text] of Object.entries(cases)) {
    it(`follows it into ${path}`, async () => {
      const project = { php: GROUPED.replace('card', '«card→brief»'), files: { [path]: text } };
      const { changes } = renameGroup((await projectOf(filesOf(project))).project, 'card', 'brief');
      assert.deepEqual(applyChanges(filesOf(project), changes), filesOf(project, 'right'));
    });
  }

  it('finds what is left in files of every kind', async () => {
    const left = {
      '.env': 'API_GROUPS=list,card',
      'assets/api.js': "fetch('/a?groups[]=card&page=1')",
      'config/services.yaml': 'parameters:\n    app.views:\n        - card',
      'config/services.xml':
        '<parameter key="groups" type="collection"><parameter>card</parameter></parameter>',
      'src/Api.php': "<?php $groups = ['card'];",
      'templates/a.html.twig': "{{ a|serialize('json', serialization_context().setGroups(['card'])) }}",
    };
    const unrelated = {
      'README.md': 'Each group gets a card.',
      'config/labels.yaml': 'payment: card',
      'node_modules/a/index.js': "groups = ['card']",
      'var/cache/a.txt': "groups = ['card']",
    };
    const { project, fs } = await projectOf(filesOf({ php: GROUPED, files: { ...left, ...unrelated } }));
    const { changes } = renameGroup(project, 'card', 'brief');
    assert.deepEqual(
      filesStillQuoting(project, 'card', changes, fs).sort(),
      Object.keys(left)
        .map((path) => `/project/${path}`)
        .sort(),
    );
    assert.deepEqual([isGroupInUse(project, 'card'), isGroupInUse(project, 'brief')], [true, false]);
  });
});

describe('renaming a property', () => {
  const symbol = { kind: 'property', className: 'App\\A', name: 'a' };
  const taken = {
    YAML: { yaml: 'properties:\n    a: { type: int }\n    b: { type: int }' },
    'YAML, where a key may follow a null': { yaml: 'properties:\n    a: ~\n    b: { type: int }' },
    XML: { xml: '<property name="a"/>\n<property name="b"/>' },
    PHP: { php: 'public $a, $b;', yaml: 'properties:\n    a: { exclude: true }' },
  };
  for (const [name, files] of Object.entries(taken)) {
    it(`is refused where both names are in ${name}`, async () => {
      const { project } = await projectOf(filesOf({ php: 'public $b;', ...files }));
      assert.match(
        renameInMappings(project, { symbol, newName: 'b' }).refusal,
        /entry for b already|has both/,
      );
    });
  }

  async function atEntry(php) {
    const files = filesOf({ php, yaml: 'custom_accessor_order: [old]\nproperties:\n    old: { type: int }' });
    const { project } = await projectOf(files);
    return { files, offer: renameAt(project, '/project/map/A.yml', files['map/A.yml'].indexOf('old:')) };
  }

  it('in a mapping file says to start in PHP', async () =>
    assert.match((await atEntry('public $old;')).offer.message, /Rename \$old in A\.php first/));

  it('in a mapping file follows PHP', async () => {
    const { files, offer } = await atEntry('public $new;');
    assert.equal(
      applyChanges(files, offer.rename('new').changes)['map/A.yml'],
      files['map/A.yml'].replaceAll('old', 'new'),
    );
    assert.match(offer.rename('nwe').refusal, /has no property \$nwe/);
  });
});
