import fc from 'fast-check'

// A mutant needs only to fail. Shrinking its counterexample would take far longer than finding it.
fc.configureGlobal({ endOnFailure: true })
