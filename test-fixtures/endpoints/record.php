<?php

// php record.php AUTOLOADER APPLICATION CACHE_DIRECTORY
// Requests each route of a booted kernel with several queries, and prints what JMS serialized for the successful ones.

use Doctrine\ORM\Tools\SchemaTool;
use JMS\Serializer\EventDispatcher\PreSerializeEvent;
use Symfony\Component\HttpFoundation\Request;

[, $autoloader, $application, $cache] = $argv;
(require $autoloader)->addPsr4('App\\', "$application/src");
$_SERVER['APP_CACHE_DIR'] = $_SERVER['APP_LOG_DIR'] = $cache;

$seen = [];
$record = static function ($dispatcher) use (&$seen): void {
    $dispatcher->addListener('serializer.pre_serialize', static function (PreSerializeEvent $event) use (&$seen): void {
        $context = $event->getContext();
        if ($context->getDepth() > 1 || $event->getObject() instanceof Traversable) {
            return;
        }
        $attribute = static fn (string $name) => $context->hasAttribute($name) ? $context->getAttribute($name) : null;
        if (($seen['context'] ?? null) !== $context) {
            $seen = ['context' => $context];
        }
        $seen['classes'][] = preg_replace('/^.*__CG__\\\\/', '', get_class($event->getObject()));
        $seen += [
            'groups' => $attribute('groups'),
            'version' => $attribute('version'),
            'serializeNull' => $context->shouldSerializeNull(),
            'maxDepthChecks' => (bool) $attribute('max_depth_checks'),
        ];
    });
};

function boot(): App\Kernel
{
    $kernel = new App\Kernel('prod', false);
    $kernel->boot();

    return $kernel;
}

$result = [];
foreach (boot()->getContainer()->get('router')->getRouteCollection()->all() as $name => $route) {
    $result[$name] = [];
    foreach (['', '?a=staff', '?b=1'] as $query) {
        $container = ($kernel = boot())->getContainer();
        $manager = $container->get('doctrine')->getManager();
        (new SchemaTool($manager))->createSchema($manager->getMetadataFactory()->getAllMetadata());
        $manager->persist($author = new App\Entity\Author());
        $manager->persist((new App\Entity\Book())->writtenBy($author));
        $manager->flush();
        $manager->clear();
        $record((fn () => (fn () => $this->dispatcher)->call($this->graphNavigators[1]))->call($container->get('jms_serializer')));
        $seen = [];
        $response = $kernel->handle(Request::create($route->getPath().$query), catch: false);
        unset($seen['context']);
        if ($response->isSuccessful() && $seen && !in_array($seen += ['body' => json_decode($response->getContent())], $result[$name])) {
            $result[$name][] = $seen;
        }
    }
}
echo json_encode($result);
