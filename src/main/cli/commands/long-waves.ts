import type { Command } from 'commander';
import { addBispectrumCommand } from './long-waves/bispectrum';
import { addClocksCommand } from './long-waves/clocks';
import { addReflectionCommand } from './long-waves/reflection';
import { addSeparationCommand } from './long-waves/separation';

export function addLongWaveCommands(program: Command): void {
  addSeparationCommand(program);
  addReflectionCommand(program);
  addClocksCommand(program);
  addBispectrumCommand(program);
}
