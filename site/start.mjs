// Serves the manual and the demo. Edits to a page show at once, and those to the demo or `src/` in the demo's next load.
import { createServer } from 'vitepress';
import { writeStaticFiles } from './static-files.mjs';

const demo = await writeStaticFiles();
await demo.watch();
const server = await createServer('site', { port: Number(process.env.PORT ?? 8000) });
await server.listen();
server.printUrls();
