// The page that `lamina serve` shows: the explorer, with editors and controls around it.

import { bindKeys, setUpSettings, setUpTabs } from "./controls.js";
import { create, element, inputElement, menuElement } from "./data.js";
import { Editor } from "./editor.js";
import { search } from "./fuzzing.js";
import { Notes } from "./notes.js";
import { changesSomething } from "./passes.js";
import { problemFrom, showProblems } from "./problems.js";
import { invocationOf } from "./running.js";
import { ask, tell } from "./server.js";
import { PAUSES, Session } from "./session.js";
import { Viewer } from "./viewer.js";
import { familyOf, keepDesk, openDesk, tidied } from "./work.js";

/** @import { Stage } from "./data.js" */
/** @import { Opening, Work } from "./work.js" */

/** @type {Opening} */
const opening = await ask("open", {});
const desk = openDesk(opening);
const { work } = desk;
const examples = opening.programs.map(tidied);
let isFuzzing = false;

/**
 * @param {"program" | "pass"} field
 * @param {string} label
 * @param {() => void} submit
 */
function editorOf(field, label, submit) {
  return new Editor(`${field}-editor`, label, {
    edit(text) {
      work[field] = text;
      session.changed(PAUSES[field]);
    },
    submit,
    leave: () => element(`${field}-tab`).focus(),
  });
}

/**
 * The first optimization that does something makes a better start than the program as it was read.
 * @param {Stage[]} stages
 */
function firstOfInterest(stages) {
  const changing = [...stages.keys()].filter((at) => at > 0 && changesSomething(stages, at, "own"));
  return changing.find((at) => stages[at].phase === "Optimization") ?? changing[0] ?? 0;
}

const editors = {
  program: editorOf("program", "The program", runNow),
  pass: editorOf("pass", "Your pass, in Java", fuzz),
};
const viewer = new Viewer(editors.program, new Notes(editors.program), firstOfInterest);
const session = new Session(work, editors, viewer, {
  change: () => keepDesk(desk, opening),
  busy: showBusy,
});
const showEditor = setUpTabs("editor-tabs");
const showPanel = setUpTabs("panel-tabs");
const showChain = setUpTabs("chain-tabs");

function showBusy() {
  const isBusy = isFuzzing || session.isSlow || session.running.isRunning;
  if (!isBusy && document.activeElement === element("stop")) {
    element("run").focus();
  }
  element("stop").hidden = !isBusy;
  element("fuzz").ariaDisabled = String(isFuzzing);
}

/**
 * Changes the work other than by typing, and shows it in the editors and menus.
 * @param {Partial<Work>} change
 */
function load(change) {
  if (change.language && familyOf(change.language) !== familyOf(work.language)) {
    const { name, language, program, invocation } = work;
    desk.drafts[familyOf(language)] = { name, language, program, invocation };
    Object.assign(work, { off: [], order: [] });
  }
  if (change.program !== undefined) {
    viewer.function = "";
  }
  Object.assign(work, change);
  work.program = editors.program.load(work.program, familyOf(work.language));
  work.pass = editors.pass.load(work.pass, "java");
  menuElement("language").value = work.language;
  menuElement("level").value = String(work.level);
  inputElement("invocation").value = work.invocation;
  inputElement("invocation").placeholder =
    work.language === "bril"
      ? "main, with its arguments"
      : "an exported function, with its arguments";
  element("invoking").hidden = familyOf(work.language) === "source";
  session.changed();
}

/**
 * An example gives way to one in the new language. The user's own text stays, or is put aside.
 * @param {string} language
 */
function switchLanguage(language) {
  const family = familyOf(language);
  const isExample = examples.some(({ program }) => program === work.program);
  const example = examples.find((each) => each.language === language);
  if (family === familyOf(work.language)) {
    load({ ...(isExample ? example : {}), language });
  } else {
    const blank = { name: "program", program: "", invocation: "" };
    const ofFamily = examples.find((each) => familyOf(each.language) === family);
    load({ ...(desk.drafts[family] ?? example ?? ofFamily ?? blank), language });
  }
}

function listExamples() {
  const menu = menuElement("example");
  /** @type {(() => void)[]} */
  const choices = [() => {}];
  /** @type {(label: string, items: { name: string }[], choose: (item: any) => void) => void} */
  const add = (label, items, choose) => {
    const group = Object.assign(document.createElement("optgroup"), { label });
    group.append(...items.map(({ name }) => new Option(name)));
    choices.push(...items.map((item) => () => choose(item)));
    menu.append(group);
  };
  menu.append(new Option("Examples", ""));
  add("Passes in Java", opening.passes, ({ pass }) => {
    showEditor("pass-view");
    load({ pass });
  });
  for (const language of new Set(examples.map((each) => each.language))) {
    const programs = examples.filter((each) => each.language === language);
    add(`Programs in ${language}`, programs, (program) => {
      showEditor("program-view");
      load(program);
    });
  }
  menu.onchange = () => choices[menu.selectedIndex]();
  menu.onblur = () => (menu.selectedIndex = 0);
}

async function runNow() {
  showPanel("output-view");
  if (session.current) {
    session.run();
  } else {
    await session.settle();
  }
}

async function fuzz() {
  await session.settle();
  const own = session.current?.report.own;
  if (isFuzzing || !own?.passes.length) {
    showEditor("pass-view");
    return;
  }
  isFuzzing = true;
  showBusy();
  element("verdict-tab").hidden = false;
  showPanel("verdict");
  const found = await search(work, own);
  isFuzzing = false;
  showBusy();
  if (found) {
    const { name, language, program, invocation } = work;
    const back = element("verdict").appendChild(create("button", "Back to my program"));
    back.onclick = () => {
      load({ name, language, program, invocation });
      element("program-tab").focus();
      back.remove();
    };
    viewer.wanted = found.pass;
    showEditor("program-view");
    showPanel("verdict");
    load({
      name: "counterexample",
      language: own.language,
      program: found.source,
      invocation: "",
      off: work.off.filter((pass) => !own.passes.includes(pass)),
    });
    element("program-tab").focus();
    await session.settle();
    viewer.goToPass(found.pass);
  }
}

async function savePage() {
  try {
    const { page } = await ask("page", { ...work, invoke: invocationOf(work) });
    const href = URL.createObjectURL(new Blob([page], { type: "text/html" }));
    Object.assign(document.createElement("a"), { href, download: `${work.name}.html` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  } catch (failure) {
    showProblems([problemFrom("program", failure)], editors);
  }
}

/** @param {"program" | "pass"} name */
function edit(name) {
  element("desk").hidden = false;
  showEditor(`${name}-view`);
  editors[name].focus();
}

function showMargin() {
  editors.program.showMargin(menuElement("measure").value !== "");
}

listExamples();
menuElement("language").append(...opening.languages.map((name) => new Option(name)));
element("language").onchange = () => switchLanguage(menuElement("language").value);
element("level").onchange = () => load({ level: Number(menuElement("level").value), order: [] });
element("invocation").oninput = () => {
  work.invocation = inputElement("invocation").value;
  session.changed(PAUSES.pass);
};
element("measure").addEventListener("change", showMargin);
element("run").onclick = runNow;
element("fuzz").onclick = fuzz;
element("save").onclick = savePage;
element("stop").onclick = () => {
  session.stop();
  if (isFuzzing) {
    tell("stop-fuzz");
  }
};
bindKeys({
  ...viewer.keys(),
  e: () => edit("program"),
  w: () => edit("pass"),
  o: () => {
    const isShown = !element("optimizations-view").hidden;
    showChain(isShown ? "passes-view" : "optimizations-view");
    element("optimizations").querySelector("input")?.focus();
  },
  s: () => element("desk").toggleAttribute("hidden"),
  r: "run",
  z: "fuzz",
  Escape: () => {
    element("stop").click();
    viewer.links.pin(undefined);
  },
});
setUpSettings(() => {
  Object.values(editors).forEach(({ mirror }) => mirror.refresh());
  viewer.render();
});
showEditor("program-view");
showPanel("output-view");
showChain("passes-view");
showMargin();
load({});
