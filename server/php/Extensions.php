<?php

namespace JmsLens;

use JMS\Serializer\EventDispatcher\EventSubscriberInterface;
use JMS\Serializer\Handler\SubscribingHandlerInterface;

/** Registers the project's handlers, listeners and object constructor. There is no container, so none may need a service. */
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

    public function objectConstructor(): ?object
    {
        $given = $this->setup['objectConstructor'] ?? null;

        return null === $given ? null : $this->given($given, "The project's object constructor");
    }

    /** Classes that say themselves what they subscribe to. */
    private function subscribers(string $interface): array
    {
        $classes = array_filter(
            $this->setup['subscribers'] ?? [],
            fn (string $class) => is_subclass_of($class, $interface) && null === self::obstacle($class)
        );

        return array_map(fn (string $class) => $this->instance(['className' => $class]), $classes);
    }

    private function callback(array $registration, string $subject): \Closure
    {
        return function (...$arguments) use ($registration, $subject) {
            $object = $this->given(isset($registration['method']) ? $registration : [], $subject);

            return null === $object ? Notes::PLACEHOLDER : $object->{$registration['method']}(...$arguments);
        };
    }

    /** @param array $given a `RunnerCallable`. One that cannot be made here gets a note. */
    private function given(array $given, string $subject): ?object
    {
        $class = $given['className'] ?? null;
        $obstacle = null === $class ? 'it is an unknown service, or needs values of the code around it' : self::obstacle($class, $given['needsArguments'] ?? false);
        if (isset($given['code']) || null === $obstacle) {
            return $this->instance($given);
        }
        $this->notes->notEvaluated("$subject was not run: $obstacle.");

        return null;
    }

    /** Why `new` alone does not make an object of the class. */
    public static function obstacle(string $class, bool $needsArguments = false): ?string
    {
        if (!class_exists($class) || !($reflection = new \ReflectionClass($class))->isInstantiable()) {
            return "$class cannot be instantiated";
        }
        $constructor = $reflection->getConstructor();

        return $needsArguments || ($constructor && $constructor->getNumberOfRequiredParameters()) ? "$class needs services" : null;
    }

    private function instance(array $given): object
    {
        if (!isset($given['code'])) {
            return $this->instances[$given['className']] ??= new $given['className']();
        }

        return $this->instances[$given['code']] ??= \Closure::bind(static fn () => eval($given['code']), null, $given['scope'] ?? null)();
    }
}
