// Generated from openapi.json by `npm run generate`.

export interface paths {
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
        /** @description Rows of numbers. */
        Matrix: number[][];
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
        /** @description Points of the complex plane. */
        Spectrum: {
            /** @description The real part. */
            re: number;
            /** @description The imaginary part. */
            im: number;
        }[];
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
        /** @description A caution. */
        Warning: {
            /** @description A stable name. */
            code: string;
            /** @description What it means here. */
            message: string;
        };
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
                 *       "method": "models/minimal",
                 *       "requests": [
                 *         {
                 *           "plant": {
                 *             "A": [
                 *               [
                 *                 -1,
                 *                 0,
                 *                 0,
                 *                 0
                 *               ],
                 *               [
                 *                 0,
                 *                 -2,
                 *                 0,
                 *                 0
                 *               ],
                 *               [
                 *                 0,
                 *                 0,
                 *                 -5,
                 *                 0
                 *               ],
                 *               [
                 *                 0,
                 *                 0,
                 *                 0,
                 *                 -7
                 *               ]
                 *             ],
                 *             "B": [
                 *               [
                 *                 1
                 *               ],
                 *               [
                 *                 1
                 *               ],
                 *               [
                 *                 0
                 *               ],
                 *               [
                 *                 1
                 *               ]
                 *             ],
                 *             "C": [
                 *               [
                 *                 -2,
                 *                 3,
                 *                 1,
                 *                 0
                 *               ]
                 *             ]
                 *           }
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
                 *       "method": "models/minimal",
                 *       "request": {
                 *         "plant": {
                 *           "A": [
                 *             [
                 *               -1,
                 *               0,
                 *               0,
                 *               0
                 *             ],
                 *             [
                 *               0,
                 *               -2,
                 *               0,
                 *               0
                 *             ],
                 *             [
                 *               0,
                 *               0,
                 *               -5,
                 *               0
                 *             ],
                 *             [
                 *               0,
                 *               0,
                 *               0,
                 *               -7
                 *             ]
                 *           ],
                 *           "B": [
                 *             [
                 *               1
                 *             ],
                 *             [
                 *               1
                 *             ],
                 *             [
                 *               0
                 *             ],
                 *             [
                 *               1
                 *             ]
                 *           ],
                 *           "C": [
                 *             [
                 *               -2,
                 *               3,
                 *               1,
                 *               0
                 *             ]
                 *           ]
                 *         }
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
