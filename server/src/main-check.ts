// A bundle without the serializer and the server, which a check would spend a fifth of its start loading.
import { checkCommand } from './cli/check-command';
import { runCommandLine } from './cli/command-line';

runCommandLine(new Map([['check', checkCommand]]));
