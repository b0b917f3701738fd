import type { Project } from '../project/project';
import { outputSettings as settingsOf } from '../setup/index';
import type { OutputSettings } from '../setup/settings';

export { ANNOTATION_NAMESPACE } from '../metadata/catalogue/index';
export { describeSetup, fosRestSettings, responseContext, usesJms } from '../setup/index';
export type { ContextDefaults, Direction } from '../setup/settings';

/** `caveats` is the same as `notes`; released programs read it. */
export function outputSettings(project: Project): OutputSettings & { readonly caveats: readonly string[] } {
  const settings = settingsOf(project);
  return { ...settings, caveats: settings.notes };
}
