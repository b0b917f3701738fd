export { toBytes } from '../runtime/bytes';
export { decodeFile, encodeFile, type FileEncoding } from '../text/decode';
export { applyEdits, type FileChange, type TextEdit } from '../text/edit';
export { lineAt, lineNumberAt } from '../text/lines';
export { messageOf, withoutLinks } from '../text/messages';
export { locate, touches, type Location, type Span } from '../text/span';
export { nearest } from '../text/suggest';
