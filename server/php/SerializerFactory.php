<?php

namespace JmsLens;

use Consistence\JmsSerializer\Enum\EnumSerializerHandler;
use JMS\Serializer\Context;
use JMS\Serializer\DeserializationContext;
use JMS\Serializer\Expression\ExpressionEvaluator;
use JMS\Serializer\Metadata\Driver\DefaultValuePropertyDriver;
use JMS\Serializer\Naming;
use JMS\Serializer\SerializationContext;
use JMS\Serializer\SerializerBuilder;
use Metadata\MetadataFactoryInterface;
use Symfony\Component\ExpressionLanguage\ExpressionLanguage;

/** Builds the real serializer from a setup: the `RunnerSetup` of shared/src/integrations/php-runner/runner-setup.ts. */
final class SerializerFactory implements SerializerSource
{
    private const SWITCHES = [
        'enumSupport' => 'enableEnumSupport',
        'docblockTypes' => 'setDocBlockTypeResolver',
        'includeInterfaces' => 'includeInterfaceMetadata',
    ];

    private array $setup;
    private Notes $notes;

    public function __construct(array $setup, Notes $notes)
    {
        $this->setup = $setup;
        $this->notes = $notes;
    }

    public function serializer(array $request, ?object $target): object
    {
        $builder = SerializerBuilder::create();
        $this->configureMetadata($builder);
        $this->configureBehaviour($builder, $request, $target);
        $language = $this->expressionLanguage($request['viewer']['roles'] ?? null);

        $links = ($this->setup['hateoas'] ?? false) && class_exists(\Hateoas\HateoasBuilder::class) ? new Links($this->setup, $this->notes) : null;
        if (null !== $links) {
            $builder = $links->builder($builder, $language, $request['format'] ?? null);
        } elseif (null !== $language && class_exists(ExpressionEvaluator::class)) {
            $builder->setExpressionEvaluator(new ExpressionEvaluator($language));
        }
        foreach ($this->setup['directories'] ?? [] as ['prefix' => $prefix, 'path' => $path]) {
            $builder->addMetadataDir(realpath($path) ?: $path, $prefix);
        }

        return null === $links ? $builder->build() : $links->orderDrivers($builder->build());
    }

    public function defaultContext(bool $deserializing): Context
    {
        return $deserializing
            ? withOptions(DeserializationContext::create(), $this->setup['output']['deserializationContext'] ?? [])
            : withOptions(SerializationContext::create(), $this->setup['output']['serializationContext'] ?? []);
    }

    public function metadataFactory(): object
    {
        $serializer = (new self(['hateoas' => false] + $this->setup, $this->notes))->serializer([], null);

        return Internals::find($serializer, MetadataFactoryInterface::class);
    }

    private function configureMetadata(SerializerBuilder $builder): void
    {
        foreach (self::SWITCHES as $setting => $method) {
            if (($this->setup[$setting] ?? false) && method_exists($builder, $method)) {
                $builder->$method(true);
            }
        }
        $naming = $this->setup['naming'] ?? [];
        $builder->setPropertyNamingStrategy(new Naming\SerializedNameAnnotationStrategy(
            'identical' === ($naming['kind'] ?? null)
                ? new Naming\IdenticalPropertyNamingStrategy()
                : new Naming\CamelCaseNamingStrategy($naming['separator'] ?? '_', $naming['lowerCase'] ?? true)
        ));
        if (method_exists('Doctrine\Common\Annotations\AnnotationRegistry', 'registerLoader')) {
            \Doctrine\Common\Annotations\AnnotationRegistry::registerLoader('class_exists');
        }
    }

    private function configureBehaviour(SerializerBuilder $builder, array $request, ?object $target): void
    {
        $output = new OutputSettings($this->setup['output'] ?? []);
        $extensions = new Extensions($this->setup, $this->notes);
        $output->configureVisitors($builder, $request['pretty'] ?? false);

        $builder->addDefaultHandlers()->configureHandlers(function ($registry) use ($output, $extensions): void {
            $output->registerHandlers($registry);
            if (($this->setup['consistence'] ?? false) && class_exists(EnumSerializerHandler::class)) {
                $registry->registerSubscribingHandler(new EnumSerializerHandler());
            }
            $extensions->registerHandlers($registry);
        });
        // Hateoas adds the default listeners itself, after the project's.
        if (!($this->setup['hateoas'] ?? false)) {
            $builder->addDefaultListeners();
        }
        $builder->configureListeners(fn ($dispatcher) => $extensions->registerListeners($dispatcher));

        $runConstructor = $request['runConstructor'] ?? false;
        $defaultValues = ($this->setup['defaultValues'] ?? true) || !class_exists(DefaultValuePropertyDriver::class);
        if ($runConstructor || !$defaultValues || null !== $target) {
            $builder->setObjectConstructor(objectConstructor($runConstructor, $defaultValues, $target));
        }
    }

    /** @param ?string[] $roles all that the request's viewer is granted */
    private function expressionLanguage(?array $roles): ?ExpressionLanguage
    {
        if (!class_exists(ExpressionLanguage::class)) {
            return null;
        }
        $language = new ExpressionLanguage();
        if (null !== $roles || ($this->setup['bundleFunctions'] ?? false)) {
            $language->register('is_granted', fn () => 'false', fn ($variables, $attributes) => $this->isGranted((array) $attributes, $roles ?? []));
        }
        foreach (($this->setup['bundleFunctions'] ?? false) ? ['service', 'parameter'] : [] as $function) {
            $language->register($function, fn () => 'null', function ($variables, $name) use ($function) {
                $this->notes->notEvaluated("$function('$name') needs the application's container.");

                return new Unavailable();
            });
        }

        return $language;
    }

    private function isGranted(array $attributes, array $granted): bool
    {
        if (array_intersect($attributes, $granted)) {
            return true;
        }
        foreach (preg_grep('/^(ROLE_|IS_AUTHENTICATED|IS_ANONYMOUS$)/', $attributes, PREG_GREP_INVERT) as $attribute) {
            $this->notes->notEvaluated("is_granted('$attribute') needs the application's voters, and is taken as false.");
        }

        return false;
    }
}
