export const prepareKeys = {}
