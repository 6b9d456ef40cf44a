/** Why an exception gets no code, in the order in which the reasons are printed. */
export const REASONS = {
  caughtError: 'The message is made from a caught error. Write a message, and pass the error as its cause.',
  computedMessage: 'The message is computed, so there is no text to put in a catalog.',
  computedBody: 'The body or the options are computed, so a catalog could not keep them the same.',
  computedStatus: 'The status is computed, or is not from 400 to 599.',
  otherClass:
    'The same message and status are thrown elsewhere in another form (HttpException in one place, its subclass in the other), and an entry has one form. Make the throws alike, and run this again.',
  otherDetails: 'An entry has this message already, and its details are of other types.',
  reassigned:
    'The exception gives a variable its type, and other exceptions may be assigned to it. Declare that type, and run this again.',
  ownClass:
    "An entry cannot make this class of the app's. It is not exported by name, is not thrown at once, or has a member such as `details`. Give the class an `errorCode`.",
  nestedSuper:
    'The constructor calls `super` inside a branch, where TypeScript allows no field with a value. Set `this.errorCode` there.',
  noMessage:
    "There is no message to name a code after. The response has its status's code, such as FORBIDDEN.",
  crash: 'The status is 500, which errs answers as INTERNAL_ERROR.',
  notHttp: "The class is not one of Nest's exceptions. If callers should see it, answer it with `mapError`.",
} as const;

/** A key of `REASONS`. */
export type Reason = keyof typeof REASONS;
