import { looseEquals } from '../../../runtime/comparison';
import { NotEvaluated, PhpThrow } from '../../../runtime/errors';
import type { Host } from '../../../runtime/native';
import { known } from '../../../runtime/opaque';
import { PhpArray, type PhpValue } from '../../../runtime/value';
import { textOf } from '../../../text/value-node';
import { type RoutePattern, variablesOf } from '../route';
import { encodeFragment, encodePath, encodeQuery } from './encoding';
import { meetsRequirement, type Piece, piecesOf, type Placeholder, requirementOf } from './pattern';
import type { RequestContext } from './request-context';

export const ROUTING_EXCEPTIONS = 'Symfony\\Component\\Routing\\Exception\\';

/** One call of the generator. `name` is the one that was asked for, which may be an alias. */
interface UrlRequest {
  readonly name: string;
  readonly route: RoutePattern;
  readonly parameters: PhpArray;
  readonly absolute: boolean;
}

export class UrlBuilder {
  private readonly utf8: boolean;
  private readonly route: RoutePattern;

  constructor(
    private readonly request: UrlRequest,
    private readonly context: RequestContext,
    private readonly host: Host,
  ) {
    const { route } = request;
    const locale = route.canonicalName === undefined ? undefined : textOf(route.defaults.get('_locale'));
    this.route =
      locale === undefined ? route : { ...route, path: route.path.replaceAll('{_locale}', locale) };
    this.utf8 = route.utf8 ?? context.utf8;
  }

  build(): string {
    const hostPieces = piecesOf(this.route.host, '.', this.utf8);
    const allPieces = piecesOf(this.route.path, '/', this.utf8);
    this.requireParameters();
    const pathPieces = allPieces.slice(0, allPieces.findLastIndex((piece) => !this.isOptional(piece)) + 1);
    // Symfony checks from the end of the path to the start of the host, and names the first fault.
    const checked = [...hostPieces, ...pathPieces].reverse();
    if (!checked.every((piece) => typeof piece === 'string' || this.accepts(piece))) return '';
    const path = encodePath(this.fill(pathPieces) || '/', this.host);
    return this.origin(this.fill(hostPieces)) + this.context.baseUrl + path + this.queryAndFragment();
  }

  private defaultOf(name: string): PhpValue | undefined {
    const node = this.route.defaults.get(name);
    if (node?.kind === 'scalar') return node.value;
    if (!node || node.kind === 'string') return textOf(node);
    throw new NotEvaluated(`the default of "${name}" in the route "${this.route.name}" cannot be computed`);
  }

  private valueOf(name: string): PhpValue | undefined {
    const { parameters } = this.request;
    if (parameters.has(name)) return known(parameters.get(name));
    const locale =
      name === '_locale' && this.route.canonicalName === undefined ? this.context.locale : undefined;
    return locale ?? this.defaultOf(name);
  }

  private textOf(name: string): string {
    return this.host.stringify(this.valueOf(name) ?? null);
  }

  private requireParameters(): void {
    const missing = variablesOf(this.route).filter((name) => this.valueOf(name) === undefined);
    if (missing.length === 0) return;
    throw new PhpThrow(
      `${ROUTING_EXCEPTIONS}MissingMandatoryParametersException`,
      `Some mandatory parameters are missing ("${missing.join('", "')}") to generate a URL for route "${this.request.name}".`,
    );
  }

  private isOptional(piece: Piece): boolean {
    if (typeof piece === 'string' || piece.important || !this.route.defaults.has(piece.name)) return false;
    const { name } = piece;
    return (
      this.valueOf(name) === null || this.textOf(name) === this.host.stringify(this.defaultOf(name) ?? null)
    );
  }

  private accepts(placeholder: Placeholder): boolean {
    if (this.context.strict === null) return true;
    const { name } = placeholder;
    const value = this.valueOf(name) ?? '';
    const requirement = requirementOf(this.route, placeholder);
    if (meetsRequirement(value, requirement, this.utf8, this.host)) return true;
    if (!this.context.strict) return false;
    throw new PhpThrow(
      `${ROUTING_EXCEPTIONS}InvalidParameterException`,
      `Parameter "${name}" for route "${this.request.name}" must match "${requirement}" ("${this.textOf(name)}" given) to generate a corresponding URL.`,
    );
  }

  private fill(pieces: readonly Piece[]): string {
    return pieces
      .map((piece) => (typeof piece === 'string' ? piece : piece.separator + this.textOf(piece.name)))
      .join('');
  }

  /** Empty for a plain path. Another scheme makes the URL absolute, and another host makes it start with `//`. */
  private origin(routeHost: string): string {
    const { context, route, request } = this;
    const needsContext = request.absolute || route.host !== '' || route.schemes.length > 0;
    if (context.whyUnknown && needsContext)
      throw new NotEvaluated(`the base of the URL is not known: ${context.whyUnknown}`);
    const scheme = route.schemes.includes(context.scheme)
      ? context.scheme
      : (route.schemes[0] ?? context.scheme);
    const host = route.host === '' ? context.host : routeHost;
    const showsScheme = request.absolute || scheme !== context.scheme;
    if ((!showsScheme && host === context.host) || (host === '' && /^https?$/.test(scheme))) return '';
    const port = new Map([
      ['http', context.httpPort],
      ['https', context.httpsPort],
    ]).get(scheme);
    const isUsual = port === undefined || port === (scheme === 'http' ? '80' : '443');
    return `${showsScheme ? `${scheme}:` : ''}//${host}${isUsual ? '' : `:${port}`}`;
  }

  private queryAndFragment(): string {
    const inUrl = [
      ...variablesOf(this.route),
      ...(this.route.canonicalName === undefined ? [] : ['_locale']),
    ];
    const extra = PhpArray.from(
      [...this.request.parameters].filter(([key, value]) => {
        if (inUrl.includes(String(key))) return false;
        const usual = this.defaultOf(String(key));
        return usual === undefined || !looseEquals(known(value), usual, this.host);
      }),
    );
    const fragment = extra.get('_fragment') ?? this.defaultOf('_fragment') ?? '';
    extra.delete('_fragment');
    const query = encodeQuery(extra, this.host);
    return (query && `?${query}`) + (fragment === '' ? '' : `#${encodeFragment(fragment, this.host)}`);
  }
}
