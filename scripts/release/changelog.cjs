// How Changesets writes a changelog: what each changeset says, with no commit hash and no list of the
// packages that were raised along with this one.
module.exports = {
  getReleaseLine: async ({ summary }) =>
    summary.startsWith('- ') ? summary : `- ${summary.replace(/\n(?=.)/g, '\n  ')}`,
  getDependencyReleaseLine: async () => '',
}
