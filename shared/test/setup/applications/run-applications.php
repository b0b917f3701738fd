<?php

// Runs each application's own builder or kernel in a process of its own, and answers its requests.
// Usage: php run-applications.php VENDOR DIRECTORY...; each has a requests.json and gets an answers.json.

const OPTIONAL_PACKAGES = [
    'doctrine/annotations' => 'Doctrine\Common\Annotations\\',
    'doctrine/collections' => 'Doctrine\Common\Collections\\',
    'symfony/expression-language' => 'Symfony\Component\ExpressionLanguage\\',
    'symfony/yaml' => 'Symfony\Component\Yaml\\',
];

/** As after `composer install --no-dev`: the optional packages that `require` lacks cannot be loaded. */
function loadClassesOfProduction(Composer\Autoload\ClassLoader $loader): void
{
    $absent = array_diff_key(OPTIONAL_PACKAGES, json_decode(file_get_contents('composer.json'), true)['require']);
    $loader->unregister();
    $loader->addPsr4('App\\', getcwd() . '/src');
    $loader->addPsr4('JmsLens\\', __DIR__ . '/../../../../server/php');
    spl_autoload_register(function (string $class) use ($loader, $absent): void {
        array_filter($absent, fn (string $prefix) => str_starts_with($class, $prefix)) || $loader->loadClass($class);
    });
}

function outputFor(array $request, ?Psr\Container\ContainerInterface $container): string
{
    ['type' => $type, 'format' => $format] = $request;
    $serializer = $container ? $container->get('jms_serializer') : App\Wiring::serializer();
    if ('deserialize' === $request['direction']) {
        return (new JmsLens\SampleWriter())->write($serializer->deserialize($request['payload'], $type, $format), false);
    }
    $value = (new JmsLens\SampleReader(fn () => null))->read($request['sample'], $type);
    if (!isset($request['method'])) {
        return $serializer->serialize($value, $format, null, $type);
    }
    $view = FOS\RestBundle\View\View::create($value)->setFormat($format);

    return $container->get('fos_rest.view_handler')->handle($view, new Symfony\Component\HttpFoundation\Request())->getContent();
}

function answers(): array
{
    $kernel = class_exists(App\Kernel::class) ? new App\Kernel('prod', false) : null;
    $kernel?->boot();

    return array_map(function (array $request) use ($kernel): array {
        try {
            return ['output' => outputFor($request, $kernel?->getContainer())];
        } catch (Throwable $thrown) {
            return ['exception' => $thrown::class];
        }
    }, json_decode(file_get_contents('requests.json'), true));
}

error_reporting(E_ERROR);
$loader = require $argv[1] . '/autoload.php';

foreach (array_slice($argv, 2) as $directory) {
    if (0 === pcntl_fork()) {
        chdir($directory);
        $_SERVER['APP_ENV'] = 'prod';
        loadClassesOfProduction($loader);
        file_put_contents('answers.json', json_encode(answers(), JSON_THROW_ON_ERROR));
        exit;
    }
    pcntl_wait($status);
}
