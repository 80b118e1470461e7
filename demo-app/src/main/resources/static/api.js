/** Asks the server. With a body it is a POST. A refusal becomes an error with the server's reason. */
export async function api(path, type, body) {
  const request = body ? { method: "POST", headers: { "Content-Type": type }, body } : {};
  const response = await fetch(`api/${path}`, request).catch(() => {
    throw new Error("The server does not answer, or the file has changed since it was chosen.");
  });
  const json = await response.json().catch(() => null);
  if (!response.ok) throw new Error(json?.detail ?? `The server answered with status ${response.status}.`);
  return json;
}
