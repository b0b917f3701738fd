<?php

namespace App;

use Doctrine\Common\Collections\ArrayCollection;

class Stops extends ArrayCollection
{
}
