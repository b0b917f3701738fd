<?php

namespace JmsLens;

use JMS\Serializer\Context;
use JMS\Serializer\DeserializationContext;
use JMS\Serializer\SerializationContext;
use JMS\Serializer\Serializer;

/** One preview request on the real library. */
final class Preview
{
    private const LIBRARY_FORMATS = ['hal-xml' => 'xml', 'yaml' => 'yml'];

    private array $setup;
    private array $request;
    private Notes $notes;

    public function __construct(array $setup, array $request, Notes $notes)
    {
        $this->setup = $setup;
        $this->request = $request;
        $this->notes = $notes;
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
        $context = $this->configure(SerializationContext::create());

        return $this->serializer()->serialize($data, $this->format(), $context, $this->request['type'] ?? null);
    }

    private function deserialize(): string
    {
        $context = $this->configure(DeserializationContext::create());
        if (isset($this->request['target'])) {
            $context->setAttribute('target', $this->readSample($this->request['target']));
        }
        $value = $this->serializer()->deserialize($this->required('payload'), $this->required('type'), $this->format(), $context);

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

    private function serializer()
    {
        return (new SerializerFactory($this->setup, $this->notes))->create($this->request);
    }

    private function configure(Context $context): Context
    {
        $output = new OutputSettings($this->setup['output'] ?? []);
        $options = $output->contextOptions($this->request, $context instanceof DeserializationContext);
        foreach (['groups' => 'setGroups', 'version' => 'setVersion', 'serializeNull' => 'setSerializeNull'] as $option => $setter) {
            if (isset($options[$option]) && method_exists($context, $setter)) {
                $context->$setter($options[$option]);
            }
        }

        return ($options['maxDepthChecks'] ?? false) ? $context->enableMaxDepthChecks() : $context;
    }

    private function readSample(string $text)
    {
        $metadata = null;
        $mappedType = function (string $class, string $property) use (&$metadata): ?array {
            try {
                $metadata ??= $this->metadataFactory();

                return $metadata->getMetadataForClass($class)->propertyMetadata[$property]->type ?? null;
            } catch (\Throwable $reportedByTheSerializer) {
                return null;
            }
        };

        return (new SampleReader($mappedType))->read($text, $this->request['type'] ?? null);
    }

    /** That of a serializer of its own, so that reading the sample leaves no trace in the one that answers. */
    private function metadataFactory(): object
    {
        $serializer = (new SerializerFactory(['hateoas' => false] + $this->setup, $this->notes))->create([]);

        return (fn () => $this->factory)->bindTo($serializer, Serializer::class)();
    }
}
