export type Method = (this: unknown, ...args: unknown[]) => unknown;

/** What reflect-metadata adds to `Reflect`, in apps that load it. */
const metadata = Reflect as {
  getOwnMetadataKeys?(target: object): unknown[];
  getOwnMetadata?(key: unknown, target: object): unknown;
  defineMetadata?(key: unknown, value: unknown, target: object): void;
};

/** A method that runs `call`, and otherwise is `method`: its name, length, properties and metadata. */
export function wrapMethod(method: Method, call: (self: unknown, args: unknown[]) => unknown): Method {
  const wrapper = new Proxy(method, {
    apply: (_, self: unknown, args: unknown[]): unknown => call(self, args),
  });
  for (const key of metadata.getOwnMetadataKeys?.(method) ?? []) {
    metadata.defineMetadata?.(key, metadata.getOwnMetadata?.(key, method), wrapper);
  }
  return wrapper;
}
