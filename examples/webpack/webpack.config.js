const logshake = require('logshake/webpack')

module.exports = {
  mode: 'production',
  target: 'node',
  entry: './src/main.js',
  plugins: [logshake()],
}
