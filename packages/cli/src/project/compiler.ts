// The one place that loads the compiler. It uses `require`, since an `import` would first scan its 9 MB for exports.
// eslint-disable-next-line @typescript-eslint/no-require-imports
import ts = require('typescript');

export { ts };
