/** Marks what `.result()` resolves, in any copy of the package. It is not enumerable, so a result stays plain data. */
export const RESULT_MARK = /* @__PURE__ */ Symbol.for('errs.result');
