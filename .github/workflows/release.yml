name: Release

# Two runs, so that the provenance names the commit that holds the versions.
on:
  workflow_dispatch:
    inputs:
      step:
        description: First version, then merge the branch that it pushes, then publish
        type: choice
        options: [version, publish]
        default: version

permissions:
  contents: read

concurrency: release

jobs:
  version:
    if: inputs.step == 'version'
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v6
        with:
          node-version: 20
          package-manager-cache: false
      - run: npm run release:version
      - name: Push the versions to a branch
        run: |
          git config user.name "$GITHUB_ACTOR"
          git config user.email "$GITHUB_ACTOR_ID+$GITHUB_ACTOR@users.noreply.github.com"
          git add --all
          git commit --message 'Version the packages'
          branch="release-$GITHUB_RUN_NUMBER"
          git push origin "HEAD:refs/heads/$branch"
          echo "[Open the pull request]($GITHUB_SERVER_URL/$GITHUB_REPOSITORY/compare/$branch)" >> "$GITHUB_STEP_SUMMARY"

  check:
    if: inputs.step == 'publish' && github.ref == 'refs/heads/main'
    uses: ./.github/workflows/ci.yml

  publish:
    needs: check
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    permissions:
      # For the tags.
      contents: write
      # For the provenance.
      id-token: write
    steps:
      - uses: actions/checkout@v5
        with:
          # The tags of earlier releases come with the history.
          fetch-depth: 0
      - id: npm
        run: echo "registry=$(npm config get registry)" >> "$GITHUB_OUTPUT"
      - uses: actions/setup-node@v6
        with:
          node-version: 20
          package-manager-cache: false
          # With this, npm signs in there with NODE_AUTH_TOKEN.
          registry-url: ${{ steps.npm.outputs.registry }}
      - name: Name the author of the tags
        run: |
          git config user.name "$GITHUB_ACTOR"
          git config user.email "$GITHUB_ACTOR_ID+$GITHUB_ACTOR@users.noreply.github.com"
      - run: npm run release:publish -- --provenance
        env:
          NODE_AUTH_TOKEN: ${{ secrets.NPM_TOKEN }}
      - run: git push origin --tags
