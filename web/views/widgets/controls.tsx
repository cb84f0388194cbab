// Buttons, fields and the other small things that every part of the page is made of.
import type { ButtonHTMLAttributes, ComponentChildren } from "preact";
import { useId } from "preact/hooks";
import { Icon, type IconName } from "./icons.js";

export interface Parent {
  children?: ComponentChildren;
}

type ButtonProps = ButtonHTMLAttributes<HTMLButtonElement>;

export const Button = (props: ButtonProps) => <button type="button" {...props} />;

export function IconButton({
  icon,
  label,
  ...rest
}: { icon: IconName; label: string } & ButtonProps) {
  return (
    <Button class="quiet square" aria-label={label} title={label} {...rest}>
      <Icon name={icon} />
    </Button>
  );
}

export const Buttons = ({ children }: Parent) => <div class="buttons">{children}</div>;

/** A button with a heading, which is its accessible name, and a description below. */
export function Choice({ heading, children, ...rest }: { heading: string } & ButtonProps) {
  const id = useId();
  return (
    <Button class="choice" aria-describedby={id} {...rest}>
      <strong>{heading}</strong>
      <span id={id} aria-hidden="true">
        {children}
      </span>
    </Button>
  );
}

export function Field({ label, children }: { label: string } & Parent) {
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: the control is among the children.
    <label class="field">
      <span>{label}</span>
      {children}
    </label>
  );
}

export type Option<Value> = readonly [value: Value, text: string, isDisabled?: boolean];

interface MenuProps<Value> {
  value: Value | undefined;
  options: readonly Option<Value>[];
  onChoose(value: NoInfer<Value>): void;
  /** The accessible name, for a menu that is not inside a <label>. */
  label?: string;
  /** Whether the options after the first are names, which the browser must not translate. */
  areNames?: boolean;
}

export function Menu<Value extends string | number>({
  value,
  options,
  onChoose,
  label,
  areNames,
}: MenuProps<Value>) {
  return (
    <select
      value={value}
      aria-label={label}
      disabled={options.length === 0}
      onChange={({ currentTarget }) => onChoose(options[currentTarget.selectedIndex]?.[0] as Value)}
    >
      {options.map(([each, text, isDisabled], at) => (
        <option
          key={each}
          value={each}
          disabled={isDisabled}
          translate={areNames && at > 0 ? false : undefined}
        >
          {text}
        </option>
      ))}
    </select>
  );
}

interface CounterProps {
  label: string;
  value: number;
  least: number;
  most: number;
  onChange(value: number): void;
}

/** A small whole number, between a minus and a plus. */
export function Counter({ label, value, least, most, onChange }: CounterProps) {
  const button = (change: number, icon: IconName, name: string) => (
    <IconButton
      class="square"
      icon={icon}
      label={`${name} ${label.toLowerCase()}`}
      aria-disabled={change < 0 ? value <= least : value >= most}
      onClick={() => onChange(Math.max(least, Math.min(value + change, most)))}
    />
  );
  return (
    <span class="move">
      {label} {button(-1, "minus", "Fewer")} <strong aria-live="polite">{value}</strong>{" "}
      {button(1, "plus", "More")}
    </span>
  );
}

interface CheckProps extends Parent {
  isChecked: boolean;
  onChange(isChecked: boolean): void;
}

export function Check({ isChecked, onChange, children }: CheckProps) {
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={isChecked}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      {children}
    </label>
  );
}

interface GroupProps extends Parent {
  label: string;
  class?: string;
}

export function Group({ label, ...rest }: GroupProps) {
  // biome-ignore lint/a11y/useSemanticElements: a fieldset cannot shrink or scroll in every browser.
  return <div role="group" aria-label={label} {...rest} />;
}

/** A scrollable box. It is focusable, so that it can be scrolled with the keyboard. */
export function Scroller({ label, class: more = "", children }: GroupProps) {
  return (
    <Group label={label} class={`scroller ${more}`} {...{ tabIndex: 0 }}>
      {children}
    </Group>
  );
}

interface TableProps extends Parent {
  headings: readonly ComponentChildren[];
  class?: string;
}

export function Table({ headings, class: className, children }: TableProps) {
  return (
    <table class={className}>
      <thead>
        <tr>
          {headings.map((heading) => (
            <th scope="col">{heading}</th>
          ))}
        </tr>
      </thead>
      <tbody>{children}</tbody>
    </table>
  );
}

export function Disclosure({ summary, children }: { summary: string } & Parent) {
  return (
    <details class="explainer">
      <summary>{summary}</summary>
      {children}
    </details>
  );
}

export const Muted = ({ children }: Parent) => <p class="muted">{children}</p>;
export const Problem = ({ children }: Parent) => <p class="problem">{children}</p>;
export const Working = ({ children = "Working…" }: Parent) => (
  <p class="muted working">{children}</p>
);

/** A placeholder for a missing result: "Working…", or the error if there is one. */
export const Pending = ({ error }: { error?: string }) =>
  error === undefined ? <Working /> : <Problem>{error}</Problem>;

export const classes = (...names: (string | false | undefined)[]): string =>
  names.filter(Boolean).join(" ");
