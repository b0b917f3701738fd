import { type Disposable, languages } from 'vscode';
import { inputsOf } from '../../../../shared/src/index';
import { sameUri } from '../../editors';
import { inputSelector } from '../preview';
import type { Previews } from '../previews';

/** Completes keys and values in the payload, sample or target that an open preview reads. */
export function completeInputs(previews: Previews): Disposable {
  const { server } = previews;
  return languages.registerCompletionItemProvider(
    inputSelector,
    {
      provideCompletionItems: async (document, { line, character }) => {
        const [params] = previews.readersOf(document.uri).flatMap(({ root, options, documents }) =>
          inputsOf(options)
            .filter(({ suffix }) => sameUri(document.uri, documents.get(suffix)))
            .map(({ field }) => ({
              ...options,
              uri: root,
              field,
              text: document.getText(),
              position: { line, character },
            })),
        );
        if (!params) return undefined;
        const list = await server.request('jmsLens/completeInput', params);
        return (await server.start()).protocol2CodeConverter.asCompletionResult(list);
      },
    },
    ...'"<',
  );
}
