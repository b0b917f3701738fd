/** The name, path and HTTP method that the name of a controller's method stands for. */
import { posix } from 'node:path';

const VERBS =
  /^(get|post|put|patch|delete|link|unlink|head|options|mkcol|propfind|proppatch|move|copy|lock|unlock)$/;

/** What a controller's class and its import say about all its routes. */
export interface Resource {
  /** The resources that it lies below, outermost first, each behind its prefix: `api/user`. */
  readonly parents: readonly string[];
  readonly words: readonly string[];
  readonly prefix: string;
  readonly namePrefix: string;
  readonly inflect: (word: string) => string;
}

export interface Convention {
  readonly name: string;
  readonly path: string;
  readonly method: string;
  /** Set for a collection whose plural is its singular: it also gets a name with a `c`, and yields the plain one. */
  readonly isAmbiguous: boolean;
  /** Set where the method is about one object of one resource, whose name it is. */
  readonly singular?: string;
}

export function conventionFor(
  resource: Resource,
  methodName: string,
  placeholders: readonly string[],
): Convention | undefined {
  const { parents, prefix } = resource;
  const inflect = (word: string): string => word.replace(/[^/]+$/, (last) => resource.inflect(last));
  const [, start, rest = ''] = /([a-z][_a-z0-9]+)(.*)Action/.exec(methodName) ?? [];
  if (start === undefined) return undefined;
  const isCollection = start === 'options' || (start.startsWith('c') && VERBS.test(start.slice(1)));
  const verb = isCollection && start !== 'options' ? start.slice(1) : start;
  const last = resource.words.at(-1);
  const ofClass =
    isCollection && last !== undefined ? resource.words.with(-1, inflect(last)) : resource.words;
  const own = [...ofClass, ...(rest.match(/[A-Z][^A-Z]*/g) ?? [])];
  const words = [...parents, ...own].map((word) => word.toLowerCase());
  const isCustom = !VERBS.test(verb);
  const standsForAll = (isCustom && placeholders.length === 0) || verb === 'new' || verb === 'post';
  const segments = (words.length > 0 ? words : ['']).flatMap((word, index) => {
    const placeholder = placeholders[index];
    const before = index === parents.length ? prefix : '';
    if (placeholder !== undefined) return [before, inflect(word), `{${placeholder}}`];
    return [before, standsForAll ? inflect(word) : word];
  });
  const isRead = /^(new|edit|remove)$/.test(verb) || placeholders.length < Math.max(words.length, 1);
  return {
    name: [verb, ...words.map((word) => posix.basename(word))].join('_'),
    path: [...segments, isCustom ? verb : ''].filter(Boolean).join('/'),
    method: (isCustom ? (isRead ? 'get' : 'patch') : verb).toUpperCase(),
    isAmbiguous: isCollection && last !== undefined && inflect(last) === last,
    singular: own.length === 1 && placeholders.length === parents.length + 1 ? own[0] : undefined,
  };
}
