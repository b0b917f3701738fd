<?php

namespace JmsLens;

use JMS\Serializer\Context;

/** Where a preview gets its serializer from: the detected settings, or the booted application. */
interface SerializerSource
{
    /** @param ?object $target the object to deserialize into */
    public function serializer(array $request, ?object $target): object;

    /** With the project's defaults, and none of the request's options. */
    public function defaultContext(bool $deserializing): Context;

    /** One of its own, so that reading the sample leaves no trace in the serializer that answers. */
    public function metadataFactory(): object;
}
