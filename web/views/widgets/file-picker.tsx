import { useRef } from "preact/hooks";
import { Button } from "./controls.js";

interface PickerProps {
  label: string;
  class?: string;
  accept?: string;
  take(files: File[]): void;
}

export function FilePicker({ label, accept, take, ...rest }: PickerProps) {
  const input = useRef<HTMLInputElement>(null);
  const onChange = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    if (currentTarget.files?.length) take([...currentTarget.files]);
    currentTarget.value = "";
  };
  return (
    <>
      <Button {...rest} onClick={() => input.current?.click()}>
        {label}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        multiple={!accept}
        accept={accept}
        aria-label={label}
        onChange={onChange}
      />
    </>
  );
}
