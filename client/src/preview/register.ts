import { Disposable, type Memento, workspace } from 'vscode';
import { type Command, registerCommands } from '../commands';
import type { LanguageServer } from '../server/language-server';
import { comparePreviews } from './commands/compare';
import { copyOutput } from './commands/copy';
import { chooseInput, editMainInput, editTarget } from './commands/edit-input';
import { chooseErrorStyle, chooseMethod } from './commands/exchange-options';
import { openPreview } from './commands/open';
import { chooseFormat, chooseGroups, chooseOption, chooseVersion, toggle } from './commands/options';
import { previewWithPhp } from './commands/php';
import { openSavedPreview, savePreview } from './commands/saved';
import { chooseViewer } from './commands/viewer';
import { Drafts } from './drafts';
import { keepLive } from './live-updates';
import { draftScheme, type Preview } from './preview';
import { trackPreviewable } from './previewable';
import { Previews } from './previews';
import { decoratePreviews } from './view/decorations';
import { reportInputProblems } from './view/input-problems';
import { provideNavigation } from './view/navigation';
import { providePreviewDocuments } from './view/preview-documents';
import { keepScrollThroughErrors } from './view/scroll';

type PreviewCommand = (previews: Previews, preview: Preview, drafts: Drafts) => Promise<void>;

/** Commands that act on a preview. Called without one, they first open that of the class at the cursor. */
const previewCommands: Record<string, PreviewCommand> = {
  chooseOption,
  chooseFormat,
  chooseGroups,
  chooseVersion,
  chooseMethod,
  chooseErrorStyle,
  chooseInput,
  toggleNulls: toggle('serializeNull'),
  toggleMaxDepth: toggle('maxDepthChecks'),
  toggleConstructor: toggle('runConstructor'),
  toggleSecured: toggle('secured'),
  previewAs: chooseViewer,
  editSample: editMainInput,
  editTarget,
  savePreview,
  comparePreviews,
  previewWithPhp,
  copyOutput,
};

export function registerPreviews(server: LanguageServer, storage: Memento): Disposable {
  const previews = new Previews(server, storage);
  const drafts = new Drafts(storage);
  const onPreview =
    (run: PreviewCommand): Command =>
    async (uri) => {
      const preview = previews.meant(uri) ?? (await openPreview(previews, drafts, 'serialization'));
      await run(previews, preview, drafts);
    };
  return Disposable.from(
    previews,
    workspace.registerFileSystemProvider(draftScheme, drafts, { isCaseSensitive: true }),
    keepScrollThroughErrors(previews),
    providePreviewDocuments(previews),
    provideNavigation(previews),
    decoratePreviews(previews),
    reportInputProblems(previews),
    keepLive(previews, drafts),
    trackPreviewable(server),
    registerCommands({
      preview: (uri, type) => openPreview(previews, drafts, 'serialization', uri, type),
      previewDeserialization: (uri, type) => openPreview(previews, drafts, 'deserialization', uri, type),
      previewExchange: (uri, type) => openPreview(previews, drafts, 'exchange', uri, type),
      openSavedPreview: () => openSavedPreview(previews, drafts),
      ...Object.fromEntries(Object.entries(previewCommands).map(([name, run]) => [name, onPreview(run)])),
    }),
  );
}
