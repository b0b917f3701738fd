import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { routesOf } from '../../src/integrations/routing/routes';
import { projectAt } from '../support/project';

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
});
