// Sends a drawing that names no field to the studio, where its shapes can be made fields.

import { handOver } from '../../lib/studio/files/storage';

let file: File | undefined;
const early = { capture: true };

addEventListener('drop', ({ dataTransfer }) => (file = dataTransfer?.files[0]), early);
addEventListener('change', ({ target }) => (file = (target as HTMLInputElement).files?.[0]), early);
addEventListener('svgwire:warning', async (event) => {
  if (!file || (event as CustomEvent).detail.warning.code !== 'no-fields') return;
  await handOver(file);
  top!.location.href = new URL('../studio.html', location.href).href;
});
