import { AngularNodeAppEngine, isMainModule, writeResponseToNodeResponse } from '@angular/ssr/node';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import path from 'node:path';

const TYPES: Record<string, string> = { '.js': 'text/javascript', '.css': 'text/css' };
const engine = new AngularNodeAppEngine();

const server = createServer(async (request, response) => {
  const name = path.basename(request.url ?? '');
  const type = TYPES[path.extname(name)];
  if (type) {
    response.writeHead(200, { 'content-type': type });
    response.end(await readFile(path.join(import.meta.dirname, '../browser', name)));
    return;
  }
  const page = await engine.handle(request);
  if (page) await writeResponseToNodeResponse(page, response);
  else response.writeHead(404).end();
});

if (isMainModule(import.meta.url)) server.listen(Number(process.env['PORT']), '127.0.0.1');
