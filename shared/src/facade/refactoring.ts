import { groupAt as groupAtWith, renameGroup as renameGroupWith } from '../features/rename/groups';
import { followMoves as followMovesWith } from '../features/rename/moved-files';
import { renameInMappings as renameInMappingsWith } from '../features/rename/symbols';
import { withPlugins } from './with-plugins';

export { convertMapping, isOnMappedClassName } from '../features/convert/convert-mapping';
export { filesStillQuoting } from '../features/rename/groups';
export type { Move } from '../features/rename/moved-files';
export type { Spelling } from '../metadata/catalogue/option';
export { harmOf } from '../metadata/writers/trial/harm';

export const followMoves = withPlugins(followMovesWith);
export const groupAt = withPlugins(groupAtWith);
export const renameGroup = withPlugins(renameGroupWith);
export const renameInMappings = withPlugins(renameInMappingsWith);
