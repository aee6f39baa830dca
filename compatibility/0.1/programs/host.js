export const host = { note: n => console.log("note " + n), scale: 3 };
export const imp = { print: n => console.log(String(n)) };
