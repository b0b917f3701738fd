// The npm package code-server holds VS Code's own workbench and extension host, for machines that cannot download VS Code.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { chromium } from 'playwright-core';
import { root, vsix } from './profile';

const host = join(root, '.host');
const nodePackage = `node-${process.platform}-${process.arch}`;
const node = join(host, 'node_modules', nodePackage, 'bin/node');
const codeServer = join(host, 'node_modules/code-server');

/** About 800 MB, apart from the project's packages because code-server needs a newer Node. */
function installHost() {
  const workbench = join(codeServer, 'lib/vscode');
  if (existsSync(join(workbench, 'node_modules/@vscode/spdlog/build/Release/spdlog.node'))) return;
  // With the running Node's headers at hand, node-gyp downloads none.
  const prefix = dirname(dirname(process.execPath));
  const env = {
    ...process.env,
    ...(existsSync(join(prefix, 'include/node')) && { npm_config_nodedir: prefix }),
  };
  const npm = (cwd, ...args) =>
    execFileSync('npm', [...args, '--no-audit', '--no-fund'], { cwd, env, stdio: 'inherit' });
  mkdirSync(host, { recursive: true });
  writeFileSync(join(host, 'package.json'), '{ "private": true }\n');
  npm(host, 'install', '--ignore-scripts', '--save-exact', 'code-server@4.139.1', `${nodePackage}@24.21.0`);
  npm(workbench, 'install', '--ignore-scripts', '--omit=dev');
  // Without spdlog, VS Code writes no logs, and one test reads ours.
  npm(workbench, 'rebuild', '@vscode/spdlog', '@vscode/native-watchdog');
}

function findChromium() {
  const folders = process.env.PATH.split(delimiter);
  const candidates = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  const path = process.env.CHROMIUM ?? candidates.find(existsSync);
  if (!path) throw new Error('code-server needs a browser: install Chromium, or set CHROMIUM to its path.');
  return path;
}

function serve(profile, trusted) {
  const env = { PATH: process.env.PATH, HOME: profile.folder, EXTENSIONS_GALLERY: '{}' };
  const command = [join(codeServer, 'out/node/entry.js'), ...profile.args];
  execFileSync(node, [...command, '--install-extension', vsix], { env });
  const options = [
    ...['--bind-addr', '127.0.0.1:0', '--auth', 'none'],
    ...['--disable-telemetry', '--disable-update-check', '--disable-proxy'],
    // Without this option the workbench ignores the tests that its URL names.
    ...['--vscode-option', 'enable-smoke-test-driver'],
    ...(trusted ? ['--disable-workspace-trust'] : []),
  ];
  const server = spawn(node, [...command, ...options], { env, detached: true });
  const exited = once(server, 'exit');
  const log = join(profile.folder, 'server.log');
  const origin = new Promise((resolve, reject) => {
    const read = (data) => {
      appendFileSync(log, data);
      const address = /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec(data);
      if (address) resolve(address[1]);
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    exited.then(() => reject(new Error(`code-server ended, see ${log}`)));
  });
  const kill = () => server.exitCode === null && server.signalCode === null && process.kill(-server.pid);
  process.on('exit', kill);
  return { origin, stop: () => (kill(), exited) };
}

/** Installs the .vsix in a profile, serves it on loopback, and passes a Chromium page to `use`. */
export async function withWorkbench(
  profile,
  { trusted = true, viewport = { width: 1500, height: 800 }, scale = 1 },
  use,
) {
  installHost();
  const executablePath = findChromium();
  const server = serve(profile, trusted);
  let browser;
  try {
    const origin = await server.origin;
    browser = await chromium.launch({
      executablePath,
      args: ['--disable-gpu', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
    });
    const page = await browser.newPage({
      viewport,
      deviceScaleFactor: scale,
      locale: 'en-US',
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    page.setDefaultTimeout(120_000);
    page.on('console', (message) =>
      appendFileSync(join(profile.folder, 'browser.log'), `${message.text()}\n`),
    );
    const open = (paths) => {
      const payload = Object.entries(paths).map(([key, path]) => [
        key,
        `vscode-remote://${new URL(origin).host}${path}`,
      ]);
      return page.goto(
        `${origin}/?${new URLSearchParams({ folder: profile.workspace, payload: JSON.stringify(payload) })}`,
      );
    };
    return await use(page, open).catch(async (error) => {
      if (!page.isClosed()) await page.screenshot({ path: join(profile.folder, 'failure.png') });
      throw error;
    });
  } finally {
    await browser?.close();
    await server.stop();
  }
}

export function runInCodeServer(profile, { trusted, stub, tests, timeoutMs }) {
  return withWorkbench(profile, { trusted }, async (page, open) => {
    let finish;
    const finished = new Promise((resolve, reject) => {
      finish = resolve;
      page.on('close', () => reject(new Error('The browser was closed.')));
      page.on('crash', () => reject(new Error('The browser crashed.')));
      setTimeout(() => reject(new Error(`No result within ${timeoutMs / 1000} s.`)), timeoutMs).unref();
    });
    await page.exposeFunction('codeAutomationExit', finish);
    await page.exposeFunction('codeAutomationLog', () => undefined);
    await open({ extensionDevelopmentPath: stub, extensionTestsPath: tests });
    await finished;
  });
}
