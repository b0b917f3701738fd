// The editor's features, as functions of a project, a file and an offset.

export { complete } from './completion/complete';
export type { Completion, CompletionKind } from './completion/item';
export { counterparts } from './counterparts';
export { definition } from './definition';
export { hover } from './hover/hover';
export { inlayHints } from './inlay-hints';
export { outline, type OutlineEntry } from './outline';
export { classesAt, previewChoices, previewLenses } from './previewable';
export { references } from './references';
export { filesStillQuoting, groupAt, renameGroup } from './rename/groups';
export { followMoves, type Move } from './rename/moved-files';
export { renameInMappings } from './rename/symbols';
export { signatureHelp } from './signature-help';
export { symbolAt } from './symbol-at';
