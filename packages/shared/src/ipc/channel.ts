import * as v from 'valibot'

/** A call from the window to main: the schema of its argument, and the type of its result. */
export interface Channel<Schema extends v.GenericSchema, Result> {
  argument: Schema
  /** Never set. It only carries the type. */
  onResult?: (result: Result) => void
}

/** `channel(schema).returns<Result>()` declares a call. */
export function channel<Schema extends v.GenericSchema>(argument: Schema) {
  return { returns: <Result = void>(): Channel<Schema, Result> => ({ argument }) }
}

export const nothing = v.undefined()
export const id = v.pipe(v.number(), v.integer(), v.minValue(1))
