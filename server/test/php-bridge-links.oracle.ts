import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { skipWithoutHateoas } from '../../shared/test/hateoas/installed';
import { BUNDLE, hateoasFiles, kite, manifest } from '../../shared/test/hateoas/support';
import { previewOf } from '../../shared/test/serializer/support';
import { projectAt } from '../../shared/test/support/project';
import { previewWithPhp } from '../src/php-bridge';

const AUTOLOADERS = [
  process.env.JMS_LENS_AUTOLOAD || join(__dirname, '../../test-fixtures/oracle/vendor/autoload.php'),
  ...(process.env.JMS_LENS_EXTRA_AUTOLOAD?.split(delimiter).filter(Boolean) ?? []),
  'src/Kite.php',
];

const SELF =
  "#[H\\Relation('self', href: new H\\Route('kite_show', parameters: ['id' => 'expr(object.id)'], absolute: true))]";

describe("links in a preview with the project's PHP", function () {
  this.timeout(60_000);
  before(skipWithoutHateoas);

  async function bothEngines(files: Record<string, string>) {
    const root = realpathSync(mkdtempSync(join(tmpdir(), 'jms-lens-')));
    const autoload = `<?php ${AUTOLOADERS.map((path) => `require '${path}';`).join('\n')}`;
    try {
      for (const [path, text] of Object.entries(
        hateoasFiles({ 'vendor/autoload.php': autoload, 'src/Kite.php': kite(SELF), ...files }),
      )) {
        mkdirSync(dirname(join(root, path)), { recursive: true });
        writeFileSync(join(root, path), text);
      }
      const { project } = await projectAt(root);
      const request = { type: 'App\\Kite', sample: '{}' };
      const php = await previewWithPhp(project, request, {
        command: ['php'],
        scriptDirectory: join(__dirname, '../php'),
      });
      assert.equal(php.output, previewOf(project, request).output);
      return { href: JSON.parse(php.output)._links.self.href, notes: php.notes.map(({ kind }) => kind) };
    } finally {
      rmSync(root, { recursive: true });
    }
  }

  it('come from the detected routes', async () => {
    const routes =
      "kite_show: { path: '/sky/{id<\\d+>}/{view?top}', host: kites.example.com, schemes: [https] }";
    assert.deepEqual(await bothEngines({ 'config/routes.yaml': routes }), {
      href: 'https://kites.example.com/sky/3',
      notes: [],
    });
  });

  it('come from the mapping file first with the bundle', async () => {
    const files = {
      'composer.json': manifest(BUNDLE),
      'mappings/Kite.yml': 'App\\Kite:\n  relations:\n    - { rel: self, href: /yaml }',
    };
    assert.equal((await bothEngines(files)).href, '/yaml');
  });

  it("are placeholders where the application's generator makes them", async () => {
    const files = {
      'bootstrap.php': '<?php Hateoas\\HateoasBuilder::create()->setUrlGenerator(null, $own)->build();',
    };
    assert.deepEqual(await bothEngines(files), { href: '(not evaluated)', notes: ['not-evaluated'] });
  });
});
