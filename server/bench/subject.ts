import { createWorkspace } from '../../shared/src/index';
import { found } from '../../shared/src/php/class-info';
import type { Project } from '../../shared/src/project/project';
import { metadataSettings } from '../../shared/src/setup/index';
import { mappingFileFor } from '../../shared/src/setup/mapping-files';
import { loadGrammar } from '../../shared/test/support/grammar';
import { nodeFileSystem } from '../src/node-file-system';

/** A place where the benchmark types. */
export interface Place {
  readonly path: string;
  readonly text: string;
  readonly offset: number;
}

/** The start of a type expression. */
export interface Probe extends Place {
  readonly className: string;
}

/** What the measurements need to know about a project. Finding it out is not measured. */
export interface Subject {
  readonly root: string;
  readonly classFiles: Record<string, string>;
  readonly mappedClasses: readonly string[];
  readonly directories: Record<string, string>;
  readonly probe: Probe | undefined;
  /** The start of a group that an action sets. */
  readonly action: Place | undefined;
}

const BEFORE_TYPE = /\bType\((?:name: *)?['"](?=\w)|\btype(?:="|: +['"]?)(?=\w)/;

const BEFORE_GROUP = /\bsetGroups\(\[['"]/;

function placeIn(project: Project, path: string, before: RegExp): Place | undefined {
  const text = project.files.text(path) ?? '';
  const match = before.exec(text);
  return match ? { path, text, offset: match.index + match[0].length } : undefined;
}

function probeIn(project: Project, className: string, path: string): Probe | undefined {
  const place = placeIn(project, path, BEFORE_TYPE);
  return place && { ...place, className };
}

export async function inspect(root: string): Promise<Subject> {
  await loadGrammar();
  const workspace = createWorkspace(nodeFileSystem);
  workspace.setFolders([root]);
  const project = workspace.projectFor(root);
  if (!project) throw new Error(`${root} holds no project.`);

  const classes = project.classes
    .ownNames()
    .flatMap((name) => found(project.classes.find(name))?.summary ?? []);
  const mapped = classes.flatMap(({ name, kind, file }) => {
    const isAnnotated = file.text.includes('JMS\\Serializer\\Annotation');
    const path = mappingFileFor(project, name) ?? (isAnnotated ? file.path : undefined);
    return kind === 'class' && path !== undefined ? [{ name, path }] : [];
  });
  const directories = metadataSettings(project).directories.filter(({ path }) => project.files.kindOf(path));
  return {
    root,
    classFiles: Object.fromEntries(classes.map(({ name, file }) => [name, file.path])),
    mappedClasses: mapped.map(({ name }) => name),
    directories: Object.fromEntries(directories.map(({ prefix, path }) => [prefix, path])),
    probe: mapped.map(({ name, path }) => probeIn(project, name, path)).find(Boolean),
    action: project
      .filesMentioning('Route(')
      .map((path) => placeIn(project, path, BEFORE_GROUP))
      .find(Boolean),
  };
}
