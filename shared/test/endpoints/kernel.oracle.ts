import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { recorded } from '../support/oracle';
import { withDirectories } from '../support/oracle-project';

const FIXTURES = join(__dirname, '../../../test-fixtures');

describe('what a booted kernel serializes', () => {
  it('is recorded for each route of the lending library', () => {
    const application = join(FIXTURES, 'endpoints/lending-library');
    const routes = recorded(join(application, 'recorded.json'), () =>
      withDirectories([{}], ([cache]) => {
        const script = [
          join(FIXTURES, 'endpoints/record.php'),
          join(FIXTURES, 'symfony-6.4/vendor/autoload.php'),
        ];
        return JSON.parse(execFileSync('php', [...script, application, cache], { encoding: 'utf8' }));
      }),
    );
    assert.ok(Object.keys(routes).length > 50);
  });
});
