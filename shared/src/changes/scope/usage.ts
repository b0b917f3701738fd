/** In which directions and formats a class counts. */
import { derived } from '../../incremental/derived';
import { type ClassInfo } from '../../php/class-info';
import { stableList } from '../../project/stable-list';
import { fosRestSettings } from '../../setup';
import type { Wire } from '../../shape/wire';
import type { Comparison, Side } from '../model';
import { readRoots, type Root, writtenRoots } from './calls';
import { anyOf, graphOf, nodeOf, reachedFrom, targetsIn } from './graph';
import { hasMapping, mappedClasses } from './mapped';

function targetsOf(roots: readonly Root[]): string[] {
  return roots.flatMap(({ targets }) => targets ?? []);
}

/** Caches a query for each side of a comparison. */
function bySide<Value>(compute: (comparison: Comparison, side: Side) => Value): typeof compute {
  const cached = {
    before: derived((comparison: Comparison) => compute(comparison, 'before')),
    after: derived((comparison: Comparison) => compute(comparison, 'after')),
  };
  return (comparison, side) => cached[side](comparison);
}

const responseTargets = stableList((comparison: Comparison, side) =>
  comparison.plugins
    .responses(side === 'before' ? comparison.before : comparison.after)
    .flatMap(({ shape }) => targetsIn(shape)),
);

/** The mapped classes, what the code is seen to serialize, and all that those hold. */
export const writtenTargets = bySide((comparison, side): ReadonlySet<string> => {
  const project = comparison[side];
  const roots = [
    ...mappedClasses(project),
    ...targetsOf(writtenRoots(project)),
    ...responseTargets(comparison, side),
  ];
  return reachedFrom(graphOf(comparison, side), roots);
});

const readTargets = derived((wire: Wire): ReadonlySet<string> =>
  reachedFrom(wire, targetsOf(readRoots(wire))),
);

function callsOf(comparison: Comparison, side: Side): Root[] {
  return [...writtenRoots(comparison[side]), ...readRoots(graphOf(comparison, side, 'deserialize'))];
}

/** Undefined where a call writes XML of any class. */
const xmlTargets = bySide((comparison, side): ReadonlySet<string> | undefined => {
  const wire = graphOf(comparison, side);
  const calls = callsOf(comparison, side).filter(({ format }) => format === 'xml');
  if (calls.some(({ targets }) => !targets)) return undefined;
  const marked = mappedClasses(wire.project).filter((name) => nodeOf(wire, name).hasXmlOptions);
  return reachedFrom(wire, [...targetsOf(calls), ...marked]);
});

function includes(targets: ReadonlySet<string>, className: string): boolean {
  return targets.has(className) || targets.has(anyOf(className));
}

export function isWritten(comparison: Comparison, side: Side, info: ClassInfo): boolean {
  return hasMapping(comparison[side], info) || includes(writtenTargets(comparison, side), info.name);
}

export function isRead(comparison: Comparison, side: Side, className: string): boolean {
  return includes(readTargets(graphOf(comparison, side, 'deserialize')), className);
}

/** Whether a call takes it to XML, or it has options for XML, or a class that holds it has. */
export function goesToXml(comparison: Comparison, side: Side, className: string): boolean {
  if (nodeOf(graphOf(comparison, side), className).hasXmlOptions) return true;
  const targets = xmlTargets(comparison, side);
  return !targets || includes(targets, className);
}

/** The formats that the project's calls name, and undefined for one that may be any. */
export const formatsInUse = derived((comparison: Comparison): ReadonlySet<string | undefined> => {
  const formats = callsOf(comparison, 'after').map(({ format }) => format);
  return new Set(fosRestSettings(comparison.after).isUsed ? [...formats, undefined] : formats);
});
