// Runs client/test/editor against the installed .vsix: `npm run test:editor [-- <window> [<part of a test's title>]]`.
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
    suites: ['language', 'preview', 'preview-inputs', 'exchange', 'server', 'mappings'],
  },
  { name: 'untrusted', project: shop, trusted: false, suites: ['untrusted'] },
  {
    name: 'without-jms',
    project: 'test-fixtures/editor/plain',
    trusted: true,
    suites: ['without-jms'],
  },
];

/** VS Code runs tests only for an extension under development. An empty one leaves the installed JMS Lens in charge. */
function writeTestExtension(profile, suites, grep) {
  const stub = join(profile.folder, 'tests');
  const report = join(profile.folder, 'report.json');
  const manifest = {
    ...{ name: 'tests', publisher: 'local', version: '0.0.0', engines: { vscode: '*' }, main: 'empty.js' },
    ...{ activationEvents: [], capabilities: { untrustedWorkspaces: { supported: true } } },
  };
  mkdirSync(stub);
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
  writeFileSync(join(stub, 'run.json'), JSON.stringify({ files, report, grep }));
  return { stub, tests: join(stub, 'run.js'), report };
}

async function main(only, grep) {
  const desktop = await findDesktop(existsSync(join(root, '.host')));
  const results = [];
  for (const { name, project, trusted, suites } of windows.filter(
    (window) => !only || window.name === only,
  )) {
    console.log(`\n${name} window, in ${desktop ? 'desktop VS Code' : 'code-server'}`);
    const profile = createProfile(name, project);
    const { report, ...extension } = writeTestExtension(profile, suites, grep);
    const options = { ...extension, trusted, timeoutMs: 15 * 60_000 };
    await (desktop ? runOnDesktop(desktop, profile, options) : runInCodeServer(profile, options));
    if (!existsSync(report)) throw new Error(`No test ran, see the logs in ${profile.folder}`);
    for (const result of JSON.parse(readFileSync(report, 'utf8'))) {
      console.log(`  ${result.error ? '✗' : result.skipped ? '-' : '✓'} ${result.title}`);
      if (result.error) console.log(result.error.replace(/^/gm, '      '));
      results.push(result);
    }
  }
  const failed = results.filter(({ error }) => error).length;
  const skipped = results.filter((result) => result.skipped).length;
  console.log(`\n${results.length - failed - skipped} passed, ${failed} failed, ${skipped} skipped`);
  process.exitCode = failed > 0 || results.length === 0 ? 1 : 0;
}

main(process.argv[2], process.argv[3]);
