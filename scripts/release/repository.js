/**
 * The web address of the repository: where GitHub Actions runs, as provenance demands, or else that
 * of the git remote, without the user and password that it may hold. A local folder has none.
 */
export const repositoryUrl = ({ GITHUB_SERVER_URL, GITHUB_REPOSITORY }, remote = '') => {
  if (GITHUB_SERVER_URL && GITHUB_REPOSITORY)
    return `git+${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}.git`
  const url = remote.replace(/^([\w.-]+@[\w.-]+):\/?/, 'ssh://$1/')
  if (!/^(https?|ssh):\/\//.test(url)) return undefined
  const { protocol, host, hostname, pathname } = new URL(url)
  const origin = protocol === 'ssh:' ? `https://${hostname}` : `${protocol}//${host}`
  return `git+${origin}${pathname.replace(/(\.git)?\/?$/, '.git')}`
}
