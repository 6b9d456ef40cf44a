const CAPACITY = 200;

/** A pino destination that writes to stdout, and keeps the latest entries for the tour's log pane. */
export class LogBuffer {
  private readonly entries: { requestId?: string }[] = [];

  write(line: string): void {
    process.stdout.write(line);
    if (this.entries.push(JSON.parse(line) as object) > CAPACITY) this.entries.shift();
  }

  find(requestId: string): object[] {
    return this.entries.filter((entry) => entry.requestId === requestId);
  }
}
