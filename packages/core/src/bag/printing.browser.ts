// Stands in for printing.ts in browser bundles, so that importing a catalog brings no redaction or driver tables.

export function toBagJson({ name, message }: Error): { name: string; message: string } {
  return { name, message };
}

export const printBag = undefined;
