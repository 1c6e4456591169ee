import type { ViewEntry } from '../view-entry';
import { elevationView } from './elevation';
import { lfwView } from './lfw';
import { modelsView } from './models';
import { surfbeatView } from './surfbeat';
import { zonesView } from './zones';

export const surfzoneViews: ViewEntry[] = [zonesView, modelsView, surfbeatView, lfwView, elevationView];
