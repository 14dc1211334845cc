import { BoardMap } from "../../map/BoardMap";
import { pin } from "../entry/Premises";
import { shownCalls, shownUnits } from "../lists/filters";
import { addPanel } from "../registry";
import { selectCall, selectedNumber, selectedSign, selectUnit } from "../selection";

function MapPanel() {
  return (
    <BoardMap
      calls={shownCalls.value}
      units={shownUnits.value}
      selectedCall={selectedNumber.value}
      selectedUnit={selectedSign.value}
      onSelectCall={selectCall}
      onSelectUnit={selectUnit}
      pin={pin.value}
    />
  );
}

addPanel({ id: "map", title: "Map", order: 0, View: MapPanel });
