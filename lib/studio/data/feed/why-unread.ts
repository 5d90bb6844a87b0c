const PATIENCE = 10_000;

/** A browser lets a page learn that a server answered, even where it may not read the answer. */
async function answers(url: string): Promise<boolean> {
  const giveUp = new AbortController();
  setTimeout(() => giveUp.abort(), PATIENCE);
  const request = fetch(url, { mode: 'no-cors', cache: 'no-store', signal: giveUp.signal });
  const didAnswer = await request.then(Boolean, () => false);
  giveUp.abort();
  return didAnswer;
}

/** Says plainly why a feed is lost. `told` is the diagram's warning, which cannot tell all causes apart. */
export async function whyUnread(url: string, told: string): Promise<string> {
  const { host, hostname, protocol } = new URL(url);
  const isLocal = /^(localhost|127\.[\d.]+|\[::1\])$/.test(hostname);
  if (location.protocol === 'https:' && /^(http|ws):$/.test(protocol) && !isLocal) {
    return `This page is secure, so the browser bars ${protocol}// addresses. Use a secure address, or run “npx svgwire studio”.`;
  }
  if (!told.includes('CORS')) return told.replace(/^The connection to .*? is lost\. /, '');
  if (!(await answers(url)))
    return `${host} does not answer. Check the address, and that its server runs.`;
  return `${host} answers, but bars other sites from reading it. Its owner can allow that with the header “Access-Control-Allow-Origin: *”. Without it, the page is live only when that same server serves it.`;
}
