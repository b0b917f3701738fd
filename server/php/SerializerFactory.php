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

    /** Each a `CreatedObject` of runner-setup.ts, once. */
    private array $created = [];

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
        } elseif (null !== $language && class_exists(ExpressionEvaluator::class) && 'no' !== ($this->setup['output']['evaluatesExpressions'] ?? null)) {
            $builder->setExpressionEvaluator(new ExpressionEvaluator($language));
        }
        foreach ($this->setup['directories'] ?? [] as ['prefix' => $prefix, 'path' => $path]) {
            $builder->addMetadataDir(realpath($path) ?: $path, $prefix);
        }

        $serializer = null === $links ? $builder->build() : $links->orderDrivers($builder->build());
        if ($this->setup['reportsObjects'] ?? false) {
            observeConstruction($serializer, fn ($metadata, $data, $context, $object) => $object === $target || $this->report($metadata, $data, $context));
        }

        return $serializer;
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

    public function createdObjects(): array
    {
        return array_values($this->created);
    }

    private function report(object $metadata, $data, Context $context): void
    {
        $exclusion = $context->getExclusionStrategy();
        $isRead = fn (object $property) => (is_array($data) ? array_key_exists($property->serializedName, $data) : property_exists($data, $property->serializedName))
            && !($exclusion && $exclusion->shouldSkipProperty($property, $context));
        $hasKeys = is_array($data) || $data instanceof \SimpleXMLElement;
        $entry = ['className' => $metadata->name] + ($hasKeys ? ['properties' => array_keys(array_filter($metadata->propertyMetadata, $isRead))] : []);
        $this->created[serialize($entry)] = $entry;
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
        if (ignoresDocblocks($this->setup)) {
            $builder->setAnnotationReader(readerOfNothing());
        }
        if (method_exists('Doctrine\Common\Annotations\AnnotationRegistry', 'registerLoader')) {
            \Doctrine\Common\Annotations\AnnotationRegistry::registerLoader('class_exists');
        }
    }

    private function configureBehaviour(SerializerBuilder $builder, array $request, ?object $target): void
    {
        $output = new OutputSettings($this->setup['output'] ?? []);
        $extensions = new Extensions($this->setup, $this->notes);
        $output->configureVisitors($builder, $request['pretty'] ?? false);

        $output->addBuiltInHandlers($builder);
        $builder->configureHandlers(function ($registry) use ($extensions): void {
            if (($this->setup['consistence'] ?? false) && class_exists(EnumSerializerHandler::class)) {
                $registry->registerSubscribingHandler(new EnumSerializerHandler());
            }
            $extensions->registerHandlers($registry);
        });
        // Hateoas adds the default listeners itself, after the project's.
        if (!($this->setup['hateoas'] ?? false)) {
            $this->addDefaultListeners($builder);
        }
        $builder->configureListeners(fn ($dispatcher) => $extensions->registerListeners($dispatcher));

        $runConstructor = $request['runConstructor'] ?? false;
        $defaultValues = ($this->setup['defaultValues'] ?? true) || !class_exists(DefaultValuePropertyDriver::class);
        $own = 'deserialize' === ($request['direction'] ?? null) ? $extensions->objectConstructor() : null;
        if ($runConstructor || !$defaultValues || null !== $target || null !== $own) {
            $builder->setObjectConstructor(objectConstructor($runConstructor, $defaultValues, $target, $own));
        }
    }

    /** The listener for enums is among them only if enum support was on when the project added them. */
    private function addDefaultListeners(SerializerBuilder $builder): void
    {
        $isLate = ($this->setup['enumSupport'] ?? false) && !($this->setup['output']['enumListener'] ?? true) && method_exists($builder, 'enableEnumSupport');
        $isLate ? $builder->enableEnumSupport(false)->addDefaultListeners()->enableEnumSupport() : $builder->addDefaultListeners();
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
