// Two sets of coefficients for one L-stable, stiffly accurate Rosenbrock scheme of six stages and orders 4 and 3.

export const GAMMA = 0.25;

export interface RosenbrockPair {
  readonly nodes: readonly number[];
  readonly timeWeights: readonly number[];
  /** The last row gives the solution. */
  readonly stages: readonly (readonly number[])[];
  readonly couplings: readonly (readonly number[])[];
}

/** The fifth stage is followed by the embedded solution, and that by the solution. */
const endingIn = (fifth: number[]) => [fifth, [...fifth, 1], [...fifth, 1, 1]];

/** Hairer and Wanner (1996). */
export const RODAS: RosenbrockPair = {
  nodes: [0, 0.386, 0.21, 0.63, 1, 1],
  timeWeights: [0.25, -0.1043, 0.1035, -0.0362, 0, 0],
  stages: [
    [],
    [1.544],
    [0.9466785280815826, 0.2557011698983284],
    [3.314825187068521, 2.896124015972201, 0.9986419139977817],
    ...endingIn([1.221224509226641, 6.019134481288629, 12.53708332932087, -0.687886036105895]),
  ],
  couplings: [
    [],
    [-5.6688],
    [-2.430093356833875, -0.2063599157091915],
    [-0.1073529058151375, -9.594562251023355, -20.47028614809616],
    [7.496443313967647, -10.24680431464352, -33.99990352819905, 11.7089089320616],
    [8.083246795921522, -7.981132988064893, -31.52159432874371, 16.31930543123136, -6.058818238834054],
  ],
};

/** Steinebach's. It keeps its order where a stiff state follows a moving target, as in a loop of high gain. */
export const RODASP: RosenbrockPair = {
  nodes: [0, 0.75, 0.21, 0.63, 1, 1],
  timeWeights: [0.25, -0.5, -0.023504, -0.0362, 0, 0],
  stages: [
    [],
    [3],
    [1.831036793486759, 0.4955183967433795],
    [2.304376582692669, -0.05249275245743001, -1.176798761832782],
    ...endingIn([-7.170454962423024, -4.741636671481785, -16.31002631330971, -1.062004044111401]),
  ],
  couplings: [
    [],
    [-12],
    [-8.791795173947035, -2.207865586973518],
    [10.81793056857153, 6.780270611428266, 19.5348594464241],
    [34.19095006749676, 15.49671153725963, 54.7476087596413, 14.16005392148534],
    [34.62605830930532, 15.30084976114473, 56.99955578662667, 18.40807009793095, -5.714285714285717],
  ],
};
