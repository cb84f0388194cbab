// What the figures of one page share: their styles, the solver, and the watch for when each should start.
import { whenParsed } from "./fences.js";
import { Solvers } from "./solvers.js";
import { watchTheme } from "./surroundings.js";

/** The build supplies it. */
declare const FIGURE_STYLES: string;

export interface Member extends Element {
  /** Does nothing if it is running on its present text. */
  start(): Promise<void>;
  followPage(): void;
}

export class FigurePage {
  readonly solvers = new Solvers();
  readonly styles = new CSSStyleSheet();
  private readonly members = new Set<Member>();
  private readonly nearing = new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting } of entries)
        if (isIntersecting) void (target as Member).start();
    },
    { rootMargin: "100% 0px" },
  );

  constructor() {
    this.styles.replaceSync(FIGURE_STYLES);
    addEventListener("beforeprint", () => this.startAll());
    whenParsed(() =>
      watchTheme(() => {
        for (const member of this.members) member.followPage();
      }),
    );
  }

  add(member: Member): void {
    this.members.add(member);
    // Printing cannot wait for the module. A figure that starts says so if it has failed.
    this.solvers.load().catch(() => {});
    whenParsed(() => this.members.has(member) && this.nearing.observe(member));
  }

  remove(member: Member): void {
    this.members.delete(member);
    this.nearing.unobserve(member);
    if (this.members.size === 0) this.solvers.rest();
  }

  /** All that this sets off runs before the browser lays the paper out. */
  private startAll(): void {
    this.solvers.isPrinting = true;
    for (const member of this.members) void member.start();
    setTimeout(() => {
      this.solvers.isPrinting = false;
    });
  }
}
