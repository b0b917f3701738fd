<?php

namespace App;

use JMS\Serializer\Handler\SubscribingHandlerInterface;

class LeafletHandler implements SubscribingHandlerInterface
{
    public static function getSubscribingMethods()
    {
        return array_map(fn ($type) => ['type' => $type, 'format' => 'xml', 'direction' => 2, 'method' => $type], ['words', 'probe']);
    }

    public function words($visitor, $data, $type, $context)
    {
        return array_map(fn ($word) => $context->getNavigator()->accept($word, $type['params'][0]), explode(' ', $data));
    }

    public function probe($visitor, $data)
    {
        return [
            'attributes' => [empty($data['zero']), empty($data['blank']), empty($data['set']), empty($data['none'])],
            'elements' => [empty($data->i[0]), empty($data->i[1]), empty($data->i[2]), empty($data->i[3])],
            'names' => array_keys(get_object_vars($data)),
        ];
    }
}
