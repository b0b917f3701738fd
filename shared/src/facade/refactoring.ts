import { renameAt as renameAtWith } from '../features/rename/at-cursor';
import {
  groupAt as groupAtWith,
  isGroupInUse as isGroupInUseWith,
  renameGroup as renameGroupWith,
} from '../features/rename/groups';
import { followMoves as followMovesWith } from '../features/rename/moved-files';
import { renameInMappings as renameInMappingsWith } from '../features/rename/symbols';
import { withPlugins } from './with-plugins';

export { convertMapping, isOnMappedClassName } from '../features/convert/convert-mapping';
export type { RenameOffer } from '../features/rename/at-cursor';
export { formerName } from '../features/rename/former-name';
export { filesStillQuoting } from '../features/rename/leftovers';
export type { Move } from '../features/rename/moved-files';
export type { Spelling } from '../metadata/catalogue/option';
export { harmOf } from '../metadata/writers/trial/harm';

export const followMoves = withPlugins(followMovesWith);
export const groupAt = withPlugins(groupAtWith);
export const isGroupInUse = withPlugins(isGroupInUseWith);
export const renameAt = withPlugins(renameAtWith);
export const renameGroup = withPlugins(renameGroupWith);
export const renameInMappings = withPlugins(renameInMappingsWith);
