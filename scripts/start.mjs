// npm start: installs and builds what is missing, then serves the page.
import { pathToFileURL } from 'node:url';
import { COMMAND, ensureBuilt } from './project.mjs';

ensureBuilt();
process.argv.splice(2, 0, 'serve');
await import(pathToFileURL(COMMAND));
