import {
  changesBetween,
  changesInFile,
  classOutlines,
  endpointOutlines,
  InvalidRequest,
  lineAt,
  markOf,
  messageOfChange,
  packageNote,
  subjectOf,
  usesJms,
  type Change,
  type Project,
} from '../../../shared/src/index';
import { reasonsIn } from '../changes/accepted';
import { type Base, Bases } from '../changes/bases';
import type { BaseParams, ChangeMark, ChangeMessage } from '../changes/protocol';
import { branchNames, workingTreeOf } from '../git/revisions';
import { GitFailure } from '../git/run-git';
import { readable } from '../readable';
import type { Session } from './session';

function messagesOf({ documents }: Session, { comparison }: Base): ChangeMessage[] {
  const reasonOf = reasonsIn(comparison);
  return changesBetween(comparison).map((change) => ({
    level: change.level,
    kind: change.kind,
    rootUri: documents.uriOf(comparison.after.root),
    shownBy: change.classes.find((name) => name === change.className) ?? change.classes[0],
    subject: readable(subjectOf(change)),
    text: readable(change.text),
    message: readable(messageOfChange(change)),
    groups: change.groups,
    endpoints: change.endpoints,
    isSecret: (change.secrets?.length ?? 0) > 0,
    reason: reasonOf(change),
    location: change.isInBase ? undefined : documents.location(change.location),
  }));
}

/** One for each line, from its most urgent change. */
function marksOf({ documents }: Session, { comparison }: Base, path: string): ChangeMark[] {
  const changes = changesInFile(comparison, path).filter(({ level }) => level !== 'safe');
  const byLine = new Map<number, Change[]>();
  for (const change of changes) {
    const { end } = lineAt(comparison.after.files.text(path) ?? '', change.location.start);
    byLine.set(end, [...(byLine.get(end) ?? []), change]);
  }
  return [...byLine].flatMap(([end, [first, ...others]]) =>
    first
      ? {
          position: documents.range(path, { start: end, end }).start,
          label: readable(markOf(first)) + (others.length > 0 ? ` (+${others.length})` : ''),
          message: readable([first, ...others].map(messageOfChange).join('\n')),
        }
      : [],
  );
}

export function answerChangeRequests(session: Session): void {
  const bases = new Bases(session.workspace);
  const projectsAt = (uri: string | undefined): Project[] => {
    if (session.options.trusted !== true) throw new InvalidRequest('git runs only in a trusted workspace.');
    return uri === undefined ? session.workspace.projects().filter(usesJms) : [session.projectOf(uri)];
  };
  /** Reading a revision takes as long as opening the project, which must not hold up typing. */
  const withBase = async <Result>(
    project: Project,
    { base: name = 'HEAD', recheck }: BaseParams,
    query: (base: Base) => Result,
  ): Promise<Result> => {
    if (typeof name !== 'string' || /\.\.[^.]/.test(name))
      throw new InvalidRequest('"base" must name one revision, or end in "..." for a merge base.');
    let base: Base | undefined;
    const run = (): Result => query((base ??= bases.of(project, name, recheck)));
    const finished = await session.scheduler.runInBackground(run, () => false);
    base?.open.ensureComplete();
    return finished ? finished.value : run();
  };

  session.onCustomRequest('jmsLens/changes', async ({ uri, ...params }) => {
    const projects = projectsAt(uri);
    const [changes, notes]: [ChangeMessage[], string[]] = [[], []];
    for (const project of projects) {
      try {
        const found = await withBase(project, params, (base) => ({
          changes: messagesOf(session, base),
          notes: [packageNote(base.comparison) ?? [], base.open.notes()].flat(),
        }));
        changes.push(...found.changes);
        notes.push(...found.notes);
      } catch (error) {
        // One folder without a repository must not hide the changes of the others.
        if (!(error instanceof GitFailure) || projects.length === 1) throw error;
        notes.push(error.message);
      }
    }
    return { changes, notes: [...new Set(notes)] };
  });
  session.onCustomRequest('jmsLens/changeMarks', async ({ uri, ...params }) => {
    const target = session.targetAt(uri);
    if (!target || session.options.trusted !== true) return [];
    try {
      return await withBase(target.project, params, (base) => marksOf(session, base, target.path));
    } catch (error) {
      if (error instanceof GitFailure) return [];
      throw error;
    }
  });
  session.onCustomRequest('jmsLens/changeOutlines', async ({ uri, className, route, ...params }) => {
    const [project] = projectsAt(uri);
    const name = route ?? className;
    if (!project || typeof name !== 'string') throw new InvalidRequest('"className" or "route" is needed.');
    const outlines = route === undefined ? classOutlines : endpointOutlines;
    const { before, after } = await withBase(project, params, ({ comparison }) => outlines(comparison, name));
    return { before: readable(before), after: readable(after) };
  });
  session.onCustomRequest('jmsLens/revisions', ({ uri }) => {
    const [project] = projectsAt(uri);
    return project ? branchNames(workingTreeOf(project.root)) : [];
  });
}
