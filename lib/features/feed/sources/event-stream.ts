/**
 * Reads server-sent events from text that comes in pieces. `EventSource` would not do: it hides
 * events that have a name, and the comments that show a quiet server to be alive.
 */
export class EventStream {
  private rest = '';
  private data: string[] = [];
  private id?: string;
  private endedInReturn = false;

  constructor(private readonly onEvent: (data: string, id?: string) => void) {}

  push(piece: string): void {
    if (!piece) return;
    const text = this.endedInReturn ? piece.replace(/^\n/, '') : piece;
    this.endedInReturn = piece.endsWith('\r');
    const lines = text.split(/\r\n|\r|\n/);
    lines[0] = this.rest + lines[0];
    this.rest = lines.pop()!;
    for (const line of lines) this.readLine(line);
  }

  private readLine(line: string): void {
    const [, name, value = ''] = /^([^:]*):? ?(.*)$/s.exec(line)!;
    if (name === 'data') this.data.push(value);
    if (name === 'id') this.id = value;
    if (line) return;
    const data = this.data.splice(0).join('\n');
    if (data) this.onEvent(data, this.id);
  }
}
