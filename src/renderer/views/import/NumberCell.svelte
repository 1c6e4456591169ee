<!-- A number in a table. Empty means not given, and text that is no number is marked and never passed on. -->
<script lang="ts">
  import { typedNumber } from '../../components/typed-number';

  interface Props {
    label: string;
    value: unknown;
    placeholder?: string;
    onchange: (value: number | undefined) => void;
  }
  const { label, value, placeholder, onchange }: Props = $props();

  const typing = typedNumber(
    () => (typeof value === 'number' ? value : null),
    (typed) => onchange(typed ?? undefined),
  );
</script>

<input type="text" inputmode="decimal" class="number" aria-label={label} {placeholder} {@attach typing} />

<style>
  input {
    width: 84px;
  }
</style>
