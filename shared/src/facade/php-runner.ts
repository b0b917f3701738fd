export { entityNotes } from '../integrations/php-runner/entity-notes';
export {
  describeKernel,
  indentedOutput,
  kernelAdvice,
  kernelNotes,
  kernelSetup,
  type KernelChoice,
} from '../integrations/php-runner/kernel';
export { portablePath, runnerSetup, setupNotes } from '../integrations/php-runner/project-setup';
export { runnerRequest, viewerNotes } from '../integrations/php-runner/runner-request';
export type { BootedKernel, CreatedObject, RunnerSetup } from '../integrations/php-runner/runner-setup';
export { generatedSampleNotes } from '../serializer/sampling/trial';
