import './extension.js'
import { create } from '@carafe/store'
import { devtools } from '@carafe/store/devtools'
import { isTable, table } from '@carafe/store/table'

/** Makes a store, shows it in the monitor, and puts it on the window under its name. */
const show = (name, state) => devtools((window[name] = create(() => state)()), { name })()

Object.assign(window, { show, table, isTable })
