<?php

namespace App;

use JMS\Serializer\Annotation as JMS;

#[JMS\XmlRoot('berth', namespace: 'urn:port')]
class Berth
{
    #[JMS\XmlAttribute(namespace: 'urn:port')]
    public int $number = 4;
}
