export interface ElectronRuntime {
  kind: 'official' | 'fallback'
  version: string
  executable: string
}
