import { defineConfig } from 'logshake/config'

export default defineConfig({
  labels: { net: false, db: 'runtime', audit: true },
  modes: { production: { stripBelow: 'warn' } },
})
