<?php

namespace App;

use Doctrine\Common\Collections\ArrayCollection;
use Doctrine\Common\Collections\Criteria;
use Doctrine\Common\Collections\Expr\Comparison;
use Doctrine\Common\Collections\Order;
use JMS\Serializer\Annotation as Serializer;

class Timetable
{
    #[Serializer\Exclude]
    public $stops;

    #[Serializer\VirtualProperty]
    public function getFiltered()
    {
        $is = Criteria::expr();
        $conditions = [
            $is->eq('on_request', true), $is->neq('note', null), $is->isNull('note'), $is->not($is->isNotNull('note')),
            $is->lt('name', 'b'), $is->lte('minutes', 2), $is->gt('minutes', '2'), $is->gte('minutes', 2),
            $is->in('note', ['']), $is->notIn('minutes', ['1', 2]), $is->memberOf('tags', 'zoo'),
            $is->contains('name', 'i'), $is->startsWith('name', 'M'), $is->endsWith('minutes', 5),
            $is->andX(), $is->orX(), new Comparison('minutes', Comparison::GT, 1),
        ];

        return array_map(fn ($condition) => $this->keysFor(Criteria::create()->where($condition)), $conditions);
    }

    #[Serializer\VirtualProperty]
    public function getArranged()
    {
        $is = Criteria::expr();

        return array_map($this->keysFor(...), [
            new Criteria(null, ['onRequest' => 'desc', 'minutes' => Criteria::ASC]),
            new Criteria(firstResult: 1),
            Criteria::create(true)->orderBy(['minutes' => Order::Descending])->setMaxResults(2),
            Criteria::create()->setMaxResults(0),
            Criteria::create()->where($is->eq('minutes', 1))->orWhere($is->eq('minutes', 15))->andWhere($is->eq('onRequest', true)),
        ]);
    }

    #[Serializer\VirtualProperty]
    public function getTied()
    {
        $rows = new ArrayCollection(array_map(fn ($stop) => ['at' => new \DateTime('2020-01-01'), 'stop' => $stop], $this->stops->slice(0, 2)));

        return array_map(
            fn ($order) => $rows->matching(new Criteria(null, $order))->getKeys(),
            [['at' => 'ASC'], ['at' => 'DESC'], ['stop.minutes' => 'ASC']]
        );
    }

    private function keysFor(Criteria $criteria): string
    {
        return implode(',', $this->stops->matching($criteria)->getKeys());
    }
}
