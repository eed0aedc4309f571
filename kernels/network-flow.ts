// Carries the neural observer's state, and the covariance of its error, from one sample to the next.
import { get, increase, put } from "./memory";
import { Layout, networkJacobian, networkRate } from "./network";
import { scale } from "./vector";

/** out ← XY, all n × n. The steps of Y are given, so that it can be transposed. */
function multiply(n: i32, out: i32, X: i32, Y: i32, down: i32, across: i32): void {
  const column = 8 * n;
  for (let j = 0; j < n; j++, Y += across) {
    for (let i = 0; i < column; i += 8, out += 8) {
      let total: f64 = 0;
      for (let k = 0, x = X + i, y = Y; k < n; k++, x += column, y += down) total += get(x) * get(y);
      put(out, total);
    }
  }
}

/** S ← GSGᵀ + sQ, with G = I + sJ + s²J²/2, and then no variance above `most`. */
function spread(net: Layout, s: f64, most: f64): void {
  const n = net.n;
  const column = 8 * n;
  const size = n * column;
  const S = net.S;
  const J = net.out;
  const G = net.work;
  networkJacobian(net);
  scale(n * n, s, J, 8);
  multiply(n, G, J, J, 8, column);
  for (let k = 0; k < size; k += 8) put(G + k, get(J + k) + get(G + k) / 2);
  for (let k = 0; k < size; k += column + 8) increase(G + k, 1);
  multiply(n, net.out, G, S, 8, column);
  multiply(n, S, net.out, G, column, 8);
  for (let k = 0; k < size; k += 8) increase(S + k, s * get(net.Q + k));
  for (let i = 0; i < n; i++) {
    const variance = get(S + i * (column + 8));
    if (variance <= most) continue;
    scale(n, sqrt(most / variance), S + 8 * i, column);
    scale(n, sqrt(most / variance), S + i * column, 8);
  }
}

/** Classical Runge-Kutta steps of length s on z. If `most` is above zero, S follows each from its start. */
export function networkAdvance(net: Layout, steps: i32, s: f64, most: f64): void {
  const length = 8 * net.n;
  const z = net.z;
  const F = net.out;
  const start = net.work + net.n * length;
  const slopes = start + length;
  for (; steps > 0; steps--) {
    for (let i = 0; i < length; i += 8) {
      put(start + i, get(z + i));
      put(slopes + i, 0);
    }
    for (let stage = 0; stage < 4; stage++) {
      const weight: f64 = stage === 0 || stage === 3 ? 1 : 2;
      const reach = stage < 2 ? s / 2 : s;
      networkRate(net);
      for (let i = 0; i < length; i += 8) {
        increase(slopes + i, weight * get(F + i));
        put(z + i, get(start + i) + (stage < 3 ? reach * get(F + i) : (s / 6) * get(slopes + i)));
      }
      if (stage === 0 && most > 0) spread(net, s, most);
    }
  }
}
