<?php

// For each project of $input: the real library's metadata of its classes, or what loading them throws.

use JMS\Serializer\Expression\ExpressionEvaluator;
use JMS\Serializer\SerializerBuilder;
use Symfony\Component\ExpressionLanguage\ExpressionLanguage;

function factsOf(mixed $value): mixed
{
    if ($value instanceof Stringable) {
        return (string) $value;
    }
    if (is_object($value)) {
        $value = ['@class' => $value::class, ...get_object_vars($value)];
        unset($value['fileResources'], $value['createdAt'], $value['methodMetadata']);
        // The XML driver gives every order a custom list, which only a custom order reads.
        if (($value['accessorOrder'] ?? null) === 'alphabetical') {
            unset($value['customOrder']);
        }
        // As a list, so that the properties' order counts.
        if (isset($value['propertyMetadata'])) {
            $value['propertyMetadata'] = array_values($value['propertyMetadata']);
        }
    }

    return is_array($value) ? array_map(factsOf(...), $value) : $value;
}

function metadataIn(string $directory, array $classNames): array
{
    $config = json_decode(file_get_contents("$directory/jms-lens.json"), true);
    spl_autoload_register(function (string $name) use ($directory) {
        $path = "$directory/src/" . substr($name, strlen('App\\')) . '.php';
        if (is_file($path)) {
            require $path;
        }
    });
    $mappings = "$directory/{$config['metadataDirs']['App']}";
    is_dir($mappings) || mkdir($mappings);
    $serializer = SerializerBuilder::create()
        ->addMetadataDir($mappings, 'App')
        ->enableEnumSupport($config['enumSupport'] ?? false)
        ->setExpressionEvaluator(new ExpressionEvaluator(new ExpressionLanguage()))
        ->build();
    $factory = (new ReflectionProperty($serializer, 'factory'))->getValue($serializer);

    return array_map(function (string $name) use ($factory) {
        try {
            return factsOf($factory->getMetadataForClass($name));
        } catch (Throwable $error) {
            return ['thrown' => $error::class];
        }
    }, $classNames);
}

// Compiled here, the library need not be compiled for each project.
SerializerBuilder::create()->build()->serialize(new stdClass(), 'json');
(new ExpressionLanguage())->parse('1', []);
Symfony\Component\Yaml\Yaml::parse('a: [b]');

// The projects declare the same classes, so each is loaded in a process of its own.
return array_map(function (array $project) {
    ['directory' => $directory, 'classNames' => $classNames] = $project;
    if (pcntl_fork() === 0) {
        file_put_contents("$directory/metadata.json", json_encode(metadataIn($directory, $classNames)));
        exit;
    }
    pcntl_wait($status);

    return is_file("$directory/metadata.json")
        ? json_decode(file_get_contents("$directory/metadata.json"))
        : [['thrown' => 'Fatal error']];
}, $input);
