<?php

// The baseline for large previews: the real library reads or writes the rows.
// Arguments: Composer's autoloader, the rows' project, and `deserialize` or `serialize`.

[, $autoloader, $root, $direction] = $argv;
require $autoloader;
require "$root/src/Row.php";

$serializer = JMS\Serializer\SerializerBuilder::create()->build();
if ('deserialize' === $direction) {
    echo count($serializer->deserialize(file_get_contents("$root/payload.json"), 'array<App\Row>', 'json'));
} else {
    $rows = array_map(
        static fn (array $row) => new App\Row($row['id'], $row['title'], $row['price'], new DateTimeImmutable($row['createdAt']['@value'])),
        json_decode(file_get_contents("$root/sample.json"), true),
    );
    echo $serializer->serialize($rows, 'json', null, 'array<App\Row>');
}
