import type { Profile } from '@core/beach/profile';
import { messageOf } from '@core/errors';
import type { MeasuredQuantity, ProfileSource, ReadOptions, Source } from '@core/api/import/description';
import type { LooseFile } from '@core/api/import/loose-names';
import type { FilePreview, FileRole, Problem } from '@core/api/import/preview';
import { isSurface } from '@core/record/measurement/channel';
import { call } from '../../host/host';

export type Choices = Omit<Source, 'file'>;

/** The window has no flags. */
export const withoutFlags = (message: string): string => message.replace(/ \(--[^)]*\)/g, '');

/** A file on its way in, with the user's choices for it. */
export class Draft {
  readonly path: string;
  readonly name: string;
  role = $state<FileRole>('samples');
  /** No guess replaces what the user has said. */
  hasChosenRole = false;
  hasTypedName = false;
  choices = $state.raw<Choices>({});
  profileChoices = $state.raw<Pick<ProfileSource, 'columns' | 'seaward' | 'depths'>>({});
  /** It shares its choices with the files that have the same columns. */
  isLinked = $state(true);
  /** Equal for the files of one instrument, which share their gauges. Until that is known, each is its own. */
  instrument: string;
  /** For a file of velocities: that of its elevation or pressure, whose term and rate it follows. */
  partner: Draft | null = null;
  /** Its gauges have their proposed names, so what is typed for one stays with it. */
  isNamed = $state(false);
  /** s, from its first sample to its last. It is looked for only where that tells instruments apart. */
  span: LooseFile['span'] = null;
  preview = $state.raw<FilePreview | null>(null);
  profile = $state.raw<Profile | null>(null);
  problem = $state.raw<Problem | null>(null);
  warnings = $state.raw<string[]>([]);

  constructor(path: string) {
    this.path = this.instrument = path;
    this.name = path.split(/[\\/]/).at(-1)!;
  }

  /** Messages leave it out: for an uploaded file it means nothing to the user. */
  get folder(): string {
    return this.path.slice(0, -this.name.length);
  }

  /** Equal for files with the same columns. */
  get layout(): string {
    const { format, columns = [] } = this.preview ?? {};
    return JSON.stringify([this.role, this.isMotionOnly, format, columns.map(({ label }) => label)]);
  }

  /** The choices are ahead of the preview while the user types on. */
  get gauges(): string[] {
    if (this.role !== 'samples') return [];
    const names = this.choices.gauges ?? this.preview?.columns.map(({ gauge }) => gauge) ?? [];
    return names.filter((name, index): name is string => name !== null && names.indexOf(name) === index);
  }

  get isMotionOnly(): boolean {
    const { quantity } = this.choices;
    if (typeof quantity === 'string') return !isSurface({ role: quantity });
    return (
      this.gaugesWith('elevation', 'pressure').length === 0 &&
      this.gaugesWith('u', 'v', 'east', 'north').length > 0
    );
  }

  gaugesWith(...quantities: MeasuredQuantity[]): string[] {
    const columns = this.role === 'samples' ? (this.preview?.columns ?? []) : [];
    return columns.flatMap(({ gauge, quantity }) =>
      gauge && quantity && quantities.includes(quantity) ? gauge : [],
    );
  }

  /** Its gauges measure from a sensor, whose height counts. */
  get hasSensor(): boolean {
    return Boolean(this.preview?.isPressure || this.choices.aboveSensor || this.preview?.found.aboveSensor);
  }

  get isDated(): boolean {
    return Boolean(this.preview?.time?.isDated || this.choices.start || this.problem?.option === 'dateOrder');
  }

  get readOptions(): ReadOptions & { file: string } {
    const { separator, decimal, encoding, dateOrder, skipLines, skipBadRows, sheet, variable, matrix } =
      this.choices;
    return {
      file: this.path,
      separator,
      decimal,
      encoding,
      dateOrder,
      skipLines,
      skipBadRows,
      sheet,
      variable,
      matrix,
    };
  }

  get profileSource(): ProfileSource {
    return { ...this.readOptions, ...this.profileChoices };
  }

  /** Reads the head of the file again, as `source` has it. */
  async refresh(source: Source): Promise<void> {
    try {
      const preview = await call('previewFile', source);
      // A file that could not be read at first shows what it is only now.
      if (!this.hasChosenRole && this.role === 'samples' && !this.preview?.format)
        this.role = preview.looksLike;
      this.preview = preview;
      const isOwnRole = this.role === 'samples' || this.role === 'description' || preview.format === null;
      this.problem = isOwnRole ? preview.problem : null;
      this.warnings = isOwnRole ? preview.warnings.map(withoutFlags) : [];
      this.profile = null;
      if (this.role === 'profile' && preview.format !== null) {
        const { profile, warnings } = await call('previewProfile', { profile: this.profileSource });
        [this.profile, this.warnings] = [profile, warnings.map(withoutFlags)];
      }
    } catch (error) {
      // The user never named a method.
      const message = withoutFlags(messageOf(error)).replace(/^Invalid input to \w+: /, '');
      this.problem = { message, option: null };
    }
  }
}
