import { Disposable, type Memento, workspace } from 'vscode';
import { type Command, registerCommands } from '../commands';
import { registerEndpoints } from '../endpoints/register';
import type { LanguageServer } from '../server/language-server';
import { comparePreviews } from './commands/compare';
import { copyOutput } from './commands/copy';
import { chooseInput, editMainInput, editTarget } from './commands/edit-input';
import { chooseErrorStyle, chooseMethod, chooseValidationGroups } from './commands/exchange-options';
import { openPreview, previewOfClassAtCursor } from './commands/open';
import {
  chooseFormat,
  chooseGroups,
  chooseOption,
  chooseVersion,
  toggle,
  toggleSection,
} from './commands/options';
import { previewWithPhp } from './commands/php';
import { openSavedPreview, savePreview } from './commands/saved';
import { showSchema, toggleDirection } from './commands/schema';
import { chooseViewer } from './commands/viewer';
import { Drafts } from './drafts';
import { keepLive } from './live-updates';
import { draftScheme, type Preview } from './preview';
import { trackPreviewable } from './previewable';
import { Previews } from './previews';
import { decoratePreviews } from './view/decorations';
import { provideHovers } from './view/hovers';
import { completeInputs } from './view/input-completion';
import { reportInputFaults } from './view/input-faults';
import { provideNavigation } from './view/navigation';
import { providePreviewDocuments } from './view/preview-documents';

type PreviewCommand = (previews: Previews, preview: Preview, drafts: Drafts) => Promise<void>;

/** Commands that act on the preview in sight. Without one, they first open that of the class at the cursor. */
const previewCommands: Record<string, PreviewCommand> = {
  chooseOption,
  chooseFormat,
  chooseGroups,
  chooseVersion,
  chooseMethod,
  chooseErrorStyle,
  chooseValidationGroups,
  chooseInput,
  toggleNulls: toggle('serializeNull'),
  toggleMaxDepth: toggle('maxDepthChecks'),
  toggleConstructor: toggle('runConstructor'),
  toggleSecured: toggle('secured'),
  toggleConditionalGroups: toggle('maybeGroups'),
  toggleDirection,
  editTarget,
  savePreview,
  copyOutput,
};

/** Commands that are about the class at the cursor, even while another class's preview is in sight. */
const classCommands: Record<string, PreviewCommand> = {
  previewAs: chooseViewer,
  editSample: editMainInput,
  comparePreviews,
  previewWithPhp,
};

/** A schema has no sample, so from it these go to the serialization of its class. */
const needSample = new Set([
  chooseInput,
  editTarget,
  savePreview,
  chooseViewer,
  editMainInput,
  previewWithPhp,
]);

export function registerPreviews(server: LanguageServer, storage: Memento): Disposable {
  const previews = new Previews(server, storage);
  const drafts = new Drafts(storage);
  const bind = (
    table: Record<string, PreviewCommand>,
    find: (uri: unknown) => Promise<Preview | undefined> | Preview | undefined,
  ): Record<string, Command> => {
    const entries = Object.entries(table).map(([name, run]): [string, Command] => [
      name,
      async (uri) => {
        const found = await find(uri);
        const fits = found && !(found.kind === 'schema' && needSample.has(run));
        return run(
          previews,
          fits ? found : await openPreview(previews, drafts, 'serialization', found?.uri),
          drafts,
        );
      },
    ]);
    return Object.fromEntries(entries);
  };
  return Disposable.from(
    previews,
    workspace.registerFileSystemProvider(draftScheme, drafts, { isCaseSensitive: true }),
    providePreviewDocuments(previews),
    provideNavigation(previews),
    provideHovers(previews),
    completeInputs(previews),
    decoratePreviews(previews),
    reportInputFaults(previews),
    keepLive(previews, drafts),
    trackPreviewable(server),
    registerEndpoints(previews),
    registerCommands({
      preview: (uri, type) => openPreview(previews, drafts, 'serialization', uri, type),
      previewDeserialization: (uri, type) => openPreview(previews, drafts, 'deserialization', uri, type),
      previewExchange: (uri, type) => openPreview(previews, drafts, 'exchange', uri, type),
      showSchema: (uri, type) => showSchema(previews, uri, type),
      toggleSection: (uri, heading) => toggleSection(previews, uri, heading),
      openSavedPreview: () => openSavedPreview(previews, drafts),
      ...bind(previewCommands, (uri) => previews.meant(uri)),
      ...bind(classCommands, (uri) => previewOfClassAtCursor(previews, uri)),
    }),
  );
}
