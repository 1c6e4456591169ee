<!-- Asks for the size of a single chart's PDF and SVG. -->
<script lang="ts">
  import { PAPER_LIMITS } from '@core/campaign/figures/definition';
  import { requireWithin } from '@core/numeric/limits';
  import Dialog from '../components/Dialog.svelte';
  import NumberField from '../components/NumberField.svelte';
  import { attempt } from '../state/messages.svelte';
  import { exportFontSize, exportWidth } from './chart-exports';

  const { onclose }: { onclose: () => void } = $props();

  const size = $state({ width: exportWidth.value, fontSize: exportFontSize.value });

  function keep(): void {
    requireWithin(PAPER_LIMITS, size);
    [exportWidth.value, exportFontSize.value] = [size.width, size.fontSize];
    onclose();
  }
</script>

<Dialog title="Size of exported charts" action="Keep" onconfirm={() => attempt(keep)} oncancel={onclose}>
  <NumberField label="Width" unit="mm" bind:value={size.width} />
  <NumberField label="Text" unit="pt" bind:value={size.fontSize} />
  <p class="muted">
    For PDF and SVG. The Figures view also sets the height and the limits, and stacks charts.
  </p>
</Dialog>
