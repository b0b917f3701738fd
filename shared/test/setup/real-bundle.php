<?php

// Boots each application in a process of its own and previews a user with the bundle's serializer.

use Symfony\Bundle\FrameworkBundle\Kernel\MicroKernelTrait;
use Symfony\Component\DependencyInjection\Loader\Configurator\ContainerConfigurator;
use Symfony\Component\HttpKernel\Kernel;

final class OracleKernel extends Kernel
{
    use MicroKernelTrait;

    public function getProjectDir(): string
    {
        return getcwd();
    }

    protected function getContainerClass(): string
    {
        return 'Container' . md5(getcwd());
    }

    private function configureContainer(ContainerConfigurator $container): void
    {
        foreach (['{packages}/*', "{packages}/$this->environment/*", '{services}'] as $pattern) {
            $container->import(getcwd() . "/config/$pattern.{php,xml,yaml}");
        }
    }
}

function answers(): array
{
    spl_autoload_register(function (string $class): void {
        $file = 'src/' . strtr(substr($class, strlen('App\\')), '\\', '/') . '.php';
        is_file($file) && require_once realpath($file);
    });
    try {
        $kernel = new OracleKernel('prod', false);
        $kernel->boot();
        $serializer = $kernel->getContainer()->get('jms_serializer');
        $user = new App\Model\User();
        $user->seenAt = new DateTime('2024-03-09T14:05:00+01:00');

        return [$serializer->serialize($user, 'json'), $serializer->serialize($user, 'xml')];
    } catch (Throwable $thrown) {
        return [$thrown->getMessage()];
    }
}

error_reporting(E_ALL & ~E_DEPRECATED & ~E_USER_DEPRECATED);

// The first application has no classes. Booting it here compiles Symfony once, instead of in every child.
chdir(array_shift($input));
(new OracleKernel('prod', false))->boot();

return array_map(function (string $directory): array {
    if (0 === pcntl_fork()) {
        chdir($directory);
        file_put_contents('answers.json', json_encode(answers()));
        exit;
    }
    pcntl_wait($status);

    return json_decode(file_get_contents("$directory/answers.json"));
}, $input);
