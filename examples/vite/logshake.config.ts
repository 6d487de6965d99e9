import { defineConfig } from 'logshake/config'

export default defineConfig({
  modes: { production: { stripBelow: 'info', labels: { paint: false, clicks: 'runtime' } } },
})
