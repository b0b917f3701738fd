import { PhpArray, type PhpValue } from '../../../runtime/value';
import { adHocProperty } from '../../../serializer/properties';
import type { Serialization } from '../../../serializer/run';
import type { Location } from '../../../text/span';
import { SERIALIZERS } from '../customization';
import { visitEmbedded, type Embed, type Link, type ResourceWriter } from './resource';

function linkObject({ href, attributes }: Link): PhpArray {
  const object = PhpArray.from([['href', href]]);
  for (const [name, value] of attributes) object.set(typeof name === 'string' ? name : object.nextKey, value);
  return object;
}

/** `_links` and `_embedded`. What shares a rel becomes a list, and so do CURIEs always. */
export class JsonHalWriter implements ResourceWriter {
  constructor(private readonly run: Serialization) {}

  links(links: readonly Link[]): void {
    const byRel = new Map<string, PhpValue[]>();
    for (const link of links) byRel.set(link.rel, [...(byRel.get(link.rel) ?? []), linkObject(link)]);
    this.section('_links', byRel, links[0]?.location, 'curies');
  }

  embeds(embeds: readonly Embed[]): void {
    const byRel = new Map<string, PhpValue[]>();
    for (const embed of embeds) {
      const result = visitEmbedded(this.run, embed, embed.data, embed.type);
      if (result === undefined) continue;
      const earlier = byRel.get(embed.rel) ?? [];
      // A leading null is overwritten.
      byRel.set(embed.rel, earlier[0] === null ? [result] : [...earlier, result]);
    }
    this.section('_embedded', byRel, embeds[0]?.property.location);
  }

  /** JMS visits the section as a property, and so drops the nulls in it. */
  private section(
    name: string,
    byRel: ReadonlyMap<string, PhpValue[]>,
    location?: Location,
    alwaysList?: string,
  ): void {
    const members = PhpArray.from(
      Array.from(byRel, ([rel, items]) => [
        rel,
        items.length > 1 || rel === alwaysList ? PhpArray.list(items) : (items[0] ?? null),
      ]),
    );
    const value = members.size > 0 ? members : this.run.env.interpreter.construct('ArrayObject', []);
    this.run.writer.property(adHocProperty(SERIALIZERS.jsonHal, name, location), value);
  }
}
