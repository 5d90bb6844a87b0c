import type { Address } from '../options';
import type { Source } from './source';

export const socketSource =
  ({ url, format }: Address): Source =>
  (line) =>
    new Promise((_, reject) => {
      const socket = new WebSocket(url);
      const send = (text: string): void => {
        // A socket that is closing drops what it is given, and says nothing.
        if (socket.readyState !== socket.OPEN) throw new Error('There is no connection.');
        socket.send(text);
      };
      socket.binaryType = 'arraybuffer';
      socket.onopen = () => line.opened(send);
      socket.onmessage = ({ data }) => line.receive({ body: data, format });
      socket.onclose = ({ code, reason }) =>
        reject(new Error(`The socket was closed (${`${code} ${reason}`.trim()}).`));
      line.signal.addEventListener('abort', () => socket.close());
    });
