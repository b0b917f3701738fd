<?php
// Describes each class of $input['classes'] in the shape of describe-class.ts, after loading $input['files'].

ob_start();
foreach ($input['files'] as $file) require_once $file;
ob_end_clean();

$typeNames = function (?ReflectionType $type) use (&$typeNames): array {
    $names = match (true) {
        $type === null => [],
        $type instanceof ReflectionNamedType => [$type->getName()],
        default => array_merge(...array_map($typeNames, $type->getTypes())),
    };
    $names = array_values(array_diff($names, ['null']));
    sort($names);
    return $names;
};
$declared = fn ($reflector) => [
    'docblock' => $reflector->getDocComment() ?: null,
    'attributes' => array_map(fn ($attribute) => $attribute->getName(), $reflector->getAttributes()),
];
$member = fn ($member) => ['name' => $member->name] + $declared($member) + [
    'visibility' => $member->isPrivate() ? 'private' : ($member->isProtected() ? 'protected' : 'public'),
    'static' => $member->isStatic(),
];

return array_map(function (string $name) use ($typeNames, $declared, $member) {
    $class = new ReflectionClass($name);
    $own = fn (array $members) => array_values(array_filter($members, fn ($one) => $one->class === $class->name));
    $constants = array_column($class->getReflectionConstants(), 'name');
    sort($constants);
    return $declared($class) + [
        'kind' => $class->isEnum() ? 'enum' : ($class->isTrait() ? 'trait' : ($class->isInterface() ? 'interface' : 'class')),
        'parent' => $class->getParentClass() ? $class->getParentClass()->name : null,
        'constants' => $constants,
        'properties' => array_map(fn ($property) => $member($property) + [
            'readonly' => $property->isReadOnly(),
            'promoted' => $property->isPromoted(),
            'type' => $typeNames($property->getType()),
        ], $class->isEnum() ? [] : $own($class->getProperties())),
        'methods' => array_map(fn ($method) => $member($method) + [
            'abstract' => $method->isAbstract(),
            'parameters' => array_column($method->getParameters(), 'name'),
        ], $own(array_filter($class->getMethods(), fn ($method) => $method->isUserDefined()))),
    ];
}, $input['classes']);
