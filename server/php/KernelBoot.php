<?php

namespace JmsLens;

use Symfony\Component\Dotenv\Dotenv;
use Symfony\Component\HttpKernel\KernelInterface;

/** Boots a Symfony kernel as `bin/console` does. It is never terminated, so no work that waits for the end runs. */
final class KernelBoot
{
    /** @param array $choice the `KernelSetup` of shared/src/integrations/php-runner/runner-setup.ts */
    public static function boot(array $choice): KernelInterface
    {
        ['className' => $class] = $choice;
        // The `AppKernel` of an older application has no autoloader.
        if (!class_exists($class) && isset($choice['file'])) {
            require_once "./{$choice['file']}";
        }
        if (!is_subclass_of($class, KernelInterface::class)) {
            throw new InvalidRequest(class_exists($class) ? "$class is not a Symfony kernel." : "PHP finds no kernel class $class.");
        }
        try {
            $kernel = new $class(...self::environment($choice['environment'] ?? null));
            $kernel->boot();
        } catch (\Throwable $cause) {
            throw self::failure("The kernel $class could not be booted", $cause);
        }

        return $kernel;
    }

    public static function failure(string $what, \Throwable $cause): InvalidRequest
    {
        return new InvalidRequest("$what. " . get_class($cause) . ': ' . $cause->getMessage());
    }

    /** @return array{string, bool} its name, and whether it debugs */
    private static function environment(?string $wanted): array
    {
        $runtime = json_decode(is_file('composer.json') ? file_get_contents('composer.json') : '', true)['extra']['runtime'] ?? [];
        $nameKey = $runtime['env_var_name'] ?? 'APP_ENV';
        $debugKey = $runtime['debug_var_name'] ?? 'APP_DEBUG';
        $production = (array) ($runtime['prod_envs'] ?? 'prod');
        $dotenv = getcwd() . '/' . ($runtime['dotenv_path'] ?? '.env');
        if (null !== $wanted) {
            putenv("$nameKey=" . $_SERVER[$nameKey] = $_ENV[$nameKey] = $wanted);
        }

        $hasDotenv = !($runtime['disable_dotenv'] ?? false) && array_filter([$dotenv, "$dotenv.dist", "$dotenv.local.php"], 'is_file');
        if (is_file('config/bootstrap.php')) {
            require_once './config/bootstrap.php';
        } elseif ($hasDotenv && method_exists(Dotenv::class, 'bootEnv')) {
            (new Dotenv($nameKey, $debugKey))->setProdEnvs($production)->usePutenv($runtime['use_putenv'] ?? false)->bootEnv($dotenv);
        } elseif ($hasDotenv && class_exists(Dotenv::class) && is_file($dotenv)) {
            (new Dotenv())->load($dotenv);
        }
        $name = $wanted ?? $_SERVER[$nameKey] ?? $_ENV[$nameKey] ?? 'dev';

        return [$name, filter_var($_SERVER[$debugKey] ?? !in_array($name, $production, true), FILTER_VALIDATE_BOOLEAN)];
    }
}
