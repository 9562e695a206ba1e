// IndexedDB with nothing on top.

export const resultOf = <A>(request: IDBRequest<A>): Promise<A> =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result)
    request.onerror = () => reject(request.error!)
  })

/** One object store of values by key. A write resolves when its transaction has committed. */
export interface Shelf {
  get<A>(key: string): Promise<A | undefined>
  put(key: string, value: unknown): Promise<unknown>
  close(): void
}

export const openShelf = async (name: string): Promise<Shelf> => {
  const opening = indexedDB.open(name)
  opening.onupgradeneeded = () => opening.result.createObjectStore('values')
  const connection = await resultOf(opening)
  return {
    get: <A>(key: string) =>
      resultOf(connection.transaction('values').objectStore('values').get(key) as IDBRequest<A>),
    put: (key, value) =>
      new Promise((resolve, reject) => {
        const transaction = connection.transaction('values', 'readwrite')
        transaction.objectStore('values').put(value, key)
        transaction.oncomplete = resolve
        transaction.onabort = () => reject(transaction.error!)
        transaction.commit()
      }),
    close: () => connection.close(),
  }
}

/** Runs a scenario under a name of its own, and deletes its databases, which all pages would share. */
export async function* withName<A>(steps: (name: string) => AsyncGenerator<A>): AsyncGenerator<A> {
  const name = crypto.randomUUID()
  try {
    yield* steps(name)
  } finally {
    // One that is still open goes when its page closes.
    for (const found of await indexedDB.databases()) {
      if (found.name!.includes(name)) indexedDB.deleteDatabase(found.name!)
    }
  }
}
