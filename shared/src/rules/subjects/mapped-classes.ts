import { rememberingLast } from '../../incremental/memoized';
import { annotationSignatures } from '../../metadata/catalogue';
import { classMetadata } from '../../metadata/class-metadata';
import type { ClassMapping } from '../../metadata/declaration';
import { loadedMapping, mappingsIn, phpMapping } from '../../metadata/mappings';
import type { ClassMetadata } from '../../metadata/model';
import { type ClassInfo, found } from '../../php/class-info';

import type { Project } from '../../project/project';
import { isMappingFile } from '../../setup/mapping-files';
import { isTestCode } from '../../setup/test-code';
import { subtypesOf } from '../../project/classes/subtypes';
import { lineAt } from '../../text/lines';
import { flatMapped } from '../../text/lists';
import type { CheckedFile } from '../rule';
import { perCheck } from './per-check';

/** A mapping with the class that it describes. */
export interface MappedClass {
  readonly mapping: ClassMapping;
  readonly class: ClassInfo | undefined;
  /** Set when this is the mapping that JMS loads for the class. */
  readonly metadata: ClassMetadata | undefined;
}

const CLASS_NAME = /^(?:[A-Z]|\w*\\)[\w\\]*$/;
const ANNOTATION_NAMES = annotationSignatures.map(({ name }) => name).join('|');
const ANNOTATION = new RegExp(String.raw`(?:@|#\[(?:[^\n#]*,)?\s*)(?:\w+\\)?(?:${ANNOTATION_NAMES})\b`);

const looksAnnotated = rememberingLast((text: string) => text.includes('JMS\\') || ANNOTATION.test(text));

/** Whether a PHP file is worth parsing for JMS's attributes and annotations, imported or not. */
export const mayBeAnnotated = perCheck(({ path, text }) => path.endsWith('.php') && looksAnnotated(text));

/**
 * The mappings that are written in a file. A trait's file gets those of the classes that use it.
 * Attributes that a mapping file replaces are left out, because JMS never reads them.
 */
export function findMappedClasses(file: CheckedFile): MappedClass[] {
  const { project, path } = file;
  if (!path.endsWith('.php')) return isMappingFile(project, path) ? inMappingFile(file) : [];
  if (!mayBeAnnotated(file)) return [];
  return flatMapped(project.classes.declaredIn(path), (declared) => {
    if (!isTrait(declared)) return inClass(project, declared);
    const users = subtypesOf(project, declared.name, isTrait).filter((user) => !isTrait(user));
    if (users.length > 0) return users.flatMap((user) => inClass(project, user));
    return [{ mapping: phpMapping(project, declared), class: undefined, metadata: undefined }];
  });
}

export const mappedClasses = perCheck(findMappedClasses);

function isTrait({ summary }: ClassInfo): boolean {
  return summary.kind === 'trait';
}

function inClass(project: Project, info: ClassInfo): MappedClass[] {
  const mapping = loadedMapping(project, info);
  return mapping?.source === 'php' ? [{ mapping, class: info, metadata: classMetadata(project, info) }] : [];
}

function inMappingFile({ project, path, text }: CheckedFile): MappedClass[] {
  const { classes, faults } = mappingsIn(project, path);
  const broken = faults.find(({ kind }) => kind === 'syntax');
  return classes.flatMap((mapping): MappedClass | [] => {
    const info = found(project.classes.find(mapping.className));
    // A template's placeholder, a key that has lost its indent, or a test's made-up class.
    if (!info && (!CLASS_NAME.test(mapping.className) || isTestCode(project, path))) return [];
    if (broken) {
      return {
        mapping: partBefore(mapping, lineAt(text, broken.location.start).start),
        class: info,
        metadata: undefined,
      };
    }
    const loaded = info && loadedMapping(project, info);
    if (!info || loaded?.whole.path !== path || loaded.whole.start !== mapping.whole.start) {
      return { mapping, class: info, metadata: undefined };
    }
    return { mapping: loaded, class: info, metadata: classMetadata(project, info) };
  });
}

/** What follows a syntax error is guesswork, and faults found there would only echo that error. */
function partBefore(mapping: ClassMapping, offset: number): ClassMapping {
  return {
    ...mapping,
    declarations: mapping.declarations.filter(({ whole }) => whole.end <= offset),
    members: mapping.members.filter(({ whole }) => whole.end <= offset),
    faults: mapping.faults.filter(({ location }) => location.end <= offset),
  };
}
