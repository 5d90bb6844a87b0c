const PATIENCE = 10_000;

/** Whether a feed is seen to give JSON, polled or as events. One that cannot be asked may give anything. */
export async function givesJson(url: string): Promise<boolean> {
  if (!url.startsWith('http')) return false;
  const giveUp = new AbortController();
  setTimeout(() => giveUp.abort(), PATIENCE);
  try {
    const response = await fetch(url, { cache: 'no-store', signal: giveUp.signal });
    const { value } = await response.body!.getReader().read();
    return response.ok && /^(\s*|([^]*\n)?data: ?)[[{]/.test(new TextDecoder().decode(value));
  } catch {
    return false;
  } finally {
    giveUp.abort();
  }
}
