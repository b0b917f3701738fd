import type { Project } from '../project/project';
import type { SerializerPlugin } from '../serializer/plugin';
import type { Location } from '../text/span';
import type { TypeNode } from '../type-expression/tree';
import type { Completion } from './completion/item';
import type { Suggestions } from './completion/suggestion';
import type { Hover } from './hover/markdown';
import type { AnnotationLibrary } from './places/annotation-library';
import type { Key } from './places/keys';
import type { Site } from './sites/site';
import type { Mention } from './sites/symbol';
import type { ParameterCursor } from './sites/type-cursor';

export interface TypeHelp {
  readonly help: string;
  readonly signatures: readonly (readonly { readonly name: string; readonly help: string }[])[];
}

/** A type whose parameters an integration understands. Spans and indexes refer to the type's text. */
export interface TypeSupport extends TypeHelp {
  readonly name: string;
  /** For a name that it shares with a built-in type: whether this use is its own. */
  covers?(project: Project, node: TypeNode): boolean;
  suggest(project: Project, cursor: ParameterCursor, site: Site): Suggestions | undefined;
  /** Markdown about this use of the type, shown below `help`. */
  describe(project: Project, node: TypeNode): string | undefined;
  /** The symbols that its quoted parameters name. */
  mentions?(node: TypeNode): readonly Mention[];
}

/** The names that a library adds to mappings. They are completed and explained like JMS's own. */
export interface Vocabulary {
  readonly annotations: AnnotationLibrary;
  /** Keys of a class's entry. XML's depend on the prefixes that the file's text declares. */
  readonly yamlClassKeys: Readonly<Record<string, Key>>;
  xmlClassKeys(text: string): Readonly<Record<string, Key>>;
}

/** What an integration adds to the editor. Its methods are asked about every file, so they leave early. */
export interface FeaturePlugin {
  types?(project: Project): readonly TypeSupport[];
  /** Strings with one of the usual roles, such as groups and expressions. They get every feature for free. */
  sites?(project: Project, path: string): readonly Site[];
  vocabulary?(project: Project): Vocabulary | undefined;
  complete?(project: Project, path: string, offset: number): readonly Completion[];
  hover?(project: Project, path: string, offset: number): Hover | undefined;
  definition?(project: Project, path: string, offset: number): readonly Location[];
}

export interface Plugins {
  readonly features: readonly FeaturePlugin[];
  /** For the examples in hovers. */
  readonly serializer: readonly SerializerPlugin[];
}

export function supportedTypes(project: Project, plugins: Plugins): TypeSupport[] {
  return plugins.features.flatMap((plugin) => plugin.types?.(project) ?? []);
}

export function typeSupport(project: Project, node: TypeNode, plugins: Plugins): TypeSupport | undefined {
  return supportedTypes(project, plugins).find(
    (type) => type.name === node.name && type.covers?.(project, node) !== false,
  );
}
