import { expect, test } from 'vitest'
import { repositoryUrl } from '../../scripts/release/repository.js'

test.each([
  'https://example.com/team/carafe',
  'https://example.com/team/carafe.git/',
  'https://ann:secret@example.com/team/carafe.git',
  'git@example.com:team/carafe.git',
  'ssh://git@example.com:2222/team/carafe.git',
])('the remote %s is published as its web address', (remote) => {
  expect(repositoryUrl({}, remote)).toBe('git+https://example.com/team/carafe.git')
})

test.each([undefined, '/home/ann/carafe', 'file:///home/ann/carafe', '../carafe'])(
  'the remote %s is not published',
  (remote) => expect(repositoryUrl({}, remote)).toBeUndefined(),
)

test('where GitHub Actions runs counts for more than the remote', () => {
  const variables = { GITHUB_SERVER_URL: 'https://example.com', GITHUB_REPOSITORY: 'fork/carafe' }
  expect(repositoryUrl(variables, 'https://example.com/team/carafe')).toBe(
    'git+https://example.com/fork/carafe.git',
  )
})
