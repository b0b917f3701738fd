<?php

namespace JmsLens;

/** Listens to the application's object managers: it stops every flush, and notes the entities that a payload names. */
final class DatabaseWatch
{
    private const REGISTRIES = ['doctrine', 'doctrine_mongodb', 'doctrine_phpcr'];

    private Notes $notes;
    private array $managers = [];
    private bool $stoppedFlush = false;

    public function __construct(object $container, Notes $notes)
    {
        $this->notes = $notes;
        foreach (array_filter(self::REGISTRIES, [$container, 'has']) as $registry) {
            foreach ($container->get($registry)->getManagers() as $manager) {
                $manager->getEventManager()->addEventListener('preFlush', $this);
                $this->managers[] = $manager;
            }
        }
    }

    public function preFlush(): void
    {
        $this->stoppedFlush = true;
        $this->notes->notEvaluated("The application's code called flush(). It was stopped there, and nothing was written.");

        throw new \LogicException('A preview never flushes.');
    }

    /** @param ?object $object what the object constructor gave for the class */
    public function noteConstructed(string $class, ?object $object): void
    {
        foreach ($this->managers as $manager) {
            if (null === $object ? $manager->getMetadataFactory()->hasMetadataFor($class) : $manager->contains($object)) {
                $outcome = null === $object ? 'It has no such row, so the result is null' : 'Its changes are not saved';
                $this->notes->add('info', "The payload has an entity's id, so that $class was asked of the application's database. $outcome.");
            }
        }
    }

    public function stoppedFlush(): bool
    {
        return $this->stoppedFlush;
    }
}
