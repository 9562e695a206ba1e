import { App } from '../src/app.js'

export default function Page() {
  return <App />
}
