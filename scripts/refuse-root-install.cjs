// The repository's root holds no library, yet a git URL without a path installs it. This file is the
// root's install script and its only entry, so that the mistake is explained on installing or, where
// install scripts are off, on importing. In a checkout it does nothing.
if (/[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+[\\/]scripts$/.test(__dirname)) {
  throw new Error(`This is the root of the Carafe repository, which holds no library.
Install the store and one adapter (store-react, store-preact or store-vanilla) by their paths:

  npm install "git+URL#COMMIT::path:packages/store" "git+URL#COMMIT::path:packages/store-react"
  pnpm add "git+URL#COMMIT&path:packages/store" "git+URL#COMMIT&path:packages/store-react"

URL is the repository's address. COMMIT is a full 40-character hash: given a branch or a tag, npm
ignores the path, as it always does before npm 11.10. pnpm asks you to allow the two builds.
docs/install.md in the repository has these commands in full, and a way to install from tarballs.
`)
}
