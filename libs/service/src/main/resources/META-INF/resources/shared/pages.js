import { make, part } from "./dom.js";
import { json } from "./http.js";

/** @param {string} host */
const isLoopback = (host) => /^(localhost|127(\.\d+){3}|\[::1\])$/.test(host);

/**
 * A loopback address would lead a visitor to their own machine, so only a browser on the station's machine is given it.
 * @param {string | undefined} address
 */
function reachable(address) {
  if (!address || !/^https?:\/\//i.test(address) || !URL.canParse(address)) return undefined;
  const url = new URL(address);
  if (isLoopback(url.hostname)) {
    if (!isLoopback(location.hostname)) return undefined;
    // The token is kept for each origin, so localhost must stay localhost.
    url.hostname = location.hostname;
  }
  return url.href.replace(/\/?$/, "/");
}

/** @type {{service: string, addresses: Record<string, string>} | null} */
const pages = await json("/shared/pages.json").catch(() => null);
/** @type {[string, string, string][]} */
const PAGES = [["Listen", "audio", ""], ["Signal lab", "audio", "lab"], ["Newsroom", "fetcher", ""], ["Console", "transmitter", ""]];
const here = location.pathname.replace(/\/(index\.html)?$/, "") || "/";

if (pages) {
  const links = PAGES.flatMap(([name, service, path]) => {
    const root = service === pages.service ? "/" : reachable(pages.addresses[service]);
    return root ? [make("a", { href: root + path, ariaCurrent: root + path === here ? "page" : null }, name)] : [];
  });
  part("pages").replaceChildren(...(links.length > 1 ? links : []));
}
