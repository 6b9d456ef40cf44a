/** The seeded sessions. */
export const ACCOUNTS = {
  'session-buyer': 'Buyer',
  'session-suspended': 'Suspended buyer',
  '': 'Signed out',
};

/** The cards that the payment service knows. */
export const CARDS = {
  tok_ok: 'Works',
  tok_declined: 'Is declined',
  tok_down: 'Payment service is down',
  tok_slow: 'Payment service is slow',
  tok_key_rejected: 'Payment service rejects our key',
};
