/** The exact version of each tool and library. All of them run on Node 20. */
export const versions = {
  '@babel/plugin-transform-modules-commonjs': '7.27.1',
  '@eslint/css': '2.0.0',
  '@eslint/json': '2.1.1',
  '@eslint/markdown': '8.0.3',
  '@hello-pangea/dnd': '18.0.1',
  '@redux-devtools/app': '8.0.0',
  '@reduxjs/toolkit': '2.16.0',
  '@types/react': '19.3.4',
  '@yarnpkg/cli-dist': '4.18.1',
  eslint: '10.17.0',
  jest: '30.5.2',
  'jest-environment-jsdom': '30.5.2',
  jsan: '3.1.14',
  jsdom: '29.1.1',
  next: '16.5.3',
  react: '19.3.1',
  'react-dom': '19.3.1',
  'react-redux': '9.3.1',
  redux: '5.0.1',
  'redux-form': '8.3.10',
  'redux-persist': '6.0.0',
  typescript: '6.0.3',
  'typescript-eslint': '8.77.0',
  vite: '8.4.4',
  vitest: '4.1.12',
  webpack: '5.114.1',
  'webpack-cli': '7.3.3',
  yarn: '1.22.22',
}

/** What an app from the time of Create React App 5 has. */
export const older = {
  '@reduxjs/toolkit': '1.9.7',
  '@types/react': '18.3.33',
  jest: '27.5.1',
  react: '18.3.1',
  'react-dom': '18.3.1',
  'react-redux': '8.1.3',
  'react-redux-7': 'npm:react-redux@7.2.9',
  redux: '4.2.1',
}

/** The dependencies of a project that needs these packages. */
export const pinned = (...names) => Object.fromEntries(names.map((name) => [name, versions[name]]))

/** The last of pnpm 9 and of 10, which keep overrides elsewhere than later ones. */
export const olderPnpm = ['9.15.9', '10.34.9']
