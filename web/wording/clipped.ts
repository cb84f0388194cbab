/** A name cut to fit a narrow place. */
export const clipped = (name: string, most = 8): string =>
  [...name].length > most ? `${[...name].slice(0, most - 1).join("")}…` : name;
