// Programs that some tests need. Where one is missing its tests are skipped, and say so; under
// NEARPOLY_REQUIRE_SERVICES=1 they fail.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { describe, it } from "vitest";

const NAMES = {
  "redis-server": ["redis-server"],
  openssl: ["openssl"],
  chromium: ["chromium", "chromium-browser"],
  scipy: ["python3"],
  "octave-control": ["octave-cli"],
};
/** Arguments that fail where a program lacks its package. */
const PROBES: Record<string, string[]> = {
  scipy: ["-c", "import scipy"],
  "octave-control": ["--no-history", "--eval", "pkg load control"],
};
type Service = keyof typeof NAMES;

function pathOf(service: Service) {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const paths = NAMES[service].flatMap((name) => folders.map((folder) => join(folder, name)));
  return paths.find((path) => existsSync(path));
}

/** As `describe`, for tests that need this program. */
export function describeWith(service: Service, title: string, tests: () => void) {
  const [path, probe] = [pathOf(service), PROBES[service]];
  if (path && (!probe || spawnSync(path, probe).status === 0)) return describe(title, tests);
  const missing = `${service} is not installed`;
  if (process.env.NEARPOLY_REQUIRE_SERVICES === "1") {
    return it(title, () => {
      throw new Error(`${missing}, and NEARPOLY_REQUIRE_SERVICES=1 requires it.`);
    });
  }
  // Not through the console, which vitest may hold back for a file that runs nothing.
  process.stderr.write(`Skipped "${title}": ${missing}.\n`);
  return describe.skip(title, tests);
}

/** A loopback port on which nothing listens. */
export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** An empty server on loopback, which keeps nothing on disk. `settings` are those of redis.conf. */
export async function startRedis(password: string, settings: Record<string, unknown> = {}) {
  const port = Number(settings.port ?? (await freePort()));
  const all = { bind: "127.0.0.1", requirepass: password, save: "", dir: tmpdir(), ...settings };
  const flags = Object.entries({ ...all, port }).flatMap(([name, value]) => [
    `--${name}`,
    String(value),
  ]);
  const server = spawn(pathOf("redis-server")!, flags);
  const ended = once(server, "exit");
  let log = "";
  await new Promise((resolve, reject) => {
    server.stdout.on("data", (text) => /Ready to accept/i.test((log += text)) && resolve(null));
    ended.then(() => reject(new Error(`redis-server ended:\n${log}`)), reject);
  });
  return {
    port,
    url: `redis://:${encodeURIComponent(password)}@127.0.0.1:${port}`,
    /** It keeps its connections, and accepts more, but answers none. */
    freeze: () => server.kill("SIGSTOP"),
    async stop() {
      server.kill("SIGKILL");
      await ended;
    },
  };
}

export async function launchChromium() {
  const { chromium } = await import("playwright-core");
  return chromium.launch({
    executablePath: pathOf("chromium"),
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  });
}
