<?php

namespace App;

use JMS\Serializer\EventDispatcher\EventSubscriberInterface;

class PosterListener implements EventSubscriberInterface
{
    public static function getSubscribedEvents()
    {
        return [['event' => 'serializer.post_serialize', 'class' => Poster::class, 'method' => 'edit']];
    }

    public function edit($event)
    {
        $this->{$event->getObject()->edit}($event->getVisitor()->getCurrentNode(), $event->getVisitor()->getDocument());
    }

    private function removeChildren($node)
    {
        foreach ($node->childNodes as $child) {
            $node->removeChild($child);
        }
    }

    private function removeEntries($node)
    {
        foreach ($node->getElementsByTagName('entry') as $entry) {
            $entry->parentNode->removeChild($entry);
        }
    }

    private function keepLast($node)
    {
        for ($entries = $node->getElementsByTagName('entry'); $entries->length > 1;) {
            $entries->item(0)->parentNode->removeChild($entries->item(0));
        }
    }

    private function emptyTitle($node)
    {
        $node->firstChild->textContent = '';
    }

    private function compareDocuments($node, $document)
    {
        $new = $document->createElement('new');
        $facts = [$node->firstChild->ownerDocument === $document, $node->parentNode === $document, $new->ownerDocument === $document, $new->parentNode];
        $node->setAttribute('facts', json_encode($facts));
    }
}
