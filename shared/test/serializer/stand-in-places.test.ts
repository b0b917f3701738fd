import assert from 'node:assert/strict';
import { hateoasProject, kite } from '../hateoas/support';
import { previewOf } from './support';

describe('a preview of a library class without vendor/', () => {
  it('leads only to files that exist', async () => {
    const { project } = await hateoasProject({ 'src/Kite.php': kite('') });
    const type = 'Hateoas\\Representation\\PaginatedRepresentation<App\\Kite>';
    const { keys, absent } = previewOf(project, { type, explain: true });
    const paths = new Set([...keys, ...absent].map(({ location }) => location.path));
    assert.deepEqual([...paths], ['/project/src/Kite.php']);
    const { error } = previewOf(project, { type, sample: '{}' });
    assert.deepEqual([error.exception, error.location], ['TypeError', undefined]);
  });
});
