<?php

namespace JmsLens;

/** What one request has to say beside its output. */
final class Notes
{
    public const PLACEHOLDER = '(not evaluated)';

    /** @var array<string, array{kind: string, message: string}> */
    private array $notes = [];

    public function add(string $kind, string $message): void
    {
        $this->notes["$kind $message"] = ['kind' => $kind, 'message' => $message];
    }

    /** Returns the value that stands in the output for what could not be computed. */
    public function notEvaluated(string $message): string
    {
        $this->add('not-evaluated', $message);

        return self::PLACEHOLDER;
    }

    public function collectWarnings(): void
    {
        set_error_handler(function (int $level, string $message): bool {
            $silenced = !(error_reporting() & $level);
            // A library's dated signature says nothing about the mapping.
            $datedSignature = E_DEPRECATED === $level && preg_match('/^Return type of |Implicitly marking parameter/', $message);
            if (!$silenced && !$datedSignature) {
                $this->add('php-warning', $message);
            }

            return true;
        });
    }

    public function all(): array
    {
        return array_values($this->notes);
    }
}
