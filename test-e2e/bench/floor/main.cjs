const { join } = require('node:path')
const { app, BrowserWindow } = require('electron')

app.setPath('userData', process.argv.at(-1) ?? '')
void app
  .whenReady()
  .then(() => new BrowserWindow({ width: 1120, height: 760 }).loadFile(join(__dirname, 'index.html')))
