export const editorKeys = {}
