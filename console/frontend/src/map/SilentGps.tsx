/** For a list: says that a unit's GPS has gone silent, with the same age as the map gives. */
import { useComputed } from "@preact/signals";
import { boardTime } from "../client/board";
import { positions, silence, usePositions } from "./positions";

/** Give it the unit's id as its `key`. */
export function SilentGps({ unitId }: { unitId: number }) {
  usePositions();
  const age = useComputed(() => silence(positions.value.fixes.get(unitId), boardTime.value)).value;
  return age ? <span class="silent-gps">GPS {age} </span> : null;
}
