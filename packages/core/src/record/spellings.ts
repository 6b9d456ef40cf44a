import { REDACTED } from '../values/hide.js';
import { attempt } from '../values/read.js';
import type { Redaction } from './redaction.js';
import { hideForms } from './rules/apply-rules.js';

declare function atob(encoded: string): string;
declare function btoa(text: string): string;

/** A shorter part of a cookie or a login is taken for a setting or a user's name. */
const MIN_PART = 8;
/** A part that is one plain word, such as `checkout`, is taken for a setting. */
const SETTING = /^[A-Za-z][a-z]{0,15}$/;

/** The value of an Authorization header. */
const SCHEME_AND_TOKEN = /^(basic|bearer|token|apikey|jwt|dpop) +(\S+)$/i;

const HTML_ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

function mayBeSecret(part: string): boolean {
  return part.length >= MIN_PART && !SETTING.test(part);
}

/** The secrets inside a header's value: the token after its scheme, Basic's password, each half of `key:secret`, and each cookie. */
export function partsOf(value: string): string[] {
  const [, scheme, token] = SCHEME_AND_TOKEN.exec(value) ?? [];
  if (token) {
    const login = /^basic$/i.test(scheme ?? '') ? (attempt(() => atob(token)) ?? '') : '';
    return [token, login.slice(login.indexOf(':') + 1)];
  }
  const halves = /^([\w.-]{1,512}):([^\s:/]+)$/.exec(value)?.slice(1);
  if (halves) return halves.filter(mayBeSecret);
  if (!value.includes('=')) return [];
  const cookies = value.split(';', 64).map((cookie) => cookie.slice(cookie.indexOf('=') + 1).trim());
  return cookies.filter(mayBeSecret);
}

/** The ways in which a library may write a value, and what the patterns, which run first, leave of it. */
export function spellingsOf(value: string, redaction: Redaction): string[] {
  const spellings = [
    value.toLowerCase(),
    value.toUpperCase(),
    attempt(() => btoa(value).replace(/=+$/, '')) ?? '',
  ];
  if (/^[\w.~-]*$/.test(value) && !/^[\d-]+$/.test(value)) return spellings;
  // The token is spelled out as a part. One this long is found inside a word too, as in `Bearer%20<token>`.
  if (mayBeSecret(SCHEME_AND_TOKEN.exec(value)?.[2] ?? '')) return spellings;

  const inJson = JSON.stringify(value).slice(1, -1);
  const inUrl = attempt(() => encodeURIComponent(value)) ?? '';
  const afterPatterns = redaction.hideIn(value);
  spellings.push(
    value.trim(),
    value.replace(/(?<=\d)[ -](?=\d)/g, ''),
    inJson,
    inJson.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
    value.replace(/[&<>"']/g, (mark) => HTML_ESCAPES[mark] ?? mark),
    value.replaceAll("'", "''"),
    value.replace(/['"\\]/g, '\\$&'),
    value.replace(/['\\]/g, '\\$&'),
    inUrl,
    inUrl
      .replaceAll('%20', '+')
      .replace(/[!'()~]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`),
    attempt(() => decodeURIComponent(value)) ?? '',
    afterPatterns,
    hideForms(afterPatterns, redaction.isSensitive),
    // Of `password=two words`, a pattern takes the first word.
    value.replace(/^[^\s&#;"']+/, REDACTED),
  );
  return spellings;
}
