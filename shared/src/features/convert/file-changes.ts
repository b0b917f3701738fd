import type { Spelling } from '../../metadata/catalogue/option';
import type { ClassMapping } from '../../metadata/declaration';
import type { PlainMapping } from '../../metadata/writers/plain-mapping';
import { xmlFileLines } from '../../metadata/writers/xml-writer';
import { yamlFileLines } from '../../metadata/writers/yaml-writer';
import { isWithin } from '../../project/paths';
import type { Project } from '../../project/project';
import { expectedMappingPaths } from '../../setup/mapping-files';
import type { FileChange } from '../../text/edit';
import { indentationUnit } from '../../text/layout';
import { lineEnding } from '../../text/lines';
import { Refusal, refuseIf } from './refusal';
import { needsEntry } from './restate';

export function newFile(
  project: Project,
  mapping: ClassMapping,
  plain: PlainMapping,
  to: 'yaml' | 'xml',
): FileChange {
  const extension = to === 'yaml' ? 'yml' : to;
  const oldPath = mapping.whole.path;
  const path =
    mapping.source === 'php'
      ? expectedMappingPaths(project, plain.className, extension)[0]
      : oldPath.replace(/\w+$/, extension);
  if (!path) {
    throw new Refusal(
      `No metadata directory serves ${plain.className}. Add one to the serializer's configuration first.`,
    );
  }
  refuseIf(project.files.kindOf(path), `${path} exists already.`);
  const oldText = project.files.text(oldPath) ?? '';
  const unit = indentationUnit(oldText).replace('\t', to === 'yaml' ? '    ' : '\t');
  const members = plain.members.filter(needsEntry);
  const lines = (to === 'yaml' ? yamlFileLines : xmlFileLines)({ ...plain, members }, unit);
  return { kind: 'create', path, text: [...lines, ''].join(lineEnding(oldText)) };
}

export function checkOldFile(
  project: Project,
  { source, className, whole }: ClassMapping,
  to: Spelling,
): void {
  if (source === 'php') return;
  const { vendorDirectory } = project.composer;
  refuseIf(
    vendorDirectory && isWithin(vendorDirectory, whole.path),
    'The mapping file belongs to a package in vendor/.',
  );
  const others = ['yml', 'yaml', 'xml'].flatMap((extension) =>
    expectedMappingPaths(project, className, extension),
  );
  const shadowed = others.find((path) => path !== whole.path && project.files.kindOf(path));
  refuseIf(shadowed, `JMS might then load ${shadowed} instead of the ${to} mapping. Remove that file first.`);
}
