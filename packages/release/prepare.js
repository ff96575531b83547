// npm runs this when it installs the repository by its git URL. It is plain JavaScript because nothing is built yet.
import { execSync } from "node:child_process";
import { rmSync } from "node:fs";

// pnpm runs it too, after every install, and must do nothing here.
if (/npm-cli\.js$/.test(process.env.npm_execpath ?? "") && !process.env.AEM_SDK_PREPARING) {
  const options = {
    stdio: ["ignore", 2, 2],
    env: { ...process.env, AEM_SDK_PREPARING: "1", npm_config_global: "false" },
  };
  // pnpm cannot work in the folder that npm has just filled.
  rmSync("node_modules", { recursive: true, force: true });
  execSync("npx -y pnpm@10 install --frozen-lockfile --prod=false", options);
  execSync("npx -y pnpm@10 build", options);
  execSync("node packages/release/dist/one-package.js", options);
}
