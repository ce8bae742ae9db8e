import { run, wait } from 'cueline';

interface Route {
  params: Promise<{ id: string }>;
}

// A stand-in for a payment service, slow enough to leave time for a reload.
const payments = new Map<string, Promise<void>>();

export async function PUT(_: Request, { params }: Route): Promise<Response> {
  const { id } = await params;
  if (!payments.has(id)) payments.set(id, run(wait('2s')));
  await payments.get(id);
  return Response.json({ paid: true });
}

export async function GET(_: Request, { params }: Route): Promise<Response> {
  const { id } = await params;
  await payments.get(id);
  return Response.json({ paid: payments.has(id) });
}
