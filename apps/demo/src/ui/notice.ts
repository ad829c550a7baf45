import { byId } from "./elements.ts";

const notice = byId("notice");
const [message, dismiss] = notice.children;
dismiss.addEventListener("click", hideNotice);

/** Shows a message, or that of an error, above the page. */
export function showNotice(subject: unknown): void {
  notice.hidden = false;
  message.textContent = subject instanceof Error ? subject.message : String(subject);
}

export function hideNotice(): void {
  notice.hidden = true;
}
