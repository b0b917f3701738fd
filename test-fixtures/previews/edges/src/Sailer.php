<?php

namespace App;

use JMS\Serializer\Annotation as JMS;

#[JMS\Discriminator(field: 'rig', map: ['sloop' => Sloop::class, 'cutter' => Cutter::class, 'pilot' => PilotCutter::class])]
abstract class Sailer
{
    public int $masts = 1;
}
