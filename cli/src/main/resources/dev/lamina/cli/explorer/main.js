// The fixed page that `explore` writes.

import { bindKeys, setUpSettings, setUpTabs } from "./controls.js";
import { create, element } from "./data.js";
import { Notes } from "./notes.js";
import { data, packedContents } from "./packed.js";
import { SourcePane } from "./source.js";
import { Viewer } from "./viewer.js";

const source = new SourcePane(data.files);
const notes = new Notes(source);
const viewer = new Viewer(source, notes, () => 0);
const showPanel = setUpTabs("panel-tabs");

function stopProgram() {
  element("lamina-stop").click();
}

/** The runner finds the output and the stop button by their ids. */
element("run").onclick = () => {
  stopProgram();
  showPanel("lamina-output");
  element("lamina-output").replaceChildren();
  document.body.appendChild(create("script", data.runner)).remove();
};
element("run").toggleAttribute("disabled", data.runner === "");
element("lamina-output").dataset.hint =
  data.runner === "" ? "The passes gave no module to run." : "Run the compiled program here.";

bindKeys({
  ...viewer.keys(),
  s: () => element("drawer").toggleAttribute("hidden"),
  r: "run",
  Escape: () => {
    stopProgram();
    viewer.links.pin(undefined);
  },
});
setUpSettings(() => {
  source.pane.draw();
  viewer.render();
});
notes.showProfile(data.profile);
viewer.show(data, packedContents);
