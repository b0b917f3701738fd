import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import { commands, workspace } from 'vscode';
import { answering, eventually, extension, file, open, problemsIn, run } from './support';

const faultOfShowLog = async () => (await answering([], () => run('showLog'))).join();

describe('in a project without JMS', () => {
  it('no server starts, and nothing is shown', async () => {
    const { uri } = await open('src/Greeter.php');
    await eventually(() => assert.ok(extension.isActive));
    // The extension's own search began before this one.
    await workspace.findFiles('**/composer.json');
    assert.deepEqual(await commands.executeCommand('vscode.executeCodeLensProvider', uri), []);
    assert.deepEqual(problemsIn(uri), []);
    assert.match(await faultOfShowLog(), /has not started/);
  });

  it('the server starts once Composer requires the library', async () => {
    const manifest = { require: { 'jms/serializer': '^3.32' }, autoload: { 'psr-4': { 'App\\': 'src/' } } };
    // Written anew each time, because VS Code may still be setting up its file watcher.
    await eventually(async () => {
      await workspace.fs.writeFile(file('composer.json'), Buffer.from(JSON.stringify(manifest)));
      await setTimeout(1000);
      assert.equal(await faultOfShowLog(), '');
    });
  });
});
