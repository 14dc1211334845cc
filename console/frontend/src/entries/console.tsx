import { render } from "preact";
import { startFeed } from "../client/feed";
import { startSounds } from "../client/sounds";
import { startAlarms } from "../console/frame/alarms";
import { Console } from "../console/frame/Console";
import { onKey } from "../console/frame/keys";
import { keepPageOffline } from "../console/frame/offline";
import { mainWindowSounds } from "../console/frame/windows";
import "all-panels";
import "../console/frame/frame.css";
import "../console/frame/print.css";

startFeed();
startSounds({ mute: mainWindowSounds });
startAlarms();
addEventListener("keydown", onKey);
render(<Console />, document.getElementById("console") as HTMLElement);
keepPageOffline().catch((error) => console.warn("The console cannot reopen offline:", error));
