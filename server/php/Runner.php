<?php

namespace JmsLens;

use Composer\InstalledVersions;
use JMS\Serializer\SerializerBuilder;

/** Answers each request of a job with one marked line of JSON, since the project's code may print too. */
final class Runner
{
    private const MARKER = "\n@jms-lens ";
    private const FATAL = E_ERROR | E_PARSE | E_CORE_ERROR | E_COMPILE_ERROR;
    private const SECONDS_PER_CHILD = 10;

    private Notes $notes;
    private bool $owesAnswer = false;
    private bool $isBooting = false;

    public function run(array $job): void
    {
        error_reporting(E_ALL);
        ini_set('display_errors', '0');
        ini_set('log_errors', '0');
        foreach ($job['ini'] ?? [] as $name => $value) {
            ini_set($name, $value);
        }
        $this->notes = new Notes();
        register_shutdown_function(fn () => $this->answerAfterDeath());

        $failure = $this->loadLibraries($job['autoloaders']);
        if (null !== $failure) {
            self::send(['failure' => $failure]);

            return;
        }
        self::send(['engine' => self::engine()]);

        $isolate = ($job['isolate'] ?? false) && function_exists('pcntl_fork') && function_exists('posix_kill');
        if ($isolate) {
            self::warmUp();
        }
        foreach ($job['batches'] as ['setup' => $setup, 'requests' => $requests]) {
            foreach ($requests as $request) {
                if (!$isolate) {
                    $this->answer($setup, $request);

                    return; // Without fork a process answers one request, and the caller sends the others again.
                }
                $this->answerInChild($setup, $request);
            }
        }
    }

    private function loadLibraries(array $autoloaders): ?string
    {
        $this->owesAnswer = true;
        $missing = array_filter($autoloaders, fn (string $path) => !is_file($path));
        foreach ($missing ? [] : $autoloaders as $path) {
            require_once $path;
        }
        $this->owesAnswer = false;

        return $missing ? 'no-vendor' : (class_exists(SerializerBuilder::class) ? null : 'no-serializer');
    }

    private static function engine(): string
    {
        $known = class_exists(InstalledVersions::class) && InstalledVersions::isInstalled('jms/serializer');

        return 'PHP ' . PHP_VERSION . ', jms/serializer' . ($known ? ' ' . InstalledVersions::getPrettyVersion('jms/serializer') : '');
    }

    /** Compiles the library once, instead of once in every child. */
    private static function warmUp(): void
    {
        $sample = '{"@class": "JmsLens\\\\Unavailable"}';
        foreach (['json' => '{}', 'xml' => '<a/>'] as $format => $payload) {
            foreach (['serialize', 'deserialize'] as $direction) {
                $request = compact('format', 'direction', 'sample', 'payload') + ['type' => Unavailable::class];
                @(new Preview(new SerializerFactory([], new Notes()), $request))->answer();
            }
        }
    }

    private function answer(array $setup, array $request): void
    {
        $this->owesAnswer = true;
        chdir($setup['directory'] ?? '.');
        $classFiles = $setup['classFiles'] ?? [];
        spl_autoload_register(static function (string $class) use ($classFiles): void {
            if (isset($classFiles[$class])) {
                require_once realpath($classFiles[$class]);
            }
        });
        $answer = isset($setup['kernel']) ? $this->askApplication($setup['kernel'], $request) : $this->askDetected($setup, $request);
        $this->owesAnswer = false;
        self::send($answer + ['notes' => $this->notes->all()]);
    }

    private function ask(SerializerSource $source, array $request): array
    {
        $this->notes->collectWarnings();

        return (new Preview($source, $request))->answer();
    }

    private function askDetected(array $setup, array $request): array
    {
        $factory = new SerializerFactory($setup, $this->notes);

        return $this->ask($factory, $request) + array_filter(['created' => $factory->createdObjects()]);
    }

    private function askApplication(array $kernel, array $request): array
    {
        try {
            $this->isBooting = true;
            $application = new Application($kernel, $this->notes);
        } catch (InvalidRequest $invalid) {
            return ['invalid' => $invalid->getMessage()];
        }
        $this->isBooting = false;

        return $application->withoutOwnException($this->ask($application, $request)) + ['kernel' => $application->description()];
    }

    private function answerAfterDeath(): void
    {
        if (!$this->owesAnswer) {
            return;
        }
        ini_set('memory_limit', '-1');
        $error = error_get_last();
        $message = $error && $error['type'] & self::FATAL ? $error['message'] : 'The code called exit().';
        $this->isBooting ? self::send(['invalid' => "PHP ended while it booted the kernel: $message"]) : $this->sendFatal($message);
    }

    private function answerInChild(array $setup, array $request): void
    {
        $child = pcntl_fork();
        if (0 === $child) {
            set_time_limit(self::SECONDS_PER_CHILD);
            $this->answer($setup, $request);
            // Unloading PHP's extensions would take the child longer than its request.
            posix_kill(getmypid(), SIGKILL);
        }
        pcntl_waitpid($child, $status);
        if (pcntl_wifsignaled($status) && SIGKILL !== pcntl_wtermsig($status)) {
            $this->sendFatal('PHP crashed with signal ' . pcntl_wtermsig($status) . '.');
        }
    }

    private function sendFatal(string $message): void
    {
        self::send(['error' => ['exception' => 'Fatal error', 'message' => $message], 'notes' => $this->notes->all()]);
    }

    private static function send(array $message): void
    {
        static $stdout; // Closing it would close the process's own.
        $stdout ??= fopen('php://stdout', 'w');
        fwrite($stdout, self::MARKER . json_encode($message, JSON_INVALID_UTF8_SUBSTITUTE) . "\n");
    }
}
