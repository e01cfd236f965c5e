/** Prints the element with this id, and nothing else but what is marked `.print-always`. */
export function printOnly(id: string): void {
  const section = document.getElementById(id);
  section?.setAttribute("data-print-only", "");
  addEventListener("afterprint", () => section?.removeAttribute("data-print-only"), { once: true });
  print();
}
