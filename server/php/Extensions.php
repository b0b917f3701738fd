<?php

namespace JmsLens;

use JMS\Serializer\EventDispatcher\EventSubscriberInterface;
use JMS\Serializer\Handler\SubscribingHandlerInterface;

/** Registers the project's handlers and listeners. There is no container, so none may need a service. */
final class Extensions
{
    private array $setup;
    private Notes $notes;

    /** @var array<string, object> */
    private array $instances = [];

    public function __construct(array $setup, Notes $notes)
    {
        $this->setup = $setup;
        $this->notes = $notes;
    }

    public function registerHandlers($registry): void
    {
        array_map([$registry, 'registerSubscribingHandler'], $this->subscribers(SubscribingHandlerInterface::class));
        foreach ($this->setup['handlers'] ?? [] as $handler) {
            $direction = 'serialize' === $handler['direction'] ? 1 : 2;
            $callback = $this->callback($handler, "The handler of the type {$handler['type']}");
            $registry->registerHandler($direction, $handler['type'], $handler['format'], $callback);
        }
    }

    public function registerListeners($dispatcher): void
    {
        array_map([$dispatcher, 'addSubscriber'], $this->subscribers(EventSubscriberInterface::class));
        foreach ($this->setup['listeners'] ?? [] as $listener) {
            $dispatcher->addListener(
                $listener['event'],
                $this->callback($listener, "A listener of {$listener['event']}"),
                $listener['forClass'] ?? null,
                $listener['format'] ?? null,
                $listener['forInterface'] ?? null
            );
        }
    }

    /** Classes that say themselves what they subscribe to. */
    private function subscribers(string $interface): array
    {
        $classes = array_filter(
            $this->setup['subscribers'] ?? [],
            fn (string $class) => is_subclass_of($class, $interface) && null === self::obstacle($class)
        );

        return array_map(fn (string $class) => $this->instance($class), $classes);
    }

    private function callback(array $registration, string $subject): \Closure
    {
        return function (...$arguments) use ($registration, $subject) {
            $class = $registration['className'] ?? null;
            $method = $registration['method'] ?? null;
            $obstacle = null === $class || null === $method ? 'it is a closure or an unknown service' : self::obstacle($class);
            if (null !== $obstacle) {
                return $this->notes->notEvaluated("$subject was not run: $obstacle.");
            }

            return $this->instance($class)->$method(...$arguments);
        };
    }

    private static function obstacle(string $class): ?string
    {
        if (!class_exists($class) || !($reflection = new \ReflectionClass($class))->isInstantiable()) {
            return "$class cannot be instantiated";
        }
        $constructor = $reflection->getConstructor();

        return $constructor && $constructor->getNumberOfRequiredParameters() ? "$class needs services" : null;
    }

    private function instance(string $class): object
    {
        return $this->instances[$class] ??= new $class();
    }
}
