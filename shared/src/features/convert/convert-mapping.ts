import type { Spelling } from '../../metadata/catalogue/option';
import type { ClassMapping } from '../../metadata/declaration';
import { loadedMapping, mappingsIn } from '../../metadata/mappings';
import { readPhpMapping } from '../../metadata/readers/php-reader';
import { ClassContext } from '../../metadata/resolution/class-context';
import { ownMetadata, resolveOwn, type MergeableMetadata } from '../../metadata/resolution/own-metadata';
import { unlessHarmful } from '../../metadata/writers/trial/harm';
import { whyUnusable } from '../../metadata/writers/usable-spellings';
import { found, type ClassInfo } from '../../php/class-info';
import type { Project } from '../../project/project';
import { metadataSettings } from '../../setup/index';
import type { ChangesOrRefusal, FileChange } from '../../text/edit';
import { touches } from '../../text/span';
import { classEdits } from './class-edits';
import { movingComments } from './comments';
import { checkOldFile, newFile } from './file-changes';
import { checkFileTarget, checkGroups, checkPhpTarget, checkPhpVersion, checkSource } from './obstacles';
import { Refusal, refuseIf } from './refusal';
import { restate } from './restate';
import { checkSameMetadata } from './same-metadata';

function spellingsOf(mapping: ClassMapping): Set<Spelling> {
  if (mapping.source !== 'php') return new Set([mapping.source]);
  const declarations = [mapping, ...mapping.members].flatMap((holder) => holder.declarations);
  return new Set(
    declarations.filter(({ whole }) => whole.path === mapping.whole.path).map(({ spelling }) => spelling),
  );
}

/** Annotations that JMS does not read are converted too: that is how a project gets them to work again. */
function writtenMapping(
  project: Project,
  info: ClassInfo,
): { mapping: ClassMapping; own: MergeableMetadata } {
  const loaded = loadedMapping(project, info);
  if (!loaded) throw new Refusal(`The mapping file of ${info.name} has no entry for it.`);
  if (loaded.source !== 'php') return { mapping: loaded, own: ownMetadata(project, info) };
  const mapping = readPhpMapping(project, info, true);
  return { mapping, own: resolveOwn(new ClassContext(project, info, mapping)) };
}

function changesFor(
  project: Project,
  mapping: ClassMapping,
  own: MergeableMetadata,
  to: Spelling,
): FileChange[] {
  const info = own.class;
  const spellings = spellingsOf(mapping);
  refuseIf(spellings.size === 1 && spellings.has(to), `${info.name} is mapped that way already.`);
  refuseIf(
    info.summary.kind === 'trait',
    'A trait has no mapping of its own: convert the classes that use it.',
  );
  const { naming, jmsVersion: version } = metadataSettings(project);
  const { path } = info.summary.file;
  const unusable = whyUnusable(project, path, to);
  if (unusable) throw new Refusal(unusable);
  checkSource(project, mapping, own);
  checkOldFile(project, mapping, to);
  const plain = restate(mapping, own, naming, to, movingComments(project, mapping));
  checkGroups(plain, to);

  const oldFile: FileChange[] =
    mapping.source === 'php' ? [] : [{ kind: 'delete', path: mapping.whole.path }];
  if (to === 'yaml' || to === 'xml') {
    checkFileTarget(own, mapping);
    const edits = mapping.source === 'php' ? classEdits(info, mapping) : [];
    return [
      newFile(project, mapping, plain, to),
      ...(edits.length > 0 ? [{ kind: 'edit' as const, path, edits }] : oldFile),
    ];
  }
  refuseIf(!project.ownFiles().includes(path), `${info.name} is not the project's own class.`);
  checkPhpTarget(project, own, mapping, plain);
  if (to === 'attribute') checkPhpVersion(project, plain);
  return [
    { kind: 'edit', path, edits: classEdits(info, mapping, { plain, spelling: to, version }) },
    ...oldFile,
  ];
}

/** The class that a place in a PHP or mapping file is about. */
function classAt(project: Project, path: string, offset: number): ClassInfo | undefined {
  const { classes } = mappingsIn(project, path);
  const mapping = classes.find(({ whole }) => touches(whole, offset)) ?? classes[0];
  const info = mapping && found(project.classes.find(mapping.className));
  return info?.builtIn ? undefined : info;
}

/** Moves a class's mapping to another spelling so that its resolved metadata stays the same, or says why it cannot. */
export function convertMapping(
  project: Project,
  path: string,
  offset: number,
  to: Spelling,
): ChangesOrRefusal {
  const info = classAt(project, path, offset);
  if (!info) return { refusal: 'There is no class here whose mapping could be converted.' };
  try {
    const { mapping, own } = writtenMapping(project, info);
    const result = unlessHarmful(project, changesFor(project, mapping, own, to));
    if (result.changes) checkSameMetadata(project, own, result.changes, to);
    return result;
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.message };
    throw error;
  }
}

/** Whether a place is the name of a class that has a mapping: where conversions are offered as code actions. */
export function isOnMappedClassName(project: Project, path: string, offset: number): boolean {
  const mapping = mappingsIn(project, path).classes.find(({ nameLocation }) => touches(nameLocation, offset));
  if (mapping?.source !== 'php') return mapping !== undefined;
  const info = project.classes.declaredIn(path).find(({ name }) => name === mapping.className);
  return info !== undefined && spellingsOf(readPhpMapping(project, info, true)).size > 0;
}
