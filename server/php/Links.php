<?php

namespace JmsLens;

use Hateoas\Expression\LinkExpressionFunction;
use Hateoas\Hateoas;
use Hateoas\HateoasBuilder;
use Hateoas\Serializer\XmlHalSerializer;
use Hateoas\UrlGenerator\CallableUrlGenerator;
use Hateoas\UrlGenerator\SymfonyUrlGenerator;
use JMS\Serializer\SerializerBuilder;
use Metadata\Driver\AbstractFileDriver;
use Symfony\Component\ExpressionLanguage\ExpressionFunctionProviderInterface;
use Symfony\Component\ExpressionLanguage\ExpressionLanguage;
use Symfony\Component\Routing;

/** Puts Hateoas around a serializer. The routes come as data, because the application is not booted. */
final class Links
{
    private array $setup;
    private Notes $notes;

    /** @param array $setup the `LinkSetup` of shared/src/integrations/php-runner/runner-setup.ts */
    public function __construct(array $setup, Notes $notes)
    {
        $this->setup = $setup;
        $this->notes = $notes;
    }

    public function builder(SerializerBuilder $serializer, ExpressionLanguage $language, ?string $format): HateoasBuilder
    {
        $builder = HateoasBuilder::create($serializer)->setExpressionLanguage($language);
        if (is_a(LinkExpressionFunction::class, ExpressionFunctionProviderInterface::class, true)) {
            $language->registerProvider(new LinkExpressionFunction());
        }
        if (ignoresDocblocks($this->setup)) {
            Internals::inside($builder, HateoasBuilder::class, fn () => $this->annotationReader = readerOfNothing());
        }
        if ('hal-xml' === $format || ($this->setup['xmlHal'] ?? false)) {
            $builder->setXmlSerializer(new XmlHalSerializer());
        }
        $builder->setUrlGenerator(null, new CallableUrlGenerator(fn (...$arguments) => $this->url(...$arguments)));
        foreach ($this->setup['customGenerators'] ?? [] as $name) {
            $builder->setUrlGenerator($name, new CallableUrlGenerator(
                fn ($route) => $this->notes->notEvaluated("The URL of the route $route needs the application's URL generator.")
            ));
        }

        return $builder;
    }

    /** The bundle asks mapping files before attributes. The builder has no option for that. */
    public function orderDrivers(Hateoas $hateoas): Hateoas
    {
        if (!($this->setup['filesFirst'] ?? false)) {
            return $hateoas;
        }
        $chain = $hateoas->getLinkHelper();
        foreach (['metadataFactory', 'driver', 'delegate'] as $property) {
            $chain = (fn () => $this->$property ?? $this)->call($chain);
        }
        (function (): void {
            $files = array_filter($this->drivers ?? [], fn ($driver) => $driver instanceof AbstractFileDriver);
            if ($files) {
                $this->drivers = $files + $this->drivers;
            }
        })->call($chain);

        return $hateoas;
    }

    private function url(string $name, array $parameters, $absolute): string
    {
        if (isset($this->setup['routes']) && class_exists(Routing\Route::class)) {
            try {
                return (new SymfonyUrlGenerator($this->router($name)))->generate($name, $parameters, $absolute);
            } catch (Routing\Exception\RouteNotFoundException $missing) {
                if (!($this->setup['hasUnreadRoutes'] ?? false)) {
                    throw $missing;
                }
            }
        }

        return $this->notes->notEvaluated("The URL of the route $name needs the application's router.");
    }

    /** Knows the one route, in each of its languages. */
    private function router(string $wanted): Routing\Generator\UrlGenerator
    {
        $collection = new Routing\RouteCollection();
        foreach ($this->setup['routes'] as $name => $definition) {
            if (0 === strpos("$name.", "$wanted.")) {
                $route = new Routing\Route($definition['path'], $definition['defaults'] ?? [], $definition['requirements'] ?? [], $definition['options'] ?? []);
                $collection->add((string) $name, $route->setHost($definition['host'] ?? '')->setSchemes($definition['schemes'] ?? []));
            }
        }
        $request = ($this->setup['requestContext'] ?? []) + ['baseUrl' => '', 'host' => 'localhost', 'scheme' => 'http', 'httpPort' => 80, 'httpsPort' => 443, 'strict' => true];
        $context = new Routing\RequestContext($request['baseUrl'], 'GET', $request['host'], $request['scheme'], (int) $request['httpPort'], (int) $request['httpsPort']);
        if (isset($request['locale'])) {
            $context->setParameter('_locale', $request['locale']);
        }
        $generator = new Routing\Generator\UrlGenerator($collection, $context);
        $generator->setStrictRequirements($request['strict']);

        return $generator;
    }
}
