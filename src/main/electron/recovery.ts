import { app, type BrowserWindow, dialog } from 'electron';
import type { Workspace } from '../service/workspace';
import { reloadWindow } from './window';

const CHOICES = { reload: 'Reload', reset: 'Reload with the Views Reset', quit: 'Quit' };

/** The project lives in this process, so a new page finds it as it was. Asking first keeps a crash from looping. */
export async function recoverFromCrash(
  window: BrowserWindow,
  workspace: Workspace,
  reason: string,
): Promise<void> {
  const buttons = Object.values(CHOICES);
  const { response } = await dialog.showMessageBox(window, {
    type: 'error',
    title: 'Surfbeat',
    message: reason === 'oom' ? 'The window ran out of memory.' : `The window stopped working (${reason}).`,
    detail:
      'Your changes are saved, apart from a field that you were still typing in. ' +
      'If it stops again, reset the views: that forgets their choices, and none of your data.',
    buttons,
    cancelId: buttons.indexOf(CHOICES.reload),
    noLink: true,
  });
  if (buttons[response] === CHOICES.quit) return app.quit();
  if (buttons[response] === CHOICES.reset) workspace.current?.saveViewState({});
  await reloadWindow();
}
