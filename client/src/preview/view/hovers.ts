import { Disposable, Hover, languages, MarkdownString, Uri } from 'vscode';
import type { Target } from '../../../../server/src/pages/page';
import { placeName } from '../../../../server/src/pages/words';
import type { Requests } from '../../../../server/src/protocol';
import { commandUri, registerCommands } from '../../commands';
import { reveal, sourceColumn, toRange } from '../../editors';
import { applyEdit } from '../../mappings/apply-edit';
import { previewScheme, type Preview } from '../preview';
import type { Previews } from '../previews';

const MOST_PATHS = 3;

type Absent = NonNullable<Target['absent']>[number];
type Link = readonly [title: string, command: string, ...args: unknown[]];

/** Only our own links are trusted. What the project wrote goes in as text. */
function linksOf(links: readonly Link[]): MarkdownString {
  const markdown = new MarkdownString();
  markdown.isTrusted = { enabledCommands: links.map(([, command]) => `jmsLens.${command}`) };
  for (const [title, command, ...args] of links) {
    markdown
      .appendMarkdown('[')
      .appendText(title)
      .appendMarkdown(`](${commandUri(command, ...args).toString()})  \n`);
  }
  return markdown;
}

function waysFor(
  { server }: Previews,
  preview: Preview,
  absent: Absent,
): Promise<Requests['jmsLens/waysToInclude'][1]> {
  const groups = preview.options.groups ?? preview.defaults.groups;
  return server.request('jmsLens/waysToInclude', { uri: preview.root, absent, groups });
}

async function aboutAbsence(
  previews: Previews,
  preview: Preview,
  entries: readonly Absent[],
): Promise<{ text: MarkdownString; links: Link[] }> {
  const text = new MarkdownString();
  for (const { path, message } of entries.slice(0, MOST_PATHS)) text.appendText(`${path}: ${message}\n`);
  if (entries.length > MOST_PATHS)
    text.appendText(`It is absent in ${entries.length - MOST_PATHS} more places.`);
  const [first] = entries;
  if (!first || preview.page?.interruption) return { text, links: [] };
  const uri = preview.uri.toString();
  const links = (await waysFor(previews, preview, first)).map(({ title }): Link => [
    title,
    'includeProperty',
    uri,
    first.path,
    title,
  ]);
  if (first.reason === 'condition') links.push(['Preview as another user…', 'previewAs', uri]);
  if (['null', 'empty', 'uninitialized', 'cycle', 'condition'].includes(first.reason))
    links.push(['Edit the sample', 'editSample', uri]);
  return { text, links };
}

async function hoverOn(
  previews: Previews,
  preview: Preview,
  { range, location, field, absent }: Target,
): Promise<Hover> {
  const about = absent && (await aboutAbsence(previews, preview, absent));
  const origin =
    field && (await previews.server.request('jmsLens/explainField', { uri: preview.root, field }));
  const links = linksOf(about?.links ?? [[`Show ${placeName(location)}`, 'revealSource', location]]);
  return new Hover([about?.text ?? new MarkdownString(origin?.markdown), links], toRange(range));
}

/** Asks again, because the mapping may have changed since the hover was made. */
async function includeProperty(
  previews: Previews,
  uri: unknown,
  path: unknown,
  title: unknown,
): Promise<void> {
  const preview = previews.at(Uri.parse(String(uri)));
  const absent = preview?.page?.links
    .flatMap((link) => link.absent ?? [])
    .find((entry) => entry.path === path);
  const way =
    absent && preview && (await waysFor(previews, preview, absent)).find((each) => each.title === title);
  if (!preview || !way) throw new Error('The preview has changed meanwhile. Point at the property again.');
  if (!way.edit) return previews.change(preview, way.options);
  await applyEdit(previews.server, { edit: way.edit });
  const [step] = way.edit.documentChanges ?? [];
  const last = step && 'edits' in step ? step.edits.at(-1) : undefined;
  if (step && 'edits' in step && last)
    await reveal({ uri: step.textDocument.uri, range: last.range }, sourceColumn());
}

/** Says where a key comes from, and why a property is absent with what would bring it in. */
export function provideHovers(previews: Previews): Disposable {
  return Disposable.from(
    languages.registerHoverProvider(
      { scheme: previewScheme },
      {
        provideHover: ({ uri }, position) => {
          const preview = previews.at(uri);
          const { keys = [], links = [] } = preview?.page ?? {};
          const target = [...keys, ...links.filter(({ absent }) => absent)].find(({ range }) =>
            toRange(range).contains(position),
          );
          return preview && target && hoverOn(previews, preview, target);
        },
      },
    ),
    registerCommands({ includeProperty: (uri, path, title) => includeProperty(previews, uri, path, title) }),
  );
}
