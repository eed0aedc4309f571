// Generated from openapi.json by `npm run generate`.

export interface paths {
    "/v1/analysis/control-zeros": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Find the zeros that a digital LQ tracker gives a non-square plant
         * @description A non-square plant seldom has zeros, but the square system that a tracker makes of it does (Ebrahimzadeh et al.). They depend on the weights, and one outside the unit circle limits tracking and learning as a plant's own would. Also gives the transmission zeros, and the poles that the tracker tends to as Q grows.
         */
        post: operations["analysisControlZeros"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/analysis/frequency-response": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * The response at each frequency, with its singular values
         * @description G(jω), or G(e^(jω·dt)) for a discrete plant. Each value is corrected against the plant as it was sent, so it keeps its digits far down a roll-off and next to an integrator.
         */
        post: operations["analysisFrequencyResponse"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/analysis/margins": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Gain, phase and delay margins of a loop
         * @description The plant is the open loop L, to be closed by unit negative feedback. Crossings come from eigenvalues and are polished on the response, so none falls between the points of a grid; those at zero frequency and at the highest are included. Several loops are taken one at a time, with the others closed.
         */
        post: operations["analysisMargins"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/analysis/norms": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * The H2 and H∞ norms and the Hankel singular values
         * @description The H∞ norm comes from the eigenvalues of a Hamiltonian matrix, so no resonance is too sharp for it. The H2 norm and the Hankel values come from factors of the Gramians. Both norms are infinite if any mode is not stable, hidden or not.
         */
        post: operations["analysisNorms"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/analysis/structural": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Tell from the wiring alone that a plant must be non-minimum phase or unstable
         * @description Each term of det(sI − A), or of a minor of [sI − A, −B; C, D], is a family of disjoint cycles and paths in the plant's graph (Daasch, 2019). A factor that lacks a power of s, or has two of opposite signs, has a root with Re s ≥ 0 whatever the parameters are. Continuous time.
         */
        post: operations["analysisStructural"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/analysis/subspace-zeros": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Will retrospective cost adaptive control diverge on this non-square plant?
         * @description RCAC squares a fat or tall plant by the transpose of its first Markov parameter H, and diverges if that creates a zero outside the unit circle, even where the plant has none (Sumer and Bernstein, 2014). Zeros are those of a minimal realization; inside means |z| < 1 − 1e-9.
         */
        post: operations["analysisSubspaceZeros"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/analysis/zero-dynamics": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Split off the motion that is left while the outputs are held at zero
         * @description For a strictly proper plant of any shape and rank (Daasch, 2019): its relative degrees and zeros, the integrators that give it a relative degree if it has none, and the normal form in which r chains of integrators stand apart from the zero dynamics. Their eigenvalues hold every system zero, and no others if m = p = r.
         */
        post: operations["analysisZeroDynamics"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/analysis/zeros": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Poles, zeros of every kind, and what the inputs and outputs reach
         * @description The zeros come from the staircase of Emami-Naeini and Van Dooren (1982) on the balanced plant. Those of a non-square plant, which one wrong rank decision can hide, are cross-checked by squaring the plant down.
         */
        post: operations["analysisZeros"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/compensators/fixed-structure": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Tune a PI, a PID or another fixed structure so that the loop behaves like a reference loop
         * @description Gains for u = K(s)(r − y) that bring Φ = (I + PK)⁻¹PK nearest to a reference Φm: the loop as it was before the plant drifted, or a wanted response (Yadykin and Tchaikovsky, 2008). The loop is stable and holds `decayRate` and `maxHinfNorm`. The `h2` optimum is local.
         */
        post: operations["compensatorsFixedStructure"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/compensators/internal-model": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Reject steps, ramps and sines without touching the reference response
         * @description An observer-based compensator that holds a model ψ of the disturbances. It rejects them in the controlled outputs wherever they enter, and for any plant error that leaves the loop stable. The model runs as a second observer, so r sees only the poles of A − BK, and in `antiWindup` no input limit winds it up. Give exactly one of `signalPoles` and `signalDenominator`.
         */
        post: operations["compensatorsInternalModel"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/compensators/model-matching": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Design tracking and regulation apart
         * @description A model of the plant under its own law makes the feedforward u_d and the expected output y_d, and an observer-based compensator acts on y − y_d alone. So `modelFeedback` sets the response to r, and the other fields the response to disturbances and model errors. With `signalPoles` or `signalDenominator` the feedback part holds a model of the disturbances.
         */
        post: operations["compensatorsModelMatching"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/compensators/multipurpose": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Decouple a discrete plant, place each loop's poles and remove its steady-state error
         * @description One controller under which yᵢ = (numᵢ/denᵢ)·rᵢ for each output alone, and the references and disturbances that `signal` models leave no error (Bańka, 1994). The plant may be unstable, have unstable zeros, a feedthrough and spare inputs, and need not be decouplable by static feedback. Without `poles` the answer tells how many each loop takes.
         */
        post: operations["compensatorsMultipurpose"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/compensators/observer-based": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * State feedback and an observer as one compensator
         * @description The compensator u = Mr − û, where û = Kx̂ + F₁(y₁ − C₁x̂) comes from an observer of full or reduced order. It is returned in state space, in a form that does not wind up, and as a matrix fraction. The reference sees only the poles of A − BK. A fraction too ill-conditioned to verify is left out, with the warning `polynomials-omitted`.
         */
        post: operations["compensatorsObserverBased"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/equations/lyapunov": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Solve a Lyapunov equation
         * @description X with AX + XAᵀ + Q = 0, or in discrete time AXAᵀ − X + Q = 0. A need not be stable, but no two of its eigenvalues may add up to 0 (discrete: have the product 1).
         */
        post: operations["equationsLyapunov"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/equations/riccati": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Solve an algebraic Riccati equation
         * @description The stabilizing X with AᵀX + XA − (XB + S)R⁻¹(BᵀX + Sᵀ) + Q = 0, or in discrete time AᵀXA − X − (AᵀXB + S)(R + BᵀXB)⁻¹(BᵀXA + Sᵀ) + Q = 0. Q may be indefinite, and in discrete time R and A may be singular.
         */
        post: operations["equationsRiccati"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/equations/spectral-factor": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * The stable factor of a polynomial spectrum
         * @description For a para-Hermitian H that is positive definite on the imaginary axis or the unit circle: the polynomial matrix F with H = F(−s)ᵀF(s) or F(1/z)ᵀF(z) whose determinant has only stable roots. F is column reduced, and its leading coefficients form an upper triangular matrix with a positive diagonal, which makes it unique. The left factor is the transposed right factor of the transposed H.
         */
        post: operations["equationsSpectralFactor"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/equations/sylvester": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Solve a Sylvester equation
         * @description X with AX + XB = C, where A and −B share no eigenvalue. With `discrete`, X with AXB − X = C, where no eigenvalues of A and B have the product 1.
         */
        post: operations["equationsSylvester"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/feedback/decoupling": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Make each output follow its own reference alone
         * @description The law u = −Kx + Mr for a diagonal transfer matrix from r to the controlled outputs. Where that is impossible, or would cancel an unstable zero, one coupled row takes all the cross-coupling. Without `rowPoles` the answer is the analysis, which tells how many poles each row takes.
         */
        post: operations["feedbackDecoupling"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/feedback/fuzzy": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * A blended state feedback for a Takagi-Sugeno model, with simpler grades than the plant's
         * @description u = −ΣΣmⱼmₖKⱼₖx for ẋ = Σwᵢ(Aᵢx + Bᵢu), with a common quadratic Lyapunov function (Lam and Narimani, 2008). The result speaks of the blended model while the premise variables stay in range, not of a plant that the model only approximates.
         */
        post: operations["feedbackFuzzy"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/feedback/integral-sliding": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Track a reference despite perturbations in every block of a nonlinear plant
         * @description Block control with an integral sliding mode in each block (Huerta, Loukianov and Cañedo, 2008), for ẋᵢ = fᵢ + Bᵢxᵢ₊₁ + gᵢ or a controllable linear plant. The law comes back as formulas. Unperturbed, its errors obey żᵢ = −kᵢzᵢ + Eᵢzᵢ₊₁ exactly; a simulated run shows whether the sliding gains hold your perturbation, and bounds what it does to the output.
         */
        post: operations["feedbackIntegralSliding"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/feedback/lqr": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Design a linear-quadratic regulator
         * @description Of the laws u = −Kx that stabilize the plant, the one with the least integral (for a discrete plant, sum) of xᵀQx + 2xᵀNu + uᵀRu. That least cost is x₀ᵀPx₀.
         */
        post: operations["feedbackLqr"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/feedback/parametric": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Place the poles and choose their eigenvectors
         * @description With several inputs the poles leave K free. One m-vector for each pole fixes it: `parameterVectors` pᵢ = Kvᵢ, the input that goes with the eigenvector vᵢ, or `poleDirections` qᵢ with D̃(sᵢ)qᵢ = 0. Conjugate poles take conjugate vectors, and a pole may repeat up to m times with independent ones.
         */
        post: operations["feedbackParametric"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/feedback/place": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Place the poles by state feedback
         * @description The gain of u = −Kx that gives A − BK the wanted poles, which may repeat any number of times. With several inputs, the freedom that is left makes the poles insensitive to errors in the model.
         */
        post: operations["feedbackPlace"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/feedback/polynomial": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * State feedback as a gain and as a polynomial matrix
         * @description The law u = −Kx + Mr from exactly one of: `poles`, alone or with vectors; `rowPoles`; `K`; `closedLoopDenominator`; `Q` and `R`. The answer has both the gain and the polynomial matrix D̃ that turns the plant N·D⁻¹ into the closed loop N·D̃⁻¹·M. Polynomials too ill-conditioned to verify are left out, with the warning `polynomials-omitted`.
         */
        post: operations["feedbackPolynomial"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/feedback/state-derivative": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Place the poles with feedback of the state's derivative
         * @description For sensors that give velocities and accelerations but no displacements: u = −Kẋ on Eẋ = Ax + Bu, where E may be singular (Cardim, Teixeira, Assunção and Faria, 2008). K is unique only for one input.
         */
        post: operations["feedbackStateDerivative"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/feedback/state-derivative-lmi": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * State-derivative feedback for a plant with uncertain or failing parts
         * @description One gain of u = −Kẋ for a polytope of plants, with a common Lyapunov function that also covers jumps inside it, and optionally a decay rate, an output bound and the least gain (Cardim, Teixeira, Assunção and Faria, 2008).
         */
        post: operations["feedbackStateDerivativeLmi"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/identification/echo": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Fit Gaussian echoes to an ultrasonic record, and tell whether a pipe has fouled
         * @description Fits y(t) = Σ β·exp(−α(t − τ)²)·cos(2πf(t − τ) + φ) by least squares, with starting values and the number of echoes found from the record, and gives each parameter's standard error. With the `baseline` of the clean pipe it compares the strongest echoes: the pipe is `fouled` if the amplitude has fallen by more than the noise explains.
         */
        post: operations["identificationEcho"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/lmi/solve": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Decide linear matrix inequalities, or optimise over them
         * @description Constraints are written as on paper, with `+ - * /`, `'`, block matrices, `trace`, `kron`, `blkdiag`, `He`, `eye` and `zeros`. `I` and `0` take the size of their place, and a lone `*` is the transposed block across the diagonal. Every verdict is verified on the expressions as they were written: strict inequalities hold by more than rounding, an optimum comes with its dual solution, and `infeasible` and `unbounded` come with certificates.
         */
        post: operations["lmiSolve"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/models/connect": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Connect two plants in series, in parallel or in a feedback loop
         * @description With G for `plant` and H for `other`: `series` feeds G's output into H and gives HG; `parallel` gives G + H; `feedback` closes u = r + sign·Hy around G and gives the plant from r to y. The states are G's, then H's, and none is cancelled.
         */
        post: operations["modelsConnect"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/models/convert": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Convert between state space and a transfer matrix
         * @description To `ss`: a minimal realization. To `tf`: each entry in lowest terms, built from the poles and zeros of its own minimal realization. Either result can be posted back as a plant.
         */
        post: operations["modelsConvert"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/models/discretize": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Sample a continuous plant
         * @description `zoh` is exact for an input that is held between samples, and `foh` for one that is joined by straight lines. `tustin` substitutes s = (2/dt)(z − 1)/(z + 1). `matched` sends each pole and zero r to e^(r·dt) and keeps the gain at low frequency. Only `zoh` keeps the meaning of the states.
         */
        post: operations["modelsDiscretize"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/models/import": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Read a plant or a recording from a file
         * @description Takes a MAT file (versions 5 to 7), a MATLAB script of plain assignments, or a CSV or TSV recording, and tells which from its content. Post the file's bytes as `application/octet-stream` with the other fields in the query, or post JSON. Nothing is executed. What is ambiguous gets a refusal or a warning that names the cause and the field that settles it.
         */
        post: operations["modelsImport"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/models/lift": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Turn a periodic or multi-rate system into a time-invariant one
         * @description Stacks the inputs and the outputs of one period, which gives a discrete plant that every other route takes. It also tells whether the system is stable, stabilizable and detectable at these rates, and gives its H2 norm.
         */
        post: operations["modelsLift"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/models/linearize": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Linearize a nonlinear model at a state and an input
         * @description The plant δẋ = Aδx + Bδu, δy = Cδx + Dδu of the deviations from a point of ẋ = f(t, x, u), y = g(t, x, u). The matrices are the exact derivatives of the formulas, not differences. The point need not be an equilibrium: `residual` says how far it is from one.
         */
        post: operations["modelsLinearize"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/models/mfd": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * A plant as right and left matrix fractions
         * @description The coprime fractions G = N·D⁻¹ = D̄⁻¹·N̄ of a plant, or of any other fraction, with a minimal realization. Both are in Popov form, which is unique: Dⱼⱼ is monic of degree δⱼ, the rest of row j has lower degree, and the columns' leading coefficients form a unit upper triangular matrix. The left form is the transposed right form of the transposed plant.
         */
        post: operations["modelsMfd"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/models/minimal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Remove the states that no input moves or no output sees
         * @description A realization of least order with the same transfer matrix, by an orthogonal staircase after balancing, cross-checked by eigenvectors. A minimal plant comes back as it is.
         */
        post: operations["modelsMinimal"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/observers/dnn/estimate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Estimate the states of a nonlinear plant with a neural observer
         * @description Runs a projectional differential neural network observer over measured inputs and outputs. At each sample it predicts with the network, corrects by the output, adapts its weights if the plant has changed, and projects onto the physical set, which no estimate ever leaves. Chunks chained by `checkpoint` give exactly the estimates of one call.
         */
        post: operations["observersDnnEstimate"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/observers/dnn/train": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Train a neural observer: a software sensor for a nonlinear plant
         * @description Learns ẋ = f(x, u) from runs in which all states were recorded, or from a model that it simulates, and tunes a projectional differential neural network observer that estimates x from u and y = Cx alone. Every estimate lies in `constraint`. Nothing is promised away from the training data, so let the runs cover all that the plant will do. Post the `observer` to `observers/dnn/estimate`.
         */
        post: operations["observersDnnTrain"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/observers/kalman": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Design a steady-state Kalman filter
         * @description The estimator of least error variance for x' = Ax + Bu + Gw, y = Cx + Du + v, where w and v are white noises. It is x̂' = Ax̂ + Bu + L(y − Cx̂ − Du). In discrete time that x̂ is the prediction from earlier samples, and x̂ + M(y − Cx̂ − Du) takes in the present one.
         */
        post: operations["observersKalman"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/observers/parametric": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Place an observer's poles and choose their left eigenvectors
         * @description An observer of order n − κ, fixed by one p-vector for each pole, in the plant's order of outputs: `parameterVectors` p̄ᵢ, for the left eigenvector p̄ᵢᵀC(A − sᵢI)⁻¹, or `poleDirections` q̄ᵢ with q̄ᵢᵀD̃(sᵢ) = 0. Conjugate poles take conjugate vectors, and a pole may repeat with independent ones.
         */
        post: operations["observersParametric"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/observers/pi-ltr": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * A discrete PI observer that recovers a state feedback loop at low frequency
         * @description With an unstable zero or a delay, no plain discrete observer wins back the loop of u = −Kx. An integral term recovers it exactly in the steady state, with moderate gains (Shafai, Beale, Niemann and Stoustrup). The plain observer comes back beside it, for comparison.
         */
        post: operations["observersPiLtr"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/observers/place": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Design a state observer by placing its poles
         * @description The gain L of the observer x̂' = Ax̂ + Bu + L(y − Cx̂ − Du) that gives the error dynamics A − LC the wanted poles, which may repeat any number of times. With several outputs, the freedom that is left makes the poles insensitive.
         */
        post: operations["observersPlace"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/observers/reduced-order": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * An observer that takes some outputs unfiltered
         * @description An observer of order n − κ, whose estimate x̂ = Θζ + Ψ₂y₂ takes the κ `direct` outputs as they are. Specify it by exactly one of: `poles`, alone or with vectors; `L` and `directGain`; `closedLoopDenominator`; `noise`, for the Kalman filter with noise-free direct outputs. Polynomials too ill-conditioned to verify are left out, with the warning `polynomials-omitted`.
         */
        post: operations["observersReducedOrder"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/simulation/nonlinear": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Simulate a nonlinear model, stiff or not
         * @description Integrates ẋ = f(t, x, u) with error control. An explicit Runge-Kutta method runs while the model is not stiff and a Rosenbrock method, with the exact Jacobian, while it is. Input rows are held until the next instant; input formulas act continuously.
         */
        post: operations["simulationNonlinear"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/simulation/power-system": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Try sliding-mode exciters on a multimachine power system
         * @description Solves the load flow, then simulates sixth-order synchronous machines on the network through faults, line trips, and changes of load, torque and inductance. Each field is driven by the sliding-mode law of Huerta, Loukianov and Cañedo (2008) on a flux observer, or held constant. Values are per unit on one base, angles in rad and speeds in rad/s. The verdicts speak of this run alone.
         */
        post: operations["simulationPowerSystem"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/simulation/response": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * The response of a linear plant to a step, an impulse or a signal
         * @description Exact at every instant, on any grid: the input is held between samples and the state moves by the matrix exponential. The figures of a step come from the exact response, and do not depend on the instants that are returned.
         */
        post: operations["simulationResponse"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/squaring/spr": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * An observer gain and an output mixer that make the error dynamics strictly positive real
         * @description For output-feedback adaptive control: L, S and P ≻ 0 with (A − LC)ᵀP + P(A − LC) ≺ 0 and PB = (SC)ᵀ. The plant is squared up, and the poles of A − LC are the square plant's zeros and −ν, p times.
         */
        post: operations["squaringSpr"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/squaring/up": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Make a non-square plant square and minimum phase
         * @description Adds pseudo-outputs to a fat plant, or pseudo-inputs to a tall one, so that the square plant's new zeros lie where you want them. The plant's own zeros stay. Any relative degree, feedthrough and time base is taken.
         */
        post: operations["squaringUp"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/stability/bivariate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Decide whether a polynomial in two variables is stable
         * @description For 2-D filters, repetitive processes and networks in two frequencies. Stable means no zero with |z₁| ≥ 1 and |z₂| ≥ 1, or none with Re s₁ ≥ 0 and Re s₂ ≥ 0, points at infinity included. The largest root over the circle is found by level sets, so no resonance is too narrow. Any other verdict comes with a zero that shows it.
         */
        post: operations["stabilityBivariate"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/stability/kuramoto": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Decide whether a network of identical oscillators synchronizes from almost every start
         * @description The oscillators follow θ̇ᵢ = Σ sin(θⱼ − θᵢ) over their neighbours. The graph is split into blocks. `synchronizing` means that a theorem covers each block; `not-synchronizing` comes with a stable equilibrium that is not consensus; and with neither the verdict is `inconclusive`.
         */
        post: operations["stabilityKuramoto"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/stability/large-scale-delay": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Is a network whose subsystems hear each other late stable?
         * @description The roots, the verdict and the delay margin of `stability/time-delay` for a network of subsystems and delayed links, with the maximal solvent of one subsystem (Debeljković and Stojanović, 2008).
         */
        post: operations["stabilityLargeScaleDelay"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/stability/polynomial-family": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Prove a polynomial stable for all values of its uncertain parameters, or find values that break it
         * @description The coefficients are polynomials in parameters that each lie in an interval. `stable` is proved for the whole box and all frequencies, by subdividing Bernstein expansions; no grid is involved. `unstable` comes with values of the parameters and a root on or outside the region's boundary. If the budget ends first, the verdict is `inconclusive`.
         */
        post: operations["stabilityPolynomialFamily"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/stability/time-delay": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Is a loop with dead time stable, and how much more delay can it bear?
         * @description For ẋ(t) = Ax(t) + ΣAₖx(t − τₖ), or its discrete form. The verdict comes from the characteristic roots, whose list is proved complete by the argument principle. The maximal solvent of Debeljković and Stojanović (2008) comes with it where one is found.
         */
        post: operations["stabilityTimeDelay"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tracking/gain-scheduled": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Schedule a multi-rate tracker over operating points, without hidden coupling
         * @description Designs the core of `tracking/multi-rate` at each operating point α, and fits its entries by polynomials in α. The core's state and input vanish at every equilibrium, so α drops out of the linearized loop and the controller needs no table of trims (Antunes, Silvestre and Cunha). Stability is shown for frozen α only.
         */
        post: operations["trackingGainScheduled"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tracking/iterative-learning": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Learn to follow a reference over repeated runs, within input limits
         * @description Repeats a run of the digital LQ tracker against the same unknown disturbances, and corrects each trial by the error of the one before (Ebrahimzadeh et al.). Inputs that would pass their limits hand their effort to the others. The verdict is about these trials: one that does not improve is an answer too.
         */
        post: operations["trackingIterativeLearning"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tracking/lq-digital": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Make a sampled plant follow a reference at least quadratic cost
         * @description For x⁺ = Ax + Bu + d and y = Cx + Du + s of any shape, with all signals known, weighs J = ½Σ(‖y − r‖²_Q + ‖u − u*‖²_R) (Ebrahimzadeh et al.). An infinite horizon gives the stable law u(k) = −Kx + E·(r − s)(k + a) + F_d·d(k) + F_u·u*(k), which is optimal for constant signals; a finite one gives the minimizer of J for any signals.
         */
        post: operations["trackingLqDigital"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tracking/multi-rate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Track constant references with sensors and actuators that run at different rates
         * @description A periodic H2 controller between a differencer of the measured outputs and an integrator at the plant's input (Antunes, Silvestre and Cunha). It uses every extra sensor, and the controlled outputs reach constant references without error, whatever constant disturbances act.
         */
        post: operations["trackingMultiRate"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tracking/non-overshooting": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Track a step with neither overshoot nor undershoot, from any initial state
         * @description A law u = −Kx + Nr under which each error y − r is a single exponential of a chosen rate (Schmid and Ntogramatzidis, 2009). All other modes are hidden from the outputs, which takes a relative degree of at most one and enough stable zeros or spare inputs.
         */
        post: operations["trackingNonOvershooting"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tracking/pi-shaped": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Design a digital LQ tracker with integral action
         * @description Weighs the error ξ(y − r) through PID filters with zeros of your choice (Ebrahimzadeh et al.), for a plant of any shape with D = 0. The law u = −K[x; v] + F₀r(k) + F₁r(k + 1), with v⁺ = v + dt·ξ(y − r), is stable and leaves no steady error under constant references and unknown constant disturbances.
         */
        post: operations["trackingPiShaped"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tracking/rcac": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Run retrospective cost adaptive control on a plant
         * @description Learns an output-feedback controller on line, to follow commands and reject disturbances of unknown spectrum, from the first Markov parameter alone (Sumer and Bernstein, 2014). The verdict is about this run: a diverged one is an answer too, and nothing here proves stability.
         */
        post: operations["trackingRcac"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tracking/sampled-regulator": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Follow steps, ramps and sinusoids from samples of the error, without ripple between them
         * @description For ẋ = Ax + Bu + Pw, ẇ = Sw and e = Cx − Rw, a controller that reads e alone and brings it to zero (Castillo-Toledo, Di Gennaro and Loukianov, 2008). In the ripple-free form its hold continues the generator's signals, so the error vanishes between the samples too, on every plant that the controller stabilizes.
         */
        post: operations["trackingSampledRegulator"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/batch": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Answer many requests to one method
         * @description The requests are spread over the threads. One refusal does not fail the rest.
         */
        post: operations["runBatch"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/jobs": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Submit long work
         * @description An invalid request is refused at once. An accepted one survives a restart.
         */
        post: operations["submitJob"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/jobs/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** A job's progress, and in the end its answer */
        get: operations["getJob"];
        put?: never;
        post?: never;
        /**
         * Cancel a job
         * @description A running job stops in mid-computation. A finished one stays as it is.
         */
        delete: operations["cancelJob"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/jobs/{id}/events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * A job's progress as server-sent events
         * @description A `progress` event for each change, then one `finished` event. The data of each is the job.
         */
        get: operations["followJob"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/methods": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The methods, with their limits and examples */
        get: operations["listMethods"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/healthz": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Whether the process answers */
        get: operations["health"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/readyz": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Whether a worker is warm */
        get: operations["readiness"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/metrics": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Figures for Prometheus */
        get: operations["metrics"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        /** @description A result with its certificate. */
        AnalysisControlZerosAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "analysis/control-zeros";
            /** @description What was asked for. */
            result: components["schemas"]["AnalysisControlZerosResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        AnalysisControlZerosRequest: {
            /** @description Discrete, or continuous with `dt` beside it. */
            plant: components["schemas"]["PlantInput"];
            /** @description Sample this continuous plant with a zero-order hold at this period. */
            dt?: number;
            /** @description The tracker's weight of y − r, p × p and positive definite. 1e8 by default. */
            Q?: components["schemas"]["Weight"];
            /** @description The weight of the inputs, m × m and positive definite. 1 by default. */
            R?: components["schemas"]["Weight"];
            /** @description ξ. Fat: p × p, making the weight ξᵀQξ; I by default. Tall: m × p, the outputs ξy; by default E. */
            outputMixer?: components["schemas"]["Matrix"];
        };
        AnalysisControlZerosResult: {
            /** @description The invariant zeros of `squared`. */
            controlZeros: components["schemas"]["Spectrum"];
            /** @description Whether they all lie inside the unit circle. */
            controlMinimumPhase: boolean;
            /** @description Fat: (A − BK, BE, C − DK, DE). Tall: (A, B, ξC, ξD). Square: the plant. */
            squared: components["schemas"]["StateSpace"];
            /** @description ξ, as it was used. */
            outputMixer: components["schemas"]["Matrix"];
            /** @description The zeros of the plant itself, which no weight moves. */
            transmissionZeros: components["schemas"]["Spectrum"];
            /** @description The limits of the tracker's poles as Q is scaled up, one for each state. */
            highGainPoles: components["schemas"]["Spectrum"];
            /** @description The minimal realization (A, B, C, D) that all of this refers to. */
            realization: components["schemas"]["StateSpace"];
            /** @description The tracker's gains, where the squaring uses them. */
            tracker?: {
                /** @description The state feedback, u = −Kx + … */
                K: components["schemas"]["Matrix"];
                /** @description The gain of the reference. */
                E: components["schemas"]["Matrix"];
                /** @description F_d, the gain of a known state disturbance. */
                disturbanceGain: components["schemas"]["Matrix"];
                /** @description F_u, the gain of the input reference. */
                inputGain: components["schemas"]["Matrix"];
                /** @description The stabilizing solution of the Riccati equation. */
                P: components["schemas"]["Matrix"];
                /** @description The poles of the loop. */
                poles: components["schemas"]["Spectrum"];
            };
        };
        /** @description A result with its certificate. */
        AnalysisFrequencyResponseAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "analysis/frequency-response";
            /** @description What was asked for. */
            result: components["schemas"]["AnalysisFrequencyResponseResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        AnalysisFrequencyResponseRequest: {
            /** @description The plant. */
            plant: components["schemas"]["PlantInput"];
            /** @description In rad/s, in any order. By default a grid that spans the poles and resolves every resonance. */
            frequencies?: components["schemas"]["Vector"];
        };
        AnalysisFrequencyResponseResult: {
            /** @description In rad/s. */
            frequencies: components["schemas"]["Vector"];
            /** @description One for each frequency. */
            frequencyResponse: components["schemas"]["ComplexMatrix"][];
            /** @description A row for each frequency, falling. */
            singularValues: components["schemas"]["Matrix"];
        };
        /** @description A result with its certificate. */
        AnalysisMarginsAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "analysis/margins";
            /** @description What was asked for. */
            result: components["schemas"]["AnalysisMarginsResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        AnalysisMarginsRequest: {
            /** @description The open loop, with as many outputs as inputs. */
            plant: components["schemas"]["PlantInput"];
        };
        AnalysisMarginsResult: {
            /** @description The factor on the gain that puts a pole on the stability boundary; of several, the ratio nearest 1. */
            gainMargin: components["schemas"]["ExtendedNumber"];
            /** @description The frequency of that margin, in rad/s. Left out if the margin is infinite. */
            phaseCrossover?: components["schemas"]["ExtendedNumber"];
            /** @description The phase lag that does the same; of several, the least in magnitude. */
            phaseMarginDegrees: components["schemas"]["ExtendedNumber"];
            /** @description The frequency of that margin, in rad/s. Left out if the margin is infinite. */
            gainCrossover?: number;
            /** @description The least delay that does the same, in units of time for a discrete loop too. */
            delayMargin: components["schemas"]["ExtendedNumber"];
            /** @description Every crossing, by rising frequency. */
            crossings: {
                /**
                 * @description `gain`: |L| = 1. `phase`: L is real and negative.
                 * @enum {string}
                 */
                type: "gain" | "phase";
                /** @description In rad/s. It is infinite for the negative feedthrough of a continuous loop. */
                frequency: components["schemas"]["ExtendedNumber"];
                /** @description The index of the loop. */
                loop: number;
                /** @description At a phase crossing: 1/|L|. */
                gainMargin?: number;
                /** @description At a gain crossing: the phase of −L, above −180 and up to 180. */
                phaseMarginDegrees?: number;
                /** @description At a gain crossing: the least delay that turns L to −1. */
                delayMargin?: components["schemas"]["ExtendedNumber"];
            }[];
            /** @description Whether the loop is stable under unit negative feedback, hidden modes included. */
            closedLoopStable: boolean;
            /** @description With several inputs: each loop, broken at its input with the others closed. The fields above are then the worst of all loops. */
            loops?: {
                /** @description The factor on the gain that puts a pole on the stability boundary; of several, the ratio nearest 1. */
                gainMargin: components["schemas"]["ExtendedNumber"];
                /** @description The frequency of that margin, in rad/s. Left out if the margin is infinite. */
                phaseCrossover?: components["schemas"]["ExtendedNumber"];
                /** @description The phase lag that does the same; of several, the least in magnitude. */
                phaseMarginDegrees: components["schemas"]["ExtendedNumber"];
                /** @description The frequency of that margin, in rad/s. Left out if the margin is infinite. */
                gainCrossover?: number;
                /** @description The least delay that does the same, in units of time for a discrete loop too. */
                delayMargin: components["schemas"]["ExtendedNumber"];
                /** @description Every crossing, by rising frequency. */
                crossings: {
                    /**
                     * @description `gain`: |L| = 1. `phase`: L is real and negative.
                     * @enum {string}
                     */
                    type: "gain" | "phase";
                    /** @description In rad/s. It is infinite for the negative feedthrough of a continuous loop. */
                    frequency: components["schemas"]["ExtendedNumber"];
                    /** @description The index of the loop. */
                    loop: number;
                    /** @description At a phase crossing: 1/|L|. */
                    gainMargin?: number;
                    /** @description At a gain crossing: the phase of −L, above −180 and up to 180. */
                    phaseMarginDegrees?: number;
                    /** @description At a gain crossing: the least delay that turns L to −1. */
                    delayMargin?: components["schemas"]["ExtendedNumber"];
                }[];
            }[];
        };
        /** @description A result with its certificate. */
        AnalysisNormsAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "analysis/norms";
            /** @description What was asked for. */
            result: components["schemas"]["AnalysisNormsResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        AnalysisNormsRequest: {
            /** @description The plant. */
            plant: components["schemas"]["PlantInput"];
        };
        AnalysisNormsResult: {
            /** @description The root of the energy in the impulse response. Infinite also for a continuous plant with D ≠ 0. */
            h2Norm: components["schemas"]["ExtendedNumber"];
            /** @description The largest singular value of the response over all frequencies. */
            hinfNorm: components["schemas"]["ExtendedNumber"];
            /** @description Where that is reached, in rad/s. Left out for a plant that is not stable. */
            peakFrequency?: components["schemas"]["ExtendedNumber"];
            /** @description One for each state, falling. Left out for a plant that is not stable. */
            hankelSingularValues?: components["schemas"]["Vector"];
            /** @description Whether every pole is inside the stable region by more than rounding. */
            stable: boolean;
        };
        /** @description A result with its certificate. */
        AnalysisStructuralAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "analysis/structural";
            /** @description What was asked for. */
            result: components["schemas"]["AnalysisStructuralResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        AnalysisStructuralRequest: {
            /** @description A continuous plant in which each nonzero number marks an independent free entry. */
            pattern?: {
                /** @description n × n. */
                A: components["schemas"]["Matrix"];
                /** @description n × m. Without it there is nothing on zeros or controllability. */
                B?: components["schemas"]["Matrix"];
                /** @description p × n. Without it there is nothing on zeros or observability. */
                C?: components["schemas"]["Matrix"];
                /** @description p × m. Zero by default. */
                D?: components["schemas"]["Matrix"];
            };
            /** @description In place of `pattern`: formulas, whose Jacobians give the pattern. */
            model?: components["schemas"]["Model"];
            /** @description Where the model's Jacobians are taken. Without it, an entry is wherever a formula names the variable. */
            state?: components["schemas"]["Vector"];
            /** @description The input at that `state`. Zero by default. */
            input?: components["schemas"]["Vector"];
            /**
             * @description The signs of the entries are known too: adds the `sign` verdicts.
             * @default false
             */
            signed?: boolean;
            /**
             * @description The seed of the random numbers: the same request gets the same result.
             * @default 0
             */
            seed?: number;
        };
        AnalysisStructuralResult: {
            /** @description The matrices that were analysed, as −1, 0 and 1. */
            pattern: {
                /** @description n × n. */
                A: components["schemas"]["Matrix"];
                /** @description n × m. */
                B?: components["schemas"]["Matrix"];
                /** @description p × n. */
                C?: components["schemas"]["Matrix"];
                /** @description p × m. */
                D?: components["schemas"]["Matrix"];
            };
            /** @description The rank r of the transfer matrix for almost all values. */
            normalRank?: number;
            /** @description r is below both the number of inputs and that of outputs. */
            degenerate?: boolean;
            /** @description The rank is proved to be r for all nonzero values. */
            normalRankIsStrong?: boolean;
            /** @description The proof of that: a choice whose minor vanishes for no nonzero values. */
            safeChoice?: {
                /** @description r inputs. */
                inputs: components["schemas"]["Indices"];
                /** @description r outputs. */
                outputs: components["schemas"]["Indices"];
            };
            /** @description The narrowest family: r disjoint paths over as few states as can be. */
            paths?: {
                /** @description The input at which it starts. */
                input: number;
                /** @description The states that it passes, in order; none for a feedthrough. */
                states: components["schemas"]["Indices"];
                /** @description The output at which it ends. */
                output: number;
            }[];
            /** @description The inputs move every mode, for almost all values. */
            controllable?: boolean;
            /** @description The outputs see every mode, for almost all values. */
            observable?: boolean;
            /** @description What the pattern tells of the zeros, if it has inputs and outputs. */
            zeroStructure?: {
                /** @description The number of system zeros, transmission and decoupling, for almost all values. */
                count: number;
                /** @description How many of them lie at 0. */
                atOrigin: number;
                /** @description The ascending numbers k of states that a family can cover. Each adds to sⁿ⁻ᵏ in a minor. */
                widths: components["schemas"]["Indices"];
                /** @description A family of the greatest width. */
                widest: {
                    /** @description r paths without a common input, state or output. */
                    paths: {
                        /** @description The input at which it starts. */
                        input: number;
                        /** @description The states that it passes, in order; none for a feedthrough. */
                        states: components["schemas"]["Indices"];
                        /** @description The output at which it ends. */
                        output: number;
                    }[];
                    /** @description Cycles apart from each other and from the paths. */
                    cycles: components["schemas"]["Indices"][];
                };
                /**
                 * @description For almost all values. `non-minimum-phase`: a system zero has Re s ≥ 0.
                 * @enum {string}
                 */
                structural: "non-minimum-phase" | "minimum-phase" | "inconclusive";
                /**
                 * @description For all nonzero values.
                 * @enum {string}
                 */
                strong: "non-minimum-phase" | "minimum-phase" | "inconclusive";
                /**
                 * @description With `signed`: for all values of those signs.
                 * @enum {string}
                 */
                sign?: "non-minimum-phase" | "minimum-phase" | "inconclusive";
                /** @description A reason for each verdict that is not `inconclusive`. */
                reasons: {
                    /** @description For the `structural` verdict on the zeros. */
                    structural?: {
                        /**
                         * @description What the verdict rests on.
                         * @enum {string}
                         */
                        cause: "origin" | "gap" | "opposite-signs" | "no-zeros";
                        /** @description The reason in words. */
                        message: string;
                        /** @description The states of the factor. */
                        states: components["schemas"]["Indices"];
                        /** @description The powers of s at fault: an absent one and one above it, or two of opposite signs. */
                        powers: components["schemas"]["Indices"];
                        /** @description The part of [sI − A, −B; C, D] whose determinant is the factor. */
                        block?: {
                            /** @description The states, then n plus the outputs. */
                            rows: components["schemas"]["Indices"];
                            /** @description The states, then n plus the inputs. */
                            columns: components["schemas"]["Indices"];
                        };
                        /** @description For the zeros: a choice whose minor vanishes for none of the values in question. */
                        choice?: {
                            /** @description r inputs. */
                            inputs: components["schemas"]["Indices"];
                            /** @description r outputs. */
                            outputs: components["schemas"]["Indices"];
                        };
                    };
                    /** @description For the `strong` verdict. */
                    strong?: {
                        /**
                         * @description What the verdict rests on.
                         * @enum {string}
                         */
                        cause: "origin" | "gap" | "opposite-signs" | "no-zeros";
                        /** @description The reason in words. */
                        message: string;
                        /** @description The states of the factor. */
                        states: components["schemas"]["Indices"];
                        /** @description The powers of s at fault: an absent one and one above it, or two of opposite signs. */
                        powers: components["schemas"]["Indices"];
                        /** @description The part of [sI − A, −B; C, D] whose determinant is the factor. */
                        block?: {
                            /** @description The states, then n plus the outputs. */
                            rows: components["schemas"]["Indices"];
                            /** @description The states, then n plus the inputs. */
                            columns: components["schemas"]["Indices"];
                        };
                        /** @description For the zeros: a choice whose minor vanishes for none of the values in question. */
                        choice?: {
                            /** @description r inputs. */
                            inputs: components["schemas"]["Indices"];
                            /** @description r outputs. */
                            outputs: components["schemas"]["Indices"];
                        };
                    };
                    /** @description For the `sign` verdict. */
                    sign?: {
                        /**
                         * @description What the verdict rests on.
                         * @enum {string}
                         */
                        cause: "origin" | "gap" | "opposite-signs" | "no-zeros";
                        /** @description The reason in words. */
                        message: string;
                        /** @description The states of the factor. */
                        states: components["schemas"]["Indices"];
                        /** @description The powers of s at fault: an absent one and one above it, or two of opposite signs. */
                        powers: components["schemas"]["Indices"];
                        /** @description The part of [sI − A, −B; C, D] whose determinant is the factor. */
                        block?: {
                            /** @description The states, then n plus the outputs. */
                            rows: components["schemas"]["Indices"];
                            /** @description The states, then n plus the inputs. */
                            columns: components["schemas"]["Indices"];
                        };
                        /** @description For the zeros: a choice whose minor vanishes for none of the values in question. */
                        choice?: {
                            /** @description r inputs. */
                            inputs: components["schemas"]["Indices"];
                            /** @description r outputs. */
                            outputs: components["schemas"]["Indices"];
                        };
                    };
                };
            };
            /** @description What the pattern tells of det(sI − A). */
            poleStructure: {
                /** @description The number of poles at 0, for almost all values. */
                atOrigin: number;
                /** @description The ascending numbers k ≥ 1 of states that disjoint cycles can cover. */
                widths: components["schemas"]["Indices"];
                /**
                 * @description `not-stable`: A is Hurwitz for no values.
                 * @enum {string}
                 */
                strong: "not-stable" | "inconclusive";
                /**
                 * @description With `signed`: the same for the values of those signs.
                 * @enum {string}
                 */
                sign?: "not-stable" | "inconclusive";
                /** @description A reason for each verdict that is not `inconclusive`. */
                reasons: {
                    /** @description For the `structural` verdict on the zeros. */
                    structural?: {
                        /**
                         * @description What the verdict rests on.
                         * @enum {string}
                         */
                        cause: "origin" | "gap" | "opposite-signs" | "no-zeros";
                        /** @description The reason in words. */
                        message: string;
                        /** @description The states of the factor. */
                        states: components["schemas"]["Indices"];
                        /** @description The powers of s at fault: an absent one and one above it, or two of opposite signs. */
                        powers: components["schemas"]["Indices"];
                        /** @description The part of [sI − A, −B; C, D] whose determinant is the factor. */
                        block?: {
                            /** @description The states, then n plus the outputs. */
                            rows: components["schemas"]["Indices"];
                            /** @description The states, then n plus the inputs. */
                            columns: components["schemas"]["Indices"];
                        };
                        /** @description For the zeros: a choice whose minor vanishes for none of the values in question. */
                        choice?: {
                            /** @description r inputs. */
                            inputs: components["schemas"]["Indices"];
                            /** @description r outputs. */
                            outputs: components["schemas"]["Indices"];
                        };
                    };
                    /** @description For the `strong` verdict. */
                    strong?: {
                        /**
                         * @description What the verdict rests on.
                         * @enum {string}
                         */
                        cause: "origin" | "gap" | "opposite-signs" | "no-zeros";
                        /** @description The reason in words. */
                        message: string;
                        /** @description The states of the factor. */
                        states: components["schemas"]["Indices"];
                        /** @description The powers of s at fault: an absent one and one above it, or two of opposite signs. */
                        powers: components["schemas"]["Indices"];
                        /** @description The part of [sI − A, −B; C, D] whose determinant is the factor. */
                        block?: {
                            /** @description The states, then n plus the outputs. */
                            rows: components["schemas"]["Indices"];
                            /** @description The states, then n plus the inputs. */
                            columns: components["schemas"]["Indices"];
                        };
                        /** @description For the zeros: a choice whose minor vanishes for none of the values in question. */
                        choice?: {
                            /** @description r inputs. */
                            inputs: components["schemas"]["Indices"];
                            /** @description r outputs. */
                            outputs: components["schemas"]["Indices"];
                        };
                    };
                    /** @description For the `sign` verdict. */
                    sign?: {
                        /**
                         * @description What the verdict rests on.
                         * @enum {string}
                         */
                        cause: "origin" | "gap" | "opposite-signs" | "no-zeros";
                        /** @description The reason in words. */
                        message: string;
                        /** @description The states of the factor. */
                        states: components["schemas"]["Indices"];
                        /** @description The powers of s at fault: an absent one and one above it, or two of opposite signs. */
                        powers: components["schemas"]["Indices"];
                        /** @description The part of [sI − A, −B; C, D] whose determinant is the factor. */
                        block?: {
                            /** @description The states, then n plus the outputs. */
                            rows: components["schemas"]["Indices"];
                            /** @description The states, then n plus the inputs. */
                            columns: components["schemas"]["Indices"];
                        };
                        /** @description For the zeros: a choice whose minor vanishes for none of the values in question. */
                        choice?: {
                            /** @description r inputs. */
                            inputs: components["schemas"]["Indices"];
                            /** @description r outputs. */
                            outputs: components["schemas"]["Indices"];
                        };
                    };
                };
            };
        };
        /** @description A result with its certificate. */
        AnalysisSubspaceZerosAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "analysis/subspace-zeros";
            /** @description What was asked for. */
            result: components["schemas"]["AnalysisSubspaceZerosResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        AnalysisSubspaceZerosRequest: {
            /** @description Discrete, with D = 0. */
            plant: components["schemas"]["PlantInput"];
            /** @description Sample this continuous plant with a zero-order hold at this period. */
            dt?: number;
        };
        AnalysisSubspaceZerosResult: {
            /**
             * @description Fat: more inputs than outputs. Tall: fewer.
             * @enum {string}
             */
            shape: "tall" | "square" | "fat";
            /** @description d, the index of the first Markov parameter that is not zero. */
            relativeDegree: number;
            /** @description H = CA^(d−1)B, p × m. */
            markovParameter: components["schemas"]["Matrix"];
            /** @description The plant's own zeros. */
            transmissionZeros: components["schemas"]["Spectrum"];
            /** @description They are all inside the unit circle. */
            minimumPhase: boolean;
            /** @description For a fat plant the zeros of (A, BHᵀ, C); otherwise the transmission zeros. */
            inputSubspaceZeros: components["schemas"]["Spectrum"];
            /** @description For a tall plant the zeros of (A, B, HᵀC); otherwise the transmission zeros. */
            outputSubspaceZeros: components["schemas"]["Spectrum"];
            /** @description The modes that the squaring hides. They are among the subspace zeros. */
            lostModes: components["schemas"]["Spectrum"];
            /** @description Both lists are inside the unit circle. If not, expect plain RCAC to diverge. */
            subspaceMinimumPhase: boolean;
            /** @description One for each subspace zero that is not inside. */
            blockedInputs: {
                /** @description ζ */
                zero: components["schemas"]["Complex"];
                /** @description Of length 1: u(k) = Re(ζᵏ·input) does not show in Hᵀy. */
                input: components["schemas"]["ComplexVector"];
            }[];
        };
        /** @description A result with its certificate. */
        AnalysisZeroDynamicsAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "analysis/zero-dynamics";
            /** @description What was asked for. */
            result: components["schemas"]["AnalysisZeroDynamicsResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        AnalysisZeroDynamicsRequest: {
            /** @description The plant. */
            plant: components["schemas"]["PlantInput"];
        };
        AnalysisZeroDynamicsResult: {
            /** @description The rank r of the transfer matrix at almost every point. */
            normalRank: number;
            /** @description For each output the least δᵢ with cᵢA^(δᵢ−1)B ≠ 0; infinite if no input reaches it. */
            relativeDegrees: components["schemas"]["ExtendedNumber"][];
            /** @description The rows cᵢA^(δᵢ−1)B; zero where δᵢ is infinite. */
            decouplingMatrix: components["schemas"]["Matrix"];
            /** @description The decoupling matrix has the rank r. */
            hasRelativeDegree: boolean;
            /** @description The invariant zeros: where [A − sI, B; C, 0] falls below its normal rank. */
            zeros: components["schemas"]["Spectrum"];
            /** @description The zeros of the minimal part, and so of the transfer matrix. */
            transmissionZeros: components["schemas"]["Spectrum"];
            /** @description The modes that no input moves. */
            inputDecouplingZeros: components["schemas"]["Spectrum"];
            /** @description The modes that no output sees. */
            outputDecouplingZeros: components["schemas"]["Spectrum"];
            /** @description The transmission zeros, and each mode that a minimal realization loses. */
            systemZeros: components["schemas"]["Spectrum"];
            /** @description Every system zero is inside the stable region, by more than rounding. */
            systemMinimumPhase: boolean;
            /** @description How many were added to get a relative degree. In discrete time they are unit delays. */
            integrators: number;
            /** @description The integrators, from the extended plant's inputs to the given plant's. Without any, D = I. */
            extension: components["schemas"]["StateSpace"];
            /** @description The plant behind its `extension`, with its own states first. The fields below describe this one. */
            extended: components["schemas"]["StateSpace"];
            /** @description The r outputs that are held at zero, ascending. */
            chosenOutputs: components["schemas"]["Indices"];
            /** @description The sum d of their relative degrees. */
            totalRelativeDegree: number;
            /** @description u = −Kx makes the δᵢ-th derivative of each chosen output zero. It does not bring them to zero. */
            K: components["schemas"]["Matrix"];
            /** @description Φ: cᵢ, …, cᵢA^(δᵢ−1) for each chosen output, then the states η of the zero dynamics. */
            transform: components["schemas"]["Matrix"];
            /** @description The plant in the states Φx. */
            normalForm: components["schemas"]["StateSpace"];
            /** @description The motion that is left under u = −Kx while the chosen outputs stay at zero. */
            zeroDynamics: {
                /** @description η̇ = Aη, or η⁺ = Aη. */
                A: components["schemas"]["Matrix"];
                /** @description They hold every system zero, and no others if m = p = r. */
                eigenvalues: components["schemas"]["Spectrum"];
                /** @description Z, with x = Zη and ΦZ = [0; I]. It is orthonormal in balanced states. */
                basis: components["schemas"]["Matrix"];
            };
        };
        /** @description A result with its certificate. */
        AnalysisZerosAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "analysis/zeros";
            /** @description What was asked for. */
            result: components["schemas"]["AnalysisZerosResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        AnalysisZerosRequest: {
            /** @description The plant. */
            plant: components["schemas"]["PlantInput"];
            /** @description The size, relative to the balanced plant, below which a coupling counts as zero. By default: rounding. */
            tolerance?: number;
        };
        AnalysisZerosResult: {
            /** @description The eigenvalues of A. */
            poles: components["schemas"]["Spectrum"];
            /** @description The invariant zeros: where [A − sI, B; C, D] falls below its normal rank. */
            zeros: components["schemas"]["Spectrum"];
            /** @description For each zero z, in the same order, a null vector of unit length. */
            zeroDirections: {
                /** @description x, of length n. */
                state: components["schemas"]["ComplexVector"];
                /** @description u with (A − zI)x + Bu = 0 and Cx + Du = 0: from x, the input u·e^(zt) gives no output. Absent for a fat plant. */
                input?: components["schemas"]["ComplexVector"];
                /** @description For a fat plant, y with xᵀ(A − zI) + yᵀC = 0 and xᵀB + yᵀD = 0: the mix of outputs that no input reaches at z. */
                output?: components["schemas"]["ComplexVector"];
            }[];
            /** @description The zeros of the minimal part, and so of the transfer matrix. */
            transmissionZeros: components["schemas"]["Spectrum"];
            /** @description The modes that no input moves. */
            inputDecouplingZeros: components["schemas"]["Spectrum"];
            /** @description The modes that no output sees. */
            outputDecouplingZeros: components["schemas"]["Spectrum"];
            /** @description The orders of the zeros at infinity, rising: for one input and output, the relative degree. */
            infiniteZeroOrders: number[];
            /** @description The rank of the transfer matrix at almost every point. */
            normalRank: number;
            /** @description Every pole is inside the stable region, by more than rounding. */
            stable: boolean;
            /** @description Every transmission zero is inside the stable region, by more than rounding. */
            minimumPhase: boolean;
            /** @description The inputs move every mode. */
            controllable: boolean;
            /** @description The outputs see every mode. */
            observable: boolean;
            /** @description The inputs move every mode that is not stable. */
            stabilizable: boolean;
            /** @description The outputs see every mode that is not stable. */
            detectable: boolean;
        };
        /** @description A result with its certificate. */
        Answer: {
            /** @description The method that answered. */
            method: string;
            /** @description What was asked for. */
            result: {
                [key: string]: unknown;
            };
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        /** @description One line of a certificate. */
        Check: {
            /** @description What is checked. */
            name: string;
            /** @description Whether the value is on the right side of the limit. */
            passed: boolean;
            /** @description What was measured. */
            value: number | ("Infinity" | "-Infinity");
            /** @description The bound that it is held to. */
            limit: number | ("Infinity" | "-Infinity");
        };
        /** @description A result with its certificate. */
        CompensatorsFixedStructureAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "compensators/fixed-structure";
            /** @description What was asked for. */
            result: components["schemas"]["CompensatorsFixedStructureResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        CompensatorsFixedStructureRequest: {
            /** @description Continuous and strictly proper, under u = K(s)(r − y). */
            plant: components["schemas"]["PlantInput"];
            /** @description The form of the controller. */
            structure: {
                /**
                 * @description K = kp + ki/s, for a square plant.
                 * @constant
                 */
                type: "pi";
                /**
                 * @description Which entries of the gains are tuned: one loop for each output, or all.
                 * @default diagonal
                 * @enum {string}
                 */
                pattern?: "diagonal" | "full";
            } | {
                /**
                 * @description K = kp + ki/s + kd·s/(τs + 1), for a square plant.
                 * @constant
                 */
                type: "pid";
                /** @description τ, which is not tuned. */
                filterTime: number;
                /**
                 * @description Which entries of the gains are tuned: one loop for each output, or all.
                 * @default diagonal
                 * @enum {string}
                 */
                pattern?: "diagonal" | "full";
            } | {
                /**
                 * @description K = C(sI − A)⁻¹B + D, with all of B and D tuned.
                 * @constant
                 */
                type: "custom";
                /** @description The controller's state matrix; empty for a static gain. */
                A: components["schemas"]["Matrix"];
                /** @description The controller's output matrix, with m rows. */
                C: components["schemas"]["Matrix"];
            };
            /** @description The stable loop Φm, from r to y, that the tuned loop Φ is to behave like. */
            referenceLoop: {
                /** @description With `gains`: the plant of a nominal loop of the same structure. */
                plant?: components["schemas"]["PlantInput"];
                /** @description The gains of the nominal loop. */
                gains?: {
                    /** @description Of a PI or PID: the proportional gain, m × m. */
                    kp?: components["schemas"]["Matrix"];
                    /** @description Of a PI or PID: the integral gain, m × m. */
                    ki?: components["schemas"]["Matrix"];
                    /** @description Of a PID: the derivative gain, m × m. */
                    kd?: components["schemas"]["Matrix"];
                    /** @description Of a custom structure: the controller's input matrix, with p columns. */
                    B?: components["schemas"]["Matrix"];
                    /** @description Of a custom structure: the controller's feedthrough, m × p. */
                    D?: components["schemas"]["Matrix"];
                };
                /** @description The bilinear terms of the nominal plant, and its operating point. */
                bilinear?: {
                    /** @description One matrix for each input, in ẋ = Ax + Bu + Σ uᵢNᵢx. */
                    N: components["schemas"]["Matrix"][];
                    /** @description The constant u at whose steady state the plant works. */
                    input: components["schemas"]["Vector"];
                };
                /** @description In place of a nominal loop: Φm itself, p × p and strictly proper. */
                closedLoop?: components["schemas"]["PlantInput"];
            };
            /**
             * @description The least ‖Φ − Φm‖₂, or least squares on the coefficients of the open loops' difference.
             * @default h2
             * @enum {string}
             */
            criterion?: "h2" | "lq";
            /** @description A bound on the peak gain ‖Φ‖∞. */
            maxHinfNorm?: number;
            /** @description With `h2`: every pole has Re s ≤ −decayRate. By default a tenth of the least of the reference's decay rate and the moduli of the plant's nonzero poles. */
            decayRate?: number;
            /** @description The bilinear terms of a state-space plant, and its operating point. */
            bilinear?: {
                /** @description One matrix for each input, in ẋ = Ax + Bu + Σ uᵢNᵢx. */
                N: components["schemas"]["Matrix"][];
                /** @description The constant u at whose steady state the plant works. */
                input: components["schemas"]["Vector"];
            };
            /**
             * @description The seed of the random numbers: the same request gets the same result.
             * @default 0
             */
            seed?: number;
        };
        CompensatorsFixedStructureResult: {
            /** @description The tuned gains. */
            gains: {
                /** @description Of a PI or PID: the proportional gain, m × m. */
                kp?: components["schemas"]["Matrix"];
                /** @description Of a PI or PID: the integral gain, m × m. */
                ki?: components["schemas"]["Matrix"];
                /** @description Of a PID: the derivative gain, m × m. */
                kd?: components["schemas"]["Matrix"];
                /** @description Of a custom structure: the controller's input matrix, with p columns. */
                B?: components["schemas"]["Matrix"];
                /** @description Of a custom structure: the controller's feedthrough, m × p. */
                D?: components["schemas"]["Matrix"];
            };
            /** @description From r − y to u. */
            controller: components["schemas"]["StateSpace"];
            /** @description Of the loop: as many as plant and controller have states. */
            poles: components["schemas"]["Spectrum"];
            /** @description ‖Φ − Φm‖₂, not squared. */
            h2Error: number;
            /** @description ‖Φ‖∞. */
            hinfNorm: number;
            /** @description ‖Lx − N‖/‖N‖: what these gains leave of the `lq` criterion. Left out for a plant too large for `lq`. */
            lqResidual?: number;
            /**
             * @description The reference can be matched exactly; there is a unique best fit; or the gains are not determined.
             * @enum {string}
             */
            adaptability: "complete" | "partial" | "weak";
            /** @description With `h2`: the decay rate that was demanded. */
            decayRate?: number;
            /** @description Of a bilinear plant: the linear one at its operating point. */
            linearized?: components["schemas"]["StateSpace"];
        };
        /** @description A result with its certificate. */
        CompensatorsInternalModelAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "compensators/internal-model";
            /** @description What was asked for. */
            result: components["schemas"]["CompensatorsInternalModelResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        CompensatorsInternalModelRequest: {
            /** @description The plant: strictly proper, controllable and observable. */
            plant: components["schemas"]["PlantInput"];
            /** @description Sample this continuous plant with a zero-order hold at this period. */
            dt?: number;
            /** @description The state feedback, by exactly one of: `poles`, alone or with vectors; `rowPoles`; `K`; `closedLoopDenominator`; `Q` and `R`. */
            feedback: {
                /** @description The n poles of A − BK. */
                poles?: components["schemas"]["SpectrumInput"];
                /** @description With `poles`: for each an m-vector pᵢ = Kvᵢ, where vᵢ is its eigenvector. No pole may then be one of the plant's. */
                parameterVectors?: components["schemas"]["ComplexVectorsInput"];
                /** @description With `poles`: for each an m-vector qᵢ with D̃(sᵢ)qᵢ = 0. */
                poleDirections?: components["schemas"]["ComplexVectorsInput"];
                /** @description For decoupled references: the poles of each row, in the order of `controlled`. They may repeat. `poleCounts` of `feedback/decoupling` tells how many. */
                rowPoles?: components["schemas"]["SpectraInput"];
                /** @description The row that takes all the cross-coupling, where one must. By default the first that can. */
                coupledRow?: number;
                /** @description Stable zeros that a decoupling shall not cancel. Each picks the nearest zero, with its conjugate. */
                keepZeros?: components["schemas"]["ComplexVectorInput"];
                /** @description The gain in u = −Kx itself, m × n. */
                K?: components["schemas"]["Matrix"];
                /** @description D̃ = D + K·Nₓ, m × m, where (sI − A)⁻¹B = Nₓ·D⁻¹. It has the column degrees and leading coefficients of `D`. */
                closedLoopDenominator?: components["schemas"]["Polynomials"];
                /** @description With `R`: the weight of the outputs in the cost yᵀQy + uᵀRu, p × p. */
                Q?: components["schemas"]["Weight"];
                /** @description With `Q`: the weight of the inputs, m × m and positive definite. */
                R?: components["schemas"]["Weight"];
                /** @description A column-reduced right denominator of the plant, to which the other polynomials refer. By default the Popov form. */
                D?: components["schemas"]["Polynomials"];
            };
            /** @description The observer, by exactly one of: `poles`, alone or with vectors; `L` and `directGain`; `closedLoopDenominator`; `noise`. */
            observer: {
                /** @description The κ outputs y₂ = C₂x that enter the estimate unfiltered; the others are y₁ = C₁x. Both count in rising order. */
                direct?: components["schemas"]["Indices"];
                /** @description The n − κ poles of the observer. */
                poles?: components["schemas"]["SpectrumInput"];
                /** @description With `poles`: for each a p-vector p̄ᵢ, for the left eigenvector p̄ᵢᵀC(A − sᵢI)⁻¹. No pole may then be one of the plant's. */
                parameterVectors?: components["schemas"]["ComplexVectorsInput"];
                /** @description With `poles`: for each a p-vector q̄ᵢ with q̄ᵢᵀD̃(sᵢ) = 0. */
                poleDirections?: components["schemas"]["ComplexVectorsInput"];
                /** @description The gain L₁ of the filtered outputs, n × (p − κ), with C₂L₁ = 0. */
                L?: components["schemas"]["Matrix"];
                /** @description The gain Ψ₂ of the direct outputs, n × κ, with C₂Ψ₂ = I. */
                directGain?: components["schemas"]["Matrix"];
                /** @description D̃ = N̄ₓL̄ + D·J, p × p, where C(sI − A)⁻¹ = D⁻¹N̄ₓ, L̄ holds L₁ and Ψ₂ by output, and J is I with zeros at the direct outputs. */
                closedLoopDenominator?: components["schemas"]["Polynomials"];
                /** @description The noises for which the observer is the Kalman filter. The direct outputs have none. */
                noise?: {
                    /** @description G, through which the noise w enters the state, with n rows. The identity by default. */
                    noiseInput?: components["schemas"]["Matrix"];
                    /** @description The covariance of w. */
                    Q: components["schemas"]["Weight"];
                    /** @description The covariance of the noise on the filtered outputs, positive definite. Left out if all are direct. */
                    R?: components["schemas"]["Weight"];
                };
                /**
                 * @description For a discrete Kalman filter: whether the estimate uses the filtered outputs up to the last sample (the default), or this one.
                 * @enum {string}
                 */
                estimate?: "predicted" | "current";
                /** @description A row-reduced left denominator of the plant, to which the other polynomials refer. By default the Popov form with the direct outputs taken first. */
                D?: components["schemas"]["Polynomials"];
            };
            /** @description The m outputs that follow r, in the order of its entries. By default all. */
            controlled?: components["schemas"]["Indices"];
            /** @description For a stable continuous plant: any m × n matrix, from which an element is made that excludes plant windup. A larger one recovers faster. */
            windupWeight?: components["schemas"]["Matrix"];
            /** @description ψ, the characteristic polynomial of the disturbances, of degree q. A step (the default) is s or z − 1, a ramp its square, a sine s² + ω² or z² − 2cos(ω·dt)z + 1; multiply them to combine. */
            signal?: components["schemas"]["Polynomial"];
            /** @description For each controlled output, the q poles with which a disturbance dies out: the roots of a diagonal D̃_S. */
            signalPoles?: components["schemas"]["SpectraInput"];
            /** @description In place of `signalPoles`: D̃_S itself, m × m, equal to sᵠI plus lower terms. */
            signalDenominator?: components["schemas"]["Polynomials"];
        };
        CompensatorsInternalModelResult: {
            /** @description The gain in u = −Kx + Mr, m × n. */
            K: components["schemas"]["Matrix"];
            /** @description The gain of the reference, m × m, for the steady-state gain I to the controlled outputs; I if there are none. */
            M: components["schemas"]["Matrix"];
            /** @description L₁, the gain of the filtered outputs, n × (p − κ); left out if all are direct. */
            L?: components["schemas"]["Matrix"];
            /** @description Ψ₂, the gain of the direct outputs, n × κ; left out if there are none. */
            directGain?: components["schemas"]["Matrix"];
            /** @description From `noise`: the covariance of the estimate's error; in discrete time, before y₁ is read. */
            P?: components["schemas"]["Matrix"];
            /** @description From `noise` in discrete time: Λ in the current estimate x̂ + Λ(y₁ − C₁x̂). */
            updateGain?: components["schemas"]["Matrix"];
            /** @description With `updateGain`: the covariance of the current estimate's error. */
            updatedCovariance?: components["schemas"]["Matrix"];
            /** @description The compensator, with the inputs [r; y] and the output u, sign included. */
            controller: components["schemas"]["StateSpace"];
            /** @description The number of states of `controller`. */
            order: number;
            /** @description The poles of the closed loop: those of A − BK, then those of the estimator. */
            poles: components["schemas"]["Spectrum"];
            /** @description The same compensator with the inputs [r; y; uₛ], where uₛ is u after the actuator's limits. Its states do not wind up. */
            antiWindup: components["schemas"]["StateSpace"];
            /** @description The compensator as Δû = N_C·y + Nᵤ·uₛ with u = Mr − û, so that D_C·u = ΔMr − N_C·y while uₛ = u. */
            fraction?: {
                /** @description N_C, m × p. */
                N: components["schemas"]["PolynomialMatrix"];
                /** @description D_C = Δ + Nᵤ, m × m. */
                D: components["schemas"]["PolynomialMatrix"];
                /** @description Δ, in left Popov form. Modes that û does not see drop out of it. */
                observerDenominator: components["schemas"]["PolynomialMatrix"];
                /** @description Nᵤ, m × m. */
                inputNumerator: components["schemas"]["PolynomialMatrix"];
                /** @description δᵢ, the row degrees of Δ. Each entry of row i has δᵢ + 1 coefficients. */
                degrees: components["schemas"]["Indices"];
            };
            /**
             * @description `excluded` if the circle criterion proves the loop with `antiWindup` globally stable for any input limits.
             * @enum {string}
             */
            plantWindup: "excluded" | "inconclusive";
            /** @description With `windupWeight`: K_Ω, for which the loop around the limiter is K_Ω(sI − A)⁻¹B. */
            windupGain?: components["schemas"]["Matrix"];
            /** @description With `windupWeight`: Ω = D + K_Ω·Nₓ, padded like the feedback's `D`. */
            windupDenominator?: components["schemas"]["PolynomialMatrix"];
            /** @description Kₓ = K − K_v·Σ in û = Kₓx̂ + K_v·v, m × n. */
            stateGain: components["schemas"]["Matrix"];
            /** @description K_v, m × mq: the gain of the state v of the signal model, which has a companion block of ψ for each controlled output. */
            signalGain: components["schemas"]["Matrix"];
            /** @description Σ, mq × n: v estimates Σx. */
            signalTransform: components["schemas"]["Matrix"];
        };
        /** @description A result with its certificate. */
        CompensatorsModelMatchingAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "compensators/model-matching";
            /** @description What was asked for. */
            result: components["schemas"]["CompensatorsModelMatchingResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        CompensatorsModelMatchingRequest: {
            /** @description The plant: strictly proper, controllable and observable. */
            plant: components["schemas"]["PlantInput"];
            /** @description Sample this continuous plant with a zero-order hold at this period. */
            dt?: number;
            /** @description The state feedback, by exactly one of: `poles`, alone or with vectors; `rowPoles`; `K`; `closedLoopDenominator`; `Q` and `R`. */
            feedback: {
                /** @description The n poles of A − BK. */
                poles?: components["schemas"]["SpectrumInput"];
                /** @description With `poles`: for each an m-vector pᵢ = Kvᵢ, where vᵢ is its eigenvector. No pole may then be one of the plant's. */
                parameterVectors?: components["schemas"]["ComplexVectorsInput"];
                /** @description With `poles`: for each an m-vector qᵢ with D̃(sᵢ)qᵢ = 0. */
                poleDirections?: components["schemas"]["ComplexVectorsInput"];
                /** @description For decoupled references: the poles of each row, in the order of `controlled`. They may repeat. `poleCounts` of `feedback/decoupling` tells how many. */
                rowPoles?: components["schemas"]["SpectraInput"];
                /** @description The row that takes all the cross-coupling, where one must. By default the first that can. */
                coupledRow?: number;
                /** @description Stable zeros that a decoupling shall not cancel. Each picks the nearest zero, with its conjugate. */
                keepZeros?: components["schemas"]["ComplexVectorInput"];
                /** @description The gain in u = −Kx itself, m × n. */
                K?: components["schemas"]["Matrix"];
                /** @description D̃ = D + K·Nₓ, m × m, where (sI − A)⁻¹B = Nₓ·D⁻¹. It has the column degrees and leading coefficients of `D`. */
                closedLoopDenominator?: components["schemas"]["Polynomials"];
                /** @description With `R`: the weight of the outputs in the cost yᵀQy + uᵀRu, p × p. */
                Q?: components["schemas"]["Weight"];
                /** @description With `Q`: the weight of the inputs, m × m and positive definite. */
                R?: components["schemas"]["Weight"];
                /** @description A column-reduced right denominator of the plant, to which the other polynomials refer. By default the Popov form. */
                D?: components["schemas"]["Polynomials"];
            };
            /** @description The observer, by exactly one of: `poles`, alone or with vectors; `L` and `directGain`; `closedLoopDenominator`; `noise`. */
            observer: {
                /** @description The κ outputs y₂ = C₂x that enter the estimate unfiltered; the others are y₁ = C₁x. Both count in rising order. */
                direct?: components["schemas"]["Indices"];
                /** @description The n − κ poles of the observer. */
                poles?: components["schemas"]["SpectrumInput"];
                /** @description With `poles`: for each a p-vector p̄ᵢ, for the left eigenvector p̄ᵢᵀC(A − sᵢI)⁻¹. No pole may then be one of the plant's. */
                parameterVectors?: components["schemas"]["ComplexVectorsInput"];
                /** @description With `poles`: for each a p-vector q̄ᵢ with q̄ᵢᵀD̃(sᵢ) = 0. */
                poleDirections?: components["schemas"]["ComplexVectorsInput"];
                /** @description The gain L₁ of the filtered outputs, n × (p − κ), with C₂L₁ = 0. */
                L?: components["schemas"]["Matrix"];
                /** @description The gain Ψ₂ of the direct outputs, n × κ, with C₂Ψ₂ = I. */
                directGain?: components["schemas"]["Matrix"];
                /** @description D̃ = N̄ₓL̄ + D·J, p × p, where C(sI − A)⁻¹ = D⁻¹N̄ₓ, L̄ holds L₁ and Ψ₂ by output, and J is I with zeros at the direct outputs. */
                closedLoopDenominator?: components["schemas"]["Polynomials"];
                /** @description The noises for which the observer is the Kalman filter. The direct outputs have none. */
                noise?: {
                    /** @description G, through which the noise w enters the state, with n rows. The identity by default. */
                    noiseInput?: components["schemas"]["Matrix"];
                    /** @description The covariance of w. */
                    Q: components["schemas"]["Weight"];
                    /** @description The covariance of the noise on the filtered outputs, positive definite. Left out if all are direct. */
                    R?: components["schemas"]["Weight"];
                };
                /**
                 * @description For a discrete Kalman filter: whether the estimate uses the filtered outputs up to the last sample (the default), or this one.
                 * @enum {string}
                 */
                estimate?: "predicted" | "current";
                /** @description A row-reduced left denominator of the plant, to which the other polynomials refer. By default the Popov form with the direct outputs taken first. */
                D?: components["schemas"]["Polynomials"];
            };
            /** @description The m outputs that follow r, in the order of its entries. By default all. */
            controlled?: components["schemas"]["Indices"];
            /** @description ψ, the characteristic polynomial of the disturbances, of degree q. A step (the default) is s or z − 1, a ramp its square, a sine s² + ω² or z² − 2cos(ω·dt)z + 1; multiply them to combine. */
            signal?: components["schemas"]["Polynomial"];
            /** @description For each controlled output, the q poles with which a disturbance dies out: the roots of a diagonal D̃_S. */
            signalPoles?: components["schemas"]["SpectraInput"];
            /** @description In place of `signalPoles`: D̃_S itself, m × m, equal to sᵠI plus lower terms. */
            signalDenominator?: components["schemas"]["Polynomials"];
            /** @description The law u_d = M_d·r − K_d·x_d of the model, by exactly one of `rowPoles` and `K`. Its poles may lie on the stability boundary. */
            modelFeedback: {
                /** @description For decoupled references: the poles of each row, in the order of `controlled`. They may repeat. `poleCounts` of `feedback/decoupling` tells how many. */
                rowPoles?: components["schemas"]["SpectraInput"];
                /** @description The row that takes all the cross-coupling, where one must. By default the first that can. */
                coupledRow?: number;
                /** @description Stable zeros that a decoupling shall not cancel. Each picks the nearest zero, with its conjugate. */
                keepZeros?: components["schemas"]["ComplexVectorInput"];
                /**
                 * @description How a decoupled loop is scaled: to the steady-state gain I (the default), or, if it is diagonal, to monic numerators, which admits poles at s = 0 or z = 1.
                 * @enum {string}
                 */
                scaling?: "steady-state" | "monic";
                /** @description K_d itself, m × n. */
                K?: components["schemas"]["Matrix"];
                /** @description With `K`: M_d, m × m. By default that of the steady-state gain I. */
                M?: components["schemas"]["Matrix"];
            };
        };
        CompensatorsModelMatchingResult: {
            /** @description The gain of the feedback part, m × n: û estimates K(x − x_d), and u = u_d − û. */
            K: components["schemas"]["Matrix"];
            /** @description L₁, the gain of the filtered outputs, n × (p − κ); left out if all are direct. */
            L?: components["schemas"]["Matrix"];
            /** @description Ψ₂, the gain of the direct outputs, n × κ; left out if there are none. */
            directGain?: components["schemas"]["Matrix"];
            /** @description From `noise`: the covariance of the estimate's error; in discrete time, before y₁ is read. */
            P?: components["schemas"]["Matrix"];
            /** @description From `noise` in discrete time: Λ in the current estimate x̂ + Λ(y₁ − C₁x̂). */
            updateGain?: components["schemas"]["Matrix"];
            /** @description With `updateGain`: the covariance of the current estimate's error. */
            updatedCovariance?: components["schemas"]["Matrix"];
            /** @description Both parts, with the inputs [r; y] and the output u. Its last n states are the model's. */
            controller: components["schemas"]["StateSpace"];
            /** @description The number of states of `controller`. */
            order: number;
            /** @description The poles of the feedback loop, without `modelPoles`: those of A − BK, then the estimator's. */
            poles: components["schemas"]["Spectrum"];
            /** @description The same compensator with the inputs [r; y; uₛ], where uₛ is u after the actuator's limits. Its states do not wind up. */
            antiWindup: components["schemas"]["StateSpace"];
            /** @description The compensator as Δû = N_C·y + Nᵤ·uₛ with u = Mr − û, so that D_C·u = ΔMr − N_C·y while uₛ = u. */
            fraction?: {
                /** @description N_C, m × p. */
                N: components["schemas"]["PolynomialMatrix"];
                /** @description D_C = Δ + Nᵤ, m × m. */
                D: components["schemas"]["PolynomialMatrix"];
                /** @description Δ, in left Popov form. Modes that û does not see drop out of it. */
                observerDenominator: components["schemas"]["PolynomialMatrix"];
                /** @description Nᵤ, m × m. */
                inputNumerator: components["schemas"]["PolynomialMatrix"];
                /** @description δᵢ, the row degrees of Δ. Each entry of row i has δᵢ + 1 coefficients. */
                degrees: components["schemas"]["Indices"];
            };
            /**
             * @description `excluded` if the circle criterion proves the loop with `antiWindup` globally stable for any input limits.
             * @enum {string}
             */
            plantWindup: "excluded" | "inconclusive";
            /** @description K_d, m × n. */
            modelK: components["schemas"]["Matrix"];
            /** @description M_d, m × m. */
            modelM: components["schemas"]["Matrix"];
            /** @description The eigenvalues of A − BK_d, the only poles that r sees. */
            modelPoles: components["schemas"]["Spectrum"];
            /** @description With `rowPoles`: the transfer matrix from r to the controlled outputs, with nothing cancelled. */
            closedLoop?: {
                /** @description The numerators, each padded to the length of its denominator. */
                num: components["schemas"]["PolynomialMatrix"];
                /** @description The denominators. Those of row i are all the monic polynomial of that row's poles. */
                den: components["schemas"]["PolynomialMatrix"];
            };
            /** @description The model under its law, with the input r and the outputs [u_d; y_d]. */
            feedforward: components["schemas"]["StateSpace"];
            /** @description Kₓ = K − K_v·Σ in û = Kₓx̂ + K_v·v, m × n. */
            stateGain: components["schemas"]["Matrix"];
            /** @description K_v, m × mq: the gain of the state v of the signal model, which has a companion block of ψ for each controlled output. */
            signalGain?: components["schemas"]["Matrix"];
            /** @description Σ, mq × n: v estimates Σx. */
            signalTransform?: components["schemas"]["Matrix"];
        };
        /** @description A result with its certificate. */
        CompensatorsMultipurposeAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "compensators/multipurpose";
            /** @description What was asked for. */
            result: components["schemas"]["CompensatorsMultipurposeResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        CompensatorsMultipurposeRequest: {
            /** @description Discrete, with at least as many inputs as outputs. D may be nonzero. */
            plant: components["schemas"]["PlantInput"];
            /** @description Sample this continuous plant with a zero-order hold at this period. */
            dt?: number;
            /** @description One real number for all poles of all loops (0 is deadbeat), or a list for each loop. Without it the answer is the structure alone. */
            poles?: number | components["schemas"]["SpectraInput"];
            /** @description ψ, the characteristic polynomial of the references and disturbances, of degree q: z − 1 for steps (the default), its square for ramps, z² − 2cos(ω·dt)z + 1 for a sine; multiply them to combine. */
            signal?: components["schemas"]["Polynomial"];
            /**
             * @description Zeros of smaller modulus are cancelled and become hidden poles; the others are kept in the loops.
             * @default 1
             */
            cancelRadius?: number;
            /** @description `freePoleCount` poles for the motion that the spare inputs control and y never shows. By default an LQR. */
            hiddenPoles?: components["schemas"]["SpectrumInput"];
            /** @description The observer of the state. Without one, the state is measured. */
            observer?: {
                /** @description The κ outputs y₂ = C₂x that enter the estimate unfiltered; the others are y₁ = C₁x. Both count in rising order. */
                direct?: components["schemas"]["Indices"];
                /** @description The n − κ poles of the observer. */
                poles?: components["schemas"]["SpectrumInput"];
                /** @description With `poles`: for each a p-vector p̄ᵢ, for the left eigenvector p̄ᵢᵀC(A − sᵢI)⁻¹. No pole may then be one of the plant's. */
                parameterVectors?: components["schemas"]["ComplexVectorsInput"];
                /** @description With `poles`: for each a p-vector q̄ᵢ with q̄ᵢᵀD̃(sᵢ) = 0. */
                poleDirections?: components["schemas"]["ComplexVectorsInput"];
                /** @description The gain L₁ of the filtered outputs, n × (p − κ), with C₂L₁ = 0. */
                L?: components["schemas"]["Matrix"];
                /** @description The gain Ψ₂ of the direct outputs, n × κ, with C₂Ψ₂ = I. */
                directGain?: components["schemas"]["Matrix"];
                /** @description D̃ = N̄ₓL̄ + D·J, p × p, where C(sI − A)⁻¹ = D⁻¹N̄ₓ, L̄ holds L₁ and Ψ₂ by output, and J is I with zeros at the direct outputs. */
                closedLoopDenominator?: components["schemas"]["Polynomials"];
                /** @description The noises for which the observer is the Kalman predictor. The direct outputs have none. */
                noise?: {
                    /** @description G, through which the noise w enters the state, with n rows. The identity by default. */
                    noiseInput?: components["schemas"]["Matrix"];
                    /** @description The covariance of w. */
                    Q: components["schemas"]["Weight"];
                    /** @description The covariance of the noise on the filtered outputs, positive definite. Left out if all are direct. */
                    R?: components["schemas"]["Weight"];
                    /** @description E[wvᵀ], which correlates the two noises. Not with `direct`. */
                    N?: components["schemas"]["Matrix"];
                };
                /** @description A row-reduced left denominator of the plant, to which the other polynomials refer. By default the Popov form with the direct outputs taken first. */
                D?: components["schemas"]["Polynomials"];
            };
            /**
             * @description The error that the loops act on: r − y, or with an observer r − Cx̂ − Du.
             * @default measured
             * @enum {string}
             */
            errorFrom?: "measured" | "filtered";
        };
        CompensatorsMultipurposeResult: {
            /** @description The plant's invariant zeros. */
            zeros: components["schemas"]["Spectrum"];
            /** @description Those of them that are cancelled. */
            cancelledZeros: components["schemas"]["Spectrum"];
            /** @description One for each output. The polynomials come with `poles`. */
            loops: {
                /** @description The kept zeros that this output must carry if it is to move alone. */
                zeros: components["schemas"]["Spectrum"];
                /** @description The fewest samples before it can do so. */
                delay: number;
                /** @description The number of this loop's poles: that of its zeros, plus `delay`, plus q. */
                poleCount: number;
                /** @description nᵢ, monic: the numerator of the decoupled loop nᵢ/dᵢ. */
                N?: components["schemas"]["Polynomial"];
                /** @description dᵢ, monic. It need not be stable. */
                D?: components["schemas"]["Polynomial"];
                /** @description n2ᵢ, with q coefficients: the loop is closed by n2ᵢ/ψ on its error. */
                errorNumerator?: components["schemas"]["Polynomial"];
                /** @description nᵢ·n2ᵢ, padded to the length of `den`: yᵢ = (num/den)·rᵢ. */
                num?: components["schemas"]["Polynomial"];
                /** @description δᵢ = ψ·dᵢ + nᵢ·n2ᵢ, monic, whose roots are the loop's poles. */
                den?: components["schemas"]["Polynomial"];
            }[];
            /** @description The number of hidden poles that the spare inputs can place. */
            freePoleCount: number;
            /** @description The states that decoupling adds; 0 where static feedback will do. */
            precompensatorOrder: number;
            /** @description The fraction of the balanced system matrix's norm below which the structure takes a coupling for zero. */
            rankTolerance: number;
            /** @description From [r; y] to u, or without an observer from [r; y; x]. */
            controller?: components["schemas"]["StateSpace"];
            /** @description The controller's order: pq, plus the precompensator's and the observer's. */
            order?: number;
            /** @description Of the closed loop, in turn: the loops', the cancelled zeros, the hidden ones, the observer's. */
            poles?: components["schemas"]["Spectrum"];
            /** @description The steady-state y per unit of a constant disturbance that is added to u unknown to the controller, p × m. */
            offset?: components["schemas"]["Matrix"];
            /** @description L₁, the gain of the filtered outputs, n × (p − κ); left out if all are direct. */
            L?: components["schemas"]["Matrix"];
            /** @description Ψ₂, the gain of the direct outputs, n × κ; left out if there are none. */
            directGain?: components["schemas"]["Matrix"];
            /** @description From `noise`: the covariance of the estimate's error; in discrete time, before y₁ is read. */
            P?: components["schemas"]["Matrix"];
            /** @description From `noise` in discrete time: Λ in the current estimate x̂ + Λ(y₁ − C₁x̂). */
            updateGain?: components["schemas"]["Matrix"];
            /** @description With `updateGain`: the covariance of the current estimate's error. */
            updatedCovariance?: components["schemas"]["Matrix"];
        };
        /** @description A result with its certificate. */
        CompensatorsObserverBasedAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "compensators/observer-based";
            /** @description What was asked for. */
            result: components["schemas"]["CompensatorsObserverBasedResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        CompensatorsObserverBasedRequest: {
            /** @description The plant: strictly proper, controllable and observable. */
            plant: components["schemas"]["PlantInput"];
            /** @description Sample this continuous plant with a zero-order hold at this period. */
            dt?: number;
            /** @description The state feedback, by exactly one of: `poles`, alone or with vectors; `rowPoles`; `K`; `closedLoopDenominator`; `Q` and `R`. */
            feedback: {
                /** @description The n poles of A − BK. */
                poles?: components["schemas"]["SpectrumInput"];
                /** @description With `poles`: for each an m-vector pᵢ = Kvᵢ, where vᵢ is its eigenvector. No pole may then be one of the plant's. */
                parameterVectors?: components["schemas"]["ComplexVectorsInput"];
                /** @description With `poles`: for each an m-vector qᵢ with D̃(sᵢ)qᵢ = 0. */
                poleDirections?: components["schemas"]["ComplexVectorsInput"];
                /** @description For decoupled references: the poles of each row, in the order of `controlled`. They may repeat. `poleCounts` of `feedback/decoupling` tells how many. */
                rowPoles?: components["schemas"]["SpectraInput"];
                /** @description The row that takes all the cross-coupling, where one must. By default the first that can. */
                coupledRow?: number;
                /** @description Stable zeros that a decoupling shall not cancel. Each picks the nearest zero, with its conjugate. */
                keepZeros?: components["schemas"]["ComplexVectorInput"];
                /** @description The gain in u = −Kx itself, m × n. */
                K?: components["schemas"]["Matrix"];
                /** @description D̃ = D + K·Nₓ, m × m, where (sI − A)⁻¹B = Nₓ·D⁻¹. It has the column degrees and leading coefficients of `D`. */
                closedLoopDenominator?: components["schemas"]["Polynomials"];
                /** @description With `R`: the weight of the outputs in the cost yᵀQy + uᵀRu, p × p. */
                Q?: components["schemas"]["Weight"];
                /** @description With `Q`: the weight of the inputs, m × m and positive definite. */
                R?: components["schemas"]["Weight"];
                /** @description A column-reduced right denominator of the plant, to which the other polynomials refer. By default the Popov form. */
                D?: components["schemas"]["Polynomials"];
            };
            /** @description The observer, by exactly one of: `poles`, alone or with vectors; `L` and `directGain`; `closedLoopDenominator`; `noise`. */
            observer: {
                /** @description The κ outputs y₂ = C₂x that enter the estimate unfiltered; the others are y₁ = C₁x. Both count in rising order. */
                direct?: components["schemas"]["Indices"];
                /** @description The n − κ poles of the observer. */
                poles?: components["schemas"]["SpectrumInput"];
                /** @description With `poles`: for each a p-vector p̄ᵢ, for the left eigenvector p̄ᵢᵀC(A − sᵢI)⁻¹. No pole may then be one of the plant's. */
                parameterVectors?: components["schemas"]["ComplexVectorsInput"];
                /** @description With `poles`: for each a p-vector q̄ᵢ with q̄ᵢᵀD̃(sᵢ) = 0. */
                poleDirections?: components["schemas"]["ComplexVectorsInput"];
                /** @description The gain L₁ of the filtered outputs, n × (p − κ), with C₂L₁ = 0. */
                L?: components["schemas"]["Matrix"];
                /** @description The gain Ψ₂ of the direct outputs, n × κ, with C₂Ψ₂ = I. */
                directGain?: components["schemas"]["Matrix"];
                /** @description D̃ = N̄ₓL̄ + D·J, p × p, where C(sI − A)⁻¹ = D⁻¹N̄ₓ, L̄ holds L₁ and Ψ₂ by output, and J is I with zeros at the direct outputs. */
                closedLoopDenominator?: components["schemas"]["Polynomials"];
                /** @description The noises for which the observer is the Kalman filter. The direct outputs have none. */
                noise?: {
                    /** @description G, through which the noise w enters the state, with n rows. The identity by default. */
                    noiseInput?: components["schemas"]["Matrix"];
                    /** @description The covariance of w. */
                    Q: components["schemas"]["Weight"];
                    /** @description The covariance of the noise on the filtered outputs, positive definite. Left out if all are direct. */
                    R?: components["schemas"]["Weight"];
                };
                /**
                 * @description For a discrete Kalman filter: whether the estimate uses the filtered outputs up to the last sample (the default), or this one.
                 * @enum {string}
                 */
                estimate?: "predicted" | "current";
                /** @description A row-reduced left denominator of the plant, to which the other polynomials refer. By default the Popov form with the direct outputs taken first. */
                D?: components["schemas"]["Polynomials"];
            };
            /** @description The m outputs that follow r with the steady-state gain I. By default all if p = m, and else none, which makes M = I. */
            controlled?: components["schemas"]["Indices"];
            /** @description For a stable continuous plant: any m × n matrix, from which an element is made that excludes plant windup. A larger one recovers faster. */
            windupWeight?: components["schemas"]["Matrix"];
            /** @description F₁, m × (p − κ): a direct path from the filtered outputs that moves no pole. Zero by default. */
            feedthroughGain?: components["schemas"]["Matrix"];
        };
        CompensatorsObserverBasedResult: {
            /** @description The gain in u = −Kx + Mr, m × n. */
            K: components["schemas"]["Matrix"];
            /** @description The gain of the reference, m × m, for the steady-state gain I to the controlled outputs; I if there are none. */
            M: components["schemas"]["Matrix"];
            /** @description L₁, the gain of the filtered outputs, n × (p − κ); left out if all are direct. */
            L?: components["schemas"]["Matrix"];
            /** @description Ψ₂, the gain of the direct outputs, n × κ; left out if there are none. */
            directGain?: components["schemas"]["Matrix"];
            /** @description From `noise`: the covariance of the estimate's error; in discrete time, before y₁ is read. */
            P?: components["schemas"]["Matrix"];
            /** @description From `noise` in discrete time: Λ in the current estimate x̂ + Λ(y₁ − C₁x̂). */
            updateGain?: components["schemas"]["Matrix"];
            /** @description With `updateGain`: the covariance of the current estimate's error. */
            updatedCovariance?: components["schemas"]["Matrix"];
            /** @description The compensator, with the inputs [r; y] and the output u, sign included. */
            controller: components["schemas"]["StateSpace"];
            /** @description The number of states of `controller`. */
            order: number;
            /** @description The poles of the closed loop: those of A − BK, then those of the estimator. */
            poles: components["schemas"]["Spectrum"];
            /** @description The same compensator with the inputs [r; y; uₛ], where uₛ is u after the actuator's limits. Its states do not wind up. */
            antiWindup: components["schemas"]["StateSpace"];
            /** @description The compensator as Δû = N_C·y + Nᵤ·uₛ with u = Mr − û, so that D_C·u = ΔMr − N_C·y while uₛ = u. */
            fraction?: {
                /** @description N_C, m × p. */
                N: components["schemas"]["PolynomialMatrix"];
                /** @description D_C = Δ + Nᵤ, m × m. */
                D: components["schemas"]["PolynomialMatrix"];
                /** @description Δ, in left Popov form. Modes that û does not see drop out of it. */
                observerDenominator: components["schemas"]["PolynomialMatrix"];
                /** @description Nᵤ, m × m. */
                inputNumerator: components["schemas"]["PolynomialMatrix"];
                /** @description δᵢ, the row degrees of Δ. Each entry of row i has δᵢ + 1 coefficients. */
                degrees: components["schemas"]["Indices"];
            };
            /**
             * @description `excluded` if the circle criterion proves the loop with `antiWindup` globally stable for any input limits.
             * @enum {string}
             */
            plantWindup: "excluded" | "inconclusive";
            /** @description With `windupWeight`: K_Ω, for which the loop around the limiter is K_Ω(sI − A)⁻¹B. */
            windupGain?: components["schemas"]["Matrix"];
            /** @description With `windupWeight`: Ω = D + K_Ω·Nₓ, padded like the feedback's `D`. */
            windupDenominator?: components["schemas"]["PolynomialMatrix"];
        };
        /** @description A complex number. */
        Complex: {
            /** @description The real part. */
            re: number;
            /** @description The imaginary part. */
            im: number;
        };
        /** @description Rows of complex numbers. */
        ComplexMatrix: {
            /** @description The real part. */
            re: number;
            /** @description The imaginary part. */
            im: number;
        }[][];
        /** @description A vector of complex numbers. */
        ComplexVector: {
            /** @description The real part. */
            re: number;
            /** @description The imaginary part. */
            im: number;
        }[];
        /** @description Real or complex numbers. */
        ComplexVectorInput: (number | {
            /** @description The real part. */
            re: number;
            /** @description The imaginary part. */
            im: number;
        })[];
        /** @description Vectors of real or complex numbers, all of one length. */
        ComplexVectorsInput: (number | {
            /** @description The real part. */
            re: number;
            /** @description The imaginary part. */
            im: number;
        })[][];
        /** @description An echo, with α, f, β > 0 and φ in (−π, π]. */
        Echo: {
            /** @description α, of the envelope exp(−α(t − τ)²). */
            bandwidth: number;
            /** @description τ, the time of the envelope's peak. */
            arrival: number;
            /** @description f, in cycles per unit of time. */
            frequency: number;
            /** @description β, the height of the envelope. */
            amplitude: number;
            /** @description φ, of the carrier at τ, in radians. */
            phase: number;
            /** @description One standard deviation of each parameter under white noise; 0 for a known frequency. */
            standardErrors: {
                /** @description Of the bandwidth. */
                bandwidth: number;
                /** @description Of the arrival. */
                arrival: number;
                /** @description Of the frequency. */
                frequency: number;
                /** @description Of the amplitude. */
                amplitude: number;
                /** @description Of the phase. */
                phase: number;
            };
        };
        /** @description A result with its certificate. */
        EquationsLyapunovAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "equations/lyapunov";
            /** @description What was asked for. */
            result: components["schemas"]["EquationsLyapunovResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        EquationsLyapunovRequest: {
            /** @description The state matrix, n × n. */
            A: components["schemas"]["Matrix"];
            /** @description The constant term, n × n and symmetric. It may be indefinite. */
            Q: components["schemas"]["Weight"];
            /**
             * @description Solve the discrete-time equation.
             * @default false
             */
            discrete?: boolean;
        };
        EquationsLyapunovResult: {
            /** @description The solution, n × n and symmetric. */
            X: components["schemas"]["Matrix"];
        };
        /** @description A result with its certificate. */
        EquationsRiccatiAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "equations/riccati";
            /** @description What was asked for. */
            result: components["schemas"]["EquationsRiccatiResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        EquationsRiccatiRequest: {
            /** @description The state matrix, n × n. */
            A: components["schemas"]["Matrix"];
            /** @description The input matrix, n × m. */
            B: components["schemas"]["Matrix"];
            /** @description The state weight, n × n and symmetric. It may be indefinite. */
            Q: components["schemas"]["Weight"];
            /** @description The input weight, m × m: positive definite, or in discrete time semidefinite. */
            R: components["schemas"]["Weight"];
            /** @description The cross weight, n × m. Zero by default. */
            S?: components["schemas"]["Matrix"];
            /**
             * @description Solve the discrete-time equation.
             * @default false
             */
            discrete?: boolean;
        };
        EquationsRiccatiResult: {
            /** @description The stabilizing solution, n × n and symmetric. */
            X: components["schemas"]["Matrix"];
            /** @description The gain R⁻¹(BᵀX + Sᵀ), or in discrete time (R + BᵀXB)⁻¹(BᵀXA + Sᵀ); m × n. */
            K: components["schemas"]["Matrix"];
            /** @description The eigenvalues of A − BK. */
            poles: components["schemas"]["Spectrum"];
        };
        /** @description A result with its certificate. */
        EquationsSpectralFactorAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "equations/spectral-factor";
            /** @description What was asked for. */
            result: components["schemas"]["EquationsSpectralFactorResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        EquationsSpectralFactorRequest: {
            /** @description H, square, with H(−s)ᵀ = H(s) or H(1/z)ᵀ = H(z). A discrete entry has an odd number of coefficients, centred on z⁰: `[a, b, c]` is az + b + c/z. */
            spectrum: components["schemas"]["Polynomials"];
            /**
             * @description Any positive sample period makes H a function of z. 0: a function of s.
             * @default 0
             */
            dt?: number;
            /**
             * @description `right` is H = F(−s)ᵀF(s) or F(1/z)ᵀF(z); `left` is F(s)F(−s)ᵀ or F(z)F(1/z)ᵀ.
             * @default right
             * @enum {string}
             */
            side?: "right" | "left";
            /** @description In discrete time: the degrees δ of F's columns (left: rows). By default all are the highest power of z in H. */
            degrees?: components["schemas"]["Indices"];
        };
        EquationsSpectralFactorResult: {
            /** @description F. Each entry of column j (left: row j) has δⱼ + 1 coefficients. */
            factor: components["schemas"]["PolynomialMatrix"];
            /** @description δⱼ, the degrees of its columns (left: rows). */
            degrees: components["schemas"]["Indices"];
            /** @description The roots of its determinant. */
            zeros: components["schemas"]["Spectrum"];
        };
        /** @description A result with its certificate. */
        EquationsSylvesterAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "equations/sylvester";
            /** @description What was asked for. */
            result: components["schemas"]["EquationsSylvesterResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        EquationsSylvesterRequest: {
            /** @description The left factor, n × n. */
            A: components["schemas"]["Matrix"];
            /** @description The right factor, m × m. */
            B: components["schemas"]["Matrix"];
            /** @description The right-hand side, n × m. */
            C: components["schemas"]["Matrix"];
            /**
             * @description Solve the Stein equation AXB − X = C.
             * @default false
             */
            discrete?: boolean;
        };
        EquationsSylvesterResult: {
            /** @description The solution, n × m. */
            X: components["schemas"]["Matrix"];
        };
        /** @description A number, or an infinite one as text. */
        ExtendedNumber: number | ("Infinity" | "-Infinity");
        /** @description A result with its certificate. */
        FeedbackDecouplingAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "feedback/decoupling";
            /** @description What was asked for. */
            result: components["schemas"]["FeedbackDecouplingResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        FeedbackDecouplingRequest: {
            /** @description The plant: strictly proper and controllable. */
            plant: components["schemas"]["PlantInput"];
            /** @description Sample this continuous plant with a zero-order hold at this period. */
            dt?: number;
            /** @description The m outputs that follow r, in the order of its entries. By default all. */
            controlled?: components["schemas"]["Indices"];
            /** @description For decoupled references: the poles of each row, in the order of `controlled`. They may repeat. `poleCounts` of `feedback/decoupling` tells how many. */
            rowPoles?: components["schemas"]["SpectraInput"];
            /** @description The row that takes all the cross-coupling, where one must. By default the first that can. */
            coupledRow?: number;
            /** @description Stable zeros that a decoupling shall not cancel. Each picks the nearest zero, with its conjugate. */
            keepZeros?: components["schemas"]["ComplexVectorInput"];
            /**
             * @description How a decoupled loop is scaled: to the steady-state gain I (the default), or, if it is diagonal, to monic numerators, which admits poles at s = 0 or z = 1.
             * @enum {string}
             */
            scaling?: "steady-state" | "monic";
        };
        FeedbackDecouplingResult: {
            /** @description δᵢ of each row. */
            relativeDegrees: components["schemas"]["Indices"];
            /** @description The invariant zeros from the inputs to the controlled outputs. */
            zeros: components["schemas"]["Spectrum"];
            /** @description The zeros that become poles of the loop. The others are kept: those on or beyond the stability boundary, and `keepZeros`. */
            cancelledZeros: components["schemas"]["Spectrum"];
            /** @description Whether D*, with the rows cᵢA^(δᵢ−1)B, is regular: some feedback then decouples, stability aside. */
            decouplable: boolean;
            /**
             * @description How far a feedback that cancels no kept zero can decouple. With several coupled rows there is no design.
             * @enum {string}
             */
            verdict: "diagonal" | "coupled-row" | "several-coupled-rows";
            /** @description The rows that can take all the coupling, rising; none for another verdict. */
            coupledRowCandidates: components["schemas"]["Indices"];
            /** @description For the verdict `coupled-row`: the row that takes it. */
            coupledRow?: number;
            /** @description How many poles each row takes; left out for several coupled rows. */
            poleCounts?: components["schemas"]["Indices"];
            /** @description With `rowPoles`: the gain in u = −Kx + Mr, m × n. */
            K?: components["schemas"]["Matrix"];
            /** @description With `rowPoles`: the gain of the reference, m × m. */
            M?: components["schemas"]["Matrix"];
            /** @description With `rowPoles`: the n eigenvalues of A − BK. */
            poles?: components["schemas"]["Spectrum"];
            /** @description With `rowPoles`: whether all of them are stable. */
            stable?: boolean;
            /** @description With `rowPoles`: the transfer matrix from r to the controlled outputs, with nothing cancelled. */
            closedLoop?: {
                /** @description The numerators, each padded to the length of its denominator. */
                num: components["schemas"]["PolynomialMatrix"];
                /** @description The denominators. Those of row i are all the monic polynomial of that row's poles. */
                den: components["schemas"]["PolynomialMatrix"];
            };
        };
        /** @description A result with its certificate. */
        FeedbackFuzzyAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "feedback/fuzzy";
            /** @description What was asked for. */
            result: components["schemas"]["FeedbackFuzzyResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        FeedbackFuzzyRequest: {
            /** @description The p linear plants that are blended: ẋ = Σwᵢ(Aᵢx + Bᵢu). */
            rules: components["schemas"]["PlantInput"][];
            /** @description The membership functions. */
            memberships?: {
                /** @description The premise variables, with their ranges. */
                variables: {
                    /** @description As the grades call it. */
                    name: components["schemas"]["Name"];
                    /** @description Its least value. */
                    min: number;
                    /** @description Its greatest value. */
                    max: number;
                }[];
                /** @description The p grades w, which are divided by their sum. */
                plantGrades: components["schemas"]["Formulas"];
                /** @description The controller's grades m; by default the plant's. Under `samples` there may be any number. */
                controllerGrades?: components["schemas"]["Formulas"];
            };
            /** @description The promise 0 ≤ wᵢ − ρᵢmᵢ − σᵢ ≤ γᵢmᵢ + ζᵢ. */
            bands?: {
                /** @description ρ, one for each rule. */
                slope: components["schemas"]["Vector"];
                /** @description σ, one for each rule. */
                offset: components["schemas"]["Vector"];
                /** @description γ, one for each rule. */
                widthSlope: components["schemas"]["Vector"];
                /** @description ζ, one for each rule. */
                widthOffset: components["schemas"]["Vector"];
            };
            /**
             * @description By default `bands` if they are given, else `samples` if there are memberships, else `matched`, for m = w of any shape.
             * @enum {string}
             */
            method?: "bands" | "samples" | "matched";
            /**
             * @description α: every motion dies at least as fast as e^(−αt).
             * @default 0
             */
            decayRate?: number;
            /**
             * @description False asks for the ordinary law u = −ΣmⱼFⱼx, returned as Kⱼₖ = (Fⱼ + Fₖ)/2.
             * @default true
             */
            enhanced?: boolean;
        };
        FeedbackFuzzyResult: {
            /**
             * @description `inconclusive`: these sufficient conditions have no solution, and no gain is returned.
             * @enum {string}
             */
            verdict: "feasible" | "inconclusive";
            /** @description The largest margin of the scaled inequalities. A design needs 1e-7. */
            margin: number;
            /**
             * @description The conditions that were used.
             * @enum {string}
             */
            method: "bands" | "samples" | "matched";
            /** @description Under the method `bands`: those that were given, or fitted to the memberships. */
            bands?: {
                /** @description ρ, one for each rule. */
                slope: components["schemas"]["Vector"];
                /** @description σ, one for each rule. */
                offset: components["schemas"]["Vector"];
                /** @description γ, one for each rule. */
                widthSlope: components["schemas"]["Vector"];
                /** @description ζ, one for each rule. */
                widthOffset: components["schemas"]["Vector"];
            };
            /** @description gains[j][k] is Kⱼₖ = Kₖⱼ in u = −ΣΣmⱼmₖKⱼₖx. */
            gains?: components["schemas"]["Matrix"][][];
            /** @description xᵀPx is the common Lyapunov function. */
            P?: components["schemas"]["Matrix"];
            /** @description The largest ‖Kⱼₖ‖₂. */
            gainNorm?: number;
            /** @description The least decay rate that P proves, over the grades that the checks try. */
            certifiedDecayRate?: number;
            /** @description The largest real part of a pole of the frozen loop, over the same grades. */
            abscissa?: number;
        };
        /** @description A result with its certificate. */
        FeedbackIntegralSlidingAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "feedback/integral-sliding";
            /** @description What was asked for. */
            result: components["schemas"]["FeedbackIntegralSlidingResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        FeedbackIntegralSlidingRequest: {
            /** @description The blocks ẋᵢ = fᵢ + Bᵢxᵢ₊₁ + gᵢ, from the output y = x₁ to the input. None is smaller than the one before. */
            blockForm?: {
                /** @description The names of the block's states xᵢ. */
                states: components["schemas"]["Names"];
                /** @description fᵢ, a formula for each state, over `t` and the states of this block and the earlier ones. */
                drift: components["schemas"]["Formulas"];
                /** @description Bᵢ, rows of formulas over the same names. It multiplies the next block's states, or in the last, u. */
                B: components["schemas"]["Formulas"][];
            }[];
            /** @description In place of `blockForm`: a continuous linear plant, to be brought to 0. Its states are `x0`, `x1`, … */
            plant?: components["schemas"]["PlantInput"];
            /** @description The rate kᵢ at which a block's error decays. A number, or one for each block. */
            decayRate: number | components["schemas"]["Vector"];
            /** @description ρᵢ, which must exceed the block's perturbation, the rates of the earlier w included. A number, or one for each block. */
            slidingGain: number | components["schemas"]["Vector"];
            /** @description The width εᵢ in wᵢ = ρᵢ tanh(sᵢ/εᵢ), 0.01 by default. A number, or one for each block. */
            boundaryLayer?: number | components["schemas"]["Vector"];
            /** @description x(0), block after block. The law is fitted to it. */
            initialState: components["schemas"]["Vector"];
            /** @description What x₁ is to follow: a smooth formula of `t` for each entry. Zero by default. */
            reference?: components["schemas"]["Formulas"];
            /** @description The perturbation g that the simulation adds to ẋ: a formula over `t` and the states for each state. The law does not know it. */
            stateDisturbance?: components["schemas"]["Formulas"];
            /** @description The length of the run; by default 10 over the least `decayRate`. */
            duration?: number;
        };
        FeedbackIntegralSlidingResult: {
            /** @description The sizes nᵢ of the blocks. */
            sizes: number[];
            /** @description The poles of the error dynamics: −kᵢ, nᵢ times. */
            poles: components["schemas"]["Spectrum"];
            /** @description The law inputMatrix·u = −(drift + kᵣzᵣ + wᵣ), over `t`, the states and `w_0`, `w_1`, …, the entries of w = ρ tanh((z + σ)/ε) block after block. σ̇ᵢ = kᵢzᵢ − (the first nᵢ entries of zᵢ₊₁), from σ(0) = −z(0). */
            lawFormulas: {
                /** @description The error variables zᵢ, by block. */
                errorVariables: string[][];
                /** @description The rate of zᵣ where u = 0 and w is constant. */
                drift: string[];
                /** @description ∂żᵣ/∂u, m × m. */
                inputMatrix: string[][];
            };
            /** @description For a `plant`: the orthogonal T for which Tx lists the blocks' states. */
            transform?: components["schemas"]["Matrix"];
            /** @description For a `plant`: the gain of u = −Kx, which is the law while nothing perturbs it. */
            K?: components["schemas"]["Matrix"];
            /** @description The perturbed closed loop at 501 even times. Its `errors` are z₁. */
            response: {
                /** @description The instants of the samples. */
                times: components["schemas"]["Times"];
                /** @description The state x at each instant. */
                states: components["schemas"]["Signal"];
                /** @description The input u at each instant. */
                inputs: components["schemas"]["Signal"];
                /** @description The output minus the reference at each instant. */
                errors: components["schemas"]["Signal"];
                /** @description The state at the last sample. */
                finalState: components["schemas"]["Vector"];
                /** @description The input at the last sample. */
                finalInput: components["schemas"]["Vector"];
                /** @description s = z + σ at each instant, block after block. */
                slidingVariables: components["schemas"]["Signal"];
                /** @description The controller's state σ at each instant. */
                integrals: components["schemas"]["Signal"];
                /** @description The input at time 0. */
                initialInput: components["schemas"]["Vector"];
                /** @description The largest magnitude of an entry of z₁ over the last fifth of the run. */
                tailError: number;
                /** @description For each block, the largest magnitude of an entry of sᵢ, over all steps of the integrator. */
                peakSliding: components["schemas"]["Vector"];
                /** @description The same over the last half of the run. */
                tailSliding: components["schemas"]["Vector"];
                /** @description For each block, whether `tailSliding` is within 3εᵢ. If not, ρᵢ is too small. */
                sliding: boolean[];
                /** @description How far z₁ can have strayed from its unperturbed course, given `peakSliding`. */
                errorBound: number;
            };
        };
        /** @description A result with its certificate. */
        FeedbackLqrAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "feedback/lqr";
            /** @description What was asked for. */
            result: components["schemas"]["FeedbackLqrResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        FeedbackLqrRequest: {
            /** @description The plant. Its outputs are not used. */
            plant: components["schemas"]["PlantInput"];
            /** @description Sample this continuous plant with a zero-order hold at this period. */
            dt?: number;
            /** @description The state weight, n × n and positive semidefinite. */
            Q: components["schemas"]["Weight"];
            /** @description The input weight, m × m and positive definite. */
            R: components["schemas"]["Weight"];
            /** @description The cross weight, n × m. Zero by default. */
            N?: components["schemas"]["Matrix"];
        };
        FeedbackLqrResult: {
            /** @description The gain in u = −Kx, m × n. */
            K: components["schemas"]["Matrix"];
            /** @description The stabilizing solution of the Riccati equation, n × n. */
            P: components["schemas"]["Matrix"];
            /** @description The eigenvalues of A − BK. */
            poles: components["schemas"]["Spectrum"];
        };
        /** @description A result with its certificate. */
        FeedbackParametricAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "feedback/parametric";
            /** @description What was asked for. */
            result: components["schemas"]["FeedbackParametricResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        FeedbackParametricRequest: {
            /** @description The plant: strictly proper and controllable. */
            plant: components["schemas"]["PlantInput"];
            /** @description Sample this continuous plant with a zero-order hold at this period. */
            dt?: number;
            /** @description The n poles of A − BK. */
            poles: components["schemas"]["SpectrumInput"];
            /** @description With `poles`: for each an m-vector pᵢ = Kvᵢ, where vᵢ is its eigenvector. No pole may then be one of the plant's. */
            parameterVectors?: components["schemas"]["ComplexVectorsInput"];
            /** @description With `poles`: for each an m-vector qᵢ with D̃(sᵢ)qᵢ = 0. */
            poleDirections?: components["schemas"]["ComplexVectorsInput"];
            /** @description A column-reduced right denominator of the plant, to which the other polynomials refer. By default the Popov form. */
            D?: components["schemas"]["Polynomials"];
            /** @description The m outputs that follow r with the steady-state gain I. By default all if p = m, and else none, which makes M = I. */
            controlled?: components["schemas"]["Indices"];
        };
        FeedbackParametricResult: {
            /** @description The gain in u = −Kx + Mr, m × n. */
            K: components["schemas"]["Matrix"];
            /** @description The gain of the reference, m × m, for the steady-state gain I to the controlled outputs; I if there are none. */
            M: components["schemas"]["Matrix"];
            /** @description The plant's right denominator. Each entry of column j has δⱼ + 1 coefficients. */
            D?: components["schemas"]["PolynomialMatrix"];
            /** @description D̃ = D + K·Nₓ, the right denominator of the closed loop, padded like `D`. */
            closedLoopDenominator?: components["schemas"]["PolynomialMatrix"];
            /** @description δⱼ, the column degrees of `D`. */
            degrees?: components["schemas"]["Indices"];
            /** @description The eigenvalues of A − BK. */
            poles: components["schemas"]["Spectrum"];
            /** @description Whether all of them are stable. */
            stable: boolean;
            /** @description KC⁻¹, the same law as a feedback of y, if C is square and regular. */
            outputGain?: components["schemas"]["Matrix"];
        };
        /** @description A result with its certificate. */
        FeedbackPlaceAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "feedback/place";
            /** @description What was asked for. */
            result: components["schemas"]["FeedbackPlaceResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        FeedbackPlaceRequest: {
            /** @description The plant. Its outputs are not used. */
            plant: components["schemas"]["PlantInput"];
            /** @description Sample this continuous plant with a zero-order hold at this period. */
            dt?: number;
            /** @description The n poles wanted. They must include any mode that no input moves. */
            poles: components["schemas"]["SpectrumInput"];
        };
        FeedbackPlaceResult: {
            /** @description The gain in u = −Kx, m × n. */
            K: components["schemas"]["Matrix"];
            /** @description The eigenvalues of A − BK. */
            poles: components["schemas"]["Spectrum"];
            /** @description The condition number of the unit eigenvectors of A − BK: a change Δ of the loop moves no pole by more than this times ‖Δ‖. It is 1 at best, and huge or infinite where a repeated pole lacks eigenvectors. */
            conditioning: components["schemas"]["ExtendedNumber"];
        };
        /** @description A result with its certificate. */
        FeedbackPolynomialAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "feedback/polynomial";
            /** @description What was asked for. */
            result: components["schemas"]["FeedbackPolynomialResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        FeedbackPolynomialRequest: {
            /** @description The plant: strictly proper and controllable. */
            plant: components["schemas"]["PlantInput"];
            /** @description Sample this continuous plant with a zero-order hold at this period. */
            dt?: number;
            /** @description The n poles of A − BK. */
            poles?: components["schemas"]["SpectrumInput"];
            /** @description With `poles`: for each an m-vector pᵢ = Kvᵢ, where vᵢ is its eigenvector. No pole may then be one of the plant's. */
            parameterVectors?: components["schemas"]["ComplexVectorsInput"];
            /** @description With `poles`: for each an m-vector qᵢ with D̃(sᵢ)qᵢ = 0. */
            poleDirections?: components["schemas"]["ComplexVectorsInput"];
            /** @description For decoupled references: the poles of each row, in the order of `controlled`. They may repeat. `poleCounts` of `feedback/decoupling` tells how many. */
            rowPoles?: components["schemas"]["SpectraInput"];
            /** @description The row that takes all the cross-coupling, where one must. By default the first that can. */
            coupledRow?: number;
            /** @description Stable zeros that a decoupling shall not cancel. Each picks the nearest zero, with its conjugate. */
            keepZeros?: components["schemas"]["ComplexVectorInput"];
            /** @description The gain in u = −Kx itself, m × n. */
            K?: components["schemas"]["Matrix"];
            /** @description D̃ = D + K·Nₓ, m × m, where (sI − A)⁻¹B = Nₓ·D⁻¹. It has the column degrees and leading coefficients of `D`. */
            closedLoopDenominator?: components["schemas"]["Polynomials"];
            /** @description With `R`: the weight of the outputs in the cost yᵀQy + uᵀRu, p × p. */
            Q?: components["schemas"]["Weight"];
            /** @description With `Q`: the weight of the inputs, m × m and positive definite. */
            R?: components["schemas"]["Weight"];
            /** @description A column-reduced right denominator of the plant, to which the other polynomials refer. By default the Popov form. */
            D?: components["schemas"]["Polynomials"];
            /** @description The m outputs that follow r with the steady-state gain I. By default all if p = m, and else none, which makes M = I. */
            controlled?: components["schemas"]["Indices"];
        };
        FeedbackPolynomialResult: {
            /** @description The gain in u = −Kx + Mr, m × n. */
            K: components["schemas"]["Matrix"];
            /** @description The gain of the reference, m × m, for the steady-state gain I to the controlled outputs; I if there are none. */
            M: components["schemas"]["Matrix"];
            /** @description The plant's right denominator. Each entry of column j has δⱼ + 1 coefficients. */
            D?: components["schemas"]["PolynomialMatrix"];
            /** @description D̃ = D + K·Nₓ, the right denominator of the closed loop, padded like `D`. */
            closedLoopDenominator?: components["schemas"]["PolynomialMatrix"];
            /** @description δⱼ, the column degrees of `D`. */
            degrees?: components["schemas"]["Indices"];
            /** @description The eigenvalues of A − BK. */
            poles: components["schemas"]["Spectrum"];
            /** @description Whether all of them are stable. */
            stable: boolean;
            /** @description KC⁻¹, the same law as a feedback of y, if C is square and regular. */
            outputGain?: components["schemas"]["Matrix"];
        };
        /** @description A result with its certificate. */
        FeedbackStateDerivativeAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "feedback/state-derivative";
            /** @description What was asked for. */
            result: components["schemas"]["FeedbackStateDerivativeResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        /** @description A result with its certificate. */
        FeedbackStateDerivativeLmiAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "feedback/state-derivative-lmi";
            /** @description What was asked for. */
            result: components["schemas"]["FeedbackStateDerivativeLmiResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        FeedbackStateDerivativeLmiRequest: {
            /** @description The corners of the uncertainty. A and B range over their hulls independently. */
            vertices?: components["schemas"]["PlantInput"][];
            /** @description One plant, in place of `vertices`. */
            plant?: components["schemas"]["PlantInput"];
            /**
             * @description γ: every motion dies at least as fast as e^(−γt).
             * @default 0
             */
            decayRate?: number;
            /** @description A bound on an output of the free motion. */
            outputPeak?: {
                /** @description The output that is bounded. */
                C: components["schemas"]["Matrix"];
                /** @description Where the motion starts; not zero. */
                initialState: components["schemas"]["Vector"];
                /** @description ‖Cx(t)‖₂ stays below this. */
                bound: number;
            };
            /** @description Seek the least bound on ‖K‖₂; `{}` turns it on. */
            minimizeGain?: {
                /**
                 * @description μ₀ in Q ⪰ μ₀I. It affects K only beside `outputPeak`.
                 * @default 1
                 */
                lyapunovFloor?: number;
            };
        };
        FeedbackStateDerivativeLmiResult: {
            /**
             * @description `inconclusive`: these sufficient conditions have no solution, and no gain is returned.
             * @enum {string}
             */
            verdict: "feasible" | "inconclusive";
            /** @description The largest margin of the scaled inequalities. A design needs 1e-7. */
            margin: number;
            /** @description The gain of u = −Kẋ, m × n. */
            K?: components["schemas"]["Matrix"];
            /** @description xᵀQ⁻¹x is a Lyapunov function for the whole polytope. */
            Q?: components["schemas"]["Matrix"];
            /** @description ‖K‖₂ */
            gainNorm?: number;
            /** @description The largest real part of a pole, over all pairs of an A and a B. */
            abscissa?: number;
            /** @description The decay rate that Q proves, also while the plant jumps inside the polytope. */
            certifiedDecayRate?: number;
            /** @description The largest spectral radius of KB, the gain of the algebraic loop. */
            loopRadius?: number;
            /** @description With `outputPeak`: the bound on ‖Cx(t)‖₂ that Q proves. */
            peakBound?: number;
            /** @description With `minimizeGain`: β = ‖KQ‖₂², which was minimized. */
            gainCost?: number;
            /** @description With `minimizeGain`: √β/μ₀, at least ‖K‖₂. */
            gainBound?: number;
        };
        FeedbackStateDerivativeRequest: {
            /** @description Continuous, with a regular A. E may be singular. */
            plant: components["schemas"]["PlantInput"];
            /** @description The n poles wanted, none of them 0. */
            poles: components["schemas"]["SpectrumInput"];
        };
        FeedbackStateDerivativeResult: {
            /** @description The gain of u = −Kẋ, m × n. */
            K: components["schemas"]["Matrix"];
            /** @description The poles of (E + BK)ẋ = Ax. */
            poles: components["schemas"]["Spectrum"];
            /** @description They all lie in the left half plane. */
            stable: boolean;
            /** @description The spectral radius of KE⁻¹B, the gain of the algebraic loop; infinite for a singular E. */
            loopRadius: components["schemas"]["ExtendedNumber"];
        };
        /** @description A file: its text, or its bytes in Base64. */
        File: string | {
            /** @description The file's bytes in Base64. */
            base64: string;
        };
        /** @description Arithmetic over named variables, such as `-k*x1 + sin(t)`. */
        Formula: string | number;
        /** @description A list of formulas. */
        Formulas: (string | number)[];
        /** @description An echo β·exp(−α(t − τ)²)·cos(2πf(t − τ) + φ), in the units of `dt`. */
        GivenEcho: {
            /** @description α, of the envelope exp(−α(t − τ)²). */
            bandwidth: number;
            /** @description τ, the time of the envelope's peak. */
            arrival: number;
            /** @description f, in cycles per unit of time. */
            frequency: number;
            /** @description β, the height of the envelope. */
            amplitude: number;
            /** @description φ, of the carrier at τ, in radians. */
            phase: number;
            /** @description As in an earlier answer. Only a baseline's are used. */
            standardErrors?: {
                /** @description Of the bandwidth; 0 by default. */
                bandwidth?: number;
                /** @description Of the arrival; 0 by default. */
                arrival?: number;
                /** @description Of the frequency; 0 by default. */
                frequency?: number;
                /** @description Of the amplitude; 0 by default. */
                amplitude?: number;
                /** @description Of the phase; 0 by default. */
                phase?: number;
            };
        };
        /** @description A result with its certificate. */
        IdentificationEchoAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "identification/echo";
            /** @description What was asked for. */
            result: components["schemas"]["IdentificationEchoResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        IdentificationEchoRequest: {
            /** @description The record, with zero offset. Sample i is at `startTime` + i·`dt`. */
            samples: components["schemas"]["Vector"];
            /** @description The sample period, in any unit of time: microseconds give MHz. */
            dt: number;
            /**
             * @description The time of the first sample.
             * @default 0
             */
            startTime?: number;
            /** @description The number of echoes. By default all that stand out, up to 8. */
            count?: number;
            /** @description Echoes to start the fit from; they set the count. */
            initialEchoes?: components["schemas"]["GivenEcho"][];
            /** @description The frequency of each echo, in order of arrival, to be held fixed; they set the count. */
            knownFrequencies?: components["schemas"]["Vector"];
            /** @description The clean pipe, to compare with. */
            baseline?: {
                /** @description A record of the clean pipe, with the same `dt` and `startTime`. */
                samples?: components["schemas"]["Vector"];
                /** @description The number of echoes. By default all that stand out, up to 8. */
                count?: number;
                /** @description Echoes to start the fit from; they set the count. */
                initialEchoes?: components["schemas"]["GivenEcho"][];
                /** @description The frequency of each echo, in order of arrival, to be held fixed; they set the count. */
                knownFrequencies?: components["schemas"]["Vector"];
                /** @description In place of `samples`: the echoes of an earlier answer. */
                echoes?: components["schemas"]["GivenEcho"][];
            };
            /**
             * @description A change counts only beyond this many standard errors.
             * @default 3
             */
            minStandardErrors?: number;
            /**
             * @description A change counts only beyond this share of the baseline's α, 1/√α, f, β, or of 1 rad.
             * @default 0.02
             */
            minChange?: number;
        };
        IdentificationEchoResult: {
            /** @description In order of arrival. */
            echoes: components["schemas"]["Echo"][];
            /** @description The standard deviation of the noise, √(RSS/(N − P)) for P free parameters. */
            noiseLevel: number;
            /** @description The share of the record's energy that the echoes explain. */
            explained: number;
            /** @description The clean pipe's echoes, and the figures of their fit if they were fitted. */
            baseline?: {
                /** @description In order of arrival. */
                echoes: components["schemas"]["Echo"][];
                /** @description The standard deviation of the noise, √(RSS/(N − P)) for P free parameters. */
                noiseLevel?: number;
                /** @description The share of the record's energy that the echoes explain. */
                explained?: number;
            };
            /** @description With a baseline: how the strongest echo differs from the clean pipe's. */
            changes?: {
                /** @description Of the bandwidth. */
                bandwidth: {
                    /** @description Now minus clean; a phase is wrapped to (−π, π]. */
                    change: number;
                    /** @description The root sum of squares of the two standard errors. */
                    standardError: number;
                    /**
                     * @description `same` unless the change passes both thresholds.
                     * @enum {string}
                     */
                    trend: "up" | "down" | "same";
                };
                /** @description Of the arrival. */
                arrival: {
                    /** @description Now minus clean; a phase is wrapped to (−π, π]. */
                    change: number;
                    /** @description The root sum of squares of the two standard errors. */
                    standardError: number;
                    /**
                     * @description `same` unless the change passes both thresholds.
                     * @enum {string}
                     */
                    trend: "up" | "down" | "same";
                };
                /** @description Of the frequency. */
                frequency: {
                    /** @description Now minus clean; a phase is wrapped to (−π, π]. */
                    change: number;
                    /** @description The root sum of squares of the two standard errors. */
                    standardError: number;
                    /**
                     * @description `same` unless the change passes both thresholds.
                     * @enum {string}
                     */
                    trend: "up" | "down" | "same";
                };
                /** @description Of the amplitude. */
                amplitude: {
                    /** @description Now minus clean; a phase is wrapped to (−π, π]. */
                    change: number;
                    /** @description The root sum of squares of the two standard errors. */
                    standardError: number;
                    /**
                     * @description `same` unless the change passes both thresholds.
                     * @enum {string}
                     */
                    trend: "up" | "down" | "same";
                };
                /** @description Of the phase. */
                phase: {
                    /** @description Now minus clean; a phase is wrapped to (−π, π]. */
                    change: number;
                    /** @description The root sum of squares of the two standard errors. */
                    standardError: number;
                    /**
                     * @description `same` unless the change passes both thresholds.
                     * @enum {string}
                     */
                    trend: "up" | "down" | "same";
                };
            };
            /** @description How many of the five trends are those of fouling: α, f and β down, τ and φ up. */
            signature?: number;
            /**
             * @description `fouled` if the amplitude is down; `clean` if this record can show no change at all.
             * @enum {string}
             */
            verdict?: "clean" | "fouled" | "changed";
        };
        /** @description Indices, counted from 0. */
        Indices: number[];
        /** @description Long work. */
        Job: {
            /** @description The job's name. */
            id: string;
            /** @description The method that it runs. */
            method: string;
            /**
             * @description The last three are final.
             * @enum {string}
             */
            status: "queued" | "running" | "succeeded" | "failed" | "cancelled";
            /** @description The part that is done. */
            progress: number;
            /** @description What a running job is doing. */
            stage?: string;
            /** @description Once it has succeeded: what the direct route would have answered. */
            answer?: components["schemas"]["Answer"];
            /** @description Once it has failed: why. */
            problem?: components["schemas"]["Problem"];
        };
        /** @description A result with its certificate. */
        LmiSolveAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "lmi/solve";
            /** @description What was asked for. */
            result: components["schemas"]["LmiSolveResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        LmiSolveRequest: {
            /** @description The unknowns, by name. */
            variables?: {
                [key: string]: {
                    /**
                     * @description One unknown number.
                     * @constant
                     */
                    type: "scalar";
                } | {
                    /**
                     * @description A square matrix of this structure.
                     * @enum {string}
                     */
                    type: "symmetric" | "skew" | "diagonal";
                    /** @description Its order. */
                    size: number;
                } | {
                    /**
                     * @description A matrix without structure.
                     * @constant
                     */
                    type: "full";
                    /** @description Its number of rows. */
                    rows: number;
                    /** @description Its number of columns. */
                    cols: number;
                };
            };
            /** @description Known matrices and numbers, by name. */
            data?: {
                [key: string]: components["schemas"]["MatrixOrNumber"];
            };
            /** @description Further data, with the same names in each. A constraint that uses one of them holds at every vertex. */
            vertices?: {
                [key: string]: components["schemas"]["MatrixOrNumber"];
            }[];
            /** @description Each is two expressions joined by `<`, `<=`, `>`, `>=` (definiteness) or `==` (entry by entry). */
            constraints?: string[];
            /** @description A scalar affine expression to make as small as possible. */
            minimize?: string;
            /** @description A scalar affine expression to make as large as possible. */
            maximize?: string;
            /** @description Instead of all the fields above: a problem in the SDPA sparse format. Its variable is the column `x`. */
            sdpa?: string;
            /**
             * @description The relative duality gap of an optimum, and the relative residual of a certificate.
             * @default 1e-7
             */
            tolerance?: number;
            /**
             * @description The most interior-point iterations.
             * @default 200
             */
            maxIterations?: number;
        };
        LmiSolveResult: {
            /**
             * @description The verdict.
             * @enum {string}
             */
            status: "feasible" | "optimal" | "infeasible" | "unbounded";
            /** @description The variables, by name, at a point that satisfies the constraints. */
            values?: {
                [key: string]: number | components["schemas"]["Matrix"];
            };
            /** @description For `optimal`: the objective at `values`. */
            objective?: number;
            /** @description For `optimal`: how far `objective` can be from the optimum. */
            gap?: number;
            /** @description For each constraint (and vertex) at `values`: the least eigenvalue of its greater side less its smaller side. For an equality, minus its largest residual. */
            margins?: components["schemas"]["Vector"];
            /** @description For `infeasible`: a multiplier for each constraint (and vertex), positive semidefinite for an inequality. For `unbounded`: the ray, by name, along which the objective improves for ever. */
            certificate?: components["schemas"]["Matrix"][] | {
                [key: string]: number | components["schemas"]["Matrix"];
            };
            /** @description For `optimal`: the dual solution, which proves `gap`. */
            multipliers?: components["schemas"]["Matrix"][];
            /** @description What each margin and each multiplier belongs to. */
            origins: {
                /** @description The index of the constraint, or of the SDPA block. */
                constraint: number;
                /** @description The index of the vertex, if the constraint varies with it. */
                vertex?: number;
            }[];
            /** @description The number of interior-point iterations. */
            iterations: number;
        };
        /** @description Rows of numbers. */
        Matrix: number[][];
        /** @description Rows of numbers, or a single number. */
        MatrixOrNumber: number[][] | number;
        /** @description About the computation. */
        Meta: {
            /** @description The version of the service. */
            version: string;
            /** @description The milliseconds spent on the design and its checks. */
            computeMs: number;
        };
        /** @description A route that computes. */
        Method: {
            /** @description `group/name`; it is served at `POST /v1/group/name`. */
            route: string;
            /** @description What it does, in a line. */
            summary: string;
            /** @description What it does and guarantees, in Markdown. */
            description: string;
            /** @description It also takes a file's bytes as `application/octet-stream`. */
            acceptsFile: boolean;
            /** @description The size limits in force. */
            limits: {
                [key: string]: number;
            };
            /** @description Requests that it answers. */
            examples: {
                /** @description What it shows. */
                name: string;
                /** @description The request. */
                request: {
                    [key: string]: unknown;
                };
            }[];
        };
        /** @description A nonlinear plant ẋ = f(t, x, u), y = g(t, x, u), as formulas. */
        Model: {
            /** @description The names of the n states. */
            states: components["schemas"]["Names"];
            /** @description The names of the m inputs. */
            inputs?: components["schemas"]["Names"];
            /** @description Constants that the formulas use by name. */
            parameters?: components["schemas"]["Parameters"];
            /** @description ẋ: a formula for each state, over the states, inputs, parameters and the time `t`. */
            derivatives: components["schemas"]["Formulas"];
            /** @description y: formulas over the same names. The states by default. */
            outputs?: components["schemas"]["Formulas"];
        };
        /** @description A result with its certificate. */
        ModelsConnectAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "models/connect";
            /** @description What was asked for. */
            result: components["schemas"]["ModelsConnectResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        ModelsConnectRequest: {
            /**
             * @description How the two are connected.
             * @enum {string}
             */
            type: "series" | "parallel" | "feedback";
            /** @description G: the first in a series, and the forward path of a loop. */
            plant: components["schemas"]["PlantInput"];
            /** @description H: the second in a series, and the return path of a loop. */
            other: components["schemas"]["PlantInput"];
            /**
             * @description The sign of the feedback. Series and parallel do not use it.
             * @default -1
             * @enum {number}
             */
            sign?: -1 | 1;
        };
        ModelsConnectResult: {
            /** @description The connected plant. */
            plant: components["schemas"]["StateSpace"];
        };
        /** @description A result with its certificate. */
        ModelsConvertAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "models/convert";
            /** @description What was asked for. */
            result: components["schemas"]["ModelsConvertResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        ModelsConvertRequest: {
            /** @description The plant. */
            plant: components["schemas"]["PlantInput"];
            /**
             * @description The form that is wanted: state space, or a transfer matrix.
             * @enum {string}
             */
            to: "ss" | "tf";
        };
        ModelsConvertResult: {
            /** @description The plant in the form that was asked for. */
            plant: components["schemas"]["StateSpace"] | {
                /** @description The numerator of each entry, without leading zeros. */
                num: components["schemas"]["PolynomialMatrix"];
                /** @description The monic denominator of each entry, with no root in common with its numerator. */
                den: components["schemas"]["PolynomialMatrix"];
                /** @description The sample period; 0 in continuous time. */
                dt: number;
            };
        };
        /** @description A result with its certificate. */
        ModelsDiscretizeAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "models/discretize";
            /** @description What was asked for. */
            result: components["schemas"]["ModelsDiscretizeResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        ModelsDiscretizeRequest: {
            /** @description The continuous plant. */
            plant: components["schemas"]["PlantInput"];
            /** @description The sample period. */
            dt: number;
            /**
             * @description The rule. `matched` needs one input and one output.
             * @default zoh
             * @enum {string}
             */
            method?: "zoh" | "foh" | "tustin" | "matched";
            /** @description For `tustin`: the frequency, in rad/s, at which the response is kept exactly. */
            prewarp?: number;
        };
        ModelsDiscretizeResult: {
            /** @description The discrete plant. */
            plant: components["schemas"]["StateSpace"];
        };
        /** @description A result with its certificate. */
        ModelsImportAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "models/import";
            /** @description What was asked for. */
            result: components["schemas"]["ModelsImportResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        ModelsImportRequest: {
            /** @description A MAT file, a MATLAB script, or a CSV or TSV recording. */
            file: components["schemas"]["File"];
            /**
             * @description What a text file is, where its content misleads.
             * @enum {string}
             */
            format?: "script" | "table";
            /** @description The encoding of a text file that is not Unicode, such as `gbk`. */
            encoding?: string;
            /** @description Variables or columns to leave out. A list, or one text with commas between the names. */
            ignore?: string[] | string;
            /** @description The struct or model that holds the plant, where a file has several. */
            variable?: string;
            /** @description The plant's sample period, whatever the file says; 0: continuous. */
            dt?: number;
            /**
             * @description What parts a table's cells.
             * @enum {string}
             */
            separator?: "comma" | "semicolon" | "tab" | "space" | "bar";
            /**
             * @description A table's decimal mark; the other one marks thousands.
             * @enum {string}
             */
            decimal?: "point" | "comma";
            /** @description The line with the columns' names, counted from 1. */
            headerLine?: number;
            /** @description The line of the first sample, counted from 1. */
            firstDataLine?: number;
            /**
             * @description What becomes of rows with a cell that is no number.
             * @default refuse
             * @enum {string}
             */
            gaps?: "refuse" | "drop-rows";
            /** @description The column of the times; by default `t` or `time`. */
            time?: string;
            /** @description The columns of the run's inputs; by default `u`, `u1`, `u2` and so on. A list, or one text with commas between the names. */
            inputs?: string[] | string;
            /** @description The columns of the run's outputs; by default `y`, `y1`, `y2` and so on, or the only signal. A list, or one text with commas between the names. */
            outputs?: string[] | string;
            /** @description The columns of the run's states; by default `x1`, `x2` and so on. A list, or one text with commas between the names. */
            states?: string[] | string;
        };
        ModelsImportResult: {
            /**
             * @description What the file is.
             * @enum {string}
             */
            format: "mat" | "script" | "table";
            /** @description The plant, if the file has one; it can be posted as it is. */
            plant?: {
                /** @description The state matrix, n × n. */
                A: components["schemas"]["Matrix"];
                /** @description The input matrix, n × m. */
                B: components["schemas"]["Matrix"];
                /** @description The output matrix, p × n, if the file has one. */
                C?: components["schemas"]["Matrix"];
                /** @description The feedthrough, p × m, beside `C`. */
                D?: components["schemas"]["Matrix"];
                /** @description The descriptor matrix, n × n, if the file has one. */
                E?: components["schemas"]["Matrix"];
                /** @description The sample period; 0 in continuous time. */
                dt: number;
            } | {
                /** @description The numerator. */
                num: components["schemas"]["Polynomial"];
                /** @description The denominator. */
                den: components["schemas"]["Polynomial"];
                /** @description The sample period; 0 in continuous time. */
                dt: number;
            };
            /** @description The variable that each field of the plant is from. */
            sources?: {
                [key: string]: string;
            };
            /** @description The other numeric variables, by name; a struct's fields by their dotted names. */
            variables: {
                [key: string]: components["schemas"]["Matrix"] | components["schemas"]["ComplexMatrix"];
            };
            /** @description A recording's columns, by name. */
            signals?: {
                [key: string]: components["schemas"]["Vector"];
            };
            /** @description The columns' units, if a row gives them. */
            units?: {
                [key: string]: string;
            };
            /** @description The recording as the observers take it. */
            run?: {
                /** @description The sample instants. */
                times?: components["schemas"]["Times"];
                /** @description The inputs. */
                inputs?: components["schemas"]["Signal"];
                /** @description The outputs. */
                outputs?: components["schemas"]["Signal"];
                /** @description The states. */
                states?: components["schemas"]["Signal"];
            };
            /** @description What `run` is made of. */
            columns?: {
                /** @description The column of the times. */
                time?: string;
                /** @description The columns that make the inputs. */
                inputs: string[];
                /** @description The columns that make the outputs. */
                outputs: string[];
                /** @description The columns that make the states. */
                states: string[];
            };
            /** @description The recording's sample period, if its times are evenly spaced. */
            dt?: number;
        };
        /** @description A result with its certificate. */
        ModelsLiftAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "models/lift";
            /** @description What was asked for. */
            result: components["schemas"]["ModelsLiftResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        ModelsLiftRequest: {
            /** @description The h steps of a periodic system. Send these, or `plant` and its pattern. */
            periodicPlant?: {
                /** @description The state matrix of this step, n × n. */
                A: components["schemas"]["Matrix"];
                /** @description Its input matrix, n × m. */
                B: components["schemas"]["Matrix"];
                /** @description Its output matrix, p × n. */
                C: components["schemas"]["Matrix"];
                /** @description Its feedthrough, p × m. Zero by default. */
                D?: components["schemas"]["Matrix"];
            }[];
            /** @description A plant with D = 0, whose outputs are read and inputs updated by the pattern. */
            plant?: components["schemas"]["PlantInput"];
            /** @description The tick, in seconds. A discrete plant brings its own; 1 for `periodicPlant`. */
            dt?: number;
            /** @description When each output is read: an integer N for the steps 0, N, 2N, …, or a mask of 0 and 1 that repeats. At every step by default. */
            outputEvery?: (number | number[])[];
            /** @description When each input is updated, to be held in between: an integer N for the steps 0, N, 2N, …, or a mask of 0 and 1 that repeats. At every step by default. */
            inputEvery?: (number | number[])[];
        };
        ModelsLiftResult: {
            /** @description The number h of ticks after which the pattern repeats. */
            period: number;
            /** @description The plant that takes one period in a step. Its signals stack by step, then channel. With a pattern they are the samples that are read and the updates that are made, and the state is x followed by the held inputs that step 0 does not update. */
            lifted: components["schemas"]["StateSpace"];
            /** @description The eigenvalues of its A. */
            multipliers: components["schemas"]["Spectrum"];
            /** @description Whether their largest modulus is below 1 − 1e-9. */
            stable: boolean;
            /** @description Whether the inputs move every mode that is not stable. */
            stabilizable: boolean;
            /** @description Whether the outputs see every mode that is not stable. */
            detectable: boolean;
            /** @description The lifted H2 norm over √h; infinite unless the system is stable. */
            h2Norm: components["schemas"]["ExtendedNumber"];
        };
        /** @description A result with its certificate. */
        ModelsLinearizeAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "models/linearize";
            /** @description What was asked for. */
            result: components["schemas"]["ModelsLinearizeResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        ModelsLinearizeRequest: {
            /** @description The model. */
            model: components["schemas"]["Model"];
            /** @description The state at which to linearize. */
            state: components["schemas"]["Vector"];
            /** @description The input there. Zero by default. */
            input?: components["schemas"]["Vector"];
            /**
             * @description The value of `t`, for a model that names it.
             * @default 0
             */
            time?: number;
            /**
             * @description Also give the matrices as formulas.
             * @default false
             */
            symbolic?: boolean;
        };
        ModelsLinearizeResult: {
            /** @description The plant of the deviations from the point. */
            plant: components["schemas"]["StateSpace"];
            /** @description ‖f‖ at the point: 0 at an equilibrium. */
            residual: number;
            /** @description f at the point. */
            derivatives: components["schemas"]["Vector"];
            /** @description g at the point. */
            output: components["schemas"]["Vector"];
            /** @description With `symbolic`: the matrices as formulas over the model's names. */
            formulas?: {
                /** @description ∂f/∂x. */
                A: string[][];
                /** @description ∂f/∂u. */
                B: string[][];
                /** @description ∂g/∂x. */
                C: string[][];
                /** @description ∂g/∂u. */
                D: string[][];
            };
        };
        /** @description A result with its certificate. */
        ModelsMfdAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "models/mfd";
            /** @description What was asked for. */
            result: components["schemas"]["ModelsMfdResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        ModelsMfdRequest: {
            /** @description The plant, unless it is sent as `fraction`. */
            plant?: components["schemas"]["PlantInput"];
            /** @description The plant as a matrix fraction, which need not be reduced or coprime. */
            fraction?: {
                /**
                 * @description `right` is N·D⁻¹, and `left` is D⁻¹·N.
                 * @enum {string}
                 */
                side: "right" | "left";
                /** @description The numerator, p × m. */
                N: components["schemas"]["Polynomials"];
                /** @description The denominator: m × m on the right, p × p on the left. */
                D: components["schemas"]["Polynomials"];
                /**
                 * @description The sample period of a fraction in z. 0: a fraction in s.
                 * @default 0
                 */
                dt?: number;
            };
        };
        ModelsMfdResult: {
            /** @description The coprime fraction N·D⁻¹. */
            right: {
                /** @description The numerator, p × m, padded like `D`. */
                N: components["schemas"]["PolynomialMatrix"];
                /** @description The denominator in Popov form. Each entry of a column of degree δ has δ + 1 coefficients. */
                D: components["schemas"]["PolynomialMatrix"];
                /** @description The degrees of its columns: the controllability indices. */
                degrees: components["schemas"]["Indices"];
            };
            /** @description The coprime fraction D⁻¹·N. */
            left: {
                /** @description The numerator, p × m, padded like `D`. */
                N: components["schemas"]["PolynomialMatrix"];
                /** @description The denominator in Popov form. Each entry of a row of degree δ has δ + 1 coefficients. */
                D: components["schemas"]["PolynomialMatrix"];
                /** @description The degrees of its rows: the observability indices. */
                degrees: components["schemas"]["Indices"];
            };
            /** @description The McMillan degree. */
            order: number;
            /** @description The roots of either denominator's determinant. */
            poles: components["schemas"]["Spectrum"];
            /** @description A minimal realization. */
            plant: components["schemas"]["StateSpace"];
            /** @description About `fraction`, as it was sent. */
            given?: {
                /** @description The degrees of the denominator's columns (left: rows). */
                degrees: components["schemas"]["Indices"];
                /** @description Whether the coefficients of those powers form a regular matrix. */
                reduced: boolean;
                /** @description Whether N and D have no common factor with a root. */
                coprime: boolean;
            };
        };
        /** @description A result with its certificate. */
        ModelsMinimalAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "models/minimal";
            /** @description What was asked for. */
            result: components["schemas"]["ModelsMinimalResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        ModelsMinimalRequest: {
            /** @description The plant. */
            plant: components["schemas"]["PlantInput"];
            /** @description The size, relative to the balanced plant, below which a coupling counts as zero. By default: rounding. */
            tolerance?: number;
        };
        ModelsMinimalResult: {
            /** @description The minimal realization. */
            plant: components["schemas"]["StateSpace"];
            /** @description Its number of states. */
            order: number;
            /** @description The modes that no input moves. */
            uncontrollable: components["schemas"]["Spectrum"];
            /** @description The modes that no output sees. A mode can be in both lists. */
            unobservable: components["schemas"]["Spectrum"];
        };
        /** @description The name of a variable. */
        Name: string;
        /** @description Names of variables. */
        Names: string[];
        /** @description A result with its certificate. */
        ObserversDnnEstimateAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "observers/dnn/estimate";
            /** @description What was asked for. */
            result: components["schemas"]["ObserversDnnEstimateResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        ObserversDnnEstimateRequest: {
            /** @description An observer from `observers/dnn/train`, or one written by hand. */
            observer: {
                /**
                 * @description The version of this format. Absent means 1.
                 * @default 1
                 * @constant
                 */
                formatVersion?: 1;
                /**
                 * @description The constant gain K, or one that follows the covariance S.
                 * @enum {string}
                 */
                gain: "constant" | "scheduled";
                /** @description The output matrix in y = Cx, p × n, in the plant's units. */
                C: components["schemas"]["Matrix"];
                /** @description The set in which every estimate lies, in the plant's units. */
                constraint: {
                    /**
                     * @description Each state lies between two bounds.
                     * @constant
                     */
                    type: "box";
                    /** @description The least value of each state. */
                    min: components["schemas"]["Vector"];
                    /** @description The largest value of each state. */
                    max: components["schemas"]["Vector"];
                } | {
                    /**
                     * @description The states are not negative, and have a fixed sum.
                     * @constant
                     */
                    type: "simplex";
                    /**
                     * @description The sum of the states.
                     * @default 1
                     */
                    total?: number;
                };
                /** @description Where estimation starts by default, in the plant's units. */
                initialEstimate: components["schemas"]["Vector"];
                /** @description The period of the samples that the observer expects. */
                dt: number;
                /** @description The longest Runge-Kutta step of a prediction. */
                maxStep: number;
                /** @description The scaled variables z, v and ỹ = C̃z, on which all that follows acts. */
                scaling: {
                    /** @description n numbers: z = (x − stateOffset)/stateScale. */
                    stateOffset: components["schemas"]["Vector"];
                    /** @description n positive numbers. */
                    stateScale: components["schemas"]["Vector"];
                    /** @description m numbers: v = (u − inputOffset)/inputScale. */
                    inputOffset: components["schemas"]["Vector"];
                    /** @description m positive numbers. */
                    inputScale: components["schemas"]["Vector"];
                    /** @description p positive numbers: ỹ = (y − C·stateOffset)/outputScale. */
                    outputScale: components["schemas"]["Vector"];
                };
                /** @description The neurons in σ = [1; z; tanh(Hz + b)]. φ is the first 1 + n + q entries of σ. */
                activations: {
                    /** @description H, N × n. */
                    weights: components["schemas"]["Matrix"];
                    /** @description b, N numbers. */
                    biases: components["schemas"]["Vector"];
                    /** @description q: the first q neurons also multiply each input. */
                    inputNeurons: number;
                };
                /** @description The linear part in ż = Az + W₁σ + W₂[v₁φ; …; vₘφ], n × n. */
                A: components["schemas"]["Matrix"];
                /** @description W₁, n × (1 + n + N). */
                driftWeights: components["schemas"]["Matrix"];
                /** @description W₂, n × m(1 + n + q). */
                inputWeights: components["schemas"]["Matrix"];
                /** @description The constant gain, n × p. */
                K: components["schemas"]["Matrix"];
                /** @description The metric in which the constant gain projects, n × n and positive definite. */
                P: components["schemas"]["Matrix"];
                /** @description For a scheduled gain: the intensity of the model's error, n × n. */
                Q?: components["schemas"]["Matrix"];
                /** @description For a scheduled gain: the variance of each output's noise. */
                R?: components["schemas"]["Vector"];
                /** @description For a scheduled gain: S at the start, n × n. */
                initialCovariance?: components["schemas"]["Matrix"];
                /** @description The on-line learning law. */
                adaptation: {
                    /** @description How fast the weights learn, in 1/time. */
                    rate: number;
                    /** @description How fast they return to the trained ones, in 1/time. */
                    leak: number;
                    /** @description The bound on ‖ΔW‖, in the Frobenius norm. */
                    maxWeightChange: number;
                    /** @description The usual size of each scaled innovation. Learning starts well above it. */
                    innovationScale: components["schemas"]["Vector"];
                };
            };
            /** @description The instants of the samples, at any spacing. */
            times: components["schemas"]["Times"];
            /** @description The input u at each instant, held until the next. None for a plant without inputs. */
            inputs?: components["schemas"]["Signal"];
            /** @description The measured output y at each instant. */
            outputs: components["schemas"]["Signal"];
            /**
             * @description Let the weights learn while the innovations are unusually large.
             * @default true
             */
            adapt?: boolean;
            /** @description The estimate before the first sample. The observer's own by default. */
            initialEstimate?: components["schemas"]["Vector"];
            /** @description The `checkpoint` of an earlier answer, to go on from there. It takes the place of `initialEstimate`. */
            checkpoint?: {
                /** @description The instant of the last sample. */
                time: number;
                /** @description The input that is held since then, in the plant's units. */
                input: components["schemas"]["Vector"];
                /** @description The estimate at that instant, in the plant's units. */
                estimate: components["schemas"]["Vector"];
                /** @description W₁, as adapted. */
                driftWeights: components["schemas"]["Matrix"];
                /** @description W₂, as adapted. */
                inputWeights: components["schemas"]["Matrix"];
                /** @description The error covariance of a scheduled gain. */
                S?: components["schemas"]["Matrix"];
                /** @description The recent squared innovations over their usual size. Above 2, it learns. */
                mismatch: number;
                /** @description The samples that were taken in so far. */
                sampleCount: number;
            };
        };
        ObserversDnnEstimateResult: {
            /** @description The instants of the samples. */
            times: components["schemas"]["Times"];
            /** @description The estimate of the state after each sample. */
            estimates: components["schemas"]["Signal"];
            /** @description y − Cx̂ before each sample was used. */
            innovations: components["schemas"]["Signal"];
            /** @description How far the weights have moved from the observer's, in the Frobenius norm. */
            weightChange: number;
            /** @description Send it with the next samples to go on from here. */
            checkpoint: {
                /** @description The instant of the last sample. */
                time: number;
                /** @description The input that is held since then, in the plant's units. */
                input: components["schemas"]["Vector"];
                /** @description The estimate at that instant, in the plant's units. */
                estimate: components["schemas"]["Vector"];
                /** @description W₁, as adapted. */
                driftWeights: components["schemas"]["Matrix"];
                /** @description W₂, as adapted. */
                inputWeights: components["schemas"]["Matrix"];
                /** @description The error covariance of a scheduled gain. */
                S?: components["schemas"]["Matrix"];
                /** @description The recent squared innovations over their usual size. Above 2, it learns. */
                mismatch: number;
                /** @description The samples that were taken in so far. */
                sampleCount: number;
            };
        };
        /** @description A result with its certificate. */
        ObserversDnnTrainAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "observers/dnn/train";
            /** @description What was asked for. */
            result: components["schemas"]["ObserversDnnTrainResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        ObserversDnnTrainRequest: {
            /** @description The output matrix in y = Cx + noise, p × n. */
            C: components["schemas"]["Matrix"];
            /** @description Runs in which all states were recorded. Send these, or `model` with `experiment`. */
            trajectories?: {
                /** @description The instants of the samples, at any spacing. */
                times: components["schemas"]["Times"];
                /** @description The input u at each instant, held until the next. None for a plant without inputs. */
                inputs?: components["schemas"]["Signal"];
                /** @description The measured output y at each instant. By default Cx plus `outputNoise`. */
                outputs?: components["schemas"]["Signal"];
                /** @description The recorded state x at each instant. */
                states: components["schemas"]["Signal"];
            }[];
            /** @description The plant's equations, from which runs are simulated. Its `outputs` are not used. */
            model?: components["schemas"]["Model"];
            /** @description The runs to simulate. They should cover all that the plant will do. */
            experiment?: {
                /** @description The length of each run. */
                duration: number;
                /** @description The sample period. */
                dt: number;
                /**
                 * @description The number of runs.
                 * @default 12
                 */
                runs?: number;
                /** @description The least starting value of each state. The starts form a Latin hypercube. */
                initialMin: components["schemas"]["Vector"];
                /** @description The largest starting value of each state. */
                initialMax: components["schemas"]["Vector"];
                /** @description The least value of each input. The inputs are uniform random steps. */
                inputMin?: components["schemas"]["Vector"];
                /** @description The largest value of each input. */
                inputMax?: components["schemas"]["Vector"];
                /** @description How long each step is held. A tenth of a run by default. */
                holdTime?: number;
            };
            /** @description The standard deviation of the noise on each output that is made as Cx. By default 1% of that of Cx. */
            outputNoise?: components["schemas"]["Vector"];
            /** @description The physical set of the states. By default the range of the data, a quarter wider on each side. */
            constraint?: {
                /**
                 * @description Each state lies between two bounds.
                 * @constant
                 */
                type: "box";
                /** @description The least value of each state. */
                min: components["schemas"]["Vector"];
                /** @description The largest value of each state. */
                max: components["schemas"]["Vector"];
            } | {
                /**
                 * @description The states are not negative, and have a fixed sum.
                 * @constant
                 */
                type: "simplex";
                /**
                 * @description The sum of the states.
                 * @default 1
                 */
                total?: number;
            };
            /**
             * @description A constant gain, one that follows the error covariance, or whichever does better on the training runs.
             * @default auto
             * @enum {string}
             */
            gain?: "auto" | "constant" | "scheduled";
            /** @description The number of neurons N. By default 40 + 20n. */
            neurons?: number;
            /**
             * @description The seed of the random numbers: the same request gets the same result.
             * @default 0
             */
            seed?: number;
            /** @description A run to score the finished observer on; never used for tuning. With `model`, a fresh run by default. */
            validation?: {
                /** @description The instants of the samples, at any spacing. */
                times: components["schemas"]["Times"];
                /** @description The input u at each instant, held until the next. None for a plant without inputs. */
                inputs?: components["schemas"]["Signal"];
                /** @description The measured output y at each instant. By default Cx plus `outputNoise`. */
                outputs?: components["schemas"]["Signal"];
                /** @description The recorded state x at each instant. */
                states: components["schemas"]["Signal"];
                /** @description Where the estimate starts. The observer's own by default. */
                initialEstimate?: components["schemas"]["Vector"];
                /** @description The first samples, which are not scored. A quarter by default. */
                skipSamples?: number;
            };
        };
        ObserversDnnTrainResult: {
            /** @description The trained observer. Keep it, and post it to `observers/dnn/estimate`. */
            observer: {
                /**
                 * @description The version of this format. Absent means 1.
                 * @default 1
                 * @constant
                 */
                formatVersion?: 1;
                /**
                 * @description The constant gain K, or one that follows the covariance S.
                 * @enum {string}
                 */
                gain: "constant" | "scheduled";
                /** @description The output matrix in y = Cx, p × n, in the plant's units. */
                C: components["schemas"]["Matrix"];
                /** @description The set in which every estimate lies, in the plant's units. */
                constraint: {
                    /**
                     * @description Each state lies between two bounds.
                     * @constant
                     */
                    type: "box";
                    /** @description The least value of each state. */
                    min: components["schemas"]["Vector"];
                    /** @description The largest value of each state. */
                    max: components["schemas"]["Vector"];
                } | {
                    /**
                     * @description The states are not negative, and have a fixed sum.
                     * @constant
                     */
                    type: "simplex";
                    /**
                     * @description The sum of the states.
                     * @default 1
                     */
                    total?: number;
                };
                /** @description Where estimation starts by default, in the plant's units. */
                initialEstimate: components["schemas"]["Vector"];
                /** @description The period of the samples that the observer expects. */
                dt: number;
                /** @description The longest Runge-Kutta step of a prediction. */
                maxStep: number;
                /** @description The scaled variables z, v and ỹ = C̃z, on which all that follows acts. */
                scaling: {
                    /** @description n numbers: z = (x − stateOffset)/stateScale. */
                    stateOffset: components["schemas"]["Vector"];
                    /** @description n positive numbers. */
                    stateScale: components["schemas"]["Vector"];
                    /** @description m numbers: v = (u − inputOffset)/inputScale. */
                    inputOffset: components["schemas"]["Vector"];
                    /** @description m positive numbers. */
                    inputScale: components["schemas"]["Vector"];
                    /** @description p positive numbers: ỹ = (y − C·stateOffset)/outputScale. */
                    outputScale: components["schemas"]["Vector"];
                };
                /** @description The neurons in σ = [1; z; tanh(Hz + b)]. φ is the first 1 + n + q entries of σ. */
                activations: {
                    /** @description H, N × n. */
                    weights: components["schemas"]["Matrix"];
                    /** @description b, N numbers. */
                    biases: components["schemas"]["Vector"];
                    /** @description q: the first q neurons also multiply each input. */
                    inputNeurons: number;
                };
                /** @description The linear part in ż = Az + W₁σ + W₂[v₁φ; …; vₘφ], n × n. */
                A: components["schemas"]["Matrix"];
                /** @description W₁, n × (1 + n + N). */
                driftWeights: components["schemas"]["Matrix"];
                /** @description W₂, n × m(1 + n + q). */
                inputWeights: components["schemas"]["Matrix"];
                /** @description The constant gain, n × p. */
                K: components["schemas"]["Matrix"];
                /** @description The metric in which the constant gain projects, n × n and positive definite. */
                P: components["schemas"]["Matrix"];
                /** @description For a scheduled gain: the intensity of the model's error, n × n. */
                Q?: components["schemas"]["Matrix"];
                /** @description For a scheduled gain: the variance of each output's noise. */
                R?: components["schemas"]["Vector"];
                /** @description For a scheduled gain: S at the start, n × n. */
                initialCovariance?: components["schemas"]["Matrix"];
                /** @description The on-line learning law. */
                adaptation: {
                    /** @description How fast the weights learn, in 1/time. */
                    rate: number;
                    /** @description How fast they return to the trained ones, in 1/time. */
                    leak: number;
                    /** @description The bound on ‖ΔW‖, in the Frobenius norm. */
                    maxWeightChange: number;
                    /** @description The usual size of each scaled innovation. Learning starts well above it. */
                    innovationScale: components["schemas"]["Vector"];
                };
            };
            /** @description What is proved of the constant gain K with frozen weights, whichever gain the observer uses. */
            certificate: {
                /**
                 * @description Whether P proves that the constant gain shrinks the error. Many good observers are `inconclusive`.
                 * @enum {string}
                 */
                verdict: "contracting" | "inconclusive";
                /** @description ρ < 1: the factor by which the error's P-norm shrinks in a sample. */
                contraction?: number;
                /** @description The eigenvalues of A − KC̃. */
                poles: components["schemas"]["Spectrum"];
                /** @description If contracting: the training states at which that is proved. */
                states?: components["schemas"]["Signal"];
                /** @description If contracting: the inputs at those states. */
                inputs?: components["schemas"]["Signal"];
            };
            /** @description How well the observer fits the data that it was trained on. */
            training: {
                /** @description For each state, the cross-validated error of its learnt rate over the size of that rate. */
                fitError: components["schemas"]["Vector"];
                /** @description For each state, the RMS error on the training runs over its standard deviation. */
                nrmse: components["schemas"]["Vector"];
            };
            /** @description How well it does on a run that it has not seen. */
            validation?: {
                /** @description For each state, the RMS error past `skipSamples` over its standard deviation on the run. */
                nrmse: components["schemas"]["Vector"];
                /** @description The run, with the estimates. */
                response: {
                    /** @description The instants of the samples. */
                    times: components["schemas"]["Times"];
                    /** @description The state x at each instant. */
                    states: components["schemas"]["Signal"];
                    /** @description The output y at each instant. */
                    outputs: components["schemas"]["Signal"];
                    /** @description The input u at each instant, for a plant that has inputs. */
                    inputs?: components["schemas"]["Signal"];
                    /** @description The estimate of the state at each instant. */
                    estimates: components["schemas"]["Signal"];
                };
            };
        };
        /** @description A result with its certificate. */
        ObserversKalmanAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "observers/kalman";
            /** @description What was asked for. */
            result: components["schemas"]["ObserversKalmanResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        ObserversKalmanRequest: {
            /** @description The plant. */
            plant: components["schemas"]["PlantInput"];
            /** @description Sample this continuous plant with a zero-order hold at this period. */
            dt?: number;
            /** @description The covariance of w, g × g and positive semidefinite; in continuous time, its intensity. */
            Q: components["schemas"]["Weight"];
            /** @description The covariance of v, p × p and positive definite; in continuous time, its intensity. */
            R: components["schemas"]["Weight"];
            /** @description G, n × g, through which w enters the state. The identity by default. */
            noiseInput?: components["schemas"]["Matrix"];
            /** @description The cross covariance E[wvᵀ], g × p. Zero by default. */
            N?: components["schemas"]["Matrix"];
        };
        ObserversKalmanResult: {
            /** @description The gain, n × p; in discrete time, the predictor's. */
            L: components["schemas"]["Matrix"];
            /** @description In discrete time, the filter's gain PCᵀ(CPCᵀ + R)⁻¹, n × p. */
            M?: components["schemas"]["Matrix"];
            /** @description The covariance of x − x̂, n × n. */
            P: components["schemas"]["Matrix"];
            /** @description The eigenvalues of A − LC. */
            poles: components["schemas"]["Spectrum"];
            /** @description The estimator, with the input [u; y] and the output x̂. */
            observer: components["schemas"]["StateSpace"];
        };
        /** @description A result with its certificate. */
        ObserversParametricAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "observers/parametric";
            /** @description What was asked for. */
            result: components["schemas"]["ObserversParametricResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        ObserversParametricRequest: {
            /** @description The plant: strictly proper and observable. */
            plant: components["schemas"]["PlantInput"];
            /** @description Sample this continuous plant with a zero-order hold at this period. */
            dt?: number;
            /** @description The κ outputs y₂ = C₂x that enter the estimate unfiltered; the others are y₁ = C₁x. Both count in rising order. */
            direct?: components["schemas"]["Indices"];
            /** @description The n − κ poles of the observer. */
            poles: components["schemas"]["SpectrumInput"];
            /** @description With `poles`: for each a p-vector p̄ᵢ, for the left eigenvector p̄ᵢᵀC(A − sᵢI)⁻¹. No pole may then be one of the plant's. */
            parameterVectors?: components["schemas"]["ComplexVectorsInput"];
            /** @description With `poles`: for each a p-vector q̄ᵢ with q̄ᵢᵀD̃(sᵢ) = 0. */
            poleDirections?: components["schemas"]["ComplexVectorsInput"];
            /** @description A row-reduced left denominator of the plant, to which the other polynomials refer. By default the Popov form with the direct outputs taken first. */
            D?: components["schemas"]["Polynomials"];
        };
        ObserversParametricResult: {
            /** @description n − κ, the number of the observer's states ζ. */
            order: number;
            /** @description L₁, the gain of the filtered outputs, n × (p − κ); left out if all are direct. */
            L?: components["schemas"]["Matrix"];
            /** @description Ψ₂, the gain of the direct outputs, n × κ; left out if there are none. */
            directGain?: components["schemas"]["Matrix"];
            /** @description From `noise`: the covariance of the estimate's error; in discrete time, before y₁ is read. */
            P?: components["schemas"]["Matrix"];
            /** @description From `noise` in discrete time: Λ in the current estimate x̂ + Λ(y₁ − C₁x̂). */
            updateGain?: components["schemas"]["Matrix"];
            /** @description With `updateGain`: the covariance of the current estimate's error. */
            updatedCovariance?: components["schemas"]["Matrix"];
            /** @description T, (n − κ) × n: ζ follows Tx. */
            transform: components["schemas"]["Matrix"];
            /** @description Θ in x̂ = Θζ + Ψ₂y₂, a basis of the kernel of C₂. */
            estimateBasis: components["schemas"]["Matrix"];
            /** @description The observer, with the inputs [u; y] and the estimate of x as its output. */
            observer: components["schemas"]["StateSpace"];
            /** @description The observer's poles. */
            poles: components["schemas"]["Spectrum"];
            /** @description Whether all of them are stable. */
            stable: boolean;
            /** @description The plant's left denominator. Each entry of row i has δᵢ + 1 coefficients. */
            D?: components["schemas"]["PolynomialMatrix"];
            /** @description D̃ = N̄ₓL̄ + D·J, whose determinant has the poles for its roots; padded like `D`. */
            closedLoopDenominator?: components["schemas"]["PolynomialMatrix"];
            /** @description δᵢ, the row degrees of `D`. */
            degrees?: components["schemas"]["Indices"];
        };
        /** @description A result with its certificate. */
        ObserversPiLtrAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "observers/pi-ltr";
            /** @description What was asked for. */
            result: components["schemas"]["ObserversPiLtrResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        ObserversPiLtrRequest: {
            /** @description Discrete, with D = 0 and at least as many outputs as inputs. */
            plant: components["schemas"]["PlantInput"];
            /** @description Sample this continuous plant with a zero-order hold at this period. */
            dt?: number;
            /** @description The target feedback u = −Kx, m × n. By default the LQR with the weights CᵀC and I. */
            K?: components["schemas"]["Matrix"];
            /**
             * @description The prediction form, or the filtering form, in which u(t) also uses y(t).
             * @default predicted
             * @enum {string}
             */
            estimate?: "predicted" | "current";
            /** @description For the LTR design: L₂, m × m or a number, with I − L₂ stable. 0.1 unless `Q` is given. */
            integralGain?: components["schemas"]["Weight"];
            /** @description For the LQG design: the process weight on [x; v], (n + m) × (n + m), its last m × m block positive definite. */
            Q?: components["schemas"]["Weight"];
            /** @description The measurement weight, p × p. Zero by default. */
            R?: components["schemas"]["Weight"];
            /** @description In rad/s. By default 61, spaced evenly in the logarithm over three decades up to π/dt. */
            frequencies?: components["schemas"]["Vector"];
            /**
             * @description The length of `stepError`.
             * @default 50
             */
            steps?: number;
        };
        ObserversPiLtrResult: {
            /** @description The target feedback. */
            K: components["schemas"]["Matrix"];
            /** @description The plant's invariant zeros. */
            zeros: components["schemas"]["Spectrum"];
            /** @description The frequencies of all curves, in rad/s. */
            frequencies: components["schemas"]["Vector"];
            /** @description The largest singular value of the state feedback loop's sensitivity, at each frequency. */
            targetSensitivity: components["schemas"]["Vector"];
            /** @description The observer with an integral term. */
            piDesign: {
                /** @description The predictor gain. In `piDesign` it has n + m rows: proportional, then integral. */
                L: components["schemas"]["Matrix"];
                /** @description The filter gain, shaped like L. */
                M: components["schemas"]["Matrix"];
                /** @description The solution of the Riccati equation. */
                P: components["schemas"]["Matrix"];
                /** @description The observer's poles. */
                poles: components["schemas"]["Spectrum"];
                /** @description From [u; y] to the estimate of x, followed in `piDesign` by that of the input disturbance v. */
                observer: components["schemas"]["StateSpace"];
                /** @description From y to u, sign included. */
                controller: components["schemas"]["StateSpace"];
                /** @description The largest singular value of the recovery matrix Δ, at each frequency. */
                recovery: components["schemas"]["Vector"];
                /** @description The same of the target's sensitivity less this loop's. */
                sensitivityError: components["schemas"]["Vector"];
                /** @description The same of this loop's sensitivity at the plant input. */
                sensitivity: components["schemas"]["Vector"];
                /** @description ‖Δ(1)‖₂ */
                dcRecovery: number;
                /** @description `dcRecovery` is below 1e-7: the target loop is recovered in the steady state. */
                timeRecovery: boolean;
                /** @description Every Markov parameter of Δ is below 1e-7: the target loop is recovered at all frequencies. */
                exactRecovery: boolean;
                /** @description The 2-norm of the step response of the sensitivity error, at the samples 0, 1, … */
                stepError: components["schemas"]["Vector"];
            };
            /** @description The plain observer with the same weights, for comparison. */
            plainDesign: {
                /** @description The predictor gain. In `piDesign` it has n + m rows: proportional, then integral. */
                L: components["schemas"]["Matrix"];
                /** @description The filter gain, shaped like L. */
                M: components["schemas"]["Matrix"];
                /** @description The solution of the Riccati equation. */
                P: components["schemas"]["Matrix"];
                /** @description The observer's poles. */
                poles: components["schemas"]["Spectrum"];
                /** @description From [u; y] to the estimate of x, followed in `piDesign` by that of the input disturbance v. */
                observer: components["schemas"]["StateSpace"];
                /** @description From y to u, sign included. */
                controller: components["schemas"]["StateSpace"];
                /** @description The largest singular value of the recovery matrix Δ, at each frequency. */
                recovery: components["schemas"]["Vector"];
                /** @description The same of the target's sensitivity less this loop's. */
                sensitivityError: components["schemas"]["Vector"];
                /** @description The same of this loop's sensitivity at the plant input. */
                sensitivity: components["schemas"]["Vector"];
                /** @description ‖Δ(1)‖₂ */
                dcRecovery: number;
                /** @description `dcRecovery` is below 1e-7: the target loop is recovered in the steady state. */
                timeRecovery: boolean;
                /** @description Every Markov parameter of Δ is below 1e-7: the target loop is recovered at all frequencies. */
                exactRecovery: boolean;
                /** @description The 2-norm of the step response of the sensitivity error, at the samples 0, 1, … */
                stepError: components["schemas"]["Vector"];
            };
        };
        /** @description A result with its certificate. */
        ObserversPlaceAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "observers/place";
            /** @description What was asked for. */
            result: components["schemas"]["ObserversPlaceResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        ObserversPlaceRequest: {
            /** @description The plant. */
            plant: components["schemas"]["PlantInput"];
            /** @description Sample this continuous plant with a zero-order hold at this period. */
            dt?: number;
            /** @description The n poles wanted. They must include any mode that no output sees. */
            poles: components["schemas"]["SpectrumInput"];
        };
        ObserversPlaceResult: {
            /** @description The observer's gain, n × p. */
            L: components["schemas"]["Matrix"];
            /** @description The eigenvalues of A − LC. */
            poles: components["schemas"]["Spectrum"];
            /** @description The observer, with the input [u; y] and the output x̂. */
            observer: components["schemas"]["StateSpace"];
        };
        /** @description A result with its certificate. */
        ObserversReducedOrderAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "observers/reduced-order";
            /** @description What was asked for. */
            result: components["schemas"]["ObserversReducedOrderResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        ObserversReducedOrderRequest: {
            /** @description The plant: strictly proper and observable. */
            plant: components["schemas"]["PlantInput"];
            /** @description Sample this continuous plant with a zero-order hold at this period. */
            dt?: number;
            /** @description The κ outputs y₂ = C₂x that enter the estimate unfiltered; the others are y₁ = C₁x. Both count in rising order. */
            direct: components["schemas"]["Indices"];
            /** @description The n − κ poles of the observer. */
            poles?: components["schemas"]["SpectrumInput"];
            /** @description With `poles`: for each a p-vector p̄ᵢ, for the left eigenvector p̄ᵢᵀC(A − sᵢI)⁻¹. No pole may then be one of the plant's. */
            parameterVectors?: components["schemas"]["ComplexVectorsInput"];
            /** @description With `poles`: for each a p-vector q̄ᵢ with q̄ᵢᵀD̃(sᵢ) = 0. */
            poleDirections?: components["schemas"]["ComplexVectorsInput"];
            /** @description The gain L₁ of the filtered outputs, n × (p − κ), with C₂L₁ = 0. */
            L?: components["schemas"]["Matrix"];
            /** @description The gain Ψ₂ of the direct outputs, n × κ, with C₂Ψ₂ = I. */
            directGain?: components["schemas"]["Matrix"];
            /** @description D̃ = N̄ₓL̄ + D·J, p × p, where C(sI − A)⁻¹ = D⁻¹N̄ₓ, L̄ holds L₁ and Ψ₂ by output, and J is I with zeros at the direct outputs. */
            closedLoopDenominator?: components["schemas"]["Polynomials"];
            /** @description The noises for which the observer is the Kalman filter. The direct outputs have none. */
            noise?: {
                /** @description G, through which the noise w enters the state, with n rows. The identity by default. */
                noiseInput?: components["schemas"]["Matrix"];
                /** @description The covariance of w. */
                Q: components["schemas"]["Weight"];
                /** @description The covariance of the noise on the filtered outputs, positive definite. Left out if all are direct. */
                R?: components["schemas"]["Weight"];
            };
            /**
             * @description For a discrete Kalman filter: whether the estimate uses the filtered outputs up to the last sample (the default), or this one.
             * @enum {string}
             */
            estimate?: "predicted" | "current";
            /** @description A row-reduced left denominator of the plant, to which the other polynomials refer. By default the Popov form with the direct outputs taken first. */
            D?: components["schemas"]["Polynomials"];
        };
        ObserversReducedOrderResult: {
            /** @description n − κ, the number of the observer's states ζ. */
            order: number;
            /** @description L₁, the gain of the filtered outputs, n × (p − κ); left out if all are direct. */
            L?: components["schemas"]["Matrix"];
            /** @description Ψ₂, the gain of the direct outputs, n × κ; left out if there are none. */
            directGain?: components["schemas"]["Matrix"];
            /** @description From `noise`: the covariance of the estimate's error; in discrete time, before y₁ is read. */
            P?: components["schemas"]["Matrix"];
            /** @description From `noise` in discrete time: Λ in the current estimate x̂ + Λ(y₁ − C₁x̂). */
            updateGain?: components["schemas"]["Matrix"];
            /** @description With `updateGain`: the covariance of the current estimate's error. */
            updatedCovariance?: components["schemas"]["Matrix"];
            /** @description T, (n − κ) × n: ζ follows Tx. */
            transform: components["schemas"]["Matrix"];
            /** @description Θ in x̂ = Θζ + Ψ₂y₂, a basis of the kernel of C₂. */
            estimateBasis: components["schemas"]["Matrix"];
            /** @description The observer, with the inputs [u; y] and the estimate of x as its output. */
            observer: components["schemas"]["StateSpace"];
            /** @description The observer's poles. */
            poles: components["schemas"]["Spectrum"];
            /** @description Whether all of them are stable. */
            stable: boolean;
            /** @description The plant's left denominator. Each entry of row i has δᵢ + 1 coefficients. */
            D?: components["schemas"]["PolynomialMatrix"];
            /** @description D̃ = N̄ₓL̄ + D·J, whose determinant has the poles for its roots; padded like `D`. */
            closedLoopDenominator?: components["schemas"]["PolynomialMatrix"];
            /** @description δᵢ, the row degrees of `D`. */
            degrees?: components["schemas"]["Indices"];
        };
        /** @description Numbers by name. */
        Parameters: {
            [key: string]: number;
        };
        /** @description A plant, in state space (`A`, `B`, `C`, `D`, `E`) or as a transfer matrix (`num`, `den`). The states of a transfer matrix are those that `models/convert` gives it. */
        PlantInput: {
            /** @description The state matrix, n × n. */
            A?: components["schemas"]["Matrix"];
            /** @description The input matrix, n × m. */
            B?: components["schemas"]["Matrix"];
            /** @description The output matrix, p × n. It may be left out where a method does not use it. */
            C?: components["schemas"]["Matrix"];
            /** @description The feedthrough, p × m. Zero by default. */
            D?: components["schemas"]["Matrix"];
            /** @description The descriptor matrix in Eẋ = Ax + Bu, n × n. The identity by default. */
            E?: components["schemas"]["Matrix"];
            /** @description The numerators of a transfer matrix, entry by entry. */
            num?: components["schemas"]["Polynomials"];
            /** @description The denominators, entry by entry, or one for all entries. */
            den?: components["schemas"]["Polynomials"];
            /** @description The sample period of a discrete plant. Absent or 0: continuous time. */
            dt?: number;
        };
        /** @description Coefficients, the highest power first. */
        Polynomial: number[];
        /** @description Rows of polynomials, each with its highest power first. */
        PolynomialMatrix: number[][][];
        /** @description A polynomial, or rows of them; the highest power first. */
        Polynomials: number[] | number[][][];
        /** @description A refusal, as RFC 9457 has it. */
        Problem: {
            /** @description A URN for the code. */
            type: string;
            /** @description The cause in a few words. */
            title: string;
            /** @description The HTTP status. */
            status: number;
            /** @description What is wrong, and what would mend it. */
            detail: string;
            /**
             * @description The cause, by a stable name.
             * @enum {string}
             */
            code: "malformed-body" | "unauthorized" | "not-found" | "body-too-large" | "unsupported-media-type" | "rate-limited" | "internal-error" | "overloaded" | "deadline-exceeded" | "invalid-request" | "limit-exceeded" | "wrong-count" | "not-affine" | "not-symmetric" | "not-polynomial" | "zero-polynomial" | "degree-drop" | "not-para-hermitian" | "not-positive" | "not-reduced" | "not-a-denominator" | "singular-denominator" | "degree-structure" | "invalid-membership" | "membership-condition-violated" | "invalid-surface" | "exosystem-not-neutral" | "not-connected" | "not-continuous" | "not-discrete" | "improper" | "not-strictly-proper" | "singular-descriptor" | "singular-state-matrix" | "not-square" | "not-controllable" | "not-observable" | "not-stabilizable" | "not-detectable" | "rank-deficient" | "not-right-invertible" | "not-left-invertible" | "unstable-plant" | "unstable-zero" | "zero-at-dc" | "zero-on-unit-circle" | "resonant-zero" | "pathological-sampling" | "algebraic-loop" | "not-block-form" | "not-an-equilibrium" | "no-load-flow" | "insufficient-data" | "insufficient-excitation" | "no-echo" | "infeasible" | "unstable-design" | "unstable-target" | "pole-at-open-loop-pole" | "pole-at-plant-zero" | "dependent-directions" | "not-decouplable" | "coupled-row-infeasible" | "no-stabilizing-solution" | "singular-equation" | "singular-noise" | "ceiling-too-low" | "simulation-diverged" | "not-converged" | "verification-failed";
            /** @description The first few bad fields. */
            errors?: {
                /** @description Its JSON Pointer in the request. */
                pointer: string;
                /** @description Its fault. */
                detail: string;
            }[];
            /** @description The numbers behind a broken assumption. */
            evidence?: {
                [key: string]: unknown;
            };
            /** @description With `verification-failed`: the checks of the result that is withheld. */
            checks?: components["schemas"]["Check"][];
        };
        /** @description One row for each sample. */
        Signal: number[][];
        /** @description One row for each sample, or one formula in `t` (in discrete time also `k`) for each channel. */
        SignalInput: number[][] | (string | number)[] | string | number;
        /** @description A result with its certificate. */
        SimulationNonlinearAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "simulation/nonlinear";
            /** @description What was asked for. */
            result: components["schemas"]["SimulationNonlinearResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        SimulationNonlinearRequest: {
            /** @description The model. */
            model: components["schemas"]["Model"];
            /** @description The state at the first instant. */
            initialState: components["schemas"]["Vector"];
            /** @description The instants to report. They do not set the integrator's accuracy. */
            times: components["schemas"]["Times"];
            /** @description A row for each instant, one constant row, or a formula in `t` for each input. Zero by default. */
            input?: components["schemas"]["SignalInput"];
            /**
             * @description The relative error allowed in one step.
             * @default 1e-9
             */
            tolerance?: number;
        };
        SimulationNonlinearResult: {
            /** @description The instants. */
            times: components["schemas"]["Times"];
            /** @description The state at each instant. */
            states: components["schemas"]["Signal"];
            /** @description The input at each instant, for a model that has inputs. */
            inputs?: components["schemas"]["Signal"];
            /** @description The output at each instant. */
            outputs: components["schemas"]["Signal"];
            /** @description The largest gap to a run at ten times the tolerance, over each state's peak. The error is usually less. */
            errorEstimate: number;
            /** @description The steps that were taken. */
            steps: {
                /** @description By the Dormand-Prince method. */
                explicit: number;
                /** @description By the Rosenbrock method. */
                stiff: number;
            };
        };
        /** @description A result with its certificate. */
        SimulationPowerSystemAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "simulation/power-system";
            /** @description What was asked for. */
            result: components["schemas"]["SimulationPowerSystemResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        SimulationPowerSystemRequest: {
            /** @description The generators, per unit on one base. The first is the slack. */
            machines: {
                /** @description The machine's bus, counted from 0. */
                bus: number;
                /** @description The setpoint of the terminal voltage. */
                voltage: number;
                /** @description The active power at the start. The first machine, the slack, has none. */
                power?: number;
                /** @description The inertia constant H, in seconds. */
                inertia: number;
                /** @description The synchronous reactance of the d axis. */
                xd: number;
                /** @description The synchronous reactance of the q axis. */
                xq: number;
                /** @description x′d, below xd. */
                xdTransient: number;
                /** @description x′q. If it equals xq, the machine has no g winding. */
                xqTransient: number;
                /** @description x″d, between xl and x′d. */
                xdSubtransient: number;
                /** @description x″q, between xl and x′q. */
                xqSubtransient: number;
                /** @description The leakage reactance of the stator. */
                xl: number;
                /** @description The open-circuit time constant T′d₀. */
                tdTransient: number;
                /** @description T′q₀. It is not used, and may be 0, where there is no g winding. */
                tqTransient: number;
                /** @description T″d₀. */
                tdSubtransient: number;
                /** @description T″q₀. */
                tqSubtransient: number;
                /**
                 * @description The resistance of the stator.
                 * @default 0
                 */
                ra?: number;
                /**
                 * @description The braking torque for each per unit of speed error.
                 * @default 0
                 */
                damping?: number;
                /**
                 * @description The tuning of the sliding-mode exciter.
                 * @default {}
                 */
                exciter?: {
                    /**
                     * @description The largest field voltage E, either way.
                     * @default 10
                     */
                    ceiling?: number;
                    /**
                     * @description The rate k₀ at which the speed error is to decay.
                     * @default 5
                     */
                    decayRate?: number;
                    /**
                     * @description ρ, which must exceed the acceleration by unknown torques, in rad/s².
                     * @default 10
                     */
                    slidingGain?: number;
                    /**
                     * @description The width ε in ρ·tanh((z + σ)/ε).
                     * @default 0.1
                     */
                    boundaryLayer?: number;
                    /**
                     * @description β₁: the |s| above which the speed loop acts while the voltage is off.
                     * @default 1
                     */
                    wideThreshold?: number;
                    /**
                     * @description β₂: the same while the voltage is on its setpoint.
                     * @default 0.02
                     */
                    narrowThreshold?: number;
                    /**
                     * @description β₃: the voltage error up to which it counts as on its setpoint.
                     * @default 0.001
                     */
                    voltageThreshold?: number;
                    /**
                     * @description The part of the ceiling for the voltage's integral mode.
                     * @default 0.25
                     */
                    share?: number;
                };
            }[];
            /** @description The lines and transformers, as π models. */
            lines: {
                /** @description The bus at one end, counted from 0. */
                from: number;
                /** @description The bus at the other end, counted from 0. */
                to: number;
                /** @description The series reactance. */
                x: number;
                /**
                 * @description The series resistance.
                 * @default 0
                 */
                r?: number;
                /**
                 * @description The shunt susceptance, half of it at each end.
                 * @default 0
                 */
                b?: number;
            }[];
            /**
             * @description The loads. After the load flow they are constant admittances.
             * @default []
             */
            loads?: {
                /** @description The load's bus, counted from 0. */
                bus: number;
                /** @description The active power that it draws at the start. */
                p: number;
                /**
                 * @description The reactive power that it draws at the start.
                 * @default 0
                 */
                q?: number;
            }[];
            /** @description The length of the run, in seconds. */
            duration: number;
            /**
             * @description In hertz.
             * @default 60
             */
            nominalFrequency?: number;
            /**
             * @description The step of the integration, and the exciters' sample period.
             * @default 0.001
             */
            dt?: number;
            /**
             * @description The sliding-mode exciters, or for comparison, each field voltage held at its initial value.
             * @default sliding
             * @enum {string}
             */
            law?: "sliding" | "constant-field";
            /**
             * @description The flux estimates start at 1 + this times the true fluxes.
             * @default 0
             */
            initialObserverError?: number;
            /**
             * @description What disturbs the system. Both ends of each are rounded to a step.
             * @default []
             */
            events?: ({
                /**
                 * @description A three-phase short circuit.
                 * @constant
                 */
                type: "fault";
                /** @description When it begins. */
                time: number;
                /** @description How long it lasts; by default, to the end. */
                duration?: number;
                /** @description The faulted bus, counted from 0. */
                bus: number;
                /**
                 * @description The reactance from the bus to ground.
                 * @default 0.0001
                 */
                reactance?: number;
            } | {
                /**
                 * @description A line is out of service.
                 * @constant
                 */
                type: "open-line";
                /** @description When it begins. */
                time: number;
                /** @description How long it lasts; by default, to the end. */
                duration?: number;
                /** @description The line, counted from 0. */
                line: number;
            } | {
                /**
                 * @description A machine's mechanical torque changes, unknown to its exciter.
                 * @constant
                 */
                type: "torque";
                /** @description When it begins. */
                time: number;
                /** @description How long it lasts; by default, to the end. */
                duration?: number;
                /** @description The machine, counted from 0. */
                machine: number;
                /** @description The torque that is added. */
                amount: number;
            } | {
                /**
                 * @description The load of a bus changes.
                 * @constant
                 */
                type: "load";
                /** @description When it begins. */
                time: number;
                /** @description How long it lasts; by default, to the end. */
                duration?: number;
                /** @description The bus, counted from 0. */
                bus: number;
                /** @description The factor on its admittance. */
                factor: number;
            } | {
                /**
                 * @description All magnetizing inductances change, unknown to the observers.
                 * @constant
                 */
                type: "magnetizing";
                /** @description When it begins. */
                time: number;
                /** @description How long it lasts; by default, to the end. */
                duration?: number;
                /** @description The factor on every Lm in L″. */
                factor: number;
            })[];
        };
        SimulationPowerSystemResult: {
            /** @description The operating point before any event. */
            loadFlow: {
                /** @description The magnitude of each bus voltage. */
                voltage: components["schemas"]["Vector"];
                /** @description The angle of each bus voltage; 0 at the slack. */
                angle: components["schemas"]["Vector"];
                /** @description The active power of each machine. */
                p: components["schemas"]["Vector"];
                /** @description The reactive power of each machine. */
                q: components["schemas"]["Vector"];
            };
            /** @description The machines at that point. */
            initial: {
                /** @description Each rotor angle δ, against the voltage of the slack bus. */
                angle: components["schemas"]["Vector"];
                /** @description Each field voltage E. */
                field: components["schemas"]["Vector"];
            };
            /** @description The poles of each flux observer's error. */
            observerPoles: components["schemas"]["Spectrum"][];
            /** @description Whether the spread of the rotor angles never passed π. */
            synchronous: boolean;
            /** @description When it did. The run stops there. */
            lostAt?: number;
            /** @description Synchronous, with `tailSpeed` within 0.05 and `tailVoltageError` within 0.01. */
            settled: boolean;
            /** @description The largest spread of the rotor angles, over all steps. */
            peakAngle: number;
            /** @description The largest magnitude of a speed error, over all steps. */
            peakSpeed: number;
            /** @description The same over the last tenth of the run. */
            tailSpeed: number;
            /** @description The largest error of a terminal voltage over the last tenth of the run. */
            tailVoltageError: number;
            /** @description The system at the last step. */
            final: {
                /** @description Each rotor angle, less that of machine 0. */
                angle: components["schemas"]["Vector"];
                /** @description Each speed error z = ω − ω_b. */
                speed: components["schemas"]["Vector"];
                /** @description Each terminal voltage. */
                voltage: components["schemas"]["Vector"];
                /** @description Each machine's largest error of a flux estimate. */
                observerError: components["schemas"]["Vector"];
                /** @description Each electrical torque Te. */
                torque: components["schemas"]["Vector"];
                /** @description A row for each machine: the fluxes of its windings f, kd, g and kq; 0 for an absent g. */
                fluxes: components["schemas"]["Matrix"];
                /** @description The phasor of each bus, with the q axis of machine 0 at angle 0. */
                busVoltages: components["schemas"]["ComplexVector"];
            };
            /** @description The run at about 500 of its steps, the last among them; a column for each machine. */
            response: {
                /** @description The instants of the samples. */
                times: components["schemas"]["Times"];
                /** @description Each rotor angle, less that of machine 0. */
                angle: components["schemas"]["Signal"];
                /** @description Each speed error z. */
                speed: components["schemas"]["Signal"];
                /** @description Each terminal voltage. */
                voltage: components["schemas"]["Signal"];
                /** @description Each field voltage over the step that begins here. It switches faster than these samples show. */
                field: components["schemas"]["Signal"];
            };
        };
        /** @description A result with its certificate. */
        SimulationResponseAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "simulation/response";
            /** @description What was asked for. */
            result: components["schemas"]["SimulationResponseResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        SimulationResponseRequest: {
            /** @description The plant. */
            plant: components["schemas"]["PlantInput"];
            /** @description A unit step or a unit impulse at t = 0, or a signal: rows of samples, or a formula for each input. */
            input: ("step" | "impulse") | components["schemas"]["SignalInput"];
            /**
             * @description The input that a step or an impulse is applied to.
             * @default 0
             */
            channel?: number;
            /** @description The instants of the samples, evenly spaced or not; multiples of `dt` for a discrete plant. For a step or an impulse they are chosen from the plant by default. */
            times?: components["schemas"]["Times"];
            /** @description The state at t = 0, or for a signal at its first instant. Zero by default. */
            initialState?: components["schemas"]["Vector"];
        };
        SimulationResponseResult: {
            /** @description The instants of the samples. */
            times: components["schemas"]["Times"];
            /** @description The state x at each instant. */
            states: components["schemas"]["Signal"];
            /** @description The output y at each instant. */
            outputs: components["schemas"]["Signal"];
            /** @description For a step: the figures of each output from rest, whatever `times` and `initialState` are. */
            stepInfo?: {
                /** @description The value that the output tends to. Left out if there is none. */
                finalValue?: number;
                /** @description From first reaching 10% of the final value to first reaching 90%. */
                riseTime?: number;
                /** @description When it first reaches 10%. */
                riseStart?: number;
                /** @description When it last leaves a band of 2% about the final value; if that is zero, 2% of its peak. Infinite if it never settles. */
                settlingTime?: components["schemas"]["ExtendedNumber"];
                /** @description How far it goes beyond the final value, in percent of that. */
                overshootPercent?: number;
                /** @description When, if it does. */
                overshootTime?: number;
                /** @description How far it goes to the other side of zero, in percent of the final value. */
                undershootPercent?: number;
                /** @description When, if it does. */
                undershootTime?: number;
            }[];
        };
        /** @description Lists of real numbers and conjugate pairs, of any lengths. */
        SpectraInput: (number | {
            /** @description The real part. */
            re: number;
            /** @description The imaginary part. */
            im: number;
        })[][];
        /** @description Points of the complex plane. */
        Spectrum: {
            /** @description The real part. */
            re: number;
            /** @description The imaginary part. */
            im: number;
        }[];
        /** @description Real numbers, and complex ones in conjugate pairs. */
        SpectrumInput: (number | {
            /** @description The real part. */
            re: number;
            /** @description The imaginary part. */
            im: number;
        })[];
        /** @description A result with its certificate. */
        SquaringSprAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "squaring/spr";
            /** @description What was asked for. */
            result: components["schemas"]["SquaringSprResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        SquaringSprRequest: {
            /** @description Continuous, tall or square, with D = 0 and rank CB = m. */
            plant: components["schemas"]["PlantInput"];
            /**
             * @description ν: the output error decays as e^(−νt).
             * @default 1
             */
            observerRate?: number;
            /** @description Where the new zeros go. A wrong number of them is refused with the right one. */
            zeros?: components["schemas"]["SpectrumInput"];
            /**
             * @description Without `zeros` an LQR places them, at Re s ≤ −rate (discrete: |z| ≤ e^(−rate·dt)).
             * @default 0
             */
            decayRate?: number;
        };
        SquaringSprResult: {
            /** @description The observer gain, n × p. */
            L: components["schemas"]["Matrix"];
            /** @description The output mixer, m × p. */
            S: components["schemas"]["Matrix"];
            /** @description The Lyapunov matrix that proves the property, n × n. */
            P: components["schemas"]["Matrix"];
            /** @description The eigenvalues of A − LC. */
            poles: components["schemas"]["Spectrum"];
        };
        /** @description A result with its certificate. */
        SquaringUpAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "squaring/up";
            /** @description What was asked for. */
            result: components["schemas"]["SquaringUpResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        SquaringUpRequest: {
            /** @description Fat, tall or square. A square one comes back as it is, judged the same way. */
            plant: components["schemas"]["PlantInput"];
            /** @description Where the new zeros go. A wrong number of them is refused with the right one. */
            zeros?: components["schemas"]["SpectrumInput"];
            /**
             * @description Without `zeros` an LQR places them, at Re s ≤ −rate (discrete: |z| ≤ e^(−rate·dt)).
             * @default 0
             */
            decayRate?: number;
            /** @description The weights of the LQR that places the zeros, as multiples of I on the balanced plant. */
            weights?: {
                /**
                 * @description The weight on the motion with zero output. More makes the zeros faster.
                 * @default 1
                 */
                Q?: number;
                /**
                 * @description The weight on what drives that motion.
                 * @default 1
                 */
                R?: number;
            };
            /**
             * @description May the added channels have feedthrough? It gives |m − p| more zeros to place.
             * @default false
             */
            allowFeedthrough?: boolean;
            /**
             * @description Go on although a zero is on or beyond the stability boundary.
             * @default false
             */
            allowUnstableZeros?: boolean;
        };
        SquaringUpResult: {
            /** @description The square plant. The given rows and columns come first, bit for bit. */
            plant: components["schemas"]["StateSpace"];
            /**
             * @description What was added: outputs to a fat plant, inputs to a tall one.
             * @enum {string}
             */
            added: "outputs" | "inputs" | "none";
            /** @description The added rows of C, for a fat plant. */
            addedC?: components["schemas"]["Matrix"];
            /** @description The added columns of B, for a tall plant. */
            addedB?: components["schemas"]["Matrix"];
            /** @description The added rows or columns of D: zero without `allowFeedthrough`. */
            addedD?: components["schemas"]["Matrix"];
            /** @description All invariant zeros, recomputed from the returned plant. */
            zeros: components["schemas"]["Spectrum"];
            /** @description The zeros of the given plant, which no added channel moves. */
            fixedZeros: components["schemas"]["Spectrum"];
            /** @description The zeros that the added channels bring. */
            placedZeros: components["schemas"]["Spectrum"];
            /** @description Every zero is inside the stable region. */
            minimumPhase: boolean;
        };
        /** @description A result with its certificate. */
        StabilityBivariateAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "stability/bivariate";
            /** @description What was asked for. */
            result: components["schemas"]["StabilityBivariateResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        StabilityBivariateRequest: {
            /** @description True for a polynomial in z₁ and z₂, false for one in s₁ and s₂. */
            discrete: boolean;
            /** @description Entry [i][j] multiplies x₁^(n₁−i) x₂^(n₂−j). A filter's denominator Σ aᵢⱼ z₁⁻ⁱ z₂⁻ʲ is posted as it stands. */
            coefficients: components["schemas"]["Matrix"];
        };
        StabilityBivariateResult: {
            /**
             * @description `marginal`: zeros reach the boundary of the forbidden region, and go no further.
             * @enum {string}
             */
            verdict: "stable" | "marginal" | "unstable";
            /** @description [n₁, n₂], once leading rows and columns of zeros are dropped. */
            degrees: number[];
            /** @description Unless stable: a zero [x₁, x₂] in the closed forbidden region. */
            witness?: (components["schemas"]["Complex"] | "Infinity")[];
            /** @description Discrete: the largest |z₁| of a zero with |z₂| = 1, and the converse. Above 1e6 it is infinite. */
            spectralRadii?: components["schemas"]["ExtendedNumber"][];
            /** @description Discrete: the angle of z₂ at which r₁ is reached, and that of z₁ for r₂. */
            peakAngles?: components["schemas"]["Vector"];
            /** @description Discrete: the sampled peak of |k| at each stage of the recursion in z₁, up to the first that reaches 1. */
            reflectionPeaks?: components["schemas"]["ExtendedNumber"][];
            /** @description Discrete: the index of the stage whose peak reaches 1, if one does. */
            failedStage?: number;
            /** @description Continuous: (z₁ − 1)^n₁ (z₂ − 1)^n₂ p((z₁ + 1)/(z₁ − 1), (z₂ + 1)/(z₂ − 1)), in the same layout. */
            discreteCoefficients?: components["schemas"]["Matrix"];
        };
        /** @description A result with its certificate. */
        StabilityKuramotoAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "stability/kuramoto";
            /** @description What was asked for. */
            result: components["schemas"]["StabilityKuramotoResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        StabilityKuramotoRequest: {
            /** @description The number of oscillators. */
            nodeCount: number;
            /** @description The links, as rows [i, j] of nodes counted from 0: undirected, unweighted, each once. */
            edges: components["schemas"]["Matrix"];
            /** @description A state to classify: the phase of each node, in radians. */
            phases?: components["schemas"]["Vector"];
            /**
             * @description How many random states the search for a witness tries in a block.
             * @default 200
             */
            starts?: number;
            /**
             * @description The seed of the random numbers: the same request gets the same result.
             * @default 0
             */
            seed?: number;
        };
        StabilityKuramotoResult: {
            /**
             * @description `synchronizing` if every block is proved so, `not-synchronizing` if there is a witness.
             * @enum {string}
             */
            verdict: "synchronizing" | "not-synchronizing" | "inconclusive";
            /** @description The biconnected components and bridges, in lexicographic order. */
            blocks: {
                /** @description Its nodes, ascending. */
                nodes: components["schemas"]["Indices"];
                /**
                 * @description Of the block as a graph of its own.
                 * @enum {string}
                 */
                verdict: "synchronizing" | "not-synchronizing" | "inconclusive";
                /**
                 * @description The condition that proves it to synchronize.
                 * @enum {string}
                 */
                rule?: "complete" | "twin-tree" | "four-cycle" | "spectral";
            }[];
            /** @description The nodes that lie in more than one block, ascending. */
            cutVertices: components["schemas"]["Indices"];
            /** @description λ₂ of the Laplacian: the local rate of convergence to consensus. */
            algebraicConnectivity: number;
            /** @description A stable equilibrium of the whole graph that is not consensus; node 0 is at 0. */
            witness?: {
                /** @description The phase of each node, in radians. */
                phases: components["schemas"]["Vector"];
                /** @description The largest |θ̇ᵢ|. */
                residual: number;
                /** @description Σ (1 − cos(θᵢ − θⱼ)) over the edges; 0 at consensus. */
                energy: number;
                /** @description |mean e^(jθ)|; 1 at consensus. */
                orderParameter: number;
                /** @description Of the Jacobian, without the 0 of a common rotation; the largest first. */
                eigenvalues: components["schemas"]["Vector"];
            };
            /** @description The state that the request's `phases` give. */
            given?: {
                /** @description The phase of each node, in radians. */
                phases: components["schemas"]["Vector"];
                /** @description The largest |θ̇ᵢ|. */
                residual: number;
                /** @description Σ (1 − cos(θᵢ − θⱼ)) over the edges; 0 at consensus. */
                energy: number;
                /** @description |mean e^(jθ)|; 1 at consensus. */
                orderParameter: number;
                /** @description Of the Jacobian, without the 0 of a common rotation; the largest first. */
                eigenvalues: components["schemas"]["Vector"];
                /**
                 * @description `partial`: all phases are equal or opposite. An equilibrium has a residual of at most 1e-6.
                 * @enum {string}
                 */
                type: "not-equilibrium" | "consensus" | "partial" | "non-synchronized";
                /**
                 * @description At an equilibrium: the largest eigenvalue is below −1e-6, above 1e-6, or between.
                 * @enum {string}
                 */
                stability?: "stable" | "unstable" | "degenerate";
            };
        };
        /** @description A result with its certificate. */
        StabilityLargeScaleDelayAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "stability/large-scale-delay";
            /** @description What was asked for. */
            result: components["schemas"]["StabilityLargeScaleDelayResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        StabilityLargeScaleDelayRequest: {
            /** @description The parts of the network. */
            subsystems: {
                /** @description Its own dynamics. */
                A: components["schemas"]["Matrix"];
                /** @description With `K`: the input matrix of a local loop. */
                B?: components["schemas"]["Matrix"];
                /** @description The local gain, which makes the dynamics A − BK. */
                K?: components["schemas"]["Matrix"];
            }[];
            /** @description Each adds A·x_from(t − delay) to the subsystem `to`. */
            links: {
                /** @description The subsystem that hears. */
                to: number;
                /** @description The subsystem that is heard; it may be the same. */
                from: number;
                /** @description What multiplies the delayed state of `from`. */
                A: components["schemas"]["Matrix"];
                /** @description In time, or if `dt` > 0 in whole samples. */
                delay: number;
            }[];
            /** @description Whose solvent is wanted. By default the first that has one. */
            subsystem?: number;
            /** @description The sample period of a discrete system. Absent or 0: continuous time. */
            dt?: number;
            /**
             * @description How many of the worst roots to list, at least.
             * @default 6
             */
            rootCount?: number;
            /** @description For a continuous system with one distinct delay: list its stable intervals up to this. */
            maxDelay?: number;
        };
        StabilityLargeScaleDelayResult: {
            /**
             * @description `marginal`: the worst root is on the boundary, to 1e-8.
             * @enum {string}
             */
            verdict: "stable" | "unstable" | "marginal";
            /** @description Continuous time: the largest real part of a root, or a bound on it if none is listed. */
            abscissa?: number;
            /** @description Discrete time: the largest modulus of a root, or a bound on it if none is listed. */
            spectralRadius?: number;
            /** @description The worst roots first, with multiplicities, and all that are not stable. Discrete roots at 0 are left out. */
            roots: components["schemas"]["Spectrum"];
            /** @description `roots` holds every root whose real part, or in discrete time modulus, is above this. */
            completeAbove: number;
            /** @description The number of roots strictly beyond the boundary. */
            unstableCount: number;
            /** @description If stable: the least delay which, added to every delayed term, ends stability. Discrete: the most extra samples that do not. */
            delayMargin?: components["schemas"]["ExtendedNumber"];
            /** @description Continuous time, with a finite margin: where the root then crosses, in rad/s. */
            crossingFrequency?: number;
            /** @description With `maxDelay`: the values of the delay at which the system is stable. */
            stableIntervals?: components["schemas"]["Vector"][];
            /** @description False says that no solvent was found that passes its check, not that none exists. */
            solventFound: boolean;
            /** @description RS = SA + Σe^(−Rτₖ)SAₖ, or R^(h+1)S = R^hSA + ΣR^(h−τₖ)SAₖ for the longest delay h. */
            solvent?: {
                /** @description The maximal solvent. */
                R: components["schemas"]["ComplexMatrix"];
                /** @description Its eigenvalues: roots, the worst among them. */
                eigenvalues: components["schemas"]["Spectrum"];
                /** @description If the system is stable: P ≻ 0 with R*P + PR = −I, or R*PR − P = −I. */
                P?: components["schemas"]["ComplexMatrix"];
                /** @description The subsystem whose order R has. */
                subsystem: number;
                /** @description [S₁ … S_N], in which that subsystem's block is the identity. */
                S: components["schemas"]["ComplexMatrix"];
            };
        };
        /** @description A result with its certificate. */
        StabilityPolynomialFamilyAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "stability/polynomial-family";
            /** @description What was asked for. */
            result: components["schemas"]["StabilityPolynomialFamilyResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        StabilityPolynomialFamilyRequest: {
            /** @description The uncertain parameters, each within an interval. */
            parameters: {
                /** @description Its name in the formulas. */
                name: components["schemas"]["Name"];
                /** @description Its least value. */
                min: number;
                /** @description Its largest value, which may equal `min`. */
                max: number;
            }[];
            /** @description Polynomials in the parameters, or numbers; the highest power first. */
            coefficients?: components["schemas"]["Formulas"];
            /** @description In place of `coefficients`: one formula in the parameters and `s` or `z`. */
            polynomial?: components["schemas"]["Formula"];
            /** @description Above 0 the default region is the unit disc, else the left half-plane. */
            dt?: number;
            /** @description Where the roots must lie. */
            region?: {
                /**
                 * @description |s − center| < radius
                 * @constant
                 */
                type: "disc";
                /**
                 * @description Its centre, on the real axis.
                 * @default 0
                 */
                center?: number;
                /**
                 * @description Its radius.
                 * @default 1
                 */
                radius?: number;
            } | {
                /**
                 * @description Re(s − σ) + ζ|s − σ| < 0: a sector with its apex at σ.
                 * @constant
                 */
                type: "half-plane";
                /**
                 * @description σ, the bound on the real parts.
                 * @default 0
                 */
                maxRe?: number;
                /**
                 * @description ζ, the least damping ratio as seen from σ.
                 * @default 0
                 */
                minDamping?: number;
            };
            /** @description Asks for polygons that hold the values of the family, to plot. */
            valueSets?: {
                /** @description Points of the boundary: angles on a disc, distances from σ otherwise. */
                frequencies: components["schemas"]["Vector"];
                /**
                 * @description R: each polygon has 2R sides.
                 * @default 10
                 */
                directionCount?: number;
            };
            /**
             * @description The budget of the proof.
             * @default 200000
             */
            maxBoxes?: number;
        };
        StabilityPolynomialFamilyResult: {
            /**
             * @description `stable` is proved for the whole box; `unstable` has a witness; `inconclusive` has a warning of why.
             * @enum {string}
             */
            verdict: "stable" | "unstable" | "inconclusive";
            /** @description The degree in s. */
            degree: number;
            /** @description The roots at the centre of the box. */
            nominalRoots: components["schemas"]["Spectrum"];
            /** @description A member that is not stable. */
            witness?: {
                /** @description The value of each parameter, by name. */
                parameters: {
                    [key: string]: number;
                };
                /** @description The polynomial at those values. */
                polynomial: components["schemas"]["Polynomial"];
                /** @description Its worst root, on or outside the boundary. */
                root: components["schemas"]["Complex"];
            };
            /** @description How many boxes of frequency and parameters were examined. */
            boxes: number;
            /** @description The share of frequencies and parameters that is proved to have no root. */
            clearedVolume: number;
            /** @description A polygon for each frequency asked for. */
            valueSets?: {
                /** @description As it was asked for. */
                frequency: number;
                /** @description The point s₀ of the boundary. */
                point: components["schemas"]["Complex"];
                /** @description For φ = rπ/R, an outer bound on Re(e^(−jφ)·p(s₀, q)) over the box. */
                support: components["schemas"]["Vector"];
                /** @description Vertex r is where the support lines r and r + 1 meet. */
                vertices: components["schemas"]["ComplexVector"];
                /** @description Whether 0 is outside the polygon. If it is not, the family may still be stable. */
                excludesZero: boolean;
            }[];
        };
        /** @description A result with its certificate. */
        StabilityTimeDelayAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "stability/time-delay";
            /** @description What was asked for. */
            result: components["schemas"]["StabilityTimeDelayResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        StabilityTimeDelayRequest: {
            /** @description The term without delay, n × n. */
            A?: components["schemas"]["Matrix"];
            /** @description The delayed terms. */
            delayed?: {
                /** @description Aₖ, n × n. */
                A: components["schemas"]["Matrix"];
                /** @description In time, or if `dt` > 0 in whole samples. */
                delay: number;
            }[];
            /** @description In place of `A` and `delayed`: a square, strictly proper open loop, closed by u(t) = −y(t − delay). */
            plant?: components["schemas"]["PlantInput"];
            /** @description The delay of that loop: in time, or for a discrete plant in whole samples. */
            delay?: number;
            /** @description The sample period of a discrete system. Absent or 0: continuous time. */
            dt?: number;
            /**
             * @description How many of the worst roots to list, at least.
             * @default 6
             */
            rootCount?: number;
            /** @description For a continuous system with one distinct delay: list its stable intervals up to this. */
            maxDelay?: number;
        };
        StabilityTimeDelayResult: {
            /**
             * @description `marginal`: the worst root is on the boundary, to 1e-8.
             * @enum {string}
             */
            verdict: "stable" | "unstable" | "marginal";
            /** @description Continuous time: the largest real part of a root, or a bound on it if none is listed. */
            abscissa?: number;
            /** @description Discrete time: the largest modulus of a root, or a bound on it if none is listed. */
            spectralRadius?: number;
            /** @description The worst roots first, with multiplicities, and all that are not stable. Discrete roots at 0 are left out. */
            roots: components["schemas"]["Spectrum"];
            /** @description `roots` holds every root whose real part, or in discrete time modulus, is above this. */
            completeAbove: number;
            /** @description The number of roots strictly beyond the boundary. */
            unstableCount: number;
            /** @description If stable: the least delay which, added to every delayed term, ends stability. Discrete: the most extra samples that do not. */
            delayMargin?: components["schemas"]["ExtendedNumber"];
            /** @description Continuous time, with a finite margin: where the root then crosses, in rad/s. */
            crossingFrequency?: number;
            /** @description With `maxDelay`: the values of the delay at which the system is stable. */
            stableIntervals?: components["schemas"]["Vector"][];
            /** @description False says that no solvent was found that passes its check, not that none exists. */
            solventFound: boolean;
            /** @description R = A + Σe^(−Rτₖ)Aₖ, or R^(h+1) = R^hA + ΣR^(h−τₖ)Aₖ for the longest delay h. */
            solvent?: {
                /** @description The maximal solvent. */
                R: components["schemas"]["ComplexMatrix"];
                /** @description Its eigenvalues: roots, the worst among them. */
                eigenvalues: components["schemas"]["Spectrum"];
                /** @description If the system is stable: P ≻ 0 with R*P + PR = −I, or R*PR − P = −I. */
                P?: components["schemas"]["ComplexMatrix"];
            };
        };
        /** @description A state-space plant, which can be posted back as one. */
        StateSpace: {
            /** @description The state matrix, n × n. */
            A: components["schemas"]["Matrix"];
            /** @description The input matrix, n × m. */
            B: components["schemas"]["Matrix"];
            /** @description The output matrix, p × n. */
            C: components["schemas"]["Matrix"];
            /** @description The feedthrough, p × m. */
            D: components["schemas"]["Matrix"];
            /** @description The sample period; 0 in continuous time. */
            dt: number;
        };
        /** @description Increasing instants. */
        Times: number[];
        /** @description A result with its certificate. */
        TrackingGainScheduledAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "tracking/gain-scheduled";
            /** @description What was asked for. */
            result: components["schemas"]["TrackingGainScheduledResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        TrackingGainScheduledRequest: {
            /** @description The linear plants at the operating points. Send these, or `model` and `grid`. */
            points?: {
                /** @description The operating point α: a number or a vector. */
                at: number | components["schemas"]["Vector"];
                /** @description The plant there, with D = 0, in the same state coordinates as at the other points. */
                plant: components["schemas"]["PlantInput"];
            }[];
            /** @description A continuous nonlinear plant with its family of equilibria. Only this form can be simulated. */
            model?: {
                /** @description The names of the n states. */
                states: components["schemas"]["Names"];
                /** @description The names of the m inputs. */
                inputs: components["schemas"]["Names"];
                /** @description Constants that the formulas use by name. */
                parameters?: components["schemas"]["Parameters"];
                /** @description ẋ: a formula for each state, over the states, inputs and parameters. */
                derivatives: components["schemas"]["Formulas"];
                /** @description y: formulas over the states and parameters. The states by default. */
                outputs?: components["schemas"]["Formulas"];
                /** @description The names of the entries of α. */
                schedulingVariables: components["schemas"]["Names"];
                /** @description The state at rest at the operating point α: formulas over α and the parameters. */
                trimState: components["schemas"]["Formulas"];
                /** @description The input that holds it there: formulas over the same names. */
                trimInput: components["schemas"]["Formulas"];
                /** @description α from the outputs `y0`, `y1`, …, the references `r0`, `r1`, … and the parameters. */
                schedule: components["schemas"]["Formulas"];
            };
            /** @description The operating points at which `model` is linearized. */
            grid?: (number | components["schemas"]["Vector"])[];
            /**
             * @description The total degree of the polynomials in α.
             * @default 2
             */
            degree?: number;
            /** @description The common tick, in seconds. A discrete plant brings its own. */
            dt?: number;
            /** @description When each output is read: an integer N for the steps 0, N, 2N, …, or a mask of 0 and 1 that repeats. At every step by default. */
            outputEvery?: (number | number[])[];
            /** @description When each input is updated, to be held in between: an integer N for the steps 0, N, 2N, …, or a mask of 0 and 1 that repeats. At every step by default. */
            inputEvery?: (number | number[])[];
            /** @description The m outputs that follow the references. All outputs by default. */
            controlled?: components["schemas"]["Indices"];
            /** @description The d outputs that are fed back as differences; they may be controlled too. The others by default. */
            measured?: components["schemas"]["Indices"];
            /** @description The weight on the state, n × n. CᵀC by default. */
            Q?: components["schemas"]["Weight"];
            /** @description The weight on the increments of the input, m × m. I by default. */
            R?: components["schemas"]["Weight"];
            /** @description The covariance of the state noise of one tick, n × n. By default bbᵀ, for the sampled input matrix b. */
            stateNoiseCovariance?: components["schemas"]["Weight"];
            /** @description The covariance of the inputs' drift in one tick, m × m. I by default. */
            inputDriftCovariance?: components["schemas"]["Weight"];
            /** @description The covariance of the references' change in one tick, m × m. I by default; raise it to cut overshoot. */
            referenceCovariance?: components["schemas"]["Weight"];
            /** @description The variance of the noise on each of the p outputs. Ones by default. */
            sensorVariances?: components["schemas"]["Vector"];
            /** @description Simulate the loop for this long, from rest. */
            duration?: number;
            /** @description The references of that run. Before the first change they keep their starting values. */
            setpointChanges?: {
                /** @description When the reference takes this value. */
                time: number;
                /** @description The reference from then on, one entry for each channel. */
                value: components["schemas"]["Vector"];
            }[];
            /** @description A constant that is added to u throughout that run. */
            inputDisturbance?: components["schemas"]["Vector"];
            /** @description The run starts from the trim at this α; by default the grid's first. */
            startAt?: number | components["schemas"]["Vector"];
        };
        TrackingGainScheduledResult: {
            /** @description The number h of ticks after which the pattern repeats. */
            period: number;
            /** @description The centre of the points' bounding box. */
            center: components["schemas"]["Vector"];
            /** @description Half its width along each scheduling variable. */
            halfWidth: components["schemas"]["Vector"];
            /** @description The monomials of (α − center)/halfWidth, by rising degree. */
            powers: components["schemas"]["Indices"][];
            /** @description For each of the h steps, the polynomials that give the core of `tracking/multi-rate` at α. */
            coefficients: {
                /** @description The core's A: a matrix for each of `powers`. */
                A: components["schemas"]["Matrix"][];
                /** @description The core's B: a matrix for each of `powers`. */
                B: components["schemas"]["Matrix"][];
                /** @description The core's C: a matrix for each of `powers`. */
                C: components["schemas"]["Matrix"][];
                /** @description The core's D: a matrix for each of `powers`. */
                D: components["schemas"]["Matrix"][];
            }[];
            /** @description At each point, the H2 norm of the design for that point alone. */
            optimalH2Norms: components["schemas"]["Vector"];
            /** @description At each point, that of the fitted controller. */
            scheduledH2Norms: components["schemas"]["Vector"];
            /** @description At each point, the spectral radius of the fitted controller's loop over one period. */
            spectralRadii: components["schemas"]["Vector"];
            /** @description The worst of these and, with a `model`, of four more between neighbouring points. */
            spectralRadius: number;
            /** @description With `duration`: the run, with a row for each tick. The inputs are without `inputDisturbance`. */
            response?: {
                /** @description The instants of the samples. */
                times: components["schemas"]["Times"];
                /** @description The output y at each instant. */
                outputs: components["schemas"]["Signal"];
                /** @description The input u at each instant. */
                inputs: components["schemas"]["Signal"];
                /** @description The output at the last sample. */
                finalOutput: components["schemas"]["Vector"];
                /** @description The input at the last sample. */
                finalInput: components["schemas"]["Vector"];
            };
        };
        /** @description A result with its certificate. */
        TrackingIterativeLearningAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "tracking/iterative-learning";
            /** @description What was asked for. */
            result: components["schemas"]["TrackingIterativeLearningResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        TrackingIterativeLearningRequest: {
            /** @description Discrete, or continuous with `dt` beside it. */
            plant: components["schemas"]["PlantInput"];
            /** @description Sample this continuous plant with a zero-order hold at this period. */
            dt?: number;
            /** @description The weight of y − r, p × p and positive semidefinite. 1e4 by default. */
            Q?: components["schemas"]["Weight"];
            /** @description The weight of the inputs, m × m and positive definite. 1 by default. */
            R?: components["schemas"]["Weight"];
            /** @description r, the same in every trial. */
            reference: components["schemas"]["SignalInput"];
            /** @description u*, the input that costs nothing. Zero by default. */
            inputReference?: components["schemas"]["SignalInput"];
            /** @description d in x⁺ = Ax + Bu + d: the same in every trial, and unknown to the law. */
            stateDisturbance?: components["schemas"]["SignalInput"];
            /** @description s in y = Cx + Du + s, likewise. */
            outputDisturbance?: components["schemas"]["SignalInput"];
            /** @description Zero by default. */
            initialState?: components["schemas"]["Vector"];
            /** @description The number of samples N: by default the signals' rows, or 200. */
            steps?: number;
            /**
             * @description How often the run is repeated.
             * @default 10
             */
            trials?: number;
            /**
             * @description Take each trial's error off the reference, or change the input by the least-cost correction.
             * @default error-compensation
             * @enum {string}
             */
            law?: "error-compensation" | "norm-optimal";
            /** @description An input outside them is replaced by the one inside that costs least. */
            inputLimits?: {
                /** @description The least value of each input. */
                min: components["schemas"]["Vector"];
                /** @description The largest. */
                max: components["schemas"]["Vector"];
            };
            /** @description The plant that the trials run on, in place of the model. */
            actual?: {
                /** @description With the model's sizes, state coordinates and delay. */
                plant: components["schemas"]["PlantInput"];
            };
            /** @description c of the first trial, as an earlier answer gave it. Zero by default. */
            compensation?: components["schemas"]["SignalInput"];
            /**
             * @description The error, relative to r, that counts as converged.
             * @default 0.000001
             */
            tolerance?: number;
        };
        TrackingIterativeLearningResult: {
            /**
             * @description Whether the last error is within the tolerance, or else below the first.
             * @enum {string}
             */
            verdict: "converged" | "improved" | "not-improved";
            /** @description The state feedback, u = −Kx + … */
            K: components["schemas"]["Matrix"];
            /** @description The gain of the reference. */
            E: components["schemas"]["Matrix"];
            /** @description F_d, the gain of a known state disturbance. */
            disturbanceGain: components["schemas"]["Matrix"];
            /** @description F_u, the gain of the input reference. */
            inputGain: components["schemas"]["Matrix"];
            /** @description The stabilizing solution of the Riccati equation. */
            P: components["schemas"]["Matrix"];
            /** @description The poles of the loop. */
            poles: components["schemas"]["Spectrum"];
            /** @description a in u(k) = −Kx + E·(r − c)(k + a) + F_u·u*(k). */
            advance: number;
            /** @description The root mean square of ‖y − r‖ over k ≥ a, for each trial that was run. */
            trialErrors: components["schemas"]["Vector"];
            /** @description Error compensation: c after the last trial, for the next one. */
            compensation?: components["schemas"]["Signal"];
            /** @description Error compensation without limits converges in the end, by this factor a trial, if it is below 1. */
            asymptoticRate?: number;
            /** @description The most that a trial without limits multiplies the error by. Given if (N − a)·p ≤ 1000. */
            contraction?: number;
            /** @description The last trial. */
            response: {
                /** @description The instants of the samples. */
                times: components["schemas"]["Times"];
                /** @description The state x at each instant. */
                states: components["schemas"]["Signal"];
                /** @description The input u at each instant. */
                inputs: components["schemas"]["Signal"];
                /** @description The output y at each instant. */
                outputs: components["schemas"]["Signal"];
                /** @description The inputs' range over the trial. */
                inputRange: {
                    /** @description The least value of each input. */
                    min: components["schemas"]["Vector"];
                    /** @description The largest. */
                    max: components["schemas"]["Vector"];
                };
            };
        };
        /** @description A result with its certificate. */
        TrackingLqDigitalAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "tracking/lq-digital";
            /** @description What was asked for. */
            result: components["schemas"]["TrackingLqDigitalResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        TrackingLqDigitalRequest: {
            /** @description Discrete, or continuous with `dt` beside it. */
            plant: components["schemas"]["PlantInput"];
            /** @description Sample this continuous plant with a zero-order hold at this period. */
            dt?: number;
            /** @description The weight of y − r, p × p and positive semidefinite. 1e4 by default. */
            Q?: components["schemas"]["Weight"];
            /** @description The weight of the inputs, m × m and positive definite. 1 by default. */
            R?: components["schemas"]["Weight"];
            /**
             * @description Constant gains, or the schedule that minimizes J over the N samples.
             * @default infinite
             * @enum {string}
             */
            horizon?: "infinite" | "finite";
            /** @description How many samples ahead the constant law reads r − s. By default the plant's delay. */
            advance?: number;
            /** @description r. A finite horizon needs it. */
            reference?: components["schemas"]["SignalInput"];
            /** @description u*, the input that costs nothing. Zero by default. */
            inputReference?: components["schemas"]["SignalInput"];
            /** @description The known d in x⁺ = Ax + Bu + d, added at each sample as it is given. */
            stateDisturbance?: components["schemas"]["SignalInput"];
            /** @description The known s in y = Cx + Du + s. */
            outputDisturbance?: components["schemas"]["SignalInput"];
            /** @description Adds ½‖Cx(N) − target‖²_S to J. */
            terminal?: {
                /** @description p × p and positive semidefinite. */
                S: components["schemas"]["Weight"];
                /** @description Where Cx(N) should be. */
                target: components["schemas"]["Vector"];
            };
            /** @description Zero by default. */
            initialState?: components["schemas"]["Vector"];
            /** @description The number of samples N: by default the signals' rows, or 200. */
            steps?: number;
        };
        TrackingLqDigitalResult: {
            /** @description The state feedback, u = −Kx + … */
            K?: components["schemas"]["Matrix"];
            /** @description The gain of the reference. */
            E?: components["schemas"]["Matrix"];
            /** @description F_d, the gain of a known state disturbance. */
            disturbanceGain?: components["schemas"]["Matrix"];
            /** @description F_u, the gain of the input reference. */
            inputGain?: components["schemas"]["Matrix"];
            /** @description The stabilizing solution of the Riccati equation. */
            P?: components["schemas"]["Matrix"];
            /** @description The poles of the loop. */
            poles?: components["schemas"]["Spectrum"];
            /** @description a in u(k) = −Kx + E·(r − s)(k + a) + F_d·d(k) + F_u·u*(k). */
            advance?: number;
            /** @description The loop's gain from r to y at z = 1. */
            dcGain?: components["schemas"]["Matrix"];
            /** @description On a finite horizon, in place of the constant gains: u(k) = −K(k)x + f(k). */
            schedule?: {
                /** @description K(k) for each sample. */
                K: components["schemas"]["Matrix"][];
                /** @description f(k) for each sample. */
                feedforward: components["schemas"]["Signal"];
            };
            /** @description The run, if the request has a signal or an initial state. */
            response?: {
                /** @description The instants of the samples. */
                times: components["schemas"]["Times"];
                /** @description The state x at each instant. */
                states: components["schemas"]["Signal"];
                /** @description The input u at each instant. */
                inputs: components["schemas"]["Signal"];
                /** @description The output y at each instant. */
                outputs: components["schemas"]["Signal"];
                /** @description The root mean square of the error's norm. */
                rmsError: number;
                /** @description J of this law. */
                cost: number;
                /** @description The least J of any law. */
                optimalCost: number;
            };
        };
        /** @description A result with its certificate. */
        TrackingMultiRateAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "tracking/multi-rate";
            /** @description What was asked for. */
            result: components["schemas"]["TrackingMultiRateResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        TrackingMultiRateRequest: {
            /** @description Continuous or discrete, with D = 0 and at least as many outputs as inputs. */
            plant: components["schemas"]["PlantInput"];
            /** @description The common tick, in seconds. A discrete plant brings its own. */
            dt?: number;
            /** @description When each output is read: an integer N for the steps 0, N, 2N, …, or a mask of 0 and 1 that repeats. At every step by default. */
            outputEvery?: (number | number[])[];
            /** @description When each input is updated, to be held in between: an integer N for the steps 0, N, 2N, …, or a mask of 0 and 1 that repeats. At every step by default. */
            inputEvery?: (number | number[])[];
            /** @description The m outputs that follow the references. All outputs by default. */
            controlled?: components["schemas"]["Indices"];
            /** @description The d outputs that are fed back as differences; they may be controlled too. The others by default. */
            measured?: components["schemas"]["Indices"];
            /** @description The weight on the state, n × n. CᵀC by default. */
            Q?: components["schemas"]["Weight"];
            /** @description The weight on the increments of the input, m × m. I by default. */
            R?: components["schemas"]["Weight"];
            /** @description The covariance of the state noise of one tick, n × n. By default bbᵀ, for the sampled input matrix b. */
            stateNoiseCovariance?: components["schemas"]["Weight"];
            /** @description The covariance of the inputs' drift in one tick, m × m. I by default. */
            inputDriftCovariance?: components["schemas"]["Weight"];
            /** @description The covariance of the references' change in one tick, m × m. I by default; raise it to cut overshoot. */
            referenceCovariance?: components["schemas"]["Weight"];
            /** @description The variance of the noise on each of the p outputs. Ones by default. */
            sensorVariances?: components["schemas"]["Vector"];
            /** @description Simulate the loop for this long, from rest. */
            duration?: number;
            /** @description The references of that run. Before the first change they keep their starting values. */
            setpointChanges?: {
                /** @description When the reference takes this value. */
                time: number;
                /** @description The reference from then on, one entry for each channel. */
                value: components["schemas"]["Vector"];
            }[];
            /** @description A constant that is added to u throughout that run. */
            inputDisturbance?: components["schemas"]["Vector"];
        };
        TrackingMultiRateResult: {
            /** @description The number h of ticks after which the pattern repeats. */
            period: number;
            /** @description The h steps of the core, from the differences of the measured outputs and the errors to the increments of u. */
            periodicCore: {
                /** @description The state matrix of this step. */
                A: components["schemas"]["Matrix"];
                /** @description Its input matrix. */
                B: components["schemas"]["Matrix"];
                /** @description Its output matrix. */
                C: components["schemas"]["Matrix"];
                /** @description Its feedthrough. */
                D: components["schemas"]["Matrix"];
            }[];
            /** @description The h steps of the whole controller, from the measured outputs and the errors y − r to u. Its state is the last u, the last sample of each measured output, and the core's state. `models/lift` takes it. */
            periodicController: {
                /** @description The state matrix of this step. */
                A: components["schemas"]["Matrix"];
                /** @description Its input matrix. */
                B: components["schemas"]["Matrix"];
                /** @description Its output matrix. */
                C: components["schemas"]["Matrix"];
                /** @description Its feedthrough. */
                D: components["schemas"]["Matrix"];
            }[];
            /** @description The root of the mean of xᵀQx + ΔuᵀRΔu under the noise. */
            h2Norm: number;
            /** @description The eigenvalues of the loop over one period. */
            multipliers: components["schemas"]["Spectrum"];
            /** @description Their largest modulus. */
            spectralRadius: number;
            /** @description With `duration`: the run, with a row for each tick. The inputs are without `inputDisturbance`. */
            response?: {
                /** @description The instants of the samples. */
                times: components["schemas"]["Times"];
                /** @description The output y at each instant. */
                outputs: components["schemas"]["Signal"];
                /** @description The input u at each instant. */
                inputs: components["schemas"]["Signal"];
                /** @description The output at the last sample. */
                finalOutput: components["schemas"]["Vector"];
                /** @description The input at the last sample. */
                finalInput: components["schemas"]["Vector"];
            };
        };
        /** @description A result with its certificate. */
        TrackingNonOvershootingAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "tracking/non-overshooting";
            /** @description What was asked for. */
            result: components["schemas"]["TrackingNonOvershootingResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        TrackingNonOvershootingRequest: {
            /** @description With at least as many inputs as outputs. D may be nonzero. */
            plant: components["schemas"]["PlantInput"];
            /** @description The rates λ of the errors, one for each output or one for all: negative, or in discrete time in [0, 1). */
            outputPoles: number | components["schemas"]["Vector"];
            /** @description Stable poles for the modes that no output sees, the plant's zeros left out. By default an LQR places them. */
            hiddenPoles?: components["schemas"]["SpectrumInput"];
            /** @description When to sample a simulated response; in discrete time, multiples of the period. */
            times?: components["schemas"]["Times"];
            /** @description The constant reference of that response. Ones by default. */
            setpoint?: components["schemas"]["Vector"];
            /** @description The state of that response at time 0. Zero by default. */
            initialState?: components["schemas"]["Vector"];
        };
        TrackingNonOvershootingResult: {
            /** @description The state feedback of u = −Kx + Nr, m × n. */
            K: components["schemas"]["Matrix"];
            /** @description The reference gain, m × p. */
            N: components["schemas"]["Matrix"];
            /** @description The eigenvalues of A − BK. */
            poles: components["schemas"]["Spectrum"];
            /** @description The poles that no output sees, cancelled zeros included. */
            hiddenPoles: components["schemas"]["Spectrum"];
            /** @description The plant's invariant zeros. */
            zeros: components["schemas"]["Spectrum"];
            /** @description How many hidden poles can be placed. */
            freePoleCount: number;
            /** @description The outputs that the feedthrough holds at their reference from the start, whose rates are no poles. */
            instantOutputs: components["schemas"]["Indices"];
            /** @description The plant from r to y. */
            closedLoop: components["schemas"]["StateSpace"];
            /** @description With `times`: the run of the closed loop. */
            response?: {
                /** @description The instants of the samples. */
                times: components["schemas"]["Times"];
                /** @description The output y at each instant. */
                outputs: components["schemas"]["Signal"];
                /** @description The input u at each instant. */
                inputs: components["schemas"]["Signal"];
            };
        };
        /** @description A result with its certificate. */
        TrackingPiShapedAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "tracking/pi-shaped";
            /** @description What was asked for. */
            result: components["schemas"]["TrackingPiShapedResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        TrackingPiShapedRequest: {
            /** @description Discrete, or continuous with `dt` beside it. */
            plant: components["schemas"]["PlantInput"];
            /** @description Sample this continuous plant with a zero-order hold at this period. */
            dt?: number;
            /** @description The weight of the filtered errors, q × q with q = min(m, p), positive definite. 1e6 by default. */
            Q?: components["schemas"]["Weight"];
            /** @description The weight of the inputs, m × m and positive definite. 1 by default. */
            R?: components["schemas"]["Weight"];
            /** @description The zeros of each of the q filters, which become poles at a high Q. [0.3, 0.5] each by default. */
            targetZeros?: components["schemas"]["SpectrumInput"][];
            /** @description ξ, q × p: the loop makes ξy follow ξr. By default I, or for a tall plant the best of a random search. */
            outputMixer?: components["schemas"]["Matrix"];
            /**
             * @description The seed of the random numbers: the same request gets the same result.
             * @default 0
             */
            seed?: number;
            /**
             * @description Where the filtered error is driven. `reference` is the law as printed, which lags a moving reference.
             * @default zero
             * @enum {string}
             */
            filterTarget?: "zero" | "reference";
            /** @description r, one channel for each output. */
            reference?: components["schemas"]["SignalInput"];
            /** @description d in x⁺ = Ax + Bu + d, which the controller does not know. */
            stateDisturbance?: components["schemas"]["SignalInput"];
            /** @description Zero by default. */
            initialState?: components["schemas"]["Vector"];
            /** @description The number of samples N: by default the signals' rows, or 200. */
            steps?: number;
        };
        TrackingPiShapedResult: {
            /** @description ξ, as it was used. */
            outputMixer: components["schemas"]["Matrix"];
            /** @description The proportional gain of each filter. */
            kp: components["schemas"]["Vector"];
            /** @description The integral gain of each filter. */
            ki: components["schemas"]["Vector"];
            /** @description The derivative gain of each filter. */
            kd: components["schemas"]["Vector"];
            /** @description The feedback in u = −K[x; v] + F₀r(k) + F₁r(k + 1), where v⁺ = v + dt·ξ(y − r). */
            K: components["schemas"]["Matrix"];
            /** @description The gain of the filtered error's target. */
            E: components["schemas"]["Matrix"];
            /** @description The gain that a known disturbance of [x; v] would get. */
            disturbanceGain: components["schemas"]["Matrix"];
            /** @description F_u, the gain of the input reference. */
            inputGain: components["schemas"]["Matrix"];
            /** @description The stabilizing solution of the Riccati equation. */
            P: components["schemas"]["Matrix"];
            /** @description The poles of the loop. */
            poles: components["schemas"]["Spectrum"];
            /** @description F₀. */
            referenceGain: components["schemas"]["Matrix"];
            /** @description F₁. */
            previewGain: components["schemas"]["Matrix"];
            /** @description The law, with the state v, the input [x; r(k); r(k + 1)] and the output u. */
            controller: components["schemas"]["StateSpace"];
            /** @description The transmission zeros of (A, B, ξC). */
            transmissionZeros: components["schemas"]["Spectrum"];
            /** @description Whether they all lie inside the unit circle. */
            minimumPhase: boolean;
            /** @description The highest frequency, in rad/s, at which a loop has a gain of 1 or more with the others closed; or 0. */
            crossover: {
                /** @description At each input. */
                control: components["schemas"]["Vector"];
                /** @description At each integrator. */
                reference: components["schemas"]["Vector"];
            };
            /** @description The run, if the request has a signal or an initial state. */
            response?: {
                /** @description The instants of the samples. */
                times: components["schemas"]["Times"];
                /** @description The state x at each instant. */
                states: components["schemas"]["Signal"];
                /** @description The input u at each instant. */
                inputs: components["schemas"]["Signal"];
                /** @description The output y at each instant. */
                outputs: components["schemas"]["Signal"];
                /** @description v at each instant. */
                integrators: components["schemas"]["Signal"];
                /** @description The root mean square of ‖ξ(y − r)‖. */
                rmsError: number;
                /** @description The same over the last tenth of the samples. */
                tailRmsError: number;
            };
        };
        /** @description A result with its certificate. */
        TrackingRcacAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "tracking/rcac";
            /** @description What was asked for. */
            result: components["schemas"]["TrackingRcacResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        TrackingRcacRequest: {
            /** @description Discrete, with D = 0. */
            plant: components["schemas"]["PlantInput"];
            /** @description Sample this continuous plant with a zero-order hold at this period. */
            dt?: number;
            /** @description w. Zero by default. */
            disturbance?: components["schemas"]["SignalInput"];
            /** @description D₁ in x⁺ = Ax + Bu + D₁w, sampled with the plant. By default B, or zero if only D₂ is given. */
            disturbanceToState?: components["schemas"]["Matrix"];
            /** @description D₂ in the output Cx + D₂w. Zero by default. */
            disturbanceToOutput?: components["schemas"]["Matrix"];
            /** @description r. Zero by default. */
            reference?: components["schemas"]["SignalInput"];
            /** @description From r to the output that is to be followed, started at rest. Without it, r itself is followed. */
            referenceModel?: components["schemas"]["PlantInput"];
            /**
             * @description What the controller reads: the error z, or the output above r.
             * @default error
             * @enum {string}
             */
            controllerInput?: "error" | "output-and-reference";
            /** @description The controller's lags: leave room for two poles a tone and one for a step. n + 4 by default. */
            lagCount?: number;
            /**
             * @description Minimize the cost of all samples so far, or of the last one.
             * @default cumulative
             * @enum {string}
             */
            update?: "cumulative" | "instantaneous";
            /**
             * @description β of the cumulative update: a larger one adapts faster.
             * @default 1
             */
            initialCovariance?: number;
            /**
             * @description μ of the instantaneous update: the weight on a change of the coefficients.
             * @default 1
             */
            changePenalty?: number;
            /**
             * @description η₀ in the input weight η = η₀ + η₁‖z‖². Size it by ‖H‖².
             * @default 0
             */
            inputPenalty?: number;
            /**
             * @description η₁.
             * @default 0
             */
            inputPenaltySlope?: number;
            /** @description An estimate of H, p × m, used in place of the plant's. */
            markovParameter?: components["schemas"]["Matrix"];
            /** @description Zero by default. */
            initialState?: components["schemas"]["Vector"];
            /** @description The number of samples: by default the signals' rows, or 1000. */
            steps?: number;
            /**
             * @description The run ends at the first sample where an entry of u or z is larger.
             * @default 1000000
             */
            divergenceLimit?: number;
        };
        TrackingRcacResult: {
            /**
             * @description `diverged` if the limit ended the run; else whether the last controller, frozen, stabilizes the plant.
             * @enum {string}
             */
            verdict: "stable" | "unstable" | "diverged";
            /** @description M₁, M₂, … of u(k) = ΣMᵢu(k − i) + ΣNᵢy(k − i), at the last sample. */
            M: components["schemas"]["Matrix"][];
            /** @description N₁, N₂, … */
            N: components["schemas"]["Matrix"][];
            /** @description That controller, from y to u, sign included. */
            controller: components["schemas"]["StateSpace"];
            /** @description Its poles. */
            controllerPoles: components["schemas"]["Spectrum"];
            /** @description The poles of the plant under that controller. */
            poles: components["schemas"]["Spectrum"];
            /** @description Their largest modulus. */
            spectralRadius: number;
            /** @description The adaptive run. */
            response: {
                /** @description The instants of the samples. */
                times: components["schemas"]["Times"];
                /** @description The input u at each instant. */
                inputs: components["schemas"]["Signal"];
                /** @description The output minus the reference at each instant. */
                errors: components["schemas"]["Signal"];
                /** @description The state x at each instant. */
                states: components["schemas"]["Signal"];
                /** @description The largest magnitude of each input. */
                peakInputs: components["schemas"]["Vector"];
                /** @description The largest magnitude of each error. */
                peakErrors: components["schemas"]["Vector"];
                /** @description The root mean square of ‖z‖ over the last tenth of the samples. */
                tailRmsError: number;
                /** @description The same of u. */
                tailRmsInput: number;
                /** @description The same of z projected on the range of H: the part that drives the adaptation. */
                tailRmsDrive: number;
                /** @description The change of the coefficients over those samples, relative to their size. */
                coefficientChange: number;
            };
            /** @description d, the index of the plant's first Markov parameter that is not zero. */
            relativeDegree: number;
            /** @description The H that was used. */
            markovParameter: components["schemas"]["Matrix"];
            /** @description The zeros of the plant squared by that H. */
            subspaceZeros: components["schemas"]["Spectrum"];
        };
        /** @description A result with its certificate. */
        TrackingSampledRegulatorAnswer: {
            /**
             * @description The method that answered.
             * @constant
             */
            method: "tracking/sampled-regulator";
            /** @description What was asked for. */
            result: components["schemas"]["TrackingSampledRegulatorResult"];
            /** @description The certificate: computed from the request and the result alone. All have passed. */
            checks: components["schemas"]["Check"][];
            /** @description What the caller should know before using the result. */
            warnings: components["schemas"]["Warning"][];
            /** @description About the computation. */
            meta: components["schemas"]["Meta"];
        };
        TrackingSampledRegulatorRequest: {
            /** @description Continuous, with D = 0 and as many outputs as inputs. */
            plant: components["schemas"]["PlantInput"];
            /** @description The generator ẇ = Sw of the references and disturbances, with its eigenvalues on the imaginary axis. */
            S: components["schemas"]["Matrix"];
            /** @description How w disturbs the state: ẋ = Ax + Bu + Pw. Zero by default; it needs a state-space plant. */
            P?: components["schemas"]["Matrix"];
            /** @description The reference Rw, so that the error is e = Cx − Rw. Zero by default. */
            R?: components["schemas"]["Matrix"];
            /**
             * @description A hold that continues the generator's signals between samples, a zero-order hold, or no sampling.
             * @default ripple-free
             * @enum {string}
             */
            form?: "ripple-free" | "discrete" | "continuous";
            /** @description The sample period T. The sampled forms need it, and the continuous one ignores it. */
            dt?: number;
            /**
             * @description How the estimated state is fed back.
             * @default sliding
             * @enum {string}
             */
            law?: "sliding" | "linear";
            /** @description The sliding surface Σx = 0, m × n. By default an LQ problem sets it. */
            surface?: components["schemas"]["Matrix"];
            /** @description In place of `surface`: the n − m poles of the motion on it. */
            slidingPoles?: components["schemas"]["SpectrumInput"];
            /** @description For the linear law: the n poles of the state feedback. By default LQ ones. */
            feedbackPoles?: components["schemas"]["SpectrumInput"];
            /** @description The n + mq poles of the observer; by default LQ ones. In the sampled forms all poles are in the z-plane. */
            observerPoles?: components["schemas"]["SpectrumInput"];
            /**
             * @description Every pole that is left to a default decays at least this fast, in 1/s.
             * @default 0
             */
            decayRate?: number;
            /** @description For the continuous sliding law: the κ of σ̇ = −κσ. By default 1 + `decayRate`. */
            reachingRate?: number;
            /** @description Another plant, to try the finished controller on. */
            actual?: {
                /** @description Continuous, with D = 0 and the same inputs and outputs. Its order may differ. */
                plant: components["schemas"]["PlantInput"];
                /** @description How w disturbs its state. The design's `P` by default. */
                P?: components["schemas"]["Matrix"];
            };
            /** @description Simulate this long, on `actual` if that is given. */
            duration?: number;
            /** @description w(0), which a simulated run needs. */
            initialGeneratorState?: components["schemas"]["Vector"];
            /** @description x(0) of that run. Zero by default; the controller starts at zero. */
            initialState?: components["schemas"]["Vector"];
        };
        TrackingSampledRegulatorResult: {
            /** @description Π of the continuous steady state x = Πw. */
            steadyState: components["schemas"]["Matrix"];
            /** @description Γ of its input u = Γw. */
            steadyInput: components["schemas"]["Matrix"];
            /** @description The degree q of the minimal polynomial of S. */
            internalModelOrder: number;
            /** @description Φ: a copy of the generator for each input, mq × mq. */
            internalModelA: components["schemas"]["Matrix"];
            /** @description H, which gives the steady input from that model's state ξ₂. */
            internalModelC: components["schemas"]["Matrix"];
            /** @description The feedback of the estimated state ξ₁, m × n. */
            K: components["schemas"]["Matrix"];
            /** @description G₁, which corrects ξ₁, n × m. */
            stateObserverGain: components["schemas"]["Matrix"];
            /** @description G₂, which corrects ξ₂, mq × m. */
            modelObserverGain: components["schemas"]["Matrix"];
            /** @description The poles of the observer. */
            observerPoles: components["schemas"]["Spectrum"];
            /** @description For the sliding law: Σ, scaled so that Σb = I. */
            surface?: components["schemas"]["Matrix"];
            /** @description For the sliding law: the poles of the motion on the surface. */
            slidingPoles?: components["schemas"]["Spectrum"];
            /** @description For the sampled forms: the plant (a, b, C) under a zero-order hold. */
            sampled?: components["schemas"]["StateSpace"];
            /** @description From e to u, with the state (ξ₁, ξ₂). In the ripple-free form it gives u(kT), which the hold must continue as u(kT + θ) = u(kT) + H(e^(Φθ) − I)ξ₂. */
            controller: components["schemas"]["StateSpace"];
            /** @description The poles of the loop. */
            poles: components["schemas"]["Spectrum"];
            /** @description The rate of its slowest mode in 1/s; negative if that grows. */
            achievedDecayRate: components["schemas"]["ExtendedNumber"];
            /** @description The norm of E(0), where the steady error is e(kT + θ) = E(θ)w(kT). */
            sampleError: number;
            /** @description The largest norm of E(θ) at 65 even instants of the period. */
            ripple: number;
            /** @description The controller's loop around the `actual` plant. */
            actual?: {
                /** @description Whether the loop is stable. */
                stable: boolean;
                /** @description The poles of the loop. */
                poles: components["schemas"]["Spectrum"];
                /** @description The rate of its slowest mode in 1/s; negative if that grows. */
                achievedDecayRate: components["schemas"]["ExtendedNumber"];
                /** @description If it is stable. The norm of E(0), where the steady error is e(kT + θ) = E(θ)w(kT). */
                sampleError?: components["schemas"]["ExtendedNumber"];
                /** @description If it is stable. The largest norm of E(θ) at 65 even instants of the period. */
                ripple?: components["schemas"]["ExtendedNumber"];
            };
            /** @description With `duration`: the run, at 8 instants of each period, or at 401 in the continuous form. */
            response?: {
                /** @description The instants of the samples. */
                times: components["schemas"]["Times"];
                /** @description The output minus the reference at each instant. */
                errors: components["schemas"]["Signal"];
                /** @description The largest magnitude of any error. */
                peakError: number;
                /** @description The largest magnitude of any error over the last tenth of the run. */
                tailError: number;
            };
        };
        /** @description A list of numbers. */
        Vector: number[];
        /** @description A caution. */
        Warning: {
            /** @description A stable name. */
            code: string;
            /** @description What it means here. */
            message: string;
        };
        /** @description A symmetric matrix, or a number for that multiple of the identity. */
        Weight: number[][] | number;
    };
    responses: {
        /** @description The body cannot be read. */
        MalformedBody: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description The service has API keys, and none of them was sent. */
        Unauthorized: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description There is no such job, it has expired, or it belongs to another key. */
        NotFound: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description The body is over the limit. */
        BodyTooLarge: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description The content type is not served. */
        UnsupportedMediaType: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description The request is not valid, breaks an assumption of the method, or has no result that holds. */
        Refused: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description Too many calls. */
        RateLimited: {
            headers: {
                /** @description The seconds to wait. */
                "Retry-After"?: number;
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description There is no room for more work now. */
        Overloaded: {
            headers: {
                /** @description The seconds to wait. */
                "Retry-After"?: number;
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description Time ran out. Submit the request as a job. */
        DeadlineExceeded: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
    };
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    analysisControlZeros: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AnalysisControlZerosRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AnalysisControlZerosAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    analysisFrequencyResponse: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AnalysisFrequencyResponseRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AnalysisFrequencyResponseAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    analysisMargins: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AnalysisMarginsRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AnalysisMarginsAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    analysisNorms: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AnalysisNormsRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AnalysisNormsAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    analysisStructural: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AnalysisStructuralRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AnalysisStructuralAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    analysisSubspaceZeros: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AnalysisSubspaceZerosRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AnalysisSubspaceZerosAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    analysisZeroDynamics: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AnalysisZeroDynamicsRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AnalysisZeroDynamicsAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    analysisZeros: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AnalysisZerosRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AnalysisZerosAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    compensatorsFixedStructure: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CompensatorsFixedStructureRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CompensatorsFixedStructureAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    compensatorsInternalModel: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CompensatorsInternalModelRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CompensatorsInternalModelAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    compensatorsModelMatching: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CompensatorsModelMatchingRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CompensatorsModelMatchingAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    compensatorsMultipurpose: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CompensatorsMultipurposeRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CompensatorsMultipurposeAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    compensatorsObserverBased: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CompensatorsObserverBasedRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CompensatorsObserverBasedAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    equationsLyapunov: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["EquationsLyapunovRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["EquationsLyapunovAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    equationsRiccati: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["EquationsRiccatiRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["EquationsRiccatiAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    equationsSpectralFactor: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["EquationsSpectralFactorRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["EquationsSpectralFactorAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    equationsSylvester: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["EquationsSylvesterRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["EquationsSylvesterAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    feedbackDecoupling: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["FeedbackDecouplingRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["FeedbackDecouplingAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    feedbackFuzzy: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["FeedbackFuzzyRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["FeedbackFuzzyAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    feedbackIntegralSliding: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["FeedbackIntegralSlidingRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["FeedbackIntegralSlidingAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    feedbackLqr: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["FeedbackLqrRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["FeedbackLqrAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    feedbackParametric: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["FeedbackParametricRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["FeedbackParametricAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    feedbackPlace: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["FeedbackPlaceRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["FeedbackPlaceAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    feedbackPolynomial: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["FeedbackPolynomialRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["FeedbackPolynomialAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    feedbackStateDerivative: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["FeedbackStateDerivativeRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["FeedbackStateDerivativeAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    feedbackStateDerivativeLmi: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["FeedbackStateDerivativeLmiRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["FeedbackStateDerivativeLmiAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    identificationEcho: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["IdentificationEchoRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["IdentificationEchoAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    lmiSolve: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["LmiSolveRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LmiSolveAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    modelsConnect: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ModelsConnectRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ModelsConnectAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    modelsConvert: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ModelsConvertRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ModelsConvertAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    modelsDiscretize: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ModelsDiscretizeRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ModelsDiscretizeAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    modelsImport: {
        parameters: {
            query?: {
                /** @description Only with a file as the body. What a text file is, where its content misleads. */
                format?: "script" | "table";
                /** @description Only with a file as the body. The encoding of a text file that is not Unicode, such as `gbk`. */
                encoding?: string;
                /** @description Only with a file as the body. Variables or columns to leave out. A list, or one text with commas between the names. */
                ignore?: string[] | string;
                /** @description Only with a file as the body. The struct or model that holds the plant, where a file has several. */
                variable?: string;
                /** @description Only with a file as the body. The plant's sample period, whatever the file says; 0: continuous. */
                dt?: number;
                /** @description Only with a file as the body. What parts a table's cells. */
                separator?: "comma" | "semicolon" | "tab" | "space" | "bar";
                /** @description Only with a file as the body. A table's decimal mark; the other one marks thousands. */
                decimal?: "point" | "comma";
                /** @description Only with a file as the body. The line with the columns' names, counted from 1. */
                headerLine?: number;
                /** @description Only with a file as the body. The line of the first sample, counted from 1. */
                firstDataLine?: number;
                /** @description Only with a file as the body. What becomes of rows with a cell that is no number. */
                gaps?: "refuse" | "drop-rows";
                /** @description Only with a file as the body. The column of the times; by default `t` or `time`. */
                time?: string;
                /** @description Only with a file as the body. The columns of the run's inputs; by default `u`, `u1`, `u2` and so on. A list, or one text with commas between the names. */
                inputs?: string[] | string;
                /** @description Only with a file as the body. The columns of the run's outputs; by default `y`, `y1`, `y2` and so on, or the only signal. A list, or one text with commas between the names. */
                outputs?: string[] | string;
                /** @description Only with a file as the body. The columns of the run's states; by default `x1`, `x2` and so on. A list, or one text with commas between the names. */
                states?: string[] | string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ModelsImportRequest"];
                "application/octet-stream": string;
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ModelsImportAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    modelsLift: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ModelsLiftRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ModelsLiftAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    modelsLinearize: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ModelsLinearizeRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ModelsLinearizeAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    modelsMfd: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ModelsMfdRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ModelsMfdAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    modelsMinimal: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ModelsMinimalRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ModelsMinimalAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    observersDnnEstimate: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ObserversDnnEstimateRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ObserversDnnEstimateAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    observersDnnTrain: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ObserversDnnTrainRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ObserversDnnTrainAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    observersKalman: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ObserversKalmanRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ObserversKalmanAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    observersParametric: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ObserversParametricRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ObserversParametricAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    observersPiLtr: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ObserversPiLtrRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ObserversPiLtrAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    observersPlace: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ObserversPlaceRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ObserversPlaceAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    observersReducedOrder: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ObserversReducedOrderRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ObserversReducedOrderAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    simulationNonlinear: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SimulationNonlinearRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SimulationNonlinearAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    simulationPowerSystem: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SimulationPowerSystemRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SimulationPowerSystemAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    simulationResponse: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SimulationResponseRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SimulationResponseAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    squaringSpr: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SquaringSprRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SquaringSprAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    squaringUp: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SquaringUpRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SquaringUpAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    stabilityBivariate: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["StabilityBivariateRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StabilityBivariateAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    stabilityKuramoto: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["StabilityKuramotoRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StabilityKuramotoAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    stabilityLargeScaleDelay: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["StabilityLargeScaleDelayRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StabilityLargeScaleDelayAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    stabilityPolynomialFamily: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["StabilityPolynomialFamilyRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StabilityPolynomialFamilyAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    stabilityTimeDelay: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["StabilityTimeDelayRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StabilityTimeDelayAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    trackingGainScheduled: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TrackingGainScheduledRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TrackingGainScheduledAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    trackingIterativeLearning: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TrackingIterativeLearningRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TrackingIterativeLearningAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    trackingLqDigital: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TrackingLqDigitalRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TrackingLqDigitalAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    trackingMultiRate: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TrackingMultiRateRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TrackingMultiRateAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    trackingNonOvershooting: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TrackingNonOvershootingRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TrackingNonOvershootingAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    trackingPiShaped: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TrackingPiShapedRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TrackingPiShapedAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    trackingRcac: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TrackingRcacRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TrackingRcacAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    trackingSampledRegulator: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TrackingSampledRegulatorRequest"];
            };
        };
        responses: {
            /** @description The result, with its certificate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TrackingSampledRegulatorAnswer"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    runBatch: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "method": "feedback/lqr",
                 *       "requests": [
                 *         {
                 *           "plant": {
                 *             "A": [
                 *               [
                 *                 0,
                 *                 1,
                 *                 0,
                 *                 0
                 *               ],
                 *               [
                 *                 0,
                 *                 -0.18,
                 *                 2.67,
                 *                 0
                 *               ],
                 *               [
                 *                 0,
                 *                 0,
                 *                 0,
                 *                 1
                 *               ],
                 *               [
                 *                 0,
                 *                 -0.45,
                 *                 31.18,
                 *                 0
                 *               ]
                 *             ],
                 *             "B": [
                 *               [
                 *                 0
                 *               ],
                 *               [
                 *                 1.82
                 *               ],
                 *               [
                 *                 0
                 *               ],
                 *               [
                 *                 4.55
                 *               ]
                 *             ]
                 *           },
                 *           "Q": [
                 *             [
                 *               10,
                 *               0,
                 *               0,
                 *               0
                 *             ],
                 *             [
                 *               0,
                 *               1,
                 *               0,
                 *               0
                 *             ],
                 *             [
                 *               0,
                 *               0,
                 *               100,
                 *               0
                 *             ],
                 *             [
                 *               0,
                 *               0,
                 *               0,
                 *               1
                 *             ]
                 *           ],
                 *           "R": 1
                 *         }
                 *       ]
                 *     }
                 */
                "application/json": {
                    /** @description A route, such as `feedback/lqr`. */
                    method: string;
                    /** @description What would be posted to that route, one by one. */
                    requests: {
                        [key: string]: unknown;
                    }[];
                };
            };
        };
        responses: {
            /** @description An answer or a refusal for each request. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description In the order of the requests. */
                        answers: (components["schemas"]["Answer"] | components["schemas"]["Problem"])[];
                    };
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    submitJob: {
        parameters: {
            query?: never;
            header?: {
                /** @description Submitting the same request with the same key again gives the same job. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "method": "feedback/lqr",
                 *       "request": {
                 *         "plant": {
                 *           "A": [
                 *             [
                 *               0,
                 *               1,
                 *               0,
                 *               0
                 *             ],
                 *             [
                 *               0,
                 *               -0.18,
                 *               2.67,
                 *               0
                 *             ],
                 *             [
                 *               0,
                 *               0,
                 *               0,
                 *               1
                 *             ],
                 *             [
                 *               0,
                 *               -0.45,
                 *               31.18,
                 *               0
                 *             ]
                 *           ],
                 *           "B": [
                 *             [
                 *               0
                 *             ],
                 *             [
                 *               1.82
                 *             ],
                 *             [
                 *               0
                 *             ],
                 *             [
                 *               4.55
                 *             ]
                 *           ]
                 *         },
                 *         "Q": [
                 *           [
                 *             10,
                 *             0,
                 *             0,
                 *             0
                 *           ],
                 *           [
                 *             0,
                 *             1,
                 *             0,
                 *             0
                 *           ],
                 *           [
                 *             0,
                 *             0,
                 *             100,
                 *             0
                 *           ],
                 *           [
                 *             0,
                 *             0,
                 *             0,
                 *             1
                 *           ]
                 *         ],
                 *         "R": 1
                 *       }
                 *     }
                 */
                "application/json": {
                    /** @description A route, such as `feedback/lqr`. */
                    method: string;
                    /** @description What would be posted to it. */
                    request: {
                        [key: string]: unknown;
                    };
                };
            };
        };
        responses: {
            /** @description The job is stored. */
            202: {
                headers: {
                    /** @description The job's path. */
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Job"];
                };
            };
            400: components["responses"]["MalformedBody"];
            401: components["responses"]["Unauthorized"];
            413: components["responses"]["BodyTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["Refused"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
            504: components["responses"]["DeadlineExceeded"];
        };
    };
    getJob: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The job's `id`. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The job. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Job"];
                };
            };
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
        };
    };
    cancelJob: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The job's `id`. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The job. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Job"];
                };
            };
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
        };
    };
    followJob: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The job's `id`. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The events. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/event-stream": string;
                };
            };
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
        };
    };
    listMethods: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The methods. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Ordered by route. */
                        methods: components["schemas"]["Method"][];
                    };
                };
            };
            401: components["responses"]["Unauthorized"];
            429: components["responses"]["RateLimited"];
            503: components["responses"]["Overloaded"];
        };
    };
    health: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It does. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always `ok`.
                         * @constant
                         */
                        status: "ok";
                    };
                };
            };
        };
    };
    readiness: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description One is. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always `ok`.
                         * @constant
                         */
                        status: "ok";
                    };
                };
            };
            503: components["responses"]["Overloaded"];
        };
    };
    metrics: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The figures. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            401: components["responses"]["Unauthorized"];
            429: components["responses"]["RateLimited"];
        };
    };
}
