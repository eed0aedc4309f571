import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { readBody } from "../src/cli/body.ts";
import { readRequest } from "../src/formats/request.ts";
import { readSettings } from "../src/http/settings.ts";
import { findMethod } from "../src/methods/registry.ts";
import { fixture } from "./methods/models/import/support.ts";
import { cleanUp, temporaryFolder } from "./support/service.ts";

afterAll(cleanUp);

const folder = temporaryFolder();

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const bodyOf = (route, ...args) => readBody(findMethod(route), args, readSettings({}));

describe("the files of loopsmith run", () => {
  const mat = file("plant.mat", fixture("dense.mat"));

  it("takes the plant from a MAT file, a script or an earlier answer", async () => {
    const { plant } = await bodyOf("analysis/zeros", mat);
    const answer = file("answer.json", JSON.stringify({ result: { plant } }));
    const body = await bodyOf("feedback/lqr", "--plant", answer, "--set", "Q=diag([1 2 3])", "--set", "R=0.1");
    expect(body).toEqual({ plant, Q: "diag([1 2 3])", R: 0.1 });
    expect(() => readRequest(findMethod("feedback/lqr"), body)).not.toThrow();
    const script = file("plant.m", "A = -1; B = 2;");
    expect(await bodyOf("feedback/lqr", file("weights.json", '{"Q": 1}'), "--plant", script)).toEqual({
      Q: 1,
      plant: { A: [[-1]], B: [[2]], dt: 0 },
    });
  });

  it("makes training runs, and the signals to estimate from", async () => {
    const run = file("run.csv", "t,valve,x1,y\n0,1,2,3\n1,4,5,6\n");
    const signals = { times: [0, 1], inputs: [[1], [4]], outputs: [[3], [6]] };
    const options = ["--recording", run, "--import", "inputs=valve"];
    const { trajectories } = await bodyOf("observers/dnn/train", ...options, "--recording", run);
    expect(trajectories).toEqual([0, 1].map(() => ({ ...signals, states: [[2], [5]] })));
    expect(await bodyOf("observers/dnn/estimate", ...options)).toEqual(signals);
  });

  it("makes an echo's samples and its baseline, if their times agree", async () => {
    const record = file("record.csv", "time;volts\n1,0;0,5\n1,5;-0,25\n");
    const fields = { samples: [0.5, -0.25], dt: 0.5, startTime: 1, baseline: { samples: [0.5, -0.25] } };
    expect(await bodyOf("identification/echo", record, "--baseline", record)).toEqual(fields);
    const faster = file("faster.csv", "t,y\n1,0.5\n1.1,0.2\n");
    await expect(bodyOf("identification/echo", record, "--baseline", faster)).rejects.toThrow(/times of the record/);
    const uneven = file("uneven.csv", "t,y\n0,0.5\n1,0.2\n3,0.1\n");
    await expect(bodyOf("identification/echo", uneven)).rejects.toThrow(/not evenly spaced/);
  });

  it("says when a file is of no use to the route", async () => {
    await expect(bodyOf("equations/lyapunov", mat)).rejects.toThrow(/takes no plant/);
    await expect(bodyOf("observers/dnn/train", file("few.csv", "t,y\n0,1.5\n"))).rejects.toThrow(
      /must give the states/,
    );
  });
});
