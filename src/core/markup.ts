/** Text as it can stand in an element or a double-quoted attribute. XML has no way to write most control characters. */
export const escapedForMarkup = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ").replace(/[<>&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
