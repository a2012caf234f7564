import { fromProblem } from '@estuary/shared/errors'
import type { ArgumentOf, Bridge, ChannelName, Reply, ResultOf } from '@estuary/shared/ipc'

declare const estuary: Bridge

function unwrap<Value>(reply: Reply<Value>): Value {
  if (reply.ok) return reply.value
  throw fromProblem(reply.problem)
}

type Arguments<Name extends ChannelName> =
  undefined extends ArgumentOf<Name> ? [argument?: ArgumentOf<Name>] : [argument: ArgumentOf<Name>]

/** Calls main. */
export async function invoke<Name extends ChannelName>(
  name: Name,
  ...[argument]: Arguments<Name>
): Promise<ResultOf<Name>> {
  return unwrap(await estuary.invoke(name, argument))
}

export function invokeSync<Name extends ChannelName>(name: Name, argument: ArgumentOf<Name>): ResultOf<Name> {
  return unwrap(estuary.invokeSync(name, argument))
}

/** Listens to main, and returns the function that stops it. */
export const listen: Bridge['on'] = (name, listener) => estuary.on(name, listener)
