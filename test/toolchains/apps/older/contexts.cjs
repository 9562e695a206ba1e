/* eslint-disable @typescript-eslint/no-require-imports -- react-redux 7 has no ES module for Node. */
const { createElement: h } = require('react')
const { renderToString } = require('react-dom/server')
const { legacy_createStore } = require('redux')
const carafe = require('@carafe/store-react/compat')
const eight = require('react-redux')
const seven = require('react-redux-7')

const store = legacy_createStore(() => 'tea')
const widgetOf = ({ connect }) => h(connect((text) => ({ text }))(({ text }) => text))

const belowCarafe = (element) => {
  try {
    return renderToString(h(carafe.Provider, { store }, element))
  } catch (error) {
    return error.message
  }
}

console.log(
  JSON.stringify({
    eight: belowCarafe(widgetOf(eight)),
    seven: belowCarafe(widgetOf(seven)),
    sevenWithItsProvider: belowCarafe(h(seven.Provider, { store }, widgetOf(seven))),
  }),
)
