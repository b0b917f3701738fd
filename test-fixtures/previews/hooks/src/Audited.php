<?php

namespace App;

interface Audited
{
}
