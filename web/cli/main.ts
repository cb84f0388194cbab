import release from "#release";
import { FormatError } from "../scene/errors.js";
import { load } from "../solver/load.js";
import { messageOf } from "../solver/request.js";
import { COMMANDS } from "./commands.js";
import { answerEach } from "./each.js";
import { serveSite, writeSite } from "./hosting.js";
import { HELP, type Options, parseCommandLine, UsageError } from "./options.js";
import { printResults } from "./results.js";
import { print, printFailure, warn } from "./terminal.js";

async function host(name: "site" | "serve", folders: string[], options: Options): Promise<number> {
  if (folders.length !== (name === "site" ? 1 : 0))
    throw new UsageError(name === "site" ? "site takes one folder." : "serve takes no file.");
  try {
    if (name === "site") writeSite(folders[0] ?? "", options);
    else await serveSite(options);
    return 0;
  } catch (error) {
    if (error instanceof UsageError) throw error;
    warn(`happy-coloring: ${messageOf(error)}`);
    return 1;
  }
}

/** Returns the exit status. A file that fails does not stop the others. */
async function main(args: string[]): Promise<number> {
  const {
    options,
    words: [name, ...files],
  } = parseCommandLine(args);
  if (options.help || options.version || name === "help") {
    print(options.version ? release : HELP.trimEnd());
    return 0;
  }
  if (name === "site" || name === "serve") return host(name, files, options);
  const command = COMMANDS.get(name ?? "");
  if (!command) throw new UsageError(name ? `There is no command "${name}".` : "Give a command.");
  if (options.each)
    return answerEach(name ?? "", files, options, await load()).catch((error) => {
      if (!(error instanceof FormatError)) throw error;
      warn(`${files[0]}: ${error.message}`);
      return 1;
    });
  if (files.length === 0 || (files.length > 1 && name !== "solve"))
    throw new UsageError(`${name} takes ${name === "solve" ? "one file or more" : "one file"}.`);
  if (options.csv && name !== "solve")
    throw new UsageError("--csv goes with solve. For a coloring, use export --to csv.");
  const happy = await load();
  if (options.csv) return printResults(files, options, happy);
  let status = 0;
  for (const file of files) {
    try {
      await command(file, options, happy);
    } catch (error) {
      if (error instanceof UsageError) throw error;
      warn(`${file}: ${messageOf(error)}`);
      // With several files, a failure also prints a line of JSON, so that each file has one line.
      if (options.json && files.length > 1) printFailure(error, messageOf(error));
      status = 1;
    }
  }
  return status;
}

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) =>
  process.exit(error.code === "EPIPE" ? 0 : 1),
);

process.exitCode = await main(process.argv.slice(2)).catch((error) => {
  warn(
    `happy-coloring: ${messageOf(error)}${error instanceof UsageError ? " See happy-coloring --help." : ""}`,
  );
  return 2;
});
