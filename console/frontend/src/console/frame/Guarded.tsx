import type { ComponentType } from "preact";
import { useErrorBoundary } from "preact/hooks";
import { Button } from "../parts";

/** A fault in one part must not stop the rest of the board from being drawn. */
export function Guarded<P extends object>({ View, props }: { View: ComponentType<P>; props?: P }) {
  const [error, retry] = useErrorBoundary((cause) => console.error(cause));
  if (!error) return <View {...(props as P)} />;
  return (
    <p class="empty" role="alert">
      This part of the console failed. <Button onClick={retry}>Try again</Button>
    </p>
  );
}
