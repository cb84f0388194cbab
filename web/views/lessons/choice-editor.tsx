// The writer's fields for a multiple-choice question.

import {
  BLANK_CHOICE,
  type Choice,
  LONGEST_TEXT,
  MOST_CHOICES,
  type Question,
} from "../../lesson/lesson.js";
import { Button, Field, Group, IconButton } from "../widgets/controls.js";
import { useApp } from "../widgets/hooks.js";

interface Props {
  question: Question;
  edit(question: Question, typedIn?: string): void;
}

export function ChoiceEditor({ question, edit }: Props) {
  const app = useApp();
  const { prompt, choices = [], number = 0 } = question;
  const set = (next: readonly Choice[], typedIn?: string): void =>
    edit({ ...question, choices: next }, typedIn);
  function renew(): void {
    edit({ ...question, number: number + 1 });
    app.notices.tell("writer", "Students who have answered this step will be asked again.");
  }
  function row(choice: Choice, at: number) {
    const input = (name: "text" | "reason", label: string, placeholder: string) => (
      <input
        aria-label={label}
        placeholder={placeholder}
        maxLength={LONGEST_TEXT}
        value={choice[name]}
        onInput={(event) =>
          set(choices.with(at, { ...choice, [name]: event.currentTarget.value }), label)
        }
      />
    );
    return (
      <div class="choice-fields">
        <input
          type="radio"
          name="right-choice"
          aria-label={`Choice ${at + 1} is right`}
          title="The right choice"
          checked={choice.right}
          onChange={() =>
            set(
              choices
                .map((each) => ({ ...each, right: false }))
                .with(at, { ...choice, right: true }),
            )
          }
        />
        {input("text", `Choice ${at + 1}`, `Choice ${at + 1}`)}
        <IconButton
          icon="erase"
          label={`Delete choice ${at + 1}`}
          disabled={choices.length <= 2}
          onClick={() => set(choices.toSpliced(at, 1))}
        />
        {input(
          "reason",
          `Reason for choice ${at + 1}`,
          `Why it is ${choice.right ? "right" : "wrong"}`,
        )}
      </div>
    );
  }
  return (
    <Group class="stack" label="Choices">
      <Field label="What you ask">
        <textarea
          rows={2}
          maxLength={LONGEST_TEXT}
          value={prompt}
          onInput={(event) => edit({ ...question, prompt: event.currentTarget.value }, "prompt")}
        />
      </Field>
      {choices.map(row)}
      <Button
        disabled={choices.length >= MOST_CHOICES}
        onClick={() => set([...choices, BLANK_CHOICE])}
      >
        Add a choice
      </Button>
      <p class="muted">
        Students keep their marks through new wording. If it now asks something else,{" "}
        <Button class="link" onClick={renew}>
          count it as a new question
        </Button>
        .
      </p>
    </Group>
  );
}
