// The requests for changes of the wire format. They run git, so the server refuses them unless
// `initializationOptions.trusted` is true.
import type { Location, Position } from 'vscode-languageserver';
import type { ChangeLevel } from '../../../shared/src/index';

export interface BaseParams {
  /** A revision, `HEAD` by default; `main...` is the merge base with a branch. */
  readonly base?: string;
  /** Whether to ask git again what the name stands for, as after a commit. That is also done every few seconds. */
  readonly recheck?: boolean;
}

export interface ChangeMessage {
  readonly level: ChangeLevel;
  readonly kind: string;
  /** The project that it is in. */
  readonly rootUri: string;
  /** One of the classes that show it. */
  readonly shownBy?: string;
  /** Such as `User.email`; empty where `text` is a whole sentence. */
  readonly subject: string;
  readonly text: string;
  readonly message: string;
  readonly groups: readonly string[];
  readonly endpoints: readonly { readonly route: string; readonly title: string }[];
  readonly isSecret: boolean;
  /** Why it is intended. */
  readonly reason?: string;
  /** Left out where its file is gone. */
  readonly location?: Location;
}

export interface ChangeMark {
  /** The end of the change's line. */
  readonly position: Position;
  readonly label: string;
  readonly message: string;
}

export interface OutlineParams extends BaseParams {
  readonly uri: string;
  readonly className?: string;
  readonly route?: string;
}

export interface ChangeRequests {
  /** Of every project, or of the one at `uri`; unsaved edits count. */
  'jmsLens/changes': [
    BaseParams & { readonly uri?: string },
    { readonly changes: readonly ChangeMessage[]; readonly notes: readonly string[] },
  ];
  /** None where git cannot give the base. */
  'jmsLens/changeMarks': [BaseParams & { readonly uri: string }, readonly ChangeMark[]];
  /** A class or an endpoint on both sides, as text to be compared line by line. */
  'jmsLens/changeOutlines': [OutlineParams, { readonly before: string; readonly after: string }];
  /** Branches and tags, the latest first. */
  'jmsLens/revisions': [{ readonly uri?: string }, readonly string[]];
}
