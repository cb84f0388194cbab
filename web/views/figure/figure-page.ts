// What all figures on a page share: the styles, the solver, and the observer that starts each one.
import { whenParsed } from "./fences.js";
import { Solvers } from "./solvers.js";
import { watchTheme } from "./surroundings.js";

/** The figures' CSS, which the build inserts. */
declare const FIGURE_STYLES: string;

export interface Member extends Element {
  /** Starts the figure. Does nothing if it is already running with its current text. */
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
    // Load the solver now, since printing cannot wait for it. A failure is ignored here, because
    // each figure reports it when that figure starts.
    this.solvers.load().catch(() => {});
    whenParsed(() => this.members.has(member) && this.nearing.observe(member));
  }

  remove(member: Member): void {
    this.members.delete(member);
    this.nearing.unobserve(member);
    if (this.members.size === 0) this.solvers.rest();
  }

  /**
   * Starts every figure for printing, with the solver on this thread so that all are drawn in time.
   */
  private startAll(): void {
    this.solvers.isPrinting = true;
    for (const member of this.members) void member.start();
    setTimeout(() => {
      this.solvers.isPrinting = false;
    });
  }
}
