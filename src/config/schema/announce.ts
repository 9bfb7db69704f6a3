export const announceKeys = {}
