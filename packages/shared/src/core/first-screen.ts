/** How many chats the first paint needs. Main asks the core for them while Electron boots. */
export const FIRST_SCREEN_CHATS = 14
