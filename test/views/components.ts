import { act, connect, h, render, useSelector } from '#driver'
import { describe, expect, test } from 'vitest'
import { set, storeOf } from './support.ts'

const Text = ({ text }) => text

/** What holds in every framework that has React's classes, contexts and hooks. */
export const testComponents = ({ Component, createContext, useContext, useState }) => {
  describe.each([
    ['a selector', ({ store }) => useSelector((text) => text.trim(), store)],
    ['a mapState', connect((text) => ({ text: text.trim() }))(Text)],
  ])('when %s throws', (_, Reader) => {
    test('the nearest boundary catches it, the rest works on, and a retry recovers', () => {
      class Boundary extends Component {
        state = {}
        static getDerivedStateFromError = (error) => ({ error })
        render() {
          return this.state.error?.name ?? this.props.children
        }
      }
      const store = storeOf('a')
      const Other = connect((state) => ({ text: ` ${state}` }))(Text)
      const Page = connect(() => ({}))(({ attempt }) =>
        h('p', null, h(Boundary, { key: attempt }, h(Reader, { store })), h(Other, { store })),
      )
      const view = render(h(Page, { store, attempt: 1 }))
      act(set(store, null))
      console.error.mockClear()
      expect(view.text()).toBe('TypeError null')
      act(set(store, 'b'))
      view.update(h(Page, { store, attempt: 2 }))
      expect(view.text()).toBe('b b')
    })
  })

  test('a child that renders for its own reasons in the same batch sees no stale props', () => {
    const store = storeOf({ a: 'Ada' })
    const seen = new Set()
    const Row = connect((names, { id }) => (seen.add(names[id]), { text: names[id] }))(Text)
    let tick
    const Middle = ({ id }) => {
      const [count, setCount] = useState(0)
      tick = () => setCount(count + 1)
      return h(Row, { store, id, count })
    }
    const List = connect((names) => ({ id: Object.keys(names)[0] }))(Middle)
    const view = render(h(List, { store }))
    act(() => [tick(), set(store, { b: 'Bob' })()])
    expect([view.text(), [...seen]]).toEqual(['Bob', ['Ada', 'Bob']])
  })

  describe('one click adds an item and selects it through a context, below a connected parent', () => {
    const Selected = createContext('a')
    const click = (Child) => {
      const store = storeOf({ a: 'Ada' })
      const Parent = connect((names) => ({ count: Object.keys(names).length }))(() =>
        h(Child, { store }),
      )
      let select
      const App = () => {
        const [id, setId] = useState('a')
        select = setId
        return h(Selected.Provider, { value: id }, h(Parent, { store }))
      }
      const view = render(h(App))
      act(() => [set(store, { a: 'Ada', b: 'Bob' })(), select('b')])
      return view.text()
    }
    const Name = connect((names, { id }) => ({ text: names[id].toUpperCase() }))(Text)

    test('a child that reads the store with a hook sees both together', () => {
      const Child = ({ store }) =>
        useSelector((names) => names, store)[useContext(Selected)].toUpperCase()
      expect(click(Child)).toBe('BOB')
    })

    test("a connected child that gets the context's value as a prop sees both together", () => {
      expect(click(({ store }) => h(Name, { store, id: useContext(Selected) }))).toBe('BOB')
    })
  })
}
