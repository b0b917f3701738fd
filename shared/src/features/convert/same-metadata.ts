import { isDeepStrictEqual } from 'node:util';
import { parseXml } from '../../formats/xml';
import { parseYaml } from '../../formats/yaml';
import type { Spelling } from '../../metadata/catalogue/option';
import type { ClassMapping } from '../../metadata/declaration';
import { readPhpMapping } from '../../metadata/readers/php-reader';
import { readXmlMappings } from '../../metadata/readers/xml-reader';
import { readYamlMappings } from '../../metadata/readers/yaml-reader';
import { ClassContext } from '../../metadata/resolution/class-context';
import { resolveOwn, type MergeableMetadata } from '../../metadata/resolution/own-metadata';
import type { ClassInfo } from '../../php/class-info';
import { scanPhpFile } from '../../php/scan/scan-file';
import type { Project } from '../../project/project';
import { metadataSettings } from '../../setup/index';
import { applyEdits, type FileChange } from '../../text/edit';
import { Refusal, refuseIf } from './refusal';

/** Fields that say where a fact is written, not what it is. */
const ORIGINS = new Set(['class', 'mappings', 'mapping', 'location', 'property', 'omitted']);

/** Each fact by its path, such as `xml.entryName`. */
function factsOf(value: unknown, path = '', facts = new Map<string, unknown>()): Map<string, unknown> {
  const isList = Array.isArray(value) && value.every((item) => typeof item === 'string');
  if (value instanceof Map) return facts.set(path, [...value]);
  if (typeof value !== 'object' || value === null || isList) return facts.set(path, value);
  for (const [key, field] of Object.entries(value))
    if (!ORIGINS.has(key) && field !== undefined) factsOf(field, path ? `${path}.${key}` : key, facts);
  return facts;
}

function shown(fact: unknown): string {
  return fact === undefined
    ? 'nothing'
    : JSON.stringify(fact, (_, value: unknown) => (typeof value === 'bigint' ? Number(value) : value));
}

function checkSame(subject: string, before: unknown, after: unknown): void {
  const [old, now] = [factsOf(before), factsOf(after)];
  for (const path of new Set([...old.keys(), ...now.keys()])) {
    if (isDeepStrictEqual(old.get(path), now.get(path))) continue;
    throw new Refusal(
      `The metadata of ${subject} would change: ${path} would be ${shown(now.get(path))} instead of ${shown(old.get(path))}.`,
    );
  }
}

function classAfter(
  project: Project,
  info: ClassInfo,
  changes: readonly FileChange[],
): ClassInfo | undefined {
  const { path, text } = info.summary.file;
  const change = changes.find((each) => each.path === path);
  if (change?.kind !== 'edit') return info;
  const summary = scanPhpFile(path, applyEdits(text, change.edits)).classes.find(
    ({ name }) => name === info.name,
  );
  return summary && project.classes.reflect(summary);
}

function mappingAfter(
  project: Project,
  info: ClassInfo,
  changes: readonly FileChange[],
  to: Spelling,
): ClassMapping | undefined {
  const created = changes.find((change) => change.kind === 'create');
  if (!created) return readPhpMapping(project, info);
  const { path, text } = created;
  const { jmsVersion } = metadataSettings(project);
  const { classes, faults } =
    to === 'xml'
      ? readXmlMappings(path, parseXml(text), jmsVersion)
      : readYamlMappings(path, parseYaml(text), jmsVersion);
  return faults.length === 0 ? classes.find(({ className }) => className === info.name) : undefined;
}

/** Reads the converted mapping back, and refuses unless it gives the metadata that the class has now. */
export function checkSameMetadata(
  project: Project,
  before: MergeableMetadata,
  changes: readonly FileChange[],
  to: Spelling,
): void {
  const info = classAfter(project, before.class, changes);
  const mapping = info && mappingAfter(project, info, changes, to);
  if (!info || !mapping) throw new Refusal('JMS could not read the converted mapping.');
  const after = resolveOwn(new ClassContext(project, info, mapping));
  const fault = after.faults[0] ?? mapping.faults[0];
  refuseIf(fault, `The converted mapping would have a fault: ${fault?.message}`);
  const outline = (metadata: MergeableMetadata): object => ({
    ...metadata,
    properties: metadata.properties.map(({ name }) => name),
  });
  checkSame(info.name, outline(before), outline(after));
  before.properties.forEach((property, index) =>
    checkSame(`"${property.name}"`, property, after.properties[index]),
  );
}
