import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const root = resolve(__dirname, '../../..');
export const vsix = join(root, 'jms-lens.vsix');

const quietSettings = {
  'chat.disableAIFeatures': true,
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'files.autoSave': 'off',
  'git.enabled': false,
  'json.schemaDownload.enable': false,
  'php.validate.enable': false,
  'remote.autoForwardPorts': false,
  'security.workspace.trust.startupPrompt': 'never',
  'telemetry.telemetryLevel': 'off',
  'update.mode': 'none',
  'workbench.enableExperiments': false,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.startupEditor': 'none',
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
};

/** A clean VS Code profile and a copy of a project, under .run/<name>. Logs stay there after the run. */
export function createProfile(name, project, settings = {}) {
  const folder = join(root, '.run', name);
  const [workspace, data, extensions] = [name, 'data', 'extensions'].map((part) => join(folder, part));
  rmSync(folder, { recursive: true, force: true });
  cpSync(join(root, project), workspace, { recursive: true });
  mkdirSync(join(data, 'User'), { recursive: true });
  writeFileSync(join(data, 'User/settings.json'), JSON.stringify({ ...quietSettings, ...settings }));
  return { folder, workspace, args: ['--user-data-dir', data, '--extensions-dir', extensions] };
}
