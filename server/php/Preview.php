<?php

namespace JmsLens;

use JMS\Serializer\SerializationContext;

/** One preview request on the real library. */
final class Preview
{
    private const LIBRARY_FORMATS = ['hal-xml' => 'xml', 'yaml' => 'yml'];

    private SerializerSource $source;
    private array $request;

    public function __construct(SerializerSource $source, array $request)
    {
        $this->source = $source;
        $this->request = $request;
    }

    /** Has one of the keys `output`, `error` and `invalid`. */
    public function answer(): array
    {
        try {
            return ['output' => 'deserialize' === ($this->request['direction'] ?? null) ? $this->deserialize() : $this->serialize()];
        } catch (InvalidRequest $invalid) {
            return ['invalid' => $invalid->getMessage()];
        } catch (\Throwable $thrown) {
            return ['error' => ['exception' => get_class($thrown), 'message' => $thrown->getMessage()]];
        }
    }

    private function serialize(): string
    {
        $data = $this->readSample($this->required('sample'));
        $defaults = empty($this->request['ignoreDefaults']) ? $this->source->defaultContext(false) : SerializationContext::create();
        $context = withOptions($defaults, $this->request);

        return $this->source->serializer($this->request, null)->serialize($data, $this->format(), $context, $this->request['type'] ?? null);
    }

    private function deserialize(): string
    {
        $context = withOptions($this->source->defaultContext(true), $this->request);
        $target = isset($this->request['target']) ? $this->readTarget($this->request['target']) : null;
        if (null !== $target) {
            $context->setAttribute('target', $target);
        }
        $value = $this->source->serializer($this->request, $target)->deserialize($this->required('payload'), $this->required('type'), $this->format(), $context);

        return (new SampleWriter())->write($value, $this->request['pretty'] ?? false);
    }

    private function required(string $field): string
    {
        if (!isset($this->request[$field])) {
            throw new InvalidRequest("The request has no $field.");
        }

        return $this->request[$field];
    }

    private function format(): string
    {
        $format = $this->request['format'] ?? 'json';

        return self::LIBRARY_FORMATS[$format] ?? $format;
    }

    private function readTarget(string $text): object
    {
        $target = $this->readSample($text);
        if (!is_object($target)) {
            throw new InvalidRequest('The target must be an object.');
        }

        return $target;
    }

    private function readSample(string $text)
    {
        $metadata = null;
        $mappedType = function (string $class, string $property) use (&$metadata): ?array {
            try {
                $metadata ??= $this->source->metadataFactory();

                return $metadata->getMetadataForClass($class)->propertyMetadata[$property]->type ?? null;
            } catch (\Throwable $reportedByTheSerializer) {
                return null;
            }
        };

        return (new SampleReader($mappedType))->read($text, $this->request['type'] ?? null);
    }
}
