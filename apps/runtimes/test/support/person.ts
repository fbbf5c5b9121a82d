import { expect } from 'vitest';

/** Runs in the page: the visible elements that match, in shadow roots too. */
function findInPage(selector, name, isToBeClicked) {
  const within = (root) =>
    [...root.querySelectorAll('*')].flatMap((element) => [
      element,
      ...(element.shadowRoot ? within(element.shadowRoot) : []),
    ]);
  const nameOf = (element) => element.getAttribute('aria-label') ?? element.textContent.trim();
  const found = within(document).filter(
    (element) =>
      element.matches(selector) &&
      element.getClientRects().length > 0 &&
      (name === null || nameOf(element) === name),
  );
  if (isToBeClicked) found.at(-1)?.scrollIntoView({ block: 'nearest', behavior: 'instant' });
  return found.map((element) => {
    const { left, top, width, height } = element.getBoundingClientRect();
    const [x, y] = [Math.round(left + width / 2), Math.round(top + height / 2)];
    const isOnTop = element.contains(element.getRootNode().elementFromPoint(x, y));
    return { x, y, isOnTop, text: element.innerText };
  });
}

/** Uses a page with a real mouse and keyboard. */
export function personAt(browser) {
  const find = (selector, name = null, isToBeClicked = false) =>
    browser.evaluate(findInPage, selector, name, isToBeClicked);
  const textOf = async (selector) => (await find(selector)).map(({ text }) => text).join('\n');
  const waitFor = (selector, name) => expect.poll(() => find(selector, name)).not.toEqual([]);

  async function click(selector, name) {
    let last;
    async function isAtRest() {
      const before = last;
      last = (await find(selector, name, true)).at(-1);
      return !!last?.isOnTop && last.x === before?.x && last.y === before.y;
    }
    await expect.poll(isAtRest, { message: `${selector} ${name} can be clicked` }).toBe(true);
    await browser.click(last);
  }

  return {
    find,
    waitFor,
    click,
    press: (name) => click('button', name),
    sees: (text, selector = '.sunroom') => expect.poll(() => textOf(selector)).toContain(text),
    /** Types into a field that must have got the focus by itself. */
    async typeInto(selector, text) {
      await waitFor(`${selector}:focus`);
      await browser.type(text);
    },
    async send(text) {
      await click('textarea');
      await browser.type(`${text}\n`);
    },
  };
}
