// Serves the demo and dist/, on PORT if it is set.
import { serve } from './static-server.mjs';

const USUAL_PORT = 5173;
const folders = { '/dist/': 'dist', '/': 'demo' };
const { PORT } = process.env;

const { origin } = await serve({ folders, port: Number(PORT ?? USUAL_PORT) }).catch((error) => {
  if (PORT === undefined && error.code === 'EADDRINUSE') return serve({ folders });
  console.error(`Cannot serve the demo: ${error.message}`);
  process.exit(1);
});
console.log(`The demo is at ${origin}/`);
