<?php

use Symfony\Component\Yaml\Exception\ParseException;
use Symfony\Component\Yaml\Tag\TaggedValue;
use Symfony\Component\Yaml\Yaml;

function describeValue($value)
{
    return match (true) {
        is_array($value) => array_map(fn ($key) => [(string) $key, describeValue($value[$key])], array_keys($value)),
        $value instanceof TaggedValue => 'tag !' . $value->getTag(),
        is_string($value) => "string $value",
        is_float($value) => 'float ' . str_replace('INF', 'Infinity', (string) $value),
        default => json_encode($value),
    };
}

function describeElement(DOMElement $element): array
{
    $attributes = $children = [];
    $text = '';
    foreach ($element->attributes as $attribute) {
        $attributes[] = [$attribute->nodeName, $attribute->value];
    }
    foreach ($element->childNodes as $node) {
        if ($node instanceof DOMElement) {
            $children[] = describeElement($node);
        } elseif ($node instanceof DOMText) {
            $text .= $node->data;
        }
    }

    return [$element->nodeName, $attributes, $text, $children];
}

function readYaml(string $text)
{
    try {
        return describeValue(@Yaml::parse($text, Yaml::PARSE_CUSTOM_TAGS));
    } catch (ParseException) {
        return 'refused';
    }
}

function readXml(string $text)
{
    $root = @simplexml_load_string($text);

    return false === $root ? 'refused' : describeElement(dom_import_simplexml($root));
}

return [
    'yaml' => array_combine($input['yaml'], array_map('readYaml', $input['yaml'])),
    'xml' => array_combine($input['xml'], array_map('readXml', $input['xml'])),
];
