export const trackersKeys = {}
