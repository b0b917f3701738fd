/* eslint-disable @typescript-eslint/no-require-imports -- Preloading an ES module would slow the measured start. */
// Loaded into the server before its own code. Answers each message with the process's memory in MiB.
process.on('message', async () => {
  const peak = process.resourceUsage().maxRSS / 1024;
  // Set only now: with a V8 option on its command line, the server could not use its code cache.
  require('node:v8').setFlagsFromString('--expose-gc');
  const collectGarbage = require('node:vm').runInNewContext('gc');
  collectGarbage();
  // Finalizers run in a later task, and let go of more.
  await require('node:timers/promises').setTimeout(50);
  collectGarbage();
  const statistics = require('node:v8').getHeapCodeStatistics();
  const code = (statistics.code_and_metadata_size + statistics.bytecode_and_metadata_size) / 2 ** 20;
  process.send({ peak, code, data: process.memoryUsage().heapUsed / 2 ** 20 - code });
});
