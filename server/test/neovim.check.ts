import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { binary, projectOnDisk } from './support/lsp-client';

const manual = readFileSync(join(__dirname, '../../docs/other-editors.md'), 'utf8');

/** Opens the class, and picks `wanted` wherever Neovim asks. */
const START = `
local function wait(condition) assert(vim.wait(20000, condition, 20), 'timed out') end
local function text(buffer) return table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, false), '\\n') end
local wanted
vim.ui.select = function(items, options, choose)
  for _, item in ipairs(items) do
    if options.format_item(item):find(wanted, 1, true) then return choose(item) end
  end
end
local function act(title) wanted = title; vim.lsp.buf.code_action() end
local function lens(title)
  wanted = title
  vim.lsp.codelens.refresh()
  wait(function() return #vim.lsp.codelens.get(vim.api.nvim_get_current_buf()) > 0 end)
  vim.lsp.codelens.run()
end
local function shown(pattern)
  local found
  wait(function()
    for _, window in ipairs(vim.api.nvim_list_wins()) do
      local buffer = vim.api.nvim_win_get_buf(window)
      if text(buffer):find(pattern) then found = { path = vim.api.nvim_buf_get_name(buffer), text = text(buffer) } end
    end
    return found ~= nil
  end)
  return found
end
local function report(result) vim.fn.writefile({ vim.json.encode(result) }, 'result.json') end
vim.cmd('edit src/A.php')
wait(function() return #vim.diagnostic.get(0) > 0 end)
vim.api.nvim_win_set_cursor(0, { 3, 6 })
`;

const CLASS = `<?php namespace App;
use JMS\\Serializer\\Annotation\\Type;
class A {
    #[Type('DateTim')]
    public $a;
}
`;

function inNeovim(steps) {
  const root = projectOnDisk({
    'init.lua': /```lua\n([^]*?)```/.exec(manual)[1],
    'user.lua': START + steps,
    'jms-lens.json': '{"metadataDirs": {"App": "config"}}',
    'config/.keep': '',
    'src/A.php': CLASS,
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
  assert.ok(existsSync(join(root, 'result.json')), run.stderr);
  return { root, ...JSON.parse(readFileSync(join(root, 'result.json'), 'utf8')) };
}

describe("the manual's set-up for Neovim", () => {
  it('shows a diagnostic and a completion', () => {
    const { codes, labels } = inNeovim(`
local at = { textDocument = { uri = vim.uri_from_bufnr(0) }, position = { line = 3, character = 16 } }
local _, answer = next(vim.lsp.buf_request_sync(0, 'textDocument/completion', at, 30000) or {})
report({
  codes = vim.tbl_map(function(each) return each.code end, vim.diagnostic.get(0)),
  labels = vim.tbl_map(function(item) return item.label end, answer.result.items),
})`);
    assert.deepEqual(codes, ['unknown-type']);
    assert.ok(labels.includes('DateTimeImmutable'), labels.join());
  });

  it('shows a preview that follows typing and a schema, and leaves no file behind', () => {
    const { root, preview, schema } = inNeovim(`
act('Preview JSON')
shown('serialized as JSON')
vim.api.nvim_buf_set_lines(0, 3, 5, false, { "    #[Type('int')]", '    public $orderNumber;' })
local preview = shown('"order_number"')
lens('Show schema')
report({ preview = preview, schema = shown('%$schema') })`);
    assert.match(preview.text, /"order_number": \d/);
    assert.match(schema.text, /"order_number"/);
    assert.ok(!preview.path.startsWith(root));
    assert.ok(!existsSync(dirname(preview.path)));
  });

  it('converts a mapping from its lens', () => {
    const { root } = inNeovim(`
vim.api.nvim_buf_set_lines(0, 3, 4, false, { "    #[Type('int')]" })
vim.fn.inputlist = function(lines) return tonumber(vim.fn.matchstr(lines, 'YAML'):match('%d+')) end
lens('Convert mapping')
wait(function() return not text(0):find('#%[') end)
vim.cmd('silent wall')
report({ saved = true })`);
    assert.match(readFileSync(join(root, 'config/A.yml'), 'utf8'), /a:\s+type: int/);
  });
});
