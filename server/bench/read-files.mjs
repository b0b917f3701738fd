// The first baseline: Node only reads a project's own PHP, YAML and XML files.
import { readdirSync, readFileSync } from 'node:fs';

function read(directory) {
  for (const entry of readdirSync(directory, { withFileTypes: true })) {
    const path = `${directory}/${entry.name}`;
    if (entry.isDirectory() && !/^(\.|vendor$|node_modules$)/.test(entry.name)) read(path);
    else if (entry.isFile() && /\.(php|ya?ml|xml)$/.test(entry.name)) readFileSync(path, 'utf8');
  }
}

read(process.argv[2]);
