import type { ServerCapabilities, SignatureInformation } from 'vscode-languageserver';
import { hover, signatureHelp } from '../../../../shared/src/index';
import type { Session } from '../session';
import { markup } from './markup';
import { sendersInTime } from './senders';

function answerHover(session: Session): void {
  const formats = session.capabilities.textDocument?.hover?.contentFormat;
  const sendersAt = sendersInTime(session);
  session.connection.onHover(
    session.guard(({ textDocument, position }) => {
      const target = session.targetAt(textDocument.uri, position);
      const result = target && hover(target.project, target.path, target.offset);
      if (!result) return null;
      const range = session.documents.range(target.path, result.span);
      return Promise.resolve(sendersAt(target)).then((senders) => ({
        contents: markup(senders ? `${result.markdown}\n\n${senders}` : result.markdown, formats),
        range,
      }));
    }),
  );
}

function answerSignatureHelp(session: Session): void {
  const abilities = session.capabilities.textDocument?.signatureHelp?.signatureInformation;
  session.connection.onSignatureHelp(
    session.guard(({ textDocument, position }) => {
      const target = session.targetAt(textDocument.uri, position);
      const result = target && signatureHelp(target.project, target.path, target.offset);
      if (!result) return null;
      const signatures = result.signatures.map(({ label, help, parameters }): SignatureInformation => ({
        label,
        documentation: markup(help, abilities?.documentationFormat),
        parameters: parameters.map(({ start, end, help }) => ({
          label: abilities?.parameterInformation?.labelOffsetSupport ? [start, end] : label.slice(start, end),
          documentation: markup(help, abilities?.documentationFormat),
        })),
      }));
      return { ...result, signatures };
    }),
  );
}

export function answerExplanations(session: Session): ServerCapabilities {
  answerHover(session);
  answerSignatureHelp(session);
  return {
    hoverProvider: true,
    signatureHelpProvider: { triggerCharacters: ['<', ','], retriggerCharacters: ['>'] },
  };
}
