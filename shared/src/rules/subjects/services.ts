import type { ClassInfo } from '../../php/class-info';
import { shortName } from '../../php/names';
import type { MappedClass } from './mapped-classes';

const SERVICE_NAME =
  /(?:Controller|Action|Handler|Subscriber|Listener|Extension|Driver|Factory|Repository|Test)$/;
const MAKES_A_FIELD = /^(?:VirtualProperty|(?:Pre|Post)(?:S|Des)erialize)$/;

export function isController({ name, parent, summary }: ClassInfo): boolean {
  return [name, parent?.name, summary.parent?.resolved].some((each) => /Controller(?:$|\\)/.test(each ?? ''));
}

/** A class that nobody serializes: it maps no field, and has a service's name or no property at all. */
export function isService({ class: info, mapping }: MappedClass): boolean {
  if (!info) return false;
  const mapsAField =
    mapping.declarations.length > 0 ||
    mapping.members.some(({ kind, declarations }) => kind !== 'method' && declarations.length > 0) ||
    mapping.faults.some(({ target, word }) => target === 'property' || MAKES_A_FIELD.test(shortName(word)));
  if (mapsAField) return false;
  return (
    SERVICE_NAME.test(info.name) ||
    isController(info) ||
    (!info.summary.parent && info.ownProperties.length === 0 && info.summary.methods.length > 0)
  );
}
