import { REDACTED } from '../../values/hide.js';

/** Luhn's check, which every card's number passes and nine in ten other numbers fail. */
export function isCardNumber(card: string): boolean {
  const digits = card.replace(/\D/g, '');
  let sum = 0;
  for (let fromEnd = 0; fromEnd < digits.length; fromEnd++) {
    const digit = Number(digits.charAt(digits.length - 1 - fromEnd));
    const weighted = fromEnd % 2 === 1 ? digit * 2 : digit;
    sum += weighted > 9 ? weighted - 9 : weighted;
  }
  return sum % 10 === 0;
}

/** The check of ISO 13616: with its first four characters moved to the end, an IBAN leaves 1 when divided by 97. */
export function isIban(spaced: string): boolean {
  const iban = spaced.replaceAll(' ', '');
  let remainder = 0;
  for (const character of iban.slice(4) + iban.slice(0, 4)) {
    const value = parseInt(character, 36);
    remainder = (remainder * (value > 9 ? 100 : 10) + value) % 97;
  }
  return remainder === 1;
}

/** An `@` and, in the group, the domain after it. */
export const MAIL_DOMAIN =
  /(?:@|%40)(?=([\p{L}\d-]{1,63}(?:\.[\p{L}\d-]{1,63}){0,8}\.\p{L}{2,24})(?![\w@-]))/gu;
const LOCAL_PART_AT_END = /[\p{L}\p{N}_.%+-](?:[\p{L}\p{N}_.%+-]|'(?=\p{L}))*$/u;
const MAX_LOCAL_PART = 64;

/** The rest of a file's name, a package's version, or the domain of a cloud's service accounts. */
const NO_MAIL_DOMAIN =
  /\.(?:png|jpe?g|gif|webp|avif|svg|ico|pdf|[cm]?[jt]sx?|json|css|map|html|txt|ya?ml|tgz|gz|patch|gserviceaccount\.com)$|^\d+\.\d+\./i;
const NO_PERSON = /^(?:git|no-?reply)$/i;

/** Keeps the domain, which tells whose mail server refused. */
export function hideMailboxes(text: string): string {
  let clean = '';
  let copied = 0;
  for (const { 1: domain = '', index } of text.matchAll(MAIL_DOMAIN)) {
    const before = text.slice(Math.max(copied, index - MAX_LOCAL_PART), index);
    const localPart = LOCAL_PART_AT_END.exec(before)?.[0];
    if (!localPart || NO_PERSON.test(localPart)) continue;
    // A file may be named after a person, as `ann@example.com.pdf` is.
    if (NO_MAIL_DOMAIN.test(domain) && !/\.[a-z]{2,3}\.(?!com$)[a-z]+$/i.test(domain)) continue;
    clean += text.slice(copied, index - localPart.length) + REDACTED;
    copied = index;
  }
  return clean + text.slice(copied);
}
