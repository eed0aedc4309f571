// The plants of the accuracy table, each with the request that trains its observer.
export interface BenchPlant {
  readonly name: string;
  readonly request: {
    readonly model: { states: string[]; inputs: string[]; parameters: Record<string, number>; derivatives: string[] };
    readonly C: number[][];
    readonly experiment: Record<string, number | number[]>;
    readonly outputNoise: number[];
    readonly constraint?: Record<string, unknown>;
  };
  /** The parameter that is off in the runs that try adaptation, and by what factor. */
  readonly drift: readonly [name: string, factor: number];
  /** The part of each run that is not scored; a quarter by default. */
  readonly skipped?: number;
  /** The median error that the observer must reach; the plants that played no part in tuning have none. */
  readonly target?: number;
}

const pendulum = {
  model: {
    states: ["theta", "omega"],
    inputs: ["u"],
    parameters: { g: 9.81, c: 0.4 },
    derivatives: ["omega", "-g*sin(theta) - c*omega + u"],
  },
  experiment: {
    ...{ duration: 8, dt: 0.04, initialMin: [-2.5, -1], initialMax: [2.5, 1] },
    ...{ inputMin: [-2], inputMax: [2], holdTime: 0.72 },
  },
};

export const ozonation: BenchPlant = {
  name: "ozonation, x1",
  request: {
    model: {
      states: ["x1", "x2", "x3", "x4"],
      inputs: ["cin"],
      parameters: { V: 0.2, W: 0.2, k1: 2e4, ka: 0.8, Qm: 1e-4, G: 3 },
      derivatives: ["(W*cin - W*x1 - k1*x4*x3 - ka*(Qm - x2))/V", "ka*(Qm - x2)", "k1*x4*x3", "-k1*x4*x3/G"],
    },
    C: [[1, 0, 0, 0]],
    experiment: {
      ...{ duration: 10, dt: 0.05, runs: 20, initialMin: [0, 0, 5e-6, 2e-5], initialMax: [5e-4, 5e-5, 3e-5, 6e-5] },
      ...{ inputMin: [8e-4], inputMax: [1.2e-3], holdTime: 2 },
    },
    outputNoise: [3.5e-6],
    constraint: { type: "box", min: [0, 0, 0, 0], max: [1.2e-3, 1e-4, 2.4e-4, 6e-5] },
  },
  drift: ["W", 1.05],
  skipped: 0.5,
  target: 0.405,
};

export const plants: BenchPlant[] = [
  {
    name: "Van der Pol, x1",
    request: {
      model: {
        states: ["x1", "x2"],
        inputs: ["u"],
        parameters: { mu: 1.5 },
        derivatives: ["x2", "mu*(1 - x1^2)*x2 - x1 + u"],
      },
      C: [[1, 0]],
      experiment: {
        ...{ duration: 20, dt: 0.05, runs: 8, initialMin: [-2.5, -3], initialMax: [2.5, 3] },
        ...{ inputMin: [-1], inputMax: [1], holdTime: 1 },
      },
      outputNoise: [0.03],
    },
    drift: ["mu", 1.27],
    target: 0.0105,
  },
  {
    name: "stirred tank, temperature",
    request: {
      model: {
        states: ["c", "T"],
        inputs: ["Tc"],
        parameters: { k0: 7.2e10, E: 8750, a: 2.092 },
        derivatives: ["1 - c - k0*exp(-E/T)*c", "350 - T + 209.2*k0*exp(-E/T)*c + a*(Tc - T)"],
      },
      C: [[0, 1]],
      experiment: {
        ...{ duration: 6, dt: 0.02, initialMin: [0.3, 310], initialMax: [0.7, 340] },
        ...{ inputMin: [290], inputMax: [301], holdTime: 0.5 },
      },
      outputNoise: [0.2],
    },
    drift: ["a", 1.06],
    target: 0.0045,
  },
  {
    name: "Lotka-Volterra, predators",
    request: {
      model: {
        states: ["x", "y"],
        inputs: ["u"],
        parameters: { a: 1.1, d: 0.4 },
        derivatives: ["(a - u - 0.4*y)*x", "(0.1*x - d)*y"],
      },
      C: [[0, 1]],
      experiment: {
        ...{ duration: 30, dt: 0.1, initialMin: [2, 1], initialMax: [10, 4] },
        ...{ inputMin: [0], inputMax: [0.3], holdTime: 3 },
      },
      outputNoise: [0.03],
    },
    drift: ["d", 1.2],
    target: 0.012,
  },
  {
    name: "epidemic (simplex), infected",
    request: {
      model: {
        states: ["s", "i", "r"],
        inputs: ["u"],
        parameters: { b: 1.2, g: 0.25, w: 0.05 },
        derivatives: ["-b*(1 - u)*s*i + w*r", "b*(1 - u)*s*i - g*i", "g*i - w*r"],
      },
      C: [[0, 1, 0]],
      experiment: {
        ...{ duration: 40, dt: 0.2, initialMin: [0.4, 0.01, 0], initialMax: [1, 0.15, 0.4] },
        ...{ inputMin: [0], inputMax: [0.5], holdTime: 5 },
      },
      outputNoise: [0.002],
      constraint: { type: "simplex" },
    },
    drift: ["b", 1.17],
    target: 0.003,
  },
  {
    name: "pendulum, angle",
    request: { ...pendulum, C: [[1, 0]], outputNoise: [0.02] },
    drift: ["g", 1.12],
    target: 0.009,
  },
  {
    name: "pendulum, rate",
    request: { ...pendulum, C: [[0, 1]], outputNoise: [0.05] },
    drift: ["g", 1.12],
    target: 0.054,
  },
  ozonation,
  {
    name: "four tanks, two lower levels",
    request: {
      model: {
        states: ["h1", "h2", "h3", "h4"],
        inputs: ["v1", "v2"],
        parameters: { a: 0.112, b: 0.079 },
        derivatives: [
          "a*(sqrt(h3) - sqrt(h1)) + 0.048*v1",
          "b*(sqrt(h4) - sqrt(h2)) + 0.035*v2",
          "-a*sqrt(h3) + 0.078*v2",
          "-b*sqrt(h4) + 0.056*v1",
        ],
      },
      C: [
        [1, 0, 0, 0],
        [0, 1, 0, 0],
      ],
      experiment: {
        ...{ duration: 600, dt: 3, initialMin: [4, 4, 1, 1], initialMax: [20, 20, 10, 10] },
        ...{ inputMin: [1, 1], inputMax: [5, 5] },
      },
      outputNoise: [0.05, 0.05],
    },
    drift: ["a", 1.1],
  },
  {
    name: "Hindmarsh-Rose neuron, voltage",
    request: {
      model: {
        states: ["v", "w", "z"],
        inputs: ["I"],
        parameters: { b: 3, r: 0.05 },
        derivatives: ["w - v^3 + b*v^2 - z + I", "1 - 5*v^2 - w", "r*(4*(v + 1.6) - z)"],
      },
      C: [[1, 0, 0]],
      experiment: {
        ...{ duration: 40, dt: 0.1, initialMin: [-1.5, -10, 1], initialMax: [1.5, 0, 4] },
        ...{ inputMin: [2], inputMax: [5] },
      },
      outputNoise: [0.02],
    },
    drift: ["b", 1.06],
  },
];
