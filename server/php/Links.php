<?php

namespace JmsLens;

use Hateoas\HateoasBuilder;
use Hateoas\Serializer\XmlHalSerializer;
use Hateoas\UrlGenerator\CallableUrlGenerator;
use Hateoas\UrlGenerator\SymfonyUrlGenerator;
use JMS\Serializer\SerializerBuilder;
use Symfony\Component\Routing;

/** Puts Hateoas around a serializer. The routes come as data, because the application is not booted. */
final class Links
{
    /** @param ?array<string, array> $routes by name, with the keys of Symfony's YAML routes; null when unknown */
    public static function builder(SerializerBuilder $serializer, ?array $routes, bool $hal, Notes $notes): HateoasBuilder
    {
        $builder = HateoasBuilder::create($serializer);
        if ($hal) {
            $builder->setXmlSerializer(new XmlHalSerializer());
        }
        if (null !== $routes && class_exists(Routing\Route::class)) {
            return $builder->setUrlGenerator(null, new SymfonyUrlGenerator(self::router($routes)));
        }

        return $builder->setUrlGenerator(null, new CallableUrlGenerator(
            fn ($route) => $notes->notEvaluated("The URL of the route $route needs the application's router.")
        ));
    }

    private static function router(array $routes): Routing\Generator\UrlGenerator
    {
        $collection = new Routing\RouteCollection();
        foreach ($routes as $name => $definition) {
            $route = new Routing\Route($definition['path'], $definition['defaults'] ?? [], $definition['requirements'] ?? []);
            $collection->add((string) $name, $route->setHost($definition['host'] ?? '')->setSchemes($definition['schemes'] ?? []));
        }

        return new Routing\Generator\UrlGenerator($collection, new Routing\RequestContext());
    }
}
