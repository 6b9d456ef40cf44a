import type { KeyTest } from '../sensitive-keys.js';
import { combineRules } from './rule.js';
import { ECHO_RULES, FORM_RULES, FORM_RULES_BUT_FOR_IDS, SECRET_RULES } from './text-rules.js';

type Hide = (text: string, isSensitive: KeyTest) => string;

export const hideSecrets: Hide = /* @__PURE__ */ combineRules(SECRET_RULES);
export const hideForms: Hide = /* @__PURE__ */ combineRules([...FORM_RULES, ...FORM_RULES_BUT_FOR_IDS]);
export const hideFormsInId: Hide = /* @__PURE__ */ combineRules(FORM_RULES);
export const hideEchoes: Hide = /* @__PURE__ */ combineRules(ECHO_RULES);
