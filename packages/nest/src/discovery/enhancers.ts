// The keys under which Nest's decorators keep their lists.
export const FILTERS = '__exceptionFilters__';
export const GUARDS = '__guards__';

export function enhancersOf(holder: object, key: string): unknown[] {
  return (Reflect.getMetadata(key, holder) ?? []) as unknown[];
}
