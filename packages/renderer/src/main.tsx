import './ui/tokens.css'
import './ui/base.css'
import { createRoot } from 'react-dom/client'
import { App } from './app/App.tsx'
import { boot } from './app/boot.ts'

const container = document.getElementById('root')
void boot().then(() => container && createRoot(container).render(<App />))
