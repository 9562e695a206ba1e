import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** The program that a variable names, or else the first of the names that is on PATH. */
export const findProgram = (variable: string | undefined, names: string[]): string | undefined => {
  const folders = (process.env.PATH ?? '').split(delimiter)
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)))
  return (variable ? [variable] : onPath).find(existsSync)
}

interface Status {
  pid: number
  name: string
  parent: number
  /** The memory that is the process's own. */
  kilobytes: number
}

export interface Program {
  child: ChildProcessWithoutNullStreams
  /** Rejects with what the program printed. */
  ended: Promise<never>
  /** The program's process, and all that descend from it. */
  processes: () => Status[]
  /** Ends them all as a crash would, with no chance to save anything. */
  kill: () => Promise<void>
}

/** What Linux says of a process. One that has ended has no status. */
const statusOf = (pid: number): Status | undefined => {
  try {
    const text = readFileSync(`/proc/${pid}/status`, 'utf8')
    const field = (name: string) => Number(RegExp(`^${name}:\\s*(\\d+)`, 'm').exec(text)?.[1] ?? 0)
    const name = /^Name:\s*(.*)/.exec(text)?.[1] ?? ''
    if (!/^State:\s*Z/m.test(text) || field('Threads') > 1)
      return { pid, name, parent: field('PPid'), kilobytes: field('RssAnon') }
  } catch {
    // It ended after it was listed.
  }
  return undefined
}

/** Signals a process, which may have ended by itself. */
export const signal = (pid: number, name: NodeJS.Signals): void => {
  try {
    process.kill(pid, name)
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error
  }
}

/** Starts a program that runs until it is killed. */
export const start = (program: string, args: string[], variables = {}): Program => {
  const child = spawn(program, args, { env: { ...process.env, ...variables } })
  let output = ''
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (text) => (output = (output + text).slice(-4000)))

  const ended = new Promise<never>((_, reject) => {
    child.on('error', reject)
    child.on('exit', (code) => reject(Error(`${program} ended with ${code}:\n${output}`)))
  })
  ended.catch(() => {})

  const processes = () => {
    if (child.exitCode !== null || child.signalCode !== null) return []
    const all = readdirSync('/proc')
      .filter((name) => /^\d+$/.test(name))
      .flatMap((pid) => statusOf(Number(pid)) ?? [])
    const family = all.filter(({ pid }) => pid === child.pid)
    for (const { pid } of family) family.push(...all.filter(({ parent }) => parent === pid))
    return family
  }

  const kill = async () => {
    const family = processes()
    for (const { pid } of family) signal(pid, 'SIGKILL')
    while (family.some(({ pid }) => statusOf(pid)))
      await new Promise((resolve) => setTimeout(resolve, 10))
    await ended.catch(() => {})
  }

  return { child, ended, processes, kill }
}
