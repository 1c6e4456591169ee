/** The IPC channels between the preload and the main process. */
export const CHANNELS = {
  call: 'surfbeat:call',
  event: 'surfbeat:event',
  command: 'surfbeat:command',
  chooseFiles: 'surfbeat:choose-files',
  chooseSavePath: 'surfbeat:choose-save-path',
  saveFile: 'surfbeat:save-file',
  savePdf: 'surfbeat:save-pdf',
} as const;
