<?php

namespace App;

use JMS\Serializer\Annotation as JMS;

#[JMS\XmlRoot('chart', namespace: 'urn:chart')]
#[JMS\XmlNamespace(uri: 'urn:geo', prefix: 'g')]
class Chart
{
    #[JMS\XmlElement(cdata: false)]
    public ?string $scale = null;

    #[JMS\SerializedName('scale/@unit')]
    public ?string $unit = null;

    #[JMS\SerializedName('@edition')]
    public ?int $edition = null;

    #[JMS\XmlAttribute(namespace: 'http://www.w3.org/XML/1998/namespace')]
    public ?string $lang = null;

    #[JMS\SerializedName('g:datum')]
    public ?string $datum = null;

    #[JMS\XmlElement(namespace: '')]
    public ?string $bare = null;
}
