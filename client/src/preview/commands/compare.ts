import { commands, window } from 'vscode';
import type { PreviewOptions } from '../../../../shared/src/index';
import { columnOf } from '../../editors';
import { pickGroupSet } from '../../endpoints/group-sets';
import { topicTitle } from '../../../../server/src/pages/kind';
import type { Preview } from '../preview';
import type { Previews } from '../previews';
import { describeGroups } from '../view/controls';
import { groupChoicesFor } from './options';
import { pickVersion } from './pickers';

interface Side {
  readonly label: string;
  readonly changes: Partial<PreviewOptions>;
}

/** Opens a live diff of one preview under two sets of groups, or two versions. */
export async function comparePreviews(previews: Previews, preview: Preview): Promise<void> {
  const { options, defaults } = preview;
  const { groups, groupSets, versions } = await groupChoicesFor(previews, preview);
  const askForGroups = async (title: string): Promise<Side | undefined> => {
    const picked = await pickGroupSet(title, groupSets, groups, undefined);
    return (
      picked && { label: describeGroups(picked.value ?? defaults.groups), changes: { groups: picked.value } }
    );
  };
  const askForVersion = async (title: string): Promise<Side | undefined> => {
    const picked = await pickVersion(title, versions, options.version);
    return picked && { label: picked.value ?? defaults.version ?? 'any', changes: { version: picked.value } };
  };
  const aspect = await window.showQuickPick(
    [
      { label: 'Groups', description: groups.join(', '), ask: askForGroups },
      { label: 'Versions', description: versions.join(', '), ask: askForVersion },
    ],
    { title: 'Compare Previews' },
  );
  const left = await aspect?.ask('Compare Previews: Left Side');
  const right = left && (await aspect?.ask('Compare Previews: Right Side'));
  if (!left || !right) return;
  const sides = [preview.variant('left', left.changes), preview.variant('right', right.changes)];
  await Promise.all(sides.map((side) => previews.refresh(previews.add(side))));
  const title = `${topicTitle(options)}: ${left.label} ↔ ${right.label}`;
  await commands.executeCommand('vscode.diff', ...sides.map(({ uri }) => uri), title, {
    viewColumn: columnOf(preview.uri),
    preview: false,
  });
}
