/** Types into the field as the user would, so that Undo takes it back. `length` characters before the caret are replaced. */
export function insertText(field: HTMLTextAreaElement | null, text: string, length = 0): void {
  if (!field) return
  field.focus()
  field.setSelectionRange(field.selectionStart - length, field.selectionEnd)
  // Deprecated, but nothing else adds to the undo history.
  document.execCommand('insertText', false, text)
}
