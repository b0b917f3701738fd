import { keyTrees } from '../../metadata/catalogue/key-tree';
import { locate, type Span } from '../../text/span';
import { entriesOf, keyOf } from '../../text/value-node';
import type { CheckedFile, Finding } from '../rule';
import { mappedClasses } from '../subjects/mapped-classes';

const MEMBER_KEYS = ['properties', 'virtual_properties', 'property', 'virtual-property'];

/** Options and properties that stand beside their class instead of inside it. */
export function strayKeys(file: CheckedFile): Finding[] {
  const { path } = file;
  const isLoaded = mappedClasses(file).some(({ metadata, mapping }) => metadata && !mapping.invisible);
  if (path.endsWith('.php') || !isLoaded) return [];
  const isXml = path.endsWith('.xml');
  const options = keyTrees[isXml ? 'xml' : 'yaml'].class.children;
  return topLevelKeys(file)
    .filter(({ name }) => options.has(name) || MEMBER_KEYS.includes(name))
    .map(({ name, nameSpan }) => ({
      location: locate(path, nameSpan),
      message: `"${name}" stands outside the class, so JMS ignores it. ${isXml ? 'Move it into <class>' : "Indent it below the class's name"}.`,
    }));
}

function topLevelKeys({ project, path }: CheckedFile): readonly { name: string; nameSpan: Span }[] {
  if (path.endsWith('.xml')) return project.files.xml(path)?.root?.children ?? [];
  return entriesOf(project.files.yaml(path)?.root).flatMap((entry) =>
    entry.key ? [{ name: keyOf(entry) ?? '', nameSpan: entry.key }] : [],
  );
}
