import { relative, sep } from 'node:path'
import { importViolation } from './import-rules.ts'

interface ImportingNode {
  source?: { value?: unknown } | null
}

interface RuleContext {
  cwd: string
  filename: string
  report(problem: { node: ImportingNode; message: string }): void
}

function create(context: RuleContext) {
  const file = relative(context.cwd, context.filename).replaceAll(sep, '/')
  const check = (node: ImportingNode) => {
    const specifier = node.source?.value
    const message = typeof specifier === 'string' && importViolation(file, specifier)
    if (message) context.report({ node, message })
  }
  return {
    ImportDeclaration: check,
    ImportExpression: check,
    ExportNamedDeclaration: check,
    ExportAllDeclaration: check,
    TSImportType: check,
  }
}

/** An oxlint plugin. The built-in rules match an import's text, and directions depend on where it leads. */
export default { meta: { name: 'estuary' }, rules: { 'import-direction': { create } } }
