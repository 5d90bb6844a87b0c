// A simulated plant for examples/plant.html. It answers in place of the file plant.json.
import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { json } from 'node:stream/consumers';

const UNPLUGGED_FOR = 10_000;

const START = {
  pump: true,
  speed: 60,
  level: 58,
  inflow: 0,
  demand: 0,
  motor: 48,
  time: 0,
  backAt: 0,
};

type Plant = typeof START;

function step(plant: Plant): void {
  const now = Date.now();
  const seconds = Math.min((now - plant.time) / 1000, 15);
  plant.time = now;
  plant.demand = plant.level > 0 ? 32 + 12 * Math.sin(now / 6000) : 0;
  plant.inflow = plant.pump ? 0.6 * plant.speed : 0;
  const level = plant.level + ((plant.inflow - plant.demand) * seconds) / 20;
  plant.level = Math.max(0, Math.min(100, level));
  plant.motor += (20 + 0.8 * plant.inflow - plant.motor) * (1 - Math.exp(-seconds / 10));
}

/** Tells whether the change is one that the plant takes. */
function take(plant: Plant, { pump, speed, unplug }: Record<string, unknown>): boolean {
  if (typeof pump === 'boolean') plant.pump = pump;
  else if (typeof speed === 'number' && speed >= 20 && speed <= 100) plant.speed = speed;
  else if (unplug === true) plant.backAt = Date.now() + UNPLUGGED_FOR;
  else return false;
  return true;
}

async function answer(
  plant: Plant,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (Date.now() < plant.backAt) return void response.writeHead(503).end();
  step(plant);
  if (request.method === 'POST') {
    const change = await json(request).catch(() => undefined);
    response.writeHead(take(plant, { ...(change as object) }) ? 204 : 400).end();
  } else {
    response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(plant));
  }
}

/** Serves the plant, and leaves every other address to `files`. */
export function withPlant(files: RequestListener): RequestListener {
  const plant = { ...START, time: Date.now() };
  return (request, response) => {
    if (request.url === '/examples/plant.json') void answer(plant, request, response);
    else files(request, response);
  };
}
