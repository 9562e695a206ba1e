import { REFUSAL } from '../../protocol.ts'

/**
 * What `send` throws where the server has said no. It is the only error that ends an edit: any other
 * is tried again.
 *
 * @example
 * if (answer.status === 422) throw refusal(await answer.text())
 */
export const refusal = (reason: unknown): Error =>
  Object.assign(Error('The edit was refused', { cause: reason }), { [REFUSAL]: true })

export const isRefusal = (error: unknown): error is Error => REFUSAL in Object(error)
