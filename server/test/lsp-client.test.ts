import assert from 'node:assert/strict';
import { PassThrough } from 'node:stream';
import { messagesFrom } from './support/lsp-client';

describe("the tests' LSP client", () => {
  it('leaves no timer running when a message is cut short', () => {
    const timers = () => process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length;
    const stream = new PassThrough();
    messagesFrom(stream).listen(() => undefined);
    const before = timers();
    stream.emit('data', Buffer.from('Content-Length: 20\r\n\r\n'));
    assert.equal(timers(), before);
  });
});
