// Modules that the build supplies; see "imports" in package.json.

declare module "#wasm" {
  const base64: string;
  export default base64;
}

declare module "#worker-source" {
  const source: string;
  export default source;
}

declare module "#layout-source" {
  const source: string;
  export default source;
}

declare module "#full-size-source" {
  const source: string;
  export default source;
}

declare module "#unpack-source" {
  const source: string;
  export default source;
}

declare module "#release" {
  /** The package's version and the commit, such as "1.0.0+81085a5". */
  const release: string;
  export default release;
}

declare module "#examples" {
  /** The files of examples/gallery, in order. */
  const examples: unknown[];
  export default examples;
}

declare module "#spawn" {
  export const spawn: import("./solver/protocol.js").Spawn;
}

declare module "#course" {
  const lesson: unknown;
  export default lesson;
}

declare module "#paper" {
  const sections: import("./lesson/paper-section.js").PaperSection[];
  export default sections;
}
