const IN_BAG = /* @__PURE__ */ Symbol.for('errs.inBag');

export interface BagArgument {
  method: PropertyKey | undefined;
  index: number;
  key: string;
}

function ownArguments(target: object): BagArgument[] | undefined {
  return Object.getOwnPropertyDescriptor(target, IN_BAG)?.value as BagArgument[] | undefined;
}

/**
 * Puts this argument in the bag when a `Throws…` decorator wraps the method's failure. Parameter decorators
 * need `experimentalDecorators`.
 *
 * @param key - Defaults to `arg_<index>`.
 */
export function InBag(key?: string): ParameterDecorator {
  return (target, method, index) => {
    const value = [{ method, index, key: key ?? `arg_${index}` }, ...(ownArguments(target) ?? [])];
    Object.defineProperty(target, IN_BAG, { value, configurable: true });
  };
}

export function bagArgumentsOf(target: object, method: PropertyKey): BagArgument[] {
  return (ownArguments(target) ?? []).filter((argument) => argument.method === method);
}
