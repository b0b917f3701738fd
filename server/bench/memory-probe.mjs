// Loaded into the server before its own code. Answers each message with the process's memory in MiB.
process.on('message', () => {
  globalThis.gc();
  process.send({
    peak: process.resourceUsage().maxRSS / 1024,
    heap: process.memoryUsage().heapUsed / 2 ** 20,
  });
});
