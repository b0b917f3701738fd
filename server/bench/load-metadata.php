<?php

// The second baseline: the real library loads the metadata of every mapped class, without a cache.
// Arguments: Composer's autoloader, and a JSON file with `classFiles`, `mappedClasses` and `directories`.

require $argv[1];
$job = json_decode(file_get_contents($argv[2]), true);

spl_autoload_register(static function (string $class) use ($job): void {
    if (isset($job['classFiles'][$class])) {
        require_once $job['classFiles'][$class];
    }
});

$builder = JMS\Serializer\SerializerBuilder::create();
foreach ($job['directories'] as $prefix => $directory) {
    $builder->addMetadataDir($directory, $prefix);
}
$serializer = $builder->build();
$factory = (new ReflectionProperty($serializer, 'factory'))->getValue($serializer);

$loaded = 0;
foreach ($job['mappedClasses'] as $class) {
    try {
        $loaded += null === $factory->getMetadataForClass($class) ? 0 : 1;
    } catch (Throwable) {
        // It needs a package that is not installed. The report says how many classes were loaded.
    }
}
echo "\n", $loaded;
