import assert from 'node:assert/strict';
import { git } from '../support/command';
import { LspClient, projectOnDisk } from '../support/lsp-client';
import { commit, mapped, NAME, PROJECT, repositoryWith } from './support';

describe('the requests for changes', function () {
  this.timeout(60_000);
  let client;
  const start = async (root, trusted) =>
    (client = await LspClient.start(root, { initializationOptions: { trusted } }));
  const marks = (params = {}) =>
    client.request('jmsLens/changeMarks', { uri: client.uri('src/User.php'), ...params });
  afterEach(() => client.stop());

  it('follow unsaved edits, commits and the chosen base', async () => {
    const root = repositoryWith();
    git(root, 'branch', 'released');
    await start(root, true);
    const text = mapped('User', `${NAME}\nprivate int $age;`);
    await client.type('src/User.php', text);
    assert.deepEqual(await marks(), [
      { position: { line: 5, character: 17 }, label: 'newly sent', message: 'User.age is newly sent.' },
    ]);
    const { before, after } = await client.request('jmsLens/changeOutlines', {
      uri: client.uri(''),
      className: 'App\\User',
    });
    assert.equal(after, `${before}"age": an integer\n`);

    commit(root, { 'src/User.php': text });
    assert.deepEqual(await marks({ recheck: true }), []);
    assert.deepEqual((await client.request('jmsLens/revisions', {})).sort(), ['main', 'released']);
    const { changes } = await client.request('jmsLens/changes', { base: 'released...' });
    assert.deepEqual(
      changes.map(({ subject, location }) => [subject, location.range.start.line]),
      [['User.age', 5]],
    );
  });

  it('run no git in an untrusted workspace', async () => {
    await start(repositoryWith(), false);
    await client.type('src/User.php', mapped('User'));
    assert.deepEqual(await marks(), []);
    for (const method of ['changes', 'changeOutlines', 'revisions'])
      await assert.rejects(client.request(`jmsLens/${method}`, {}), /only in a trusted workspace/);
  });

  it('say why there is no list, and mark nothing, outside a repository', async () => {
    await start(projectOnDisk(PROJECT), true);
    await assert.rejects(client.request('jmsLens/changes', {}), /is not in a git working tree/);
    assert.deepEqual(await marks(), []);
  });
});
