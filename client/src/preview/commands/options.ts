import { commands, window } from 'vscode';
import type { Requests } from '../../../../server/src/protocol';
import {
  mainInput,
  type GroupSet,
  type PreviewFormat,
  type PreviewOptions,
} from '../../../../shared/src/index';
import { pickGroupSet } from '../../endpoints/group-sets';
import type { Drafts } from '../drafts';
import { topicName, type PreviewKind } from '../../../../server/src/pages/kind';
import type { Preview } from '../preview';
import type { Previews } from '../previews';
import { controlsOf } from '../view/lenses';
import { followInput } from './edit-input';
import { pickValue, pickVersion } from './pickers';
import { chooseSchemaFormat } from './schema';

const formats: { label: string; description?: string; value: PreviewFormat; only?: PreviewKind }[] = [
  { label: 'JSON', value: 'json' },
  { label: 'XML', value: 'xml' },
  { label: 'HAL-XML', description: "Hateoas's XmlHalSerializer", value: 'hal-xml', only: 'serialization' },
  { label: 'YAML', description: 'as JMS 1.x writes it', value: 'yaml', only: 'serialization' },
];

/** All controls in one list, for the keyboard and for those who turn code lenses off. */
export async function chooseOption(_previews: Previews, preview: Preview): Promise<void> {
  const items = controlsOf(preview)
    .flat()
    .map(({ title, tooltip, command }) => ({ label: title, description: tooltip, command }));
  const picked = await window.showQuickPick(items, { title: `Preview of ${topicName(preview.options)}` });
  if (picked) await commands.executeCommand(`jmsLens.${picked.command}`, preview.uri);
}

export async function chooseFormat(previews: Previews, preview: Preview, drafts: Drafts): Promise<void> {
  if (preview.kind === 'schema') return chooseSchemaFormat(previews, preview);
  const offered = formats.filter(({ only }) => !only || only === preview.kind);
  const picked = await pickValue('Format', offered, preview.options.format ?? 'json');
  if (!picked) return;
  const before = mainInput(preview.options);
  await previews.change(preview, { format: picked.value });
  await followInput(previews, preview, drafts, before);
}

export async function chooseGroups(previews: Previews, preview: Preview): Promise<void> {
  const { groups, groupSets } = await groupChoicesFor(previews, preview);
  const picked = await pickGroupSet(
    'Groups',
    groupSets,
    groups,
    preview.options.groups ?? preview.defaults.groups,
  );
  if (picked) await previews.change(preview, { groups: picked.value });
}

export async function chooseVersion(previews: Previews, preview: Preview): Promise<void> {
  const { versions } = await choicesFor(previews, preview);
  const picked = await pickVersion('Version', versions, preview.options.version);
  if (picked) await previews.change(preview, { version: picked.value });
}

export function toggle(
  option: 'serializeNull' | 'maxDepthChecks' | 'runConstructor' | 'secured' | 'maybeGroups',
): (previews: Previews, preview: Preview) => Promise<void> {
  return (previews, preview) => {
    const defaults: Partial<PreviewOptions> = preview.defaults;
    return previews.change(preview, { [option]: !(preview.options[option] ?? defaults[option]) });
  };
}

export async function toggleSection(previews: Previews, uri: unknown, heading: unknown): Promise<void> {
  const preview = previews.meant(uri);
  if (!preview || typeof heading !== 'string') return;
  if (!preview.unfolded.delete(heading)) preview.unfolded.add(heading);
  await previews.refresh(preview);
}

export function choicesFor(
  previews: Previews,
  { root, options }: Preview,
): Promise<Requests['jmsLens/previewChoices'][1]> {
  return previews.server.request('jmsLens/previewChoices', {
    uri: root,
    type: options.type,
    endpoint: options.endpoint,
  });
}

export async function groupChoicesFor(
  previews: Previews,
  preview: Preview,
): Promise<Requests['jmsLens/previewChoices'][1] & { groupSets: readonly GroupSet[] }> {
  const { type, endpoint } = preview.options;
  const groupSets = await previews.server.request('jmsLens/groupSets', { uri: preview.root, type, endpoint });
  return { ...(await choicesFor(previews, preview)), groupSets };
}
