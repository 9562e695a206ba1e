import { cancelAll } from '../../core/subscription.ts'
import type { IO } from '../../core/types.ts'
import { isHidden, listen } from '../../saving/page.ts'
import { PREFIX } from '../storage/layout.ts'

/** A leaving page cannot wait for its write, so the others look once more after this long. */
const SECOND_LOOK = 250

interface PageEvents {
  /** Another tab may have written, and may have been leaving. */
  onWrite: (mayBeParked: boolean) => void
  /** The last moment at which this page is sure to run, though it may come back. */
  onLeave: IO<void>
}

/** A database's contact with its page and with other tabs. */
export interface Page {
  /** Whether the page has left or is frozen. */
  isAway: boolean
  /** Tells other tabs of a write, which may still be under way. */
  announce(isUnderWay?: boolean): void
  stop: IO<void>
}

export const followPage = (name: string, { onWrite, onLeave }: PageEvents): Page => {
  let channel: BroadcastChannel | undefined

  const open = (): BroadcastChannel => new BroadcastChannel(PREFIX + name)
  const close = (): void => void (channel = void channel?.close())

  const subscribe = (): void => {
    channel ??= open()
    channel.onmessage = ({ data: isUnderWay }) => {
      onWrite(false)
      if (isUnderWay) setTimeout(() => onWrite(true), SECOND_LOOK)
    }
    // In Node, an open channel would keep a test's process alive.
    ;(channel as { unref?: IO<void> }).unref?.()
  }

  const leave = (): void => {
    page.isAway = true
    onLeave()
    // A message would evict the page from the back-forward cache.
    close()
  }

  const comeBack = (): void => {
    page.isAway = false
    subscribe()
    onWrite(true)
  }

  const { window, document } = globalThis
  const page: Page = {
    isAway: false,
    announce: (isUnderWay) => {
      const sender = channel ?? open()
      sender.postMessage(isUnderWay)
      if (!channel) sender.close()
    },
    stop: cancelAll([
      close,
      listen(window, 'pagehide', leave),
      listen(document, 'freeze', leave),
      listen<StorageEvent>(window, 'storage', ({ key }) => {
        if (key?.startsWith(PREFIX + name)) onWrite(true)
      }),
      listen(window, 'pageshow', comeBack),
      listen(document, 'resume', comeBack),
      listen(document, 'visibilitychange', () => isHidden() || comeBack()),
    ]),
  }
  subscribe()
  return page
}
