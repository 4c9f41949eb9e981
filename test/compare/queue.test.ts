import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inspect } from "node:util";
import { Worker } from "bullmq";
import { Redis } from "ioredis";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { compare, startWorker, type WorkerOptions } from "@nearpoly/harness";
import { describeWith, freePort, startRedis } from "../support/services.js";
import {
  experimentOf,
  linesOf,
  outcomesOf,
  outside,
  PLUGIN,
  scratch,
  start,
  until,
  untimed,
} from "./support.js";

const PASSWORD = "open/sesame";
const THREE = experimentOf(["knows"]);
const SUCCESSES = ["success", "success", "success"];

/** A server, and a client through which to watch and to harm it. */
async function server(settings = {}) {
  const redis = await startRedis(PASSWORD, settings);
  const client = new Redis(redis.url, { maxRetriesPerRequest: null, retryStrategy: null });
  client.on("error", () => {});
  onTestFinished(redis.stop);
  const waiting = (jobs: number) =>
    until(async () => (await client.llen("bull:nearpoly:wait")) === jobs);
  return { ...redis, client, waiting };
}

async function serve(queue: string, options: Partial<WorkerOptions> = {}) {
  const worker = await startWorker({ queue, workers: 1, plugins: [PLUGIN], ...options });
  onTestFinished(worker.close);
  return worker;
}

/** Starts a run, and stops it before its first trial. */
async function connectOnly(queue: string, out = scratch()) {
  const stop = new Error("Connected");
  const onProgress = () => {
    throw stop;
  };
  await compare(THREE, { out, queue, onProgress }).catch((thrown) => {
    if (thrown !== stop) throw thrown;
  });
}

describeWith("redis-server", "a comparison on a queue", () => {
  it("equals a local one, though a worker and then the run itself are killed", async () => {
    const { url } = await server();
    const experiment = experimentOf(["gated", "draws", "throws"], { samples: 8 });
    const configuration = { options: { gcdSolver: { gated: { root: 5 } } }, noise: "relative" };
    const cwd = scratch({ "test.json": experiment, "run.config.json": configuration, gate: "" });
    const flags = ["worker", "--queue", url, "--plugin", PLUGIN, "--workers", "1"];
    const doomed = start(cwd, [...flags, "--lease", "2"], { GATE: join(cwd, "gate") });
    const first = start(cwd, [
      "compare",
      "test.json",
      "--config",
      "run.config.json",
      "--queue",
      url,
      "--out",
      "run",
    ]);
    await until(
      () => existsSync(join(cwd, "gate.reached")) && linesOf(join(cwd, "run")).length > 0,
    );
    const survivor = start(cwd, [...flags, "--lease", "4"]);
    await Promise.all([doomed.kill(), first.kill()]);
    expect(linesOf(join(cwd, "run")).length).toBeLessThan(24);

    const options = { cwd, config: "run.config.json" };
    const [local] = await Promise.all([
      compare("test.json", { ...options, out: "local", workers: 1 }),
      compare("test.json", { ...options, out: "run", queue: url }),
    ]);
    expect(local.results).toHaveLength(24);
    expect(untimed(linesOf(join(cwd, "run")))).toEqual(untimed(local.results));
    const { status, stderr } = await survivor.kill("SIGTERM");
    expect([status, stderr]).toEqual([0, expect.stringMatching(/Ran [1-9]\d* trials/)]);
  });

  it("sends no code: a worker without the plugin stops the run, and spoils no result", async () => {
    const { url: queue } = await server();
    const out = scratch();
    const bare = await startWorker({ queue, workers: 1 });
    await expect(compare(experimentOf(["knows"]), { out, queue })).rejects.toThrow(
      /cannot run this experiment.*"root-at-one".*--plugin/,
    );
    await bare.close();
    expect(linesOf(out)).toEqual([]);

    const able = await startWorker({ queue, workers: 1, plugins: [PLUGIN] });
    const { summary } = await compare(experimentOf(["knows"]), { out, queue });
    await able.close();
    expect(summary[0].counts.success).toBe(3);
  });

  it("runs only the commands that a worker's own configuration names, and only the same code", async () => {
    const { url: queue } = await server();
    const [cwd, home] = [scratch(), scratch()];
    const experiment = experimentOf([outside()]);
    const withWorker = async (commands) => {
      writeFileSync(join(home, "nearpoly.config.json"), JSON.stringify({ commands }));
      const worker = await startWorker({ queue, workers: 1, plugins: [PLUGIN], cwd: home });
      return compare(experiment, { cwd, out: "run", queue }).finally(worker.close);
    };
    await expect(withWorker([])).rejects.toThrow(/only the commands of its own configuration/);
    await expect(withWorker([outside("0=boast")])).rejects.toThrow(/code of "theirs" is not/);
    expect([cwd, home].some((folder) => existsSync(join(folder, "starts")))).toBe(false);
    expect(outcomesOf(await withWorker([outside()]))).toEqual(SUCCESSES);
    expect([cwd, home].map((folder) => existsSync(join(folder, "starts")))).toEqual([false, true]);
  });

  it("keeps apart two copies of a run's folder", async () => {
    const { url: queue, client, waiting } = await server();
    const [out, copy] = [scratch(), scratch()];
    await connectOnly(queue, out);
    cpSync(out, copy, { recursive: true });
    const runs = Promise.all([out, copy].map((out) => compare(THREE, { out, queue })));
    await waiting(6);
    await serve(queue);
    expect((await runs).map(outcomesOf)).toEqual([SUCCESSES, SUCCESSES]);
    expect(await client.zcard("bull:nearpoly:completed")).toBe(0);
  });

  it("takes over from the dead after their own lease, and fails only a trial that killed four", async () => {
    const { url: queue, client, waiting } = await server();
    const patient = await serve(queue, { lease: 1e9 });
    await until(() => client.exists("bull:nearpoly:stalled-check"));
    await patient.close();

    const running = compare(THREE, { out: scratch(), queue });
    await waiting(3);
    // It takes each trial, and never renews its hold.
    const dead = new Worker("nearpoly", null, { connection: client, lockDuration: 1 });
    const [third, fourth, troubled] = [
      await dead.getNextJob("a"),
      await dead.getNextJob("b"),
      await dead.getNextJob("c"),
    ];
    await client.hset(`bull:nearpoly:${third.id}`, "stc", 2);
    await client.hset(`bull:nearpoly:${fourth.id}`, "stc", 3);
    await client.set(`bull:nearpoly:${troubled.id}:lock`, "c");
    await troubled.moveToFailed(new Error("The server did not take the result"), "c");
    await dead.close();
    await serve(queue);
    expect(outcomesOf(await running)).toEqual(["success", "failed", "success"]);
  });
});

describeWith("redis-server", "a server in trouble", () => {
  it("gets the trials again when it restarts empty, is flushed, or evicts a key", async () => {
    const first = await server();
    const running = compare(THREE, { out: scratch(), queue: first.url });
    await first.waiting(3);
    await first.stop();
    const { url, client, waiting } = await server({ port: first.port });
    await waiting(3);
    await client.multi().flushall().script("FLUSH").exec();
    await waiting(3);
    await client.del("bull:nearpoly:wait");
    await waiting(3);
    // Not the oldest job, which is added again in any case.
    await client.del(`bull:nearpoly:${await client.lindex("bull:nearpoly:wait", 0)}`);
    await serve(url);
    expect(outcomesOf(await running)).toEqual(SUCCESSES);
  });

  it("ends the run when it is full, is not hammered by workers, and gives up its results", async () => {
    const { url: queue, port, client, waiting } = await server();
    const out = scratch();
    const full = `at 127.0.0.1:${port}: it is full, so free some of its memory or raise its maxmemory.`;
    const ended = expect(compare(THREE, { out, queue })).rejects.toThrow(full);
    await waiting(3);
    await client.config("SET", "maxmemory", 1);
    await ended;
    await expect(compare(THREE, { out: scratch(), queue })).rejects.toThrow(full);

    const warnings: [string, number][] = [];
    await serve(queue, { onWarning: (message) => warnings.push([message, performance.now()]) });
    await until(() => warnings.length >= 3);
    expect(warnings[0][0]).toBe(`Redis ${full}`);
    expect(warnings[2][1] - warnings[0][1]).toBeGreaterThan(400);

    await client.config("SET", "maxmemory", 0);
    await until(async () => (await client.zcard("bull:nearpoly:completed")) === 3);
    await client.config("SET", "maxmemory", 1);
    expect(outcomesOf(await compare(THREE, { out, queue }))).toEqual(SUCCESSES);
  });

  it("holds neither the run nor a worker that is asked to leave, when it is frozen", async () => {
    const { url: queue, port, freeze } = await server();
    const cwd = scratch({ gate: "" });
    const [gate, out] = [join(cwd, "gate"), join(cwd, "run")];
    const flags = ["worker", "--queue", queue, "--plugin", PLUGIN, "--workers", "1"];
    const worker = start(cwd, flags, { GATE: gate });
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"], shouldAdvanceTime: true });
    onTestFinished(() => void vi.useRealTimers());
    let [done, error] = [0, ""];
    const onProgress = (count: number) => (done = count);
    compare(experimentOf(["gated"], { samples: 8 }), { out, queue, onProgress }).catch(
      ({ message }) => (error = message),
    );
    await until(() => existsSync(`${gate}.reached`) && done > 0);

    freeze();
    const left = worker.kill("SIGTERM");
    rmSync(gate);
    await until(() => (vi.advanceTimersByTime(1000), error));
    expect(error).toBe(
      `Gave up on the Redis server at 127.0.0.1:${port}: it does not answer. Run the same command again to go on.`,
    );
    expect(linesOf(out)).toHaveLength(done);
    expect(await left).toMatchObject({ status: 0, stderr: expect.stringMatching(/Ran \d trials/) });
  });
});

describeWith("redis-server", "the URL of a queue", () => {
  it("names a database, which must exist, also after a restart", async () => {
    const { url, port, client, stop } = await server({ databases: 4 });
    for (const database of ["4", "9".repeat(30)])
      await expect(connectOnly(`${url}/${database}`)).rejects.toThrow(
        /: it has no such database\.$/,
      );
    let refusals = 0;
    await serve(`${url}/3`, { onWarning: (text) => /no such database/.test(text) && refusals++ });
    await until(async () => /db3:/.test(await client.info("keyspace")));
    await stop();
    const smaller = await server({ port, databases: 2 });
    // Each of its two connections is refused once, and then it has tried again.
    await until(() => refusals > 2);
    expect(await smaller.client.dbsize()).toBe(0);
  });

  it("takes the password from the environment unless it has one, and shows neither", async () => {
    const { port, client } = await server();
    await client.call("ACL", "SETUSER", "a@b", "on", ">hunter2", "~*", "+@all");
    const as = (login: string) => connectOnly(`redis://${login}127.0.0.1:${port}`);
    onTestFinished(() => void vi.unstubAllEnvs());
    vi.stubEnv("NEARPOLY_QUEUE_PASSWORD", "");
    await expect(as("")).rejects.toThrow("it needs a password");
    vi.stubEnv("NEARPOLY_QUEUE_PASSWORD", "hunter2");
    for (const login of ["a%40b@", "a%40b:@", `:${encodeURIComponent(PASSWORD)}@`]) await as(login);
    for (const login of ["", "a%40b:hunter3@"]) {
      const error = await as(login).catch((thrown) => thrown);
      expect(error.message).toMatch(`Cannot use the Redis server at 127.0.0.1:${port}: WRONGPASS`);
      expect(inspect(error, { depth: null })).not.toContain("hunter");
    }
  });

  describeWith("openssl", "with TLS", () => {
    it("is encrypted however its scheme is written, and checks the certificate", async () => {
      const cwd = scratch();
      const request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test";
      const rest = "-addext subjectAltName=IP:127.0.0.1 -keyout key -out certificate";
      execFileSync("openssl", `${request} ${rest}`.split(" "), { cwd, stdio: "ignore" });
      const [port, certificate] = [await freePort(), join(cwd, "certificate")];
      const files = { "tls-cert-file": certificate, "tls-key-file": join(cwd, "key") };
      await server({ ...files, "tls-port": port, "tls-auth-clients": "no" });
      for (const scheme of ["rediss", "REDISS", " rediss"])
        await expect(connectOnly(`${scheme}://127.0.0.1:${port}`)).rejects.toThrow("SELF_SIGNED");

      const env = { NODE_EXTRA_CA_CERTS: certificate, NEARPOLY_QUEUE_PASSWORD: PASSWORD };
      const { output } = start(cwd, ["worker", "--queue", `REDISS://127.0.0.1:${port}`], env);
      expect(await until(() => output.stderr)).toMatch(/^Ready for trials/);
    });
  });
});

describe("a queue that cannot be reached", () => {
  it.each([["worker"], ["compare", "test.json"]])(
    "ends %s with no password in sight",
    async (...command) => {
      const cwd = scratch({ "test.json": experimentOf(["knows"]) });
      const port = await freePort();
      expect(
        await start(cwd, [...command, "--queue", `redis://me:hunter2@127.0.0.1:${port}`]).ended,
      ).toEqual({
        status: 1,
        stdout: "",
        stderr: `nearpoly: Cannot use the Redis server at 127.0.0.1:${port}: ECONNREFUSED.\n`,
      });
      expect(readdirSync(cwd)).toEqual(["test.json"]);
    },
  );

  it.each([
    "hunter2@127.0.0.1:PORT",
    "redis://:hunter2/x@127.0.0.1:PORT",
    "redis://127.0.0.1:PORT#hunter2@x",
    "redis://:hunter2%ff@127.0.0.1:PORT",
    "redis://me%:hunter2@127.0.0.1:PORT",
    "redis://127.0.0.1:PORT/-1",
    "redis://127.0.0.1:PORT/1?db=2",
    "redis://127.0.0.1:PORT?tls=false&password=hunter2",
    "redis://127.0.0.1:PORT#2",
    "redis://127.0.0.1:0",
  ])("refuses the URL %s, and does not repeat it", async (url) => {
    await expect(
      startWorker({ queue: url.replace("PORT", String(await freePort())) }),
    ).rejects.toThrow(
      /^The queue must be a URL of the form redis\[s\]:\/\/\[user:password@\]host\[:port\]\[\/database\], with any password percent-encoded\.$/,
    );
  });
});
