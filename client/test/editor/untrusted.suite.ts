import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { workspace } from 'vscode';
import { answering, eventually, file, open, perform, previewShows, problemsIn, run } from './support';

describe('in an untrusted workspace', () => {
  before(() => assert.equal(workspace.isTrusted, false));

  it('diagnostics and previews work', async () => {
    await open('src/Order.php');
    await eventually(() => assert.match(problemsIn(file('config/Parcel.xml'))[0].message, /Custmer/));
    await perform('preview');
    await previewShows(/"order_number"/);
  });

  it('API changes are refused, since they run git', async () => {
    assert.match((await answering([], () => run('showChanges'))).join(), /needs a trusted workspace/);
  });

  it("the workspace's PHP command is neither read nor started", async () => {
    const marker = file('started').fsPath;
    const command = [process.execPath, '-e', `require('fs').writeFileSync(${JSON.stringify(marker)}, '')`];
    const settings = { 'jmsLens.php.command': command, 'jmsLens.php.timeoutSeconds': 7 };
    await workspace.fs.writeFile(file('vendor/autoload.php'), Buffer.from('<?php'));
    await workspace.fs.writeFile(file('.vscode/settings.json'), Buffer.from(JSON.stringify(settings)));
    const current = () => workspace.getConfiguration('jmsLens.php', file('.'));
    await eventually(() => assert.equal(current().get('timeoutSeconds'), 7));
    assert.deepEqual(current().get('command'), ['php']);

    assert.match((await answering([], () => run('previewWithPhp'))).join(), /needs a trusted workspace/);
    assert.equal(existsSync(marker), false);
  });
});
