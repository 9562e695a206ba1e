import { create, liftAndApply, type IO, type Readable } from '@carafe/store'
import * as E from 'fp-ts/Either'
import { flow, pipe } from 'fp-ts/function'
import type { Task } from 'fp-ts/Task'
import * as TE from 'fp-ts/TaskEither'
import * as F from '../state/form.ts'
import { validateNames, type Field, type Names } from '../state/user.ts'
import { isFull } from '../state/users.ts'
import { store } from '../store.ts'
import * as users from './users.ts'

/** All that a view needs of a form: a state to read, and two things to ask for. */
export interface FormService {
  readonly state: Readable<F.Form>
  readonly edit: (field: Field, text: string) => IO<void>
  readonly submit: Task<void>
}

const check = (names: Names): E.Either<F.Problem, Names> =>
  isFull(store.read())
    ? E.left(F.listIsFull)
    : pipe(validateNames(names), E.mapLeft(F.missingNames))

/** Sends the names, and gives the reducer that tells the form how it went. */
const save = flow(
  users.create,
  TE.match(flow(F.notSaved, F.refuse), () => F.clear),
)

/** Makes a form. Each view has its own, so typing in one leaves the others alone. */
export const createForm: IO<FormService> = () => {
  const form = create(() => F.emptyForm)()

  const submit: Task<void> = async () => {
    if (F.isSaving(form.read())) return
    const names = check(form.read().names)
    if (E.isLeft(names)) return form.apply(F.refuse(names.left))()
    form.apply(F.startSaving)()
    const finish = await save(names.right)()
    form.apply(finish)()
  }

  return { state: form, edit: liftAndApply(F.edit, form), submit }
}
