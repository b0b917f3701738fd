import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { routesOf } from '../../src/integrations/routing/routes';
import { projectAt, projectOf } from '../support/project';

const APPLICATION = join(__dirname, '../../../test-fixtures/endpoints/rest-routes');

describe('routes of the type rest', () => {
  it('are those of the real loader', async () => {
    const { project } = await projectAt(APPLICATION);
    const routes = [...routesOf(project).routes.values()].map(({ name, methods, path, controller }) => [
      name,
      `${methods.join('|')} ${path} ${controller}`,
    ]);
    assert.deepEqual(
      Object.fromEntries(routes),
      JSON.parse(readFileSync(join(APPLICATION, 'recorded.json'), 'utf8')),
    );
  });

  it('lie below a parent in XML as in YAML', async () => {
    const { project } = await projectOf({
      'src/UsersController.php': readFileSync(join(APPLICATION, 'src/UsersController.php'), 'utf8'),
      'src/NotesController.php': readFileSync(join(APPLICATION, 'src/NotesController.php'), 'utf8'),
      'config/routes.yaml': 'api: { type: rest, resource: api.xml }',
      'config/api.xml': `<routes>
        <import id="users" type="rest" resource="App\\UsersController" />
        <import type="rest" parent="users" name-prefix="own_" resource="App\\NotesController" />
      </routes>`,
    });
    assert.equal(
      routesOf(project).routes.get('own_get_user_note')?.path,
      '/users/{slug}/notes/{id}.{_format}',
    );
  });
});
