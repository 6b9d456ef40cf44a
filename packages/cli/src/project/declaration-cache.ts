import { ts } from './compiler.js';

const parsed = new Map<string, ts.SourceFile>();

/**
 * Has a compiler host parse each declaration file once for all programs of this process. Most of a small project's
 * program is the types of the language and of Nest, so a second program then costs a fraction of the first.
 */
export function shareDeclarationFiles(host: ts.CompilerHost): void {
  const parse = host.getSourceFile.bind(host);
  host.getSourceFile = (fileName, options, ...rest) => {
    if (!/\.d\.[cm]?ts$/.test(fileName)) return parse(fileName, options, ...rest);
    const key = JSON.stringify([fileName, options]);
    const known = parsed.get(key);
    if (known && known.text === ts.sys.readFile(fileName)) return known;
    const file = parse(fileName, options, ...rest);
    if (file) parsed.set(key, file);
    return file;
  };
}
