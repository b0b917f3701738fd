import { createHash } from 'node:crypto';
import { Uri } from 'vscode';
import { savedPreviewsFolder, type Input, type PreviewDefaults } from '../../../shared/src/index';
import {
  kindOf,
  topicName,
  topicTitle,
  type PreviewKind,
  type ViewOptions,
} from '../../../server/src/pages/kind';
import type { Page, Subject } from '../../../server/src/pages/page';

export const previewScheme = 'jms-lens-preview';
export const draftScheme = 'jms-lens-draft';

/** The documents that a preview may read: drafts, and the texts of saved previews. */
export const inputSelector = [
  { scheme: draftScheme },
  { scheme: 'file', pattern: `**/${savedPreviewsFolder}/*` },
];

/** A class's own preview has controls; a side of a diff only follows the files; PHP's output stays as it was made. */
export type Role = 'main' | 'left' | 'right' | 'php';

const titles: Record<PreviewKind, string> = {
  serialization: 'Serialized',
  deserialization: 'Deserialized',
  exchange: 'API Exchange',
  schema: 'Schema of',
};

/** What one preview document asks for, and what it shows at present. */
export class Preview {
  readonly uri: Uri;
  /** The document that holds each input, by the input's suffix. A sample or payload without one is generated. */
  documents = new Map<string, Uri>();
  /** A pasted JWT. It is kept apart from the options, which are stored. */
  token: string | undefined;
  /** The project's default context or the endpoint's, which applies where the options are silent. */
  defaults: PreviewDefaults = {};
  /** The headings of the long sections that the user has opened. */
  readonly unfolded = new Set<string>();
  /** The page of the last request. */
  latest: Page | undefined;
  /** The last page that had an output under the present options. */
  lastOutput: Page | undefined;
  /** What the document shows: the latest page, or the last output with the latest failure in it. */
  page: Page | undefined;

  constructor(
    readonly root: string,
    public options: ViewOptions,
    readonly role: Role = 'main',
  ) {
    const title = `${titles[this.kind]} ${topicTitle(options)}${role === 'php' ? ' (PHP)' : ''}`;
    this.uri = this.documentUri(previewScheme, title, role);
  }

  get kind(): PreviewKind {
    return kindOf(this.options);
  }

  get subject(): Subject {
    const { options, unfolded, role } = this;
    const remarks = this.defaults.title === undefined ? [] : [this.defaults.title];
    return role === 'left' || role === 'right'
      ? { options, isCompared: true }
      : { options, unfolded, remarks };
  }

  /** Where an input is edited until it is saved in the project. All previews of a type share it. */
  draftUri(input: Input): Uri {
    return this.documentUri(draftScheme, `${topicTitle(this.options)}.${input.suffix}`, 'draft');
  }

  variant(role: Role, changes: Partial<ViewOptions> = {}): Preview {
    const variant = new Preview(this.root, { ...this.options, ...changes }, role);
    variant.documents = this.documents;
    variant.token = this.token;
    return variant;
  }

  private documentUri(scheme: string, name: string, purpose: string): Uri {
    // The path is what the tab shows; the query tells classes with the same short name apart.
    const identity = createHash('sha256')
      .update(`${this.root}\n${topicName(this.options)}`)
      .digest('hex');
    return Uri.from({
      scheme,
      path: `/${name.replaceAll('/', '_')}`,
      query: `${purpose}-${identity.slice(0, 16)}`,
    });
  }
}
