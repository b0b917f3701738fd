import { isDeepStrictEqual } from 'node:util';
import type { CallArgument, Frame, Method } from '../../calls/frame';
import { namesSerializer } from '../../calls/classes';
import { readMethod } from '../../calls/reader';
import { roleOf } from '../../calls/roles';
import { fieldOf } from '../../calls/state';
import { given } from '../../calls/values/either';
import { isNullValue, leavesOf, type Option, optionsOf, type Single } from '../../calls/values/value';
import type { ClassInfo } from '../../php/class-info';
import type { Project } from '../../project/project';
import { mappedString } from '../../text/mapped-string';
import { classesOf, distinctValues, hasUnknown, unionOf } from './bodies';
import { type Body, type Response, RESPONSE_FIELDS, UNKNOWN_RESPONSE } from './model';
import { encodedBody, serializedBody } from './read-body';
import { contextOf, type UsedContext } from './read-context';
import { afterViewListener, viewSettings } from './view-listener';

/** One way in which an action answers with what JMS wrote. */
interface Answer {
  /** Undefined where it is computed, so that the answer may be an error. */
  readonly status: number | undefined;
  readonly body?: Body;
  readonly contexts: readonly UsedContext[];
  readonly isAltered: boolean;
}

function answersWith(project: Project, status: number | undefined, { value, when }: Option): Answer[] {
  if (value.kind !== 'serialized') {
    const parts = leavesOf(value).filter((leaf) => leaf.kind === 'serialized');
    const contexts = parts.map(({ context }) => ({ values: context, when }));
    return parts.length > 0
      ? [
          {
            status,
            body: encodedBody(project, value),
            contexts,
            isAltered: parts.some(({ altered }) => altered),
          },
        ]
      : [];
  }
  if (value.context.defaults === 'view' && viewSettings(project).serializer === 'symfony') return [];
  // FOSRest answers a form with its errors.
  const isForm = (data: Single): boolean => leavesOf(data).some((leaf) => roleOf(project, leaf) === 'form');
  return given(when, value.data)
    .filter((data) => !isForm(data.value))
    .map((data) => ({
      status: isNullValue(data.value) && status === 200 && value.context.defaults === 'view' ? 204 : status,
      body:
        isNullValue(data.value) || status === 204
          ? undefined
          : serializedBody(project, { ...value, data: data.value }),
      contexts: [{ values: value.context, when: data.when }],
      isAltered: value.altered === true,
    }));
}

/** `unknown` for a result that may be any response, `unread` for a body that is not known to come from JMS. */
function answersOf(frame: Frame, { value, when }: Option): (Answer | 'unknown' | 'unread')[] {
  const { project } = frame.reading;
  if (value.kind === 'serialized') return answersWith(project, 200, { value, when });
  if (value.kind !== 'object' || roleOf(project, value) !== 'response')
    return value.kind === 'unknown' ? ['unknown'] : [];
  if (value.id === undefined) return /(Redirect|File)Response$/.test(value.className) ? [] : ['unknown'];
  return given(when, fieldOf(frame, value, ':status')).flatMap((code) => {
    const status = code.value.kind === 'scalar' ? Number(code.value.value) : undefined;
    if (status !== undefined && (status < 200 || status > 299)) return [];
    return given(code.when, fieldOf(frame, value, ':content')).flatMap((content): (Answer | 'unread')[] => {
      const answers = answersWith(project, status, content);
      return answers.length === 0 && content.value.kind !== 'serialized' && !isNullValue(content.value)
        ? ['unread']
        : answers;
    });
  });
}

function together(project: Project, all: readonly Answer[]): Response {
  // The context matters only where there are objects.
  const withObjects = all.filter(({ body }) => hasUnknown(body) || classesOf(body).length > 0);
  const filled = all.flatMap(({ body }) =>
    body && !isDeepStrictEqual(body, { kind: 'list', item: { kind: 'plain' }, isMap: undefined })
      ? [body]
      : [],
  );
  const body = unionOf(filled.length > 0 ? filled : all.flatMap((answer) => answer.body ?? []));
  const context = contextOf(
    project,
    (withObjects.length > 0 ? withObjects : all).flatMap(({ contexts }) => contexts),
  );
  const statuses = distinctValues(
    (body ? all.filter((answer) => answer.body) : all).flatMap(({ status }) => status ?? []),
  );
  return {
    ...context,
    body,
    statuses,
    unknown: all.some(({ isAltered }) => isAltered) ? ['type', ...context.unknown] : context.unknown,
  };
}

/** An answer with a computed status may be an error, so whatever it changes is unknown. */
function successful(project: Project, answers: readonly Answer[]): Response {
  const response = together(project, answers);
  const certain = answers.filter(({ status }) => status !== undefined);
  if (certain.length === answers.length) return response;
  const withBody = answers.filter(({ body }) => body);
  const parts = certain.some(({ body }) => body) ? [certain] : withBody.map((answer) => [answer]);
  const differs = (field: (typeof RESPONSE_FIELDS)[number], other: Response): boolean =>
    field === 'classes' || field === 'type'
      ? !isDeepStrictEqual(classesOf(other.body), classesOf(response.body))
      : !isDeepStrictEqual(other[field], response[field]);
  const others = parts.map((part) => together(project, part));
  return {
    ...response,
    unknown: RESPONSE_FIELDS.filter(
      (field) => response.unknown.includes(field) || others.some((other) => differs(field, other)),
    ),
  };
}

/** What an action sends when it succeeds; undefined where JMS has no part in that. */
export function readResponse(
  project: Project,
  info: ClassInfo,
  method: Method,
  defaults: Readonly<Record<string, string>>,
): Response | undefined {
  const { path } = method.source.file;
  const passed = Object.entries(defaults).map(([name, text]): CallArgument => ({
    name,
    value: { kind: 'text', path, string: mappedString(text, method.summary.nameSpan, 'computed') },
  }));
  const read = readMethod(project, info, method, { followsData: true, given: passed });
  const { frame } = read;
  const all = optionsOf(afterViewListener(read, info, method)).flatMap((option) => answersOf(frame, option));
  const answers = all.filter((answer) => typeof answer === 'object');
  if (answers.length === 0) {
    const { body } = method.summary;
    const code = body ? method.source.file.text.slice(body.start, body.end) : '';
    const serializes = frame.reading.calls.some(({ direction }) => direction === 'serialize');
    const isOpen =
      all.includes('unknown') ||
      !frame.reading.isComplete ||
      (all.length > 0 &&
        code.includes('->serialize(') &&
        !method.source.file.text.includes('Symfony\\Component\\Serializer'));
    return (serializes && all.length > 0) || (isOpen && namesSerializer(project, info))
      ? UNKNOWN_RESPONSE
      : undefined;
  }
  const response = successful(project, answers);
  const isViewed = answers.some(({ contexts }) => contexts.some(({ values }) => values.defaults === 'view'));
  const isCertain =
    frame.reading.isComplete &&
    !all.includes('unknown') &&
    !(isViewed && viewSettings(project).serializer === 'own');
  return isCertain ? response : { ...response, unknown: RESPONSE_FIELDS };
}
