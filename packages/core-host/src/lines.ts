const NEWLINE = 0x0a

/** Cuts a byte stream into lines. Only whole lines are decoded, so a chunk may end inside a character. */
export function lineSplitter(onLine: (line: string) => void): (chunk: Buffer) => void {
  let unfinished: Buffer[] = []
  return (chunk) => {
    let start = 0
    for (let end = chunk.indexOf(NEWLINE); end !== -1; end = chunk.indexOf(NEWLINE, start)) {
      const line = Buffer.concat([...unfinished, chunk.subarray(start, end)])
      unfinished = []
      start = end + 1
      onLine(line.toString('utf8'))
    }
    if (start < chunk.length) unfinished.push(chunk.subarray(start))
  }
}
