const setAll = (selector, open) =>
  document.querySelectorAll(selector).forEach((details) => (details.open = open));
document.getElementById("controls").hidden = false;
document.getElementById("unfold").onclick = () => setAll("details.section, .section details", true);
document.getElementById("fold").onclick = () => setAll(".section details", false);

// An address that ends in #step-17 unfolds the way to that section.
const reveal = () => {
  const target = document.getElementById(location.hash.slice(1));
  for (let above = target; above; above = above.parentElement) {
    if (above.tagName === "DETAILS") above.open = true;
  }
  target?.scrollIntoView();
};
addEventListener("hashchange", reveal);
reveal();
