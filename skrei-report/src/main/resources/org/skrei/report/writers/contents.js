"use strict";
// Marks in the contents the section that is being read.

const links = [...document.querySelectorAll("nav a")];

function markCurrent() {
  const atEnd = scrollY > 0 && innerHeight + scrollY >= document.documentElement.scrollHeight - 2;
  const begun = (link) => document.getElementById(link.getAttribute("href").slice(1)).getBoundingClientRect().top < innerHeight / 3;
  const current = links.filter((link) => atEnd || begun(link)).at(-1) ?? links[0];
  if (current.hasAttribute("aria-current")) return;
  links.forEach((link) => link.removeAttribute("aria-current"));
  current.setAttribute("aria-current", "true");
  current.parentElement.scrollLeft = current.offsetLeft - 110;
}

addEventListener("scroll", markCurrent, { passive: true });
markCurrent();
