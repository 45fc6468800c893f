"use strict";
// Colours a verdict, keeps a number on one line with its unit, and sets the names of settings as code.

for (const detail of document.querySelectorAll("#findings .figures small")) {
  detail.className = { "✓": "safe", "✗": "unsafe" }[detail.textContent[0]] ?? "";
}

for (const text of [...document.querySelectorAll("p, li a, figcaption, #findings small")].flatMap((element) => [...element.childNodes])) {
  if (text.nodeType !== Node.TEXT_NODE) continue;
  const parts = text.data.replace(/(\d) (%|t\b)/g, "$1\u00a0$2").replaceAll(" = ", "\u00a0=\u00a0").split(/`([a-z][a-z0-9-]*)`/);
  text.replaceWith(...parts.map((part, i) => (i % 2 ? Object.assign(document.createElement("code"), { textContent: part }) : part)));
}
