import { listen, send } from "./server.mjs";

const port = Number(process.env.PORT ?? 8080);
try {
  const { url } = await listen({ port, prefix: "/" }, (file, response) => send("dist", file, response));
  console.log(`Kozue is at ${url} (Ctrl-C stops it)`);
} catch (error) {
  console.error(`kozue: cannot serve on port ${port}; choose another with PORT=8081 (${error})`);
  process.exitCode = 1;
}
