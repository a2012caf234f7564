const words = (text: string) => text.trim().split(/\s+/)

/** What the window may ask of the core. Keys, raw HTTP and the event queue are not on it. */
const METHODS = new Set(
  words(`
  add_account remove_account get_all_accounts get_all_account_ids get_account_info select_account get_selected_account_id
  set_accounts_order is_configured get_account_file_size get_system_info get_info get_migration_error set_stock_strings
  get_config batch_get_config set_config start_io stop_io maybe_network get_connectivity get_connectivity_html

  check_email_validity check_qr set_config_from_qr add_or_update_transport add_transport_from_qr list_transports
  list_transports_ex delete_transport set_transport_unpublished stop_ongoing_process get_chat_securejoin_qr_code secure_join
  export_backup import_backup provide_backup get_backup_qr get_backup

  get_chatlist_entries get_chatlist_items_by_entries get_full_chat_by_id get_basic_chat_info accept_chat block_chat delete_chat
  get_chat_encryption_info leave_group add_contact_to_chat remove_contact_from_chat get_chat_contacts create_group_chat
  create_group_chat_unencrypted create_broadcast set_chat_name set_chat_description get_chat_description set_chat_profile_image
  set_chat_visibility set_chat_ephemeral_timer set_chat_mute_duration marknoticed_chat marknoticed_all_chats markfresh_chat
  get_chat_media can_send

  get_fresh_msgs get_fresh_msg_cnt get_first_unread_message_of_chat get_message_ids get_existing_msg_ids get_message get_messages
  get_message_html get_message_info get_message_info_object get_message_read_receipts get_message_read_receipt_count
  markseen_msgs delete_messages delete_messages_for_all download_full_message search_messages message_ids_to_search_results
  save_msgs forward_messages forward_messages_to_account resend_messages send_reaction send_edit_request send_sticker
  misc_send_text_message misc_get_stickers misc_save_sticker estimate_auto_deletion_count call_info

  get_contact get_contacts get_contact_ids get_contacts_by_ids create_contact create_chat_by_contact_id get_chat_id_by_contact_id
  block_contact unblock_contact get_blocked_contacts delete_contact change_contact_name get_contact_encryption_info
  lookup_contact_id_by_addr import_vcard import_vcard_contents make_vcard
`),
)

const PATH_PARAMETER = new Map([
  ['export_backup', 1],
  ['import_backup', 1],
  ['import_vcard', 1],
  ['send_sticker', 2],
  ['set_chat_profile_image', 2],
])

export const isAllowedMethod = (method: string): boolean => METHODS.has(method)

/** The file or folder that a call would make the core touch, or null. */
export function pathInCall(method: string, params: unknown[]): unknown {
  if (method === 'set_config') return params[1] === 'selfavatar' ? (params[2] ?? null) : null
  return params[PATH_PARAMETER.get(method) ?? -1] ?? null
}
