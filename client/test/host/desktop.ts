import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { downloadAndUnzipVSCode, resolveCliArgsFromVSCodeExecutablePath } from '@vscode/test-electron';
import { vsix } from './profile';

/** The desktop VS Code to test in: VSCODE_PATH, or a download where there is a display and no code-server yet. */
export async function findDesktop(hasCodeServer) {
  if (process.env.VSCODE_PATH) return process.env.VSCODE_PATH;
  const hasDisplay = process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  if (hasCodeServer || !hasDisplay) return undefined;
  return downloadAndUnzipVSCode().catch((error) => {
    console.log(`VS Code could not be downloaded (${error.message}), so code-server is used.`);
    return undefined;
  });
}

/** Starts VS Code itself, because the `runTests` of test-electron always turns workspace trust off. */
export async function runOnDesktop(executable, profile, { trusted, stub, tests, timeoutMs }) {
  const [cli, ...cliArgs] = resolveCliArgsFromVSCodeExecutablePath(executable, { reuseMachineInstall: true });
  const shell = process.platform === 'win32';
  const install = [cli, ...cliArgs, ...profile.args, '--install-extension', vsix];
  const [program, ...args] = shell ? install.map((word) => `"${word}"`) : install;
  if (spawnSync(program, args, { shell, stdio: 'inherit' }).status !== 0)
    throw new Error('The .vsix did not install.');
  const options = [
    ...[
      '--no-sandbox',
      '--disable-gpu-sandbox',
      '--disable-updates',
      '--skip-welcome',
      '--skip-release-notes',
    ],
    ...[`--extensionDevelopmentPath=${stub}`, `--extensionTestsPath=${tests}`],
    ...(trusted ? ['--disable-workspace-trust'] : []),
  ];
  // In VS Code's own terminal this variable may be set, and would make Electron act as Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const editor = spawn(executable, [profile.workspace, ...profile.args, ...options], {
    env,
    stdio: 'ignore',
    timeout: timeoutMs,
  });
  await once(editor, 'exit');
}
