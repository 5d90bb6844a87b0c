// Serves the built demo on loopback: on PORT, else on 8080, else on any port that is free.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { withPlant } from './plant';

const server = createServer(withPlant(sirv('dist/demo', { dev: true })));

server.on('listening', () => {
  const { port } = server.address() as AddressInfo;
  console.log(`The svgwire demo is at http://127.0.0.1:${port}/`);
});
server.once('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EADDRINUSE') throw error;
  server.listen(0, '127.0.0.1');
});
server.listen(Number(process.env.PORT ?? 8080), '127.0.0.1');
