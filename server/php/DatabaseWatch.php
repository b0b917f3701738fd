<?php

namespace JmsLens;

/** Listens to the application's object managers: it stops every flush, and notes what is loaded. */
final class DatabaseWatch
{
    private const REGISTRIES = ['doctrine', 'doctrine_mongodb', 'doctrine_phpcr'];

    private Notes $notes;
    private bool $stoppedFlush = false;

    public function __construct(object $container, Notes $notes)
    {
        $this->notes = $notes;
        foreach (array_filter(self::REGISTRIES, [$container, 'has']) as $registry) {
            foreach ($container->get($registry)->getManagers() as $manager) {
                $manager->getEventManager()->addEventListener(['preFlush', 'postLoad'], $this);
            }
        }
    }

    public function preFlush(): void
    {
        $this->stoppedFlush = true;
        $this->notes->notEvaluated("The application's code called flush(). It was stopped there, and nothing was written.");

        throw new \LogicException('A preview never flushes.');
    }

    public function postLoad(object $event): void
    {
        $class = $event->getObjectManager()->getClassMetadata(get_class($event->getObject()))->getName();
        $this->notes->add('info', "$class was loaded from the application's database, so the result depends on its rows.");
    }

    public function stoppedFlush(): bool
    {
        return $this->stoppedFlush;
    }
}
