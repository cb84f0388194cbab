// The <happy-coloring> element. It starts when it nears the viewport, and restarts if
// its text changes.
import { withoutFlags } from "../../formats/options.js";
import { messageOf } from "../../solver/request.js";
import { isRecentBrowser, TOO_OLD } from "../page/recent.js";
import { watchTranslator } from "../page/translation.js";
import { createElement } from "../widgets/elements.js";
import { isTyping } from "../widgets/hooks.js";
import { leaveKeysToInputMethods } from "../widgets/keys.js";
import type { FigurePage, Member } from "./figure-page.js";
import { mountFigure } from "./mounting.js";
import { takeAfter } from "./surroundings.js";

/**
 * Stops keys that the figure handles from reaching the host page's shortcuts, such
 * as a slide deck's.
 */
function keepOwnKeys(event: KeyboardEvent, target: EventTarget | null = null): void {
  const { key, defaultPrevented, ctrlKey, metaKey } = event;
  const control =
    target instanceof Element ? target.closest("button, summary, select, input") : null;
  const isPressing = !!control && (key === " " || key === "Enter");
  const isChoosing = !!control?.matches("select, input") && /^(Arrow|Home|End|.$)/.test(key);
  if (
    defaultPrevented ||
    (!ctrlKey &&
      !metaKey &&
      ((isTyping(target) && !key.startsWith("Page")) || isPressing || isChoosing))
  )
    event.stopPropagation();
}

export class FigureElement extends HTMLElement implements Member {
  readonly #page: FigurePage;
  readonly #root = createElement("div", { className: "root waiting", translate: true, lang: "en" });
  /** The source text of the running figure, or undefined if it has not started. */
  #shown: string | undefined;
  #unmount: (() => void) | undefined;

  constructor(page: FigurePage) {
    super();
    this.#page = page;
    const shadow = this.attachShadow({ mode: "open" });
    shadow.adoptedStyleSheets = [page.styles];
    shadow.appendChild(createElement("div", { className: "reset" })).append(this.#root);
    leaveKeysToInputMethods(shadow);
    watchTranslator(this.#root);
    // Listen on the element itself, so that this runs after every listener inside the shadow root.
    this.addEventListener("keydown", (event) => keepOwnKeys(event, event.composedPath()[0]));
    new MutationObserver(() => this.#shown !== undefined && void this.start()).observe(this, {
      childList: true,
      characterData: true,
      subtree: true,
    });
  }

  connectedCallback(): void {
    this.translate = false;
    this.#page.add(this);
  }

  /** Cleans up in a microtask, so that an element that is only moved in the DOM keeps its state. */
  disconnectedCallback(): void {
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#clear();
      this.#page.remove(this);
    });
  }

  followPage(): void {
    if (this.#shown !== undefined) takeAfter(this, this.#root);
  }

  async start(): Promise<void> {
    const { solvers } = this.#page;
    try {
      if (!isRecentBrowser()) throw new Error(TOO_OLD);
      const happy = solvers.happy ?? (await solvers.load());
      // Drop leading blank lines, so that line numbers in errors count from the first line of text.
      const text = (this.textContent ?? "").replace(/^\s*\n/, "");
      this.followPage();
      if (text === this.#shown || !this.isConnected) return;
      this.#clear();
      this.#shown = text;
      this.followPage();
      this.#root.classList.remove("waiting");
      this.#unmount = mountFigure(text, this.#root, happy, solvers, (type, fields) =>
        this.#tell(type, fields),
      );
    } catch (error) {
      const message = withoutFlags(messageOf(error));
      const textContent = `This figure cannot be shown. ${message}`;
      this.#root.classList.remove("waiting");
      this.#root.replaceChildren(
        createElement("p", { className: "notice error", role: "alert", textContent }),
      );
      this.#tell("error", { message });
    }
  }

  #clear(): void {
    this.#unmount?.();
    this.#root.replaceChildren();
    this.#root.classList.add("waiting");
    [this.#shown, this.#unmount] = [undefined, undefined];
  }

  /**
   * Dispatches an event to the host page, in a microtask because a listener may change the figure.
   * An "error" event does not bubble, since on the window it would look like a script error.
   */
  #tell(type: string, fields: object): void {
    const detail = { type: `happy-coloring:${type}`, ...fields };
    const reach = { bubbles: type !== "error", composed: true };
    queueMicrotask(() => this.dispatchEvent(new CustomEvent(type, { detail, ...reach })));
  }
}
