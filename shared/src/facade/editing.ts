// The editor's features, as functions of a project, a file and an offset.
import { complete as completeWith } from '../features/completion/complete';
import { definition as definitionWith } from '../features/definition';
import { hover as hoverWith } from '../features/hover/hover';
import { references as referencesWith } from '../features/references';
import { signatureHelp as signatureHelpWith } from '../features/signature-help';
import { symbolAt as symbolAtWith } from '../features/symbol-at';
import { withPlugins } from './with-plugins';

export type { Completion, CompletionKind } from '../features/completion/item';
export { counterparts } from '../features/counterparts';
export { inlayHints } from '../features/inlay-hints';
export { outline, type OutlineEntry } from '../features/outline';
export { classesAt, previewLenses } from '../features/previewable';

export const complete = withPlugins(completeWith);
export const definition = withPlugins(definitionWith);
export const hover = withPlugins(hoverWith);
export const references = withPlugins(referencesWith);
export const signatureHelp = withPlugins(signatureHelpWith);
export const symbolAt = withPlugins(symbolAtWith);
