// The pages that an editor without the extension can ask for.
import {
  InvalidRequest,
  loadSavedPreview,
  savedPreviewsFolder,
  type InputTexts,
  type Project,
} from '../../../../shared/src/index';
import { ResponseError } from 'vscode-languageserver';
import { kindOf, topicTitle, type ViewOptions } from '../../pages/kind';
import type { Page } from '../../pages/page';
import { exchangePage, failurePage, resultPage } from '../../pages/result-page';
import { withDefaults } from '../../with-defaults';
import { textOnDisk } from '../documents';
import { answerExchange, answerPreview, answerSchema, contextDefaults } from '../preview-requests';
import type { Session } from '../session';
import type { LiveSource } from './live-files';

type Request = ViewOptions & InputTexts;

/** A file has no controls, so its heading says which options are set. */
function remarksOf({ groups, maybeGroups, version, serializeNull, maxDepthChecks }: ViewOptions): string[] {
  return Object.entries({ groups, maybeGroups, version, serializeNull, maxDepthChecks }).flatMap(
    ([name, value]) => (value === undefined ? [] : `${name}: ${JSON.stringify(value)}`),
  );
}

function pageOf(session: Session, uri: string, load: () => Request, fallback: ViewOptions): Page {
  let subject = { options: fallback, remarks: remarksOf(fallback) };
  try {
    const given = load();
    const options = withDefaults(given, contextDefaults(session.projectOf(uri), given.direction));
    subject = { options, remarks: remarksOf(options) };
    const request = { ...options, uri, pretty: true };
    if (kindOf(options) === 'schema') return resultPage(subject, answerSchema(session, request));
    if (kindOf(options) === 'exchange') return exchangePage(subject, answerExchange(session, request));
    return resultPage(subject, answerPreview(session, { ...request, explain: true }));
  } catch (error) {
    if (error instanceof InvalidRequest || error instanceof ResponseError)
      return failurePage(subject, error.message);
    throw error;
  }
}

export function previewSource(session: Session, { root }: Project, options: ViewOptions): LiveSource {
  const uri = session.documents.uriOf(root);
  const groups = Array.isArray(options.groups) ? options.groups : [];
  return {
    key: JSON.stringify([root, options]),
    title: [
      topicTitle(options),
      ...groups,
      ...(options.maybeGroups ? ['conditional'] : []),
      options.schemaFormat ? 'schema' : 'preview',
    ].join('.'),
    compute: () => pageOf(session, uri, () => options, options),
  };
}

/** Read from the disk, since the editor attaches the server to none of these files. */
export function savedRequest({ root }: Project, name: string): Request {
  return loadSavedPreview(name, (path) => textOnDisk(`${root}/${path}`));
}

export function savedSource(session: Session, project: Project, name: string): LiveSource {
  const uri = session.documents.uriOf(project.root);
  const first = savedRequest(project, name);
  return {
    key: JSON.stringify([project.root, name]),
    title: `${name}.saved`,
    folder: `${project.root}/${savedPreviewsFolder}`,
    compute: () => pageOf(session, uri, () => savedRequest(project, name), first),
  };
}
