import type { Project } from '../../../project/project';
import { projectConfig } from '../../../setup';
import { scalarText } from '../../../setup/code/node-values';
import { projectFact } from '../../../setup/project-fact';
import { parameters, resolveParameters } from '../../../setup/symfony/parameters';
import { applicationFiles } from '../../../setup/test-code';
import { flagOf, isNull, type ValueNode } from '../../../text/value-node';
import { frameworkOption, usesFramework } from '../framework';
import { routingIsAtLeast } from '../version';

/** What the router knows when no request has told it more. */
export interface RequestContext {
  readonly scheme: string;
  readonly host: string;
  readonly baseUrl: string;
  readonly httpPort: string;
  readonly httpsPort: string;
  /** The framework's default locale, which a request hands to the router as `_locale`. */
  readonly locale?: string;
  /** `strict_requirements`: true throws, false gives an empty URL, null checks nothing. */
  readonly strict: boolean | null;
  /** Whether routes take UTF-8 unless they say otherwise. */
  readonly utf8: boolean;
  /** Why the scheme and the host are not known. */
  readonly whyUnknown?: string;
}

const URI = /^(?:([a-z][a-z\d+.-]*):)?\/\/(?:[^/@]*@)?([^/:?#]*)(?::(\d+))?([^?#]*)/i;
const SET_PARAMETER = /(?:getContext\(\)|[cC]ontext)\s*->setParameter(?:s\(|\(\s*(?:['"](\w+)['"])?)/g;

export const requestContext = projectFact((project: Project): RequestContext => {
  const { environment } = projectConfig(project);
  const option = (...names: string[]): ValueNode | undefined =>
    frameworkOption(project, environment, ...names);
  let whyUnknown: string | undefined;
  const known = (name: string, node: ValueNode | undefined): string | undefined => {
    if (node?.kind === 'unknown') whyUnknown ??= `${name} has no value here`;
    return scalarText(node) || undefined;
  };
  const parameter = (name: string): string | undefined => {
    const node = parameters(project, environment).get(name);
    return known(name, node && resolveParameters(project, environment, project.root, node));
  };
  const uri = known('framework.router.default_uri', option('router', 'default_uri'));
  const [, uriScheme, uriHost, uriPort, uriPath] = URI.exec(uri ?? '') ?? [];
  const scheme = (uriScheme ?? parameter('router.request_context.scheme') ?? 'http').toLowerCase();
  const port = (name: string, usual: string): string =>
    (scheme === name ? uriPort : undefined) ??
    parameter(`request_listener.${name}_port`) ??
    known(`framework.router.${name}_port`, option('router', `${name}_port`)) ??
    usual;
  const strict = option('router', 'strict_requirements');
  const context = {
    scheme,
    host: (uriHost ?? parameter('router.request_context.host') ?? 'localhost').toLowerCase(),
    baseUrl: (uriPath ?? parameter('router.request_context.base_url') ?? '').replace(/\/$/, ''),
    httpPort: port('http', '80'),
    httpsPort: port('https', '443'),
    locale: usesFramework(project) ? (scalarText(option('default_locale')) ?? 'en') : undefined,
    strict: isNull(strict) ? null : (flagOf(strict) ?? true),
    utf8: flagOf(option('router', 'utf8')) ?? (usesFramework(project) && routingIsAtLeast(project, 6, 0)),
  };
  return { ...context, whyUnknown };
});

/** Parameters that the project's code puts into the router's context. `*` stands for one whose name is computed. */
export const contextParameters = projectFact((project: Project): readonly string[] =>
  applicationFiles(project, 'RequestContext', 'getContext()').flatMap((path) => {
    const text = project.files.text(path) ?? '';
    return /rout/i.test(text) ? Array.from(text.matchAll(SET_PARAMETER), ([, name = '*']) => name) : [];
  }),
);
