<?php

namespace JmsLens;

use JMS\Serializer\Context;
use JMS\Serializer\DeserializationContext;
use JMS\Serializer\SerializationContext;
use Metadata\MetadataFactory;
use Metadata\MetadataFactoryInterface;

/** The booted application, whose own `jms_serializer` service answers. */
final class Application implements SerializerSource
{
    private const SERVICE = 'jms_serializer';

    private object $kernel;
    private object $serializer;
    private DatabaseWatch $database;

    public function __construct(array $choice, Notes $notes)
    {
        $this->kernel = KernelBoot::boot($choice);
        $container = $this->kernel->getContainer();
        if (!$container->has(self::SERVICE)) {
            throw new InvalidRequest("The application has no service jms_serializer in the environment \"{$this->kernel->getEnvironment()}\". Enable JMSSerializerBundle there, or preview without the kernel.");
        }
        try {
            $this->database = new DatabaseWatch($container, $notes);
            Viewer::arrive($container);
            Viewer::signIn($container, $choice['roles'] ?? null, $notes);
            $this->serializer = $container->get(self::SERVICE);
        } catch (\Throwable $cause) {
            throw KernelBoot::failure("The application's services could not be created", $cause);
        }
        observeConstruction($this->serializer, fn ($metadata, $data, $context, $object) => $this->database->noteConstructed($metadata->name, $object));
        // The cache may be older than the mapping that was just saved.
        $factory = Internals::find($this->serializer, MetadataFactory::class);
        if (null !== $factory) {
            Internals::inside($factory, MetadataFactory::class, fn () => $this->cache = null);
        }
    }

    /** The `BootedKernel` of shared/src/integrations/php-runner/runner-setup.ts. */
    public function description(): array
    {
        return ['className' => get_class($this->kernel), 'environment' => $this->kernel->getEnvironment(), 'debug' => $this->kernel->isDebug()];
    }

    /** The exception that stopped a flush is ours, and no result of the application. */
    public function withoutOwnException(array $answer): array
    {
        return isset($answer['error']) && $this->database->stoppedFlush() ? ['output' => Notes::PLACEHOLDER] : $answer;
    }

    public function serializer(array $request, ?object $target): object
    {
        return $this->serializer;
    }

    public function defaultContext(bool $deserializing): Context
    {
        $container = $this->kernel->getContainer();
        $factory = self::SERVICE . ($deserializing ? '.deserialization' : '.serialization') . '_context_factory';
        if ($deserializing) {
            return $container->has($factory) ? $container->get($factory)->createDeserializationContext() : DeserializationContext::create();
        }

        return $container->has($factory) ? $container->get($factory)->createSerializationContext() : SerializationContext::create();
    }

    public function metadataFactory(): object
    {
        return clone Internals::find($this->serializer, MetadataFactoryInterface::class);
    }
}
