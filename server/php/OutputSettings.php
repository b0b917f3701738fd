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

        $builder->setSerializationVisitor('json', $jsonWriter);
        $builder->setSerializationVisitor('xml', $this->xmlWriter());
        $builder->setDeserializationVisitor('json', $jsonReader);
        $builder->setDeserializationVisitor('xml', $xmlReader);
    }

    public function registerHandlers($registry): void
    {
        $settings = $this->settings;
        if (isset($settings['dateFormat'])) {
            $registry->registerSubscribingHandler(new DateHandler(
                $settings['dateFormat'],
                $settings['dateTimeZone'] ?? 'UTC',
                $settings['dateCdata'] ?? true,
                $settings['dateDeserializationFormats'] ?? []
            ));
        }
        if (($settings['uidHandler'] ?? isset($settings['uidFormat'])) && class_exists(SymfonyUidHandler::class)) {
            $registry->registerSubscribingHandler(new SymfonyUidHandler($settings['uidFormat'] ?? 'canonical', $settings['uidCdata'] ?? true));
        }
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
