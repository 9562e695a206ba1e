import type { Contestant, Suite } from '../method/suite.ts'

const entry = (id: string, name: string, setup: string, size: number): Contestant => ({
  id,
  name,
  setup: ['undo/costs.ts', setup],
  options: { size },
})

export const changes: Suite = {
  id: 'changes',
  title: 'Costs that follow the change',
  about: `Carafe beside itself, with no view. \`diff\` compares two versions of a table that differ in one field. A push changes one confirmed row of 20,000 while an edit waits. A grouped edit is one of a transaction's edits to distinct rows. Replays are the waiting edits that run again when one of 300 is accepted as guessed.`,
  scenario: 'undo/costs.ts',
  cases: ['diff', 'push', 'grouped', 'replays'],
  contestants: [
    entry('diff100k', '`diff`, 100,000 rows', 'diffing', 100_000),
    entry('diff1k', '`diff`, 1,000 rows', 'diffing', 1000),
    entry('pushed', '`optimistic`, after 10,000 pushes', 'pushing', 10_000),
    entry('unpushed', '`optimistic`, after none', 'pushing', 0),
    entry('group1k', '`undoable`, a step of 1,000 edits', 'recorded', 1000),
    entry('group', '`undoable`, a step of 10,000 edits', 'recorded', 10_000),
    entry('noUndo', '10,000 edits without undo', 'unrecorded', 10_000),
    entry('accepted', '`optimistic`, 300 edits accepted', 'accepting', 300),
  ],
  comparisons: [
    { ours: 'diff100k', peer: 'diff1k', of: 'diff', atLeast: 1 / 3 },
    // The same cost, give or take the noise that the method allows.
    { ours: 'pushed', peer: 'unpushed', of: 'push', atLeast: 0.9 },
    // A quadratic cost would give a tenth.
    { ours: 'group', peer: 'group1k', of: 'grouped', atLeast: 0.5 },
    { ours: 'group', peer: 'noUndo', of: 'grouped', atLeast: 0.1 },
  ],
  limits: [{ ours: 'accepted', of: 'replays', atMost: 0 }],
  noise: { id: 'unpushed', update: 'push' },
  rounds: { everything: 1, compared: 5 },
}
