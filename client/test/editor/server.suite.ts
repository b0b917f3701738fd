import assert from 'node:assert/strict';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { commands, languages, WorkspaceEdit } from 'vscode';
import {
  answering,
  discardEditors,
  eventually,
  extension,
  lens,
  open,
  perform,
  previewShows,
  rangeOf,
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

describe('a restarted server', () => {
  let children;
  let order;
  const collect = ({ process }) => children.push(process);
  const servers = () =>
    children.filter(({ spawnargs }) => spawnargs?.some((word) => word.endsWith('jms-lens.js')));
  const answers = () => lens(order.uri, /Preview serialization/);

  beforeEach(async () => {
    children = [];
    subscribe('child_process', collect);
    order = await open('src/Order.php');
  });
  afterEach(async () => {
    unsubscribe('child_process', collect);
    await discardEditors();
  });

  it('leaves F2 to an older provider that prepares no rename', async () => {
    const other = languages.registerRenameProvider('php', { provideRenameEdits: () => new WorkspaceEdit() });
    const prepare = (text) =>
      commands.executeCommand('vscode.prepareRename', order.uri, rangeOf(order, text).start.translate(0, 1));
    try {
      await perform('restart');
      await answers();
      assert.match((await prepare('$comment')).placeholder, /comment/);
      assert.equal((await prepare('detail')).placeholder, 'detail');
    } finally {
      other.dispose();
    }
  });

  it('has no edit applied to text that changed while it answered', async () => {
    await perform('restart');
    await answers();
    const [{ stdin, stdout }] = servers();
    const write = stdin.write.bind(stdin);
    const asked = new Promise((resolve) => {
      stdin.write = (data, ...rest) => {
        if (Buffer.from(data).includes('jmsLens/convertMapping')) resolve(stdout.pause());
        return write(data, ...rest);
      };
    });
    const errors = answering(['Annotations'], () => run('convertMapping'));
    await asked;
    await type(order, 'namespace', '// Typed meanwhile.\nnamespace');
    const typed = order.getText();
    stdout.resume();
    assert.match((await errors).join(), /changed meanwhile/);
    assert.equal(order.getText(), typed);
  });

  it('stays stopped after five crashes, until it is restarted', async () => {
    await perform('restart');
    for (let crashes = 0; crashes < 5; crashes++) {
      await eventually(() => assert.equal(servers().length, crashes + 1));
      await answers();
      servers()[crashes].kill();
    }
    await eventually(async () => {
      const errors = await answering([], () => run('preview'));
      assert.equal(servers().length, 5);
      assert.match(errors.join(), /Restart Server/);
    });
    await perform('restart');
    await answers();
  });
});
