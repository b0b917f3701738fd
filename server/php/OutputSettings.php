<?php

namespace JmsLens;

use JMS\Serializer\Handler\DateHandler;
use JMS\Serializer\Handler\SymfonyUidHandler;
use JMS\Serializer\SerializerBuilder;
use JMS\Serializer\Visitor\Factory;

/** Applies the settings that decide the bytes. A setting that is left out keeps the library's default. */
final class OutputSettings
{
    private array $settings;

    public function __construct(array $settings)
    {
        $this->settings = $settings;
    }

    public function configureVisitors(SerializerBuilder $builder, bool $pretty): void
    {
        if (!class_exists(Factory\JsonSerializationVisitorFactory::class)) {
            return; // JMS 1 has no factories.
        }
        $jsonWriter = new Factory\JsonSerializationVisitorFactory();
        $jsonWriter->setOptions(($this->settings['jsonEncodeFlags'] ?? JSON_PRESERVE_ZERO_FRACTION) | ($pretty ? JSON_PRETTY_PRINT : 0));
        $jsonReader = new Factory\JsonDeserializationVisitorFactory($this->settings['strictJson'] ?? false);
        $jsonReader->setOptions($this->settings['jsonDecodeFlags'] ?? 0);
        $xmlReader = new Factory\XmlDeserializationVisitorFactory();
        $xmlReader->setDoctypeWhitelist($this->settings['xmlDoctypeAllowList'] ?? []);

        // A builder without any visitor adds the default ones, so one that the project lacks goes under another name.
        $name = fn (string $format, string $list) => in_array($format, $this->settings[$list] ?? [$format], true) ? $format : "no $format";
        $builder->setSerializationVisitor($name('json', 'serializationFormats'), $jsonWriter);
        $builder->setSerializationVisitor($name('xml', 'serializationFormats'), $this->xmlWriter());
        $builder->setDeserializationVisitor($name('json', 'deserializationFormats'), $jsonReader);
        $builder->setDeserializationVisitor($name('xml', 'deserializationFormats'), $xmlReader);
    }

    /** Those of JMS's own that the project registers and its version has; by default, the builder's. */
    public function addBuiltInHandlers(SerializerBuilder $builder): void
    {
        $names = $this->settings['builtInHandlers'] ?? null;
        if (null === $names) {
            $builder->addDefaultHandlers();
            $names = array_keys(array_filter(['DateHandler' => isset($this->settings['dateFormat']), 'SymfonyUidHandler' => $this->settings['uidHandler'] ?? false]));
        }
        if (in_array('ArrayCollectionHandler', $names, true)) {
            array_push($names, 'PhpCollectionHandler', 'PropelCollectionHandler'); // Beside it in JMS 1.
        }
        // An early FormErrorHandler cannot do without the application's translator.
        $classes = array_filter(array_map(fn (string $name) => "JMS\\Serializer\\Handler\\$name", $names), fn (string $class) => null === Extensions::obstacle($class));
        $builder->configureHandlers(function ($registry) use ($classes): void {
            foreach ($classes as $class) {
                $registry->registerSubscribingHandler($this->handler($class));
            }
        });
    }

    private function handler(string $class): object
    {
        $settings = $this->settings;
        if (DateHandler::class === $class) {
            return new DateHandler($settings['dateFormat'], $settings['dateTimeZone'] ?? 'UTC', $settings['dateCdata'] ?? true, $settings['dateDeserializationFormats'] ?? []);
        }

        return SymfonyUidHandler::class === $class ? new SymfonyUidHandler($settings['uidFormat'] ?? 'canonical', $settings['uidCdata'] ?? true) : new $class();
    }

    private function xmlWriter(): Factory\XmlSerializationVisitorFactory
    {
        $writer = new Factory\XmlSerializationVisitorFactory();
        $writer->setDefaultRootName($this->settings['xmlRootName'] ?? 'result', $this->settings['xmlRootNamespace'] ?? null);
        $writer->setDefaultVersion($this->settings['xmlVersion'] ?? '1.0');
        $writer->setDefaultEncoding($this->settings['xmlEncoding'] ?? 'UTF-8');
        $writer->setFormatOutput($this->settings['xmlFormatOutput'] ?? true);

        return $writer;
    }
}
