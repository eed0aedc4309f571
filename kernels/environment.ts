// LAPACK asks about its flags, the arithmetic and its block sizes in inner loops, where the originals are slow.
import { integer, Letter, letter } from "./memory";

export function lsame(a: i32, b: i32): bool {
  return letter(a) === letter(b);
}

/** The constants of IEEE double precision. */
export function dlamch(which: i32): f64 {
  const name = letter(which);
  if (name === Letter.E) return f64.EPSILON / 2;
  if (name === Letter.P) return f64.EPSILON;
  if (name === Letter.B) return 2;
  if (name === Letter.N) return 53;
  if (name === Letter.R) return 1;
  if (name === Letter.M) return -1021;
  if (name === Letter.L) return 1024;
  return name === Letter.O ? f64.MAX_VALUE : f64.MIN_NORMAL_VALUE;
}

enum Query {
  BlockSize = 1,
  SmallestBlock = 2,
  SmallestBlockedOrder = 3,
  TallEnoughForQr = 6,
  LeafOfDivideAndConquer = 9,
  SmallestMultishiftOrder = 12,
  DeflationWindow = 13,
  PercentDeflatedToSkipSweep = 14,
  Shifts = 15,
}

function shiftCount(order: i32): i32 {
  return order < 590 ? 20 : 48;
}

/** The tuning parameters, alike for all routines. Those not named are flags that are on. */
export function ilaenv(pQuery: i32, _name: i32, _options: i32, p1: i32, p2: i32, p3: i32, _p4: i32): i32 {
  switch (integer(pQuery)) {
    case Query.BlockSize:
      return 32;
    case Query.SmallestBlock:
      return 2;
    case Query.SmallestBlockedOrder:
      return 128;
    case Query.TallEnoughForQr:
      return <i32>(1.6 * min(integer(p1), integer(p2)));
    case Query.LeafOfDivideAndConquer:
      return 25;
    case Query.SmallestMultishiftOrder:
      return 300;
    case Query.DeflationWindow:
      return (3 * shiftCount(integer(p3) - integer(p2) + 1)) / 2;
    case Query.PercentDeflatedToSkipSweep:
      return 14;
    case Query.Shifts:
      return shiftCount(integer(p3) - integer(p2) + 1);
    default:
      return 1;
  }
}
