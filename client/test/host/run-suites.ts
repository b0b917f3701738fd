// Runs client/test/editor against the installed .vsix: `npm run test:editor [-- <suite> ...]`.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { runInCodeServer } from './code-server';
import { findDesktop, runOnDesktop } from './desktop';
import { createProfile, root } from './profile';

const shop = 'test-fixtures/editor/shop';
const windows = [
  {
    name: 'trusted',
    project: shop,
    trusted: true,
    suites: ['language', 'preview', 'preview-inputs', 'exchange', 'manual', 'server', 'mappings'],
  },
  { name: 'changes', project: shop, trusted: true, suites: ['changes'] },
  { name: 'endpoints', project: 'test-fixtures/example', trusted: true, suites: ['endpoints'] },
  { name: 'subfolder', project: shop, opened: 'src', trusted: true, suites: ['subfolder'] },
  { name: 'untrusted', project: shop, trusted: false, suites: ['untrusted'] },
  {
    name: 'without-jms',
    project: 'test-fixtures/editor/plain',
    trusted: true,
    suites: ['without-jms'],
  },
];

const marks = { passed: '✓', failed: '✗', pending: '-' };

/** VS Code runs tests only for an extension under development. An empty one leaves the installed JMS Lens in charge. */
function writeTestExtension(profile, suites) {
  const stub = join(profile.folder, 'tests');
  const report = join(profile.folder, 'report.jsonl');
  const manifest = {
    ...{ name: 'tests', publisher: 'local', version: '0.0.0', engines: { vscode: '*' }, main: 'empty.js' },
    ...{ activationEvents: [], capabilities: { untrustedWorkspaces: { supported: true } } },
  };
  mkdirSync(stub);
  writeFileSync(report, '');
  writeFileSync(join(stub, 'package.json'), JSON.stringify(manifest));
  writeFileSync(join(stub, 'empty.js'), '');
  buildSync({
    entryPoints: ['run', ...suites.map((suite) => `${suite}.suite`)].map((name) =>
      join(root, `client/test/editor/${name}.ts`),
    ),
    outdir: stub,
    bundle: true,
    platform: 'node',
    external: ['vscode', 'mocha'],
  });
  const files = suites.map((suite) => join(stub, `${suite}.suite.js`));
  writeFileSync(join(stub, 'run.json'), JSON.stringify({ files, report }));
  return { stub, tests: join(stub, 'run.js'), report };
}

/** Runs one window's suites, and prints their results as they arrive. */
async function runWindow(desktop, { name, project, opened = '', trusted }, suites) {
  console.log(`\n${name} window, in ${desktop ? 'desktop VS Code' : 'code-server'}`);
  const created = createProfile(name, project);
  const profile = { ...created, workspace: join(created.workspace, opened) };
  const { report, ...extension } = writeTestExtension(profile, suites);
  const results = [];
  const printNew = () => {
    for (const line of readFileSync(report, 'utf8').split('\n').slice(results.length, -1)) {
      const result = JSON.parse(line);
      results.push(result);
      if (result.title) console.log(`  ${marks[result.state]} ${result.title}`);
      if (result.error) console.log(result.error.replace(/^/gm, '      '));
    }
  };
  const timer = setInterval(printNew, 500);
  const options = { ...extension, trusted, timeoutMs: 20 * 60_000 };
  try {
    await (desktop ? runOnDesktop(desktop, profile, options) : runInCodeServer(profile, options));
  } finally {
    clearInterval(timer);
    printNew();
  }
  if (results.pop()?.state !== 'ended')
    throw new Error(`The tests broke off, see the logs in ${profile.folder}`);
  return results;
}

async function main(wanted) {
  const desktop = await findDesktop(existsSync(join(root, '.host')));
  const results = [];
  for (const window of windows) {
    const suites = window.suites.filter((suite) => wanted.length === 0 || wanted.includes(suite));
    if (suites.length > 0) results.push(...(await runWindow(desktop, window, suites)));
  }
  const total = (wantedState) => results.filter(({ state }) => state === wantedState).length;
  console.log(`\n${total('passed')} passed, ${total('failed')} failed, ${total('pending')} skipped`);
  process.exitCode = total('failed') > 0 || total('passed') === 0 ? 1 : 0;
}

main(process.argv.slice(2));
