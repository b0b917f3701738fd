import assert from 'node:assert/strict';
import { commands } from 'vscode';
import {
  answering,
  discardEditors,
  eventually,
  extension,
  open,
  perform,
  previewShows,
  run,
  type,
  visible,
} from './support';

describe('the extension', () => {
  afterEach(discardEditors);

  it('has every command that its manifest offers', async () => {
    await extension.activate();
    const registered = await commands.getCommands();
    const offered = extension.packageJSON.contributes.commands.map(({ command }) => command);
    assert.deepEqual(
      offered.filter((command) => !registered.includes(command)),
      [],
    );
  });

  it('shows the project setup', async () => {
    await perform('showSetup');
    const { document } = await visible('jms-lens-setup');
    await eventually(() => assert.match(document.getText(), /jms-lens\.json/));
  });

  it('says what to open when there is nothing to preview', async () => {
    assert.match((await answering([], () => run('preview'))).join(), /Open a PHP class/);
  });

  it('keeps previews live, with unsaved text, across a restart of the server', async () => {
    const order = await open('src/Order.php');
    await type(order, '$comment', '$remark');
    await perform('preview');
    await perform('restart');
    await type(order, '$orderNumber', '$reference');
    await previewShows(/"reference"[^]*"remark"/);
  });
});
