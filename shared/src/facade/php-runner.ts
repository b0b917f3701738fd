export { portablePath, runnerSetup, setupNotes } from '../integrations/php-runner/project-setup';
export { runnerRequest, viewerNotes } from '../integrations/php-runner/runner-request';
export type { RunnerSetup } from '../integrations/php-runner/runner-setup';
