import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'

/** Runs a command of the board's, and waits for the address that it prints. */
export const launch = async (command, args, env) => {
  // A group of its own, so that npm and Vite end together.
  const child = spawn(command, args, {
    cwd: new URL('../..', import.meta.url),
    env: { ...process.env, NODE_ENV: undefined, PORT: '0', ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
    detached: true,
  })
  const exit = once(child, 'exit')
  const kill = async () => {
    if (child.exitCode === null && !child.signalCode) process.kill(-child.pid, 'SIGKILL')
    await exit
  }
  for await (const line of createInterface(child.stdout)) {
    const address = /Board: (\S+)/.exec(line)?.[1]
    if (address) return { address, kill }
  }
  throw Error(`${command} ended before it printed an address`)
}
