import assert from 'node:assert/strict';
import { commands, LogLevel, workspace } from 'vscode';
import {
  click,
  discardEditors,
  eventually,
  lens,
  open,
  perform,
  previewShows,
  run,
  type,
  visible,
} from './support';

const encode = (part) => Buffer.from(JSON.stringify(part)).toString('base64url');
const claims = encode({ username: 'ada', roles: ['ROLE_ADMIN'], exp: 4_000_000_000 });
const token = `${encode({ alg: 'HS256', typ: 'JWT' })}.${claims}.c2lnbmF0dXJl`;

describe('Preview API Exchange', () => {
  afterEach(discardEditors);

  it('answers a payload as it is typed, in the chosen error style', async () => {
    await open('src/Order.php');
    await perform('previewExchange');
    await previewShows(/# .*controller.*\nHTTP\/1\.1 201 Created\n[^]*Content-Type: application\/json/);
    await type((await visible('jms-lens-draft')).document, undefined, '{"comment": ""}');
    await previewShows(/HTTP\/1\.1 400 Bad Request[^]*validation_error/);
    await click(/^Errors: problem/, 'form');
    await previewShows(/Validation Failed/);
    await click(/^Validation: Default/, 'draft');
    await previewShows(/201 Created/);
  });

  it('refuses an anonymous viewer once it is secured', async () => {
    await open('src/Account.php');
    await perform('previewExchange');
    await click(/^POST/, 'GET');
    await click(/^Secured: no/);
    await previewShows(/HTTP\/1\.1 401 Unauthorized/);
    await click(/^As: anonymous/, 'roles', ['ROLE_ADMIN']);
    await previewShows(/HTTP\/1\.1 200 OK[^]*"balance": \d/);
  });
});

describe('Preview as', () => {
  beforeEach(async () => {
    await open('src/Account.php');
    await perform('preview');
  });
  afterEach(discardEditors);

  it("reads a token's roles, and says that it is not verified", async () => {
    await previewShows(/"login"/, { without: /"balance":/ });
    await perform('previewAs', 'JWT', `Bearer ${token}`);
    await previewShows(/"balance": \d[^]*signature/);
  });

  it('keeps a token out of the trace, and forgets it with the preview', async () => {
    await workspace.getConfiguration('jmsLens').update('trace.server', 'verbose', true);
    await run('showLog');
    const log = (await visible('output')).document;
    await setLogLevel(LogLevel.Trace);
    await perform('previewAs', 'JWT', token);
    await eventually(() => assert.match(log.getText(), /"jwt": "\(not logged\)"/));
    assert.ok(!log.getText().includes(claims));
    await setLogLevel(LogLevel.Info);
    await commands.executeCommand('workbench.action.closePanel');

    await discardEditors();
    await open('src/Account.php');
    await perform('preview');
    await lens((await previewShows(/"login"/)).uri, /^As: anonymous/);
  });
});

function setLogLevel(level) {
  return commands.executeCommand(`workbench.action.output.activeOutputLogLevel.${level}`);
}
