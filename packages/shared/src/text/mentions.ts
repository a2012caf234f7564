/** Finds `@name` as a whole word. The name is matched as text, whatever characters it has. */
export function mentionPattern(name: string): RegExp {
  const literal = name.trim().replace(/[.*+?^${}()|[\]\\/]/g, '\\$&')
  return new RegExp(`(?<![\\p{L}\\p{N}])@${literal}(?![\\p{L}\\p{N}])`, 'giu')
}

export function mentions(text: string, name: string): boolean {
  return name.trim() !== '' && mentionPattern(name).test(text)
}
