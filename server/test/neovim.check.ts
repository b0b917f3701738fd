import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { binary, projectOnDisk } from './support/lsp-client';

const manual = readFileSync(join(__dirname, '../../docs/command-line.md'), 'utf8');

const USER = `
vim.cmd('edit src/A.php')
vim.wait(30000, function() return #vim.diagnostic.get(0) > 0 end)
local at = { textDocument = { uri = vim.uri_from_bufnr(0) }, position = { line = 3, character = 16 } }
local _, answer = next(vim.lsp.buf_request_sync(0, 'textDocument/completion', at, 30000) or {})
local labels = vim.tbl_map(function(item) return item.label end, answer.result.items)
local codes = vim.tbl_map(function(each) return each.code end, vim.diagnostic.get(0))
io.stdout:write(vim.json.encode({ codes = codes, labels = labels }))
`;

describe("the manual's set-up for Neovim", () => {
  it('shows a diagnostic and a completion', () => {
    const root = projectOnDisk({
      'init.lua': /```lua\n([^]*?)```/.exec(manual)[1],
      'user.lua': USER,
      'src/A.php': `<?php namespace App;\nuse JMS\\Serializer\\Annotation\\Type;\nclass A {\n    #[Type('DateTim')]\n    public $a;\n}\n`,
    });
    symlinkSync(binary, join(root, 'jms-lens'));
    const env = {
      ...process.env,
      PATH: root + delimiter + process.env.PATH,
      XDG_CACHE_HOME: root,
      XDG_STATE_HOME: root,
    };
    const args = [
      '--headless',
      '-n',
      '-i',
      'NONE',
      '-u',
      'init.lua',
      '-c',
      'luafile user.lua',
      '-c',
      'quitall!',
    ];
    const run = spawnSync('nvim', args, { cwd: root, env, encoding: 'utf8', timeout: 55_000 });
    assert.ifError(run.error);
    assert.ok(run.stdout, run.stderr);
    const { codes, labels } = JSON.parse(run.stdout);
    assert.deepEqual(codes, ['unknown-type']);
    assert.ok(labels.includes('DateTimeImmutable'), labels.join());
  });
});
