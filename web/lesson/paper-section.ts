/** A section of the companion to the paper, as the build prepares it from a lesson's step. */
export interface PaperSection {
  id: string;
  chapter?: string;
  title: string;
  /** The Markdown before the figure, and after it. */
  text: string;
  after: string;
  /** The figure's text, and the fragment of a link that opens its scene on the full page. */
  figure?: { text: string; link: string };
}
