import type { Context } from 'hono';
import { HTTPException } from 'hono/http-exception';

export const badRequest = (message: string): HTTPException => new HTTPException(400, { message });

export async function readObject({ req }: Context): Promise<Record<string, unknown>> {
  const text = await req.text();
  try {
    const body = JSON.parse(text);
    if (body?.constructor === Object) return body;
  } catch {
    // It gets the same answer as any other body that is not an object.
  }
  throw badRequest('The body must be a JSON object.');
}

export function stringIn(body: Record<string, unknown>, name: string): string {
  const value = body[name];
  if (typeof value !== 'string') throw badRequest(`'${name}' must be a string.`);
  return value;
}
