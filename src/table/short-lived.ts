/**
 * An array of the arguments. V8 decides once for each array literal whether its arrays live long, so one large result
 * that is kept would send every later pair and small table to the old heap, where they cost several times as much. It
 * keeps no such record for rest arguments.
 */
export function shortLived<Items extends unknown[]>(...items: Items): Items {
  return items;
}
