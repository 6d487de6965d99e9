import logshake from 'logshake/vite'
import { defineConfig } from 'vite'

export default defineConfig({ plugins: [logshake()] })
