const ADDRESS = /^[^\s\p{Cc}@<>,;"\\]+@(?:[\p{L}\p{M}\p{N}_-]+(?:\.[\p{L}\p{M}\p{N}_-]+)*|\[[\da-f:.]+\])$/iu

/** Whether the text has the shape of a mail address. Only its server can tell whether it exists. */
export function isAddress(text: string): boolean {
  return text.length <= 320 && ADDRESS.test(text)
}
