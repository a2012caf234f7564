import { pickFiles } from '../../lib/pick-files.ts'
import { importVcardFile } from '../links/index.ts'

export async function importContacts(accountId: number): Promise<void> {
  for (const file of await pickFiles({ accept: '.vcf,.vcard,text/vcard', multiple: true }))
    await importVcardFile(accountId, file)
}
