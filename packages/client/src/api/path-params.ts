// The parameters of a route's path, as a type. path.ts reads the same syntax at run time.

type CharactersOf<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? CharactersOf<Rest, Found | First>
  : Found;

type Letter = CharactersOf<'abcdefghijklmnopqrstuvwxyz'>;
type WordCharacter = Letter | Uppercase<Letter> | CharactersOf<'0123456789_'>;

/** The name at the start of a text, and the text after it. */
type TakeName<
  Text,
  Name extends string = '',
> = Text extends `${infer First extends WordCharacter}${infer Rest}`
  ? TakeName<Rest, `${Name}${First}`>
  : [Name, Text];

/** Skips a parameter's pattern, as in `:id(\d+)`. */
type AfterPattern<Text> = Text extends `(${string})${infer Rest}` ? Rest : Text;

interface Parameter {
  name: string;
  value: unknown;
  isOptional: boolean;
}

type Segment = string | number;
type Wildcard<Name, Braces> = {
  name: Name extends '' ? '*' : Name;
  value: Segment | readonly Segment[];
  isOptional: Braces extends [] ? false : true;
};
type Named<Name, Rest, Braces> = {
  name: Name;
  value: Segment;
  isOptional: Rest extends `${'?' | '*'}${string}` ? true : Braces extends [] ? false : true;
};

/** Reads a path from left to right. `Braces` has one item for each optional part that is open. */
type Scan<Text, Braces extends unknown[] = [], Found = never> = Text extends `${infer First}${infer Rest}`
  ? First extends ':'
    ? Rest extends `:${infer AfterEscape}`
      ? Scan<AfterEscape, Braces, Found>
      : TakeName<Rest> extends [infer Name, infer After]
        ? Scan<
            AfterPattern<After> extends `*${infer AfterStar}` ? AfterStar : AfterPattern<After>,
            Braces,
            Found | Named<Name, AfterPattern<After>, Braces>
          >
        : never
    : First extends '*'
      ? Scan<Rest, Braces, Found | Wildcard<TakeName<Rest>[0], Braces>>
      : First extends '{'
        ? Scan<Rest, [...Braces, First], Found>
        : First extends '}'
          ? Scan<Rest, Braces extends [unknown, ...infer Outer] ? Outer : [], Found>
          : Scan<First extends '\\' ? (Rest extends `:${infer After}` ? After : Rest) : Rest, Braces, Found>
  : Found;

type ToObject<Found extends Parameter> = {
  readonly [Each in Found as Each['isOptional'] extends true ? never : Each['name']]: Each['value'];
} & {
  readonly [Each in Found as Each['isOptional'] extends true ? Each['name'] : never]?:
    Each['value'] | undefined;
};

/** Makes the compiler print an object's members, and not the types that it was computed with. */
type Plain<Members> = { [Key in keyof Members]: Members[Key] } & {};

type OptionFor<Found extends Parameter> = [Found] extends [never]
  ? { params?: undefined }
  : false extends Found['isOptional']
    ? { params: Plain<ToObject<Found>> }
    : { params?: Plain<ToObject<Found>> | undefined };

/** Reads a path segment by segment. Routes share segments such as `:id`, so the compiler scans each once. */
type ScanSegments<Path, Found = never> = Path extends `${infer First}/${infer Rest}`
  ? ScanSegments<Rest, Found | ScanIfNeeded<First>>
  : Found | ScanIfNeeded<Path>;

type ScanIfNeeded<Text> = Text extends `${string}${':' | '*'}${string}` ? Scan<Text> : never;

/** An optional part or a pattern can hold a slash, so such a path is scanned whole. */
type ParametersOf<Path> = Path extends `${string}${'{' | '('}${string}` ? Scan<Path> : ScanSegments<Path>;

/** The `params` option of a route such as `POST /orders/:id/pay`. It is required if a parameter is. */
export type ParamsOption<Route> = OptionFor<Extract<ParametersOf<Route>, Parameter>>;
