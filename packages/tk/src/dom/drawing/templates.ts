import { create } from "../elements.ts";

const CAPACITY = 500;

/** Makes styled elements. Like widgets have like parts, and a clone shares its parsed style. */
export class Templates {
  private readonly byStyle = new Map<string, HTMLElement>();

  create(tag: "div" | "canvas", className: string, css: string): HTMLElement {
    const key = className + css;
    let template = this.byStyle.get(key);
    if (!template) {
      if (this.byStyle.size >= CAPACITY) this.byStyle.clear();
      template = create(tag, className);
      template.style.cssText = css;
      this.byStyle.set(key, template);
    }
    return template.cloneNode() as HTMLElement;
  }
}
