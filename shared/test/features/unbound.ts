// The editor's features before the facade binds their plug-ins, so that a test can choose them.

export { complete } from '../../src/features/completion/complete';
export type { Completion, CompletionKind } from '../../src/features/completion/item';
export { counterparts } from '../../src/features/counterparts';
export { definition } from '../../src/features/definition';
export { hover } from '../../src/features/hover/hover';
export { inlayHints } from '../../src/features/inlay-hints';
export { outline, type OutlineEntry } from '../../src/features/outline';
export { classesAt, previewChoices, previewLenses } from '../../src/features/previewable';
export { references } from '../../src/features/references';
export { groupAt, renameGroup } from '../../src/features/rename/groups';
export { filesStillQuoting } from '../../src/features/rename/leftovers';
export { followMoves, type Move } from '../../src/features/rename/moved-files';
export { renameInMappings } from '../../src/features/rename/symbols';
export { signatureHelp } from '../../src/features/signature-help';
export { symbolAt } from '../../src/features/symbol-at';
