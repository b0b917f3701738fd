/**
 * The classes of Hateoas 3 that a project's samples and code use, for when `vendor/` is not installed.
 * Unlike the outlines of other libraries they have mappings and code, because previews run them.
 */

/** A relation to the representation's own route. */
function routeRelation(rel: string, position: string, excludeIf?: string): string {
  const route = `new H\\Route('expr(object.getRoute())', parameters: 'expr(object.getParameters(${position}))', absolute: 'expr(object.isAbsolute())')`;
  const exclusion = excludeIf ? `, exclusion: new H\\Exclusion(excludeIf: 'expr(${excludeIf})')` : '';
  return `#[H\\Relation('${rel}', href: ${route}${exclusion})]`;
}

function optionalLink(rel: string, getter: string): string {
  const value = `object.${getter}()`;
  return `#[H\\Relation('${rel}', href: 'expr(${value})', exclusion: new H\\Exclusion(excludeIf: 'expr(${value} === null)'))]`;
}

/** Private properties with their getters, given as `getter(): type` by property. */
function fields(getters: Record<string, string>, mapping = ''): string {
  return Object.entries(getters)
    .map(
      ([name, getter]) => `${mapping} private $${name}; public function ${getter} { return $this->${name}; }`,
    )
    .join('\n');
}

/** Stores constructor parameters in the properties of their names. */
function store(...names: string[]): string {
  return names.map((name) => `$this->${name} = $${name};`).join(' ');
}

const OPT_IN = "#[S\\ExclusionPolicy('all')]";
const COLLECTION = `${OPT_IN} #[S\\XmlRoot('collection')]`;
const COUNTER = "#[S\\Expose, S\\Type('integer'), S\\XmlAttribute]";

const REPRESENTATIONS = `
namespace Hateoas\\Representation;
use Hateoas\\Configuration\\Annotation as H;
use JMS\\Serializer\\Annotation as S;

${COLLECTION} #[H\\Relation('items', embedded: 'expr(object.getResources())')]
class CollectionRepresentation {
  ${fields({ resources: 'getResources()' })}
  public function __construct($resources) {
    $this->resources = $resources instanceof \\Traversable ? iterator_to_array($resources) : $resources;
  }
}

${OPT_IN} ${routeRelation('self', '')}
class RouteAwareRepresentation {
  ${fields({ inline: 'getInline()' }, '#[S\\Expose, S\\Inline]')}
  ${fields({ route: 'getRoute(): string', parameters: 'getParameters(): array', absolute: 'isAbsolute(): bool' })}
  public function __construct($inline, string $route, array $parameters = [], bool $absolute = false) {
    ${store('inline', 'route', 'parameters', 'absolute')}
  }
}

${OPT_IN}
abstract class AbstractSegmentedRepresentation extends RouteAwareRepresentation {
  ${fields({ limit: 'getLimit(): int', total: 'getTotal(): ?int' }, COUNTER)}
  ${fields({ limitParameterName: 'getLimitParameterName(): string' })}
  public function __construct($inline, string $route, array $parameters, int $limit, ?int $total = null,
      ?string $limitParameterName = null, bool $absolute = false) {
    parent::__construct($inline, $route, $parameters, $absolute);
    $limitParameterName = $limitParameterName ?: 'limit';
    ${store('limit', 'total', 'limitParameterName')}
  }
  public function getParameters(?int $limit = null): array {
    return array_replace(parent::getParameters(), [$this->limitParameterName => $limit ?? $this->getLimit()]);
  }
  protected function moveParameterToEnd(array &$parameters, string $key): void {
    $parameters = array_diff_key($parameters, [$key => true]) + $parameters;
  }
}

${COLLECTION} #[S\\AccessorOrder(order: 'custom', custom: ['page', 'limit', 'pages', 'total'])]
${routeRelation('first', '1')}
${routeRelation('last', 'object.getPages()', 'object.getPages() === null')}
${routeRelation('next', 'object.getPage() + 1', 'object.getPages() !== null and object.getPage() >= object.getPages()')}
${routeRelation('previous', 'object.getPage() - 1', 'object.getPage() <= 1')}
class PaginatedRepresentation extends AbstractSegmentedRepresentation {
  ${fields({ page: 'getPage(): int', pages: 'getPages(): int' }, COUNTER)}
  ${fields({ pageParameterName: 'getPageParameterName(): string' })}
  public function __construct($inline, string $route, array $parameters, ?int $page, ?int $limit, ?int $pages,
      ?string $pageParameterName = null, ?string $limitParameterName = null, bool $absolute = false, ?int $total = null) {
    parent::__construct($inline, $route, $parameters, $limit, $total, $limitParameterName, $absolute);
    $pageParameterName = $pageParameterName ?: 'page';
    ${store('page', 'pages', 'pageParameterName')}
  }
  public function getParameters($page = null, $limit = null): array {
    $query = array_diff_key(parent::getParameters($limit), [$this->pageParameterName => true])
      + [$this->pageParameterName => $page ?? $this->getPage()];
    $this->moveParameterToEnd($query, $this->getLimitParameterName());
    return $query;
  }
}

${COLLECTION} #[S\\AccessorOrder(order: 'custom', custom: ['offset', 'limit', 'total'])]
${routeRelation('first', '0')}
${routeRelation('last', 'object.getTotal() - 1 - (object.getTotal() - 1) % object.getLimit()', 'object.getTotal() === null')}
${routeRelation('next', 'object.getOffset() + object.getLimit()', 'object.getTotal() !== null and object.getOffset() + object.getLimit() >= object.getTotal()')}
${routeRelation('previous', 'object.getOffset() > object.getLimit() ? object.getOffset() - object.getLimit() : 0', 'not object.getOffset()')}
class OffsetRepresentation extends AbstractSegmentedRepresentation {
  ${fields({ offset: 'getOffset(): ?int' }, '#[S\\Expose, S\\XmlAttribute]')}
  ${fields({ offsetParameterName: 'getOffsetParameterName(): string' })}
  public function __construct(CollectionRepresentation $inline, string $route, array $parameters, ?int $offset, ?int $limit,
      ?int $total = null, ?string $offsetParameterName = null, ?string $limitParameterName = null, bool $absolute = false) {
    parent::__construct($inline, $route, $parameters, $limit, $total, $limitParameterName, $absolute);
    $offsetParameterName = $offsetParameterName ?: 'offset';
    ${store('offset', 'offsetParameterName')}
  }
  public function getParameters(?int $offset = null, ?int $limit = null): array {
    $query = array_diff_key(parent::getParameters($limit), [$this->offsetParameterName => true]);
    if (!($offset ??= $this->getOffset())) return $query;
    $query += [$this->offsetParameterName => $offset];
    $this->moveParameterToEnd($query, $this->getLimitParameterName());
    return $query;
  }
}

${OPT_IN} #[S\\XmlRoot('resource')]
${optionalLink('help', 'getHelp')} ${optionalLink('describes', 'getDescribes')} ${optionalLink('about', 'getAbout')}
class VndErrorRepresentation {
  ${fields({ message: 'getMessage(): string' }, "#[S\\Expose, S\\Type('string')]")}
  ${fields({ logref: 'getLogref(): ?int' }, COUNTER)}
  ${fields({ about: 'getAbout(): ?string', help: 'getHelp(): ?string', describes: 'getDescribes(): ?string' })}
  public function __construct(string $message, ?int $logref = null, ?string $help = null, ?string $describes = null,
      ?string $about = null) {
    ${store('message', 'logref', 'help', 'describes', 'about')}
  }
}`;

/** What relation providers return. */
const CONFIGURATION = `
namespace Hateoas\\Configuration;

class Relation {
  ${fields({ name: 'getName(): string', href: 'getHref()', attributes: 'getAttributes(): array' })}
  ${fields({ embedded: 'getEmbedded(): ?Embedded', exclusion: 'getExclusion(): ?Exclusion' })}
  public function __construct(string $name, $href = null, $embedded = null, array $attributes = [], ?Exclusion $exclusion = null) {
    $embedded = $embedded === null || $embedded instanceof Embedded ? $embedded : new Embedded($embedded);
    ${store('name', 'href', 'embedded', 'attributes', 'exclusion')}
  }
}

class Route {
  ${fields({ name: 'getName()', parameters: 'getParameters()', absolute: 'isAbsolute()', generator: 'getGenerator(): ?string' })}
  public function __construct($name, $parameters = [], $absolute = false, $generator = null) {
    ${store('name', 'parameters', 'absolute', 'generator')}
  }
}

class Embedded {
  ${fields({ content: 'getContent()', xmlElementName: 'getXmlElementName()' })}
  ${fields({ exclusion: 'getExclusion(): ?Exclusion', type: 'getType(): ?array' })}
  public function __construct($content, $xmlElementName = null, ?Exclusion $exclusion = null, ?array $type = null) {
    ${store('content', 'xmlElementName', 'exclusion', 'type')}
  }
}

class Exclusion {
  ${fields({ groups: 'getGroups(): ?array', sinceVersion: 'getSinceVersion(): ?string', untilVersion: 'getUntilVersion(): ?string' })}
  ${fields({ maxDepth: 'getMaxDepth(): ?int', excludeIf: 'getExcludeIf()' })}
  public function __construct(?array $groups = null, ?string $sinceVersion = null, ?string $untilVersion = null,
      ?int $maxDepth = null, $excludeIf = null) {
    ${store('groups', 'sinceVersion', 'untilVersion', 'maxDepth', 'excludeIf')}
  }
}`;

const URL_GENERATORS = `
namespace Hateoas\\UrlGenerator;

interface UrlGeneratorInterface {
  public function generate(string $name, array $parameters, $absolute = false): string;
}

class CallableUrlGenerator implements UrlGeneratorInterface {
  private $callable;
  public function __construct(callable $callable) { ${store('callable')} }
  public function generate(string $name, array $parameters, $absolute = false): string {
    return ($this->callable)($name, $parameters, $absolute);
  }
}`;

export const HATEOAS_CLASSES = `<?php declare(strict_types=1);${REPRESENTATIONS}${CONFIGURATION}${URL_GENERATORS}`;
