import { toBool } from '../../../runtime/coercion';
import { NotEvaluated } from '../../../runtime/errors';
import { PhpArray, PhpObject, type PhpValue } from '../../../runtime/value';
import { argumentError, returnError } from '../../../serializer/exceptions';
import { loadMetadata } from '../../../serializer/load-metadata';
import type { Serialization } from '../../../serializer/run';
import type { XmlCursor } from '../../../serializer/write/xml-cursor';
import { setAttribute } from '../../../serializer/xml/edit';
import type { JmsType } from '../../../type-expression/jms-type';
import { relationProperty } from './loaded-relation';
import { visitEmbedded, type Embed, type Link, type ResourceWriter } from './resource';

abstract class XmlResourceWriter implements ResourceWriter {
  constructor(
    protected readonly run: Serialization,
    protected readonly cursor: XmlCursor,
  ) {}

  abstract links(links: readonly Link[]): void;

  abstract embeds(embeds: readonly Embed[]): void;

  protected linkElement({ rel, href, attributes, location }: Link): void {
    this.cursor.openChild('link', undefined, relationProperty(rel, location));
    this.set('rel', rel);
    this.set('href', href);
    this.setAll(attributes);
    this.cursor.close();
  }

  protected set(name: string, value: string): void {
    setAttribute(this.cursor.current, name, value);
  }

  protected setAll(attributes: PhpArray): void {
    for (const [name, value] of attributes) {
      const text = typeof value === 'boolean' ? String(value) : this.run.env.interpreter.stringify(value);
      if (typeof name === 'string') this.set(name, text);
      else
        throw argumentError(
          { method: 'DOMElement::setAttribute', position: 1, name: 'qualifiedName', type: 'string' },
          name,
        );
    }
  }

  /** Undefined unless the data can be iterated. Hateoas gives no type to the items. */
  protected itemsOf({ data }: Embed): PhpValue[] | undefined {
    const { interpreter } = this.run.env;
    if (!(data instanceof PhpArray) && !interpreter.isInstance(data, 'Traversable')) return undefined;
    return Array.from(interpreter.iterate(data), ([, item]) => item);
  }

  /** Fills the open element, and closes it. It stays even if JMS leaves the value out. */
  protected fill(embed: Embed, data: PhpValue, type?: JmsType): void {
    this.cursor.appendResult(visitEmbedded(this.run, embed, data, type) ?? null);
    this.cursor.close();
  }
}

/** Hateoas's default: Atom links, and embedded values under their root names. */
export class AtomWriter extends XmlResourceWriter {
  links(links: readonly Link[]): void {
    for (const link of links) this.linkElement(link);
  }

  embeds(embeds: readonly Embed[]): void {
    for (const embed of embeds) {
      const { rel, data, type, xmlElementName = null } = embed;
      if (xmlElementName !== null && typeof xmlElementName !== 'string')
        throw returnError('Hateoas\\Model\\Embedded::getXmlElementName', '?string', xmlElementName);
      this.open(embed, xmlElementName ?? this.rootName(data));
      this.set('rel', rel);
      const items = this.itemsOf(embed);
      for (const item of items ?? []) {
        this.open(embed, this.rootName(item));
        this.fill(embed, item);
      }
      if (items) this.cursor.close();
      else this.fill(embed, data, type);
    }
  }

  private open({ property }: Embed, name: string): void {
    this.cursor.openChild(toBool(name) ? name : 'entry', undefined, property);
  }

  private rootName(data: PhpValue): string {
    try {
      return data instanceof PhpObject
        ? (loadMetadata(this.run.env.project, data.className).xmlRoot.name ?? '')
        : '';
    } catch (error) {
      // Visiting the value gives the placeholder and the note.
      if (error instanceof NotEvaluated) return '';
      throw error;
    }
  }
}

/** `XmlHalSerializer`: the self link goes on the object's own element, and embedded values are resources. */
export class XmlHalWriter extends XmlResourceWriter {
  links(links: readonly Link[]): void {
    for (const link of links) {
      if (link.rel !== 'self') {
        this.linkElement(link);
        continue;
      }
      this.setAll(link.attributes);
      this.set('href', link.href);
    }
  }

  embeds(embeds: readonly Embed[]): void {
    for (const embed of embeds) {
      const items = this.itemsOf(embed);
      for (const item of items ?? [embed.data]) {
        this.cursor.openChild('resource', undefined, embed.property);
        this.set('rel', embed.rel);
        this.fill(embed, item, items ? undefined : embed.type);
      }
    }
  }
}
